"""The order in which a candidate sees a question's parts, and the response that earns most."""

from hashlib import sha256

from training.exchange.questions import CHOICE_TYPES, Question, QuestionType


def shown_order(question: Question, seed: str) -> list[int]:
    """Indexes into ``answers`` (into ``pairs`` for matching), the same for the same seed."""
    is_matching = question.type is QuestionType.MATCHING
    written = list(range(len(question.pairs if is_matching else question.answers)))
    shuffled = sorted(written, key=lambda index: _rank(seed, str(index)))
    if question.type is QuestionType.ORDERING:
        # The written order is the answer, so it is never the order to start from.
        return shuffled if shuffled != written else [*written[1:], written[0]]
    can_shuffle = is_matching or question.type in CHOICE_TYPES
    return shuffled if can_shuffle and question.shuffle else written


def match_options(question: Question, seed: str) -> list[str]:
    """The distinct choices of a matching question, in an order that gives nothing away."""
    return sorted({answer.match for answer in question.answers}, key=lambda m: _rank(seed, m))


def best_response(question: Question) -> int | str | list[int] | list[str] | None:
    """A response that earns full marks, for a review page; None where there is no key."""
    if not question.answers:
        return None
    best = max(question.answers, key=lambda answer: answer.weight)
    match question.type:
        case QuestionType.MULTIPLE_CHOICE:
            return [index for index, answer in enumerate(question.answers) if answer.weight > 0]
        case QuestionType.MATCHING:
            return [pair.match for pair in question.pairs]
        case QuestionType.ORDERING:
            return list(range(len(question.answers)))
        case QuestionType.SHORT_ANSWER:
            return best.text.replace("\\*", "*")
        case QuestionType.NUMERICAL:
            return best.text
        case _:
            return question.answers.index(best)


def _rank(seed: str, item: str) -> bytes:
    # A hash, unlike the random module, gives the same order in every version of Python.
    return sha256(f"{seed}\0{item}".encode()).digest()
