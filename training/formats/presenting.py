"""The order in which a candidate sees a question's parts, and the response that earns most."""

import re
from hashlib import sha256
from string import ascii_uppercase

from training.formats.markup import to_plain
from training.formats.questions import CHOICE_TYPES, Question, QuestionType

# The seed that leaves options in the order written.
AS_WRITTEN = "as written"
_LETTER = r"\(?\b[a-z]\b[.)]?"
_OPTION = r"(?:(?:answers?|options?|antwoord(?:en)?|opties?) )?"
_JOINED = r"(?: ?[,&+] ?(?:and |or |en |of )?| (?:and|or|nor|but not|en|of|als|noch|maar niet) )"
# The whole option, for a letter is also the name of a signal: "sein A and B" names no options.
_BY_LETTER = re.compile(
    rf"(?:(?:both|either|neither|only|zowel|beide|noch|alleen),? )?{_OPTION}{_LETTER}"
    rf"(?:{_JOINED}{_OPTION}{_LETTER})+"
    r"(?: (?:are|is|zijn|only|both|all|beide|allebei|allemaal|correct|right|true|false|wrong"
    r"|incorrect|juist|onjuist|goed|fout|waar|onwaar))*[.!]?"
)
_BY_PLACE = re.compile(
    r"\b(?:all|none|both|neither|any|either) of (?:the (?:above|below|preceding|previous)|these)\b"
    r"|\b(?:answers|options) above\b|\ball the above\b|\bbovenstaande\b|\bvoorgaande antwoorden\b"
    r"|\bgeen van (?:deze|beide|allen?)\b|\b(?:alle|beide) antwoorden\b"
)


def letter(place: int) -> str:
    """A to Z, and then AA."""
    rounds, last = divmod(place, len(ascii_uppercase))
    return (letter(rounds - 1) if rounds else "") + ascii_uppercase[last]


def names_other_options(question: Question) -> bool:
    """Whether an option, like "Both A and B", makes sense only in the order written."""
    if question.type not in CHOICE_TYPES:
        return False
    letters = set(ascii_uppercase[: len(question.answers)].lower())
    texts = (to_plain(answer.text, question.format) for answer in question.answers)
    return any(
        _BY_PLACE.search(text)
        or (_BY_LETTER.fullmatch(text) and set(re.findall(r"\b[a-z]\b", text)) <= letters)
        for text in (" ".join(each.lower().split()) for each in texts if len(each) < 200)
    )


def shown_order(question: Question, seed: str) -> list[int]:
    """Indexes into ``answers`` (into ``pairs`` for matching), the same for the same seed."""
    is_matching = question.type is QuestionType.MATCHING
    written = list(range(len(question.pairs if is_matching else question.answers)))
    shuffled = sorted(written, key=lambda index: _rank(seed, str(index)))
    if question.type is QuestionType.ORDERING:
        # The written order is the answer, so it is never the order to start from.
        return shuffled if shuffled != written else [*written[1:], written[0]]
    can_shuffle = is_matching or question.type in CHOICE_TYPES
    return shuffled if can_shuffle and question.shuffle and seed != AS_WRITTEN else written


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
