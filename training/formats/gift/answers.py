"""What stands between the braces of a GIFT question."""

import re
from decimal import Decimal
from itertools import pairwise

from training.formats.draft import Draft, DraftAnswer, Text
from training.formats.errors import InputError, Message, quote
from training.formats.gift.syntax import formatted, unmask
from training.formats.markup import TextFormat
from training.formats.numbers import require_number, weight_from_percent
from training.formats.questions import ANY_NUMBER, MAX_ANSWERS, OrderGrading, QuestionType

_WEIGHT = re.compile(r"\s*%([+-]?[\d.,]+)%")
_TRUTH = {"T": True, "TRUE": True, "F": False, "FALSE": False}


def read_answers(block: str, draft: Draft) -> None:
    """Give ``draft`` the type, answers and general feedback of the masked ``block``."""
    style = draft.text.format
    block, _, general = block.partition("####")
    draft.fields["general_feedback"] = formatted(general, style)
    block = block.strip()
    if not block:
        draft.type = QuestionType.ESSAY
    elif block.startswith("#"):
        draft.type = QuestionType.NUMERICAL
        draft.answers = [_number(part, style) for part in _split(block[1:].strip(), draft)]
    elif block.startswith(">") and "\n" in block:
        _read_ordering(block, draft)
    elif block.partition("#")[0].strip().upper() in _TRUTH:
        draft.type, draft.answers = QuestionType.TRUE_FALSE, _true_false(block, style)
    else:
        _read_list(_split(block, draft), draft)


def _split(block: str, draft: Draft) -> list[str]:
    """The answers, each beginning with its "=" or "~"."""
    if not block.startswith(("=", "~")):
        block = "=" + block
    one_to_a_line = re.search(r"\n[ \t]*[=~]", block) is not None
    starts: list[int] = []
    for marker in re.finditer(r"[=~]", block):
        if one_to_a_line and _is_equals_sign(block, marker.start()):
            draft.notices.append(_EQUALS_NOTICE)
            continue
        starts.append(marker.start())
        if len(starts) > MAX_ANSWERS:
            raise InputError(
                f"The question has more than {MAX_ANSWERS} answers.",
                f"De vraag heeft meer dan {MAX_ANSWERS} antwoorden.",
            )
    return [block[start:end] for start, end in pairwise([*starts, len(block)])]


_EQUALS_NOTICE = Message(
    'An "=" in the middle of an answer was read as text. Write "\\=" to make that certain.',
    'Een "=" midden in een antwoord is als tekst gelezen. Schrijf "\\=" om dat vast te leggen.',
)


def _is_equals_sign(block: str, at: int) -> bool:
    """Whether this is the "=" of "a=b" or "a = b", which starts no answer in a list of lines."""
    before = block[max(0, at - 200) : at].rpartition("\n")[2]
    if block[at] != "=" or not before.strip():
        return False
    return not before[-1].isspace() or block[at + 1 : at + 2].isspace()


def _read_list(parts: list[str], draft: Draft) -> None:
    style = draft.text.format
    markers = {part[0] for part in parts}
    if "~" in markers:
        draft.type = QuestionType.SINGLE_CHOICE if "=" in markers else QuestionType.MULTIPLE_CHOICE
    elif any("->" in part.partition("#")[0] for part in parts):
        draft.type, draft.answers = (
            QuestionType.MATCHING,
            [_pair(part, style) for part in parts],
        )
        return
    else:
        draft.type = QuestionType.SHORT_ANSWER
    for part in parts:
        body, weight, feedback = _weighed(part, style)
        text = formatted(body, style)
        draft.answers.append(DraftAnswer(text if "~" in markers else text.value, weight, feedback))


def _weighed(part: str, style: TextFormat | None) -> tuple[str, float, Text]:
    body, _, feedback = part[1:].partition("#")
    weight = float(part[0] == "=")
    if percent := _WEIGHT.match(body):
        body, weight = body[percent.end() :], weight_from_percent(percent[1])
    return body, weight, formatted(feedback, style)


def _pair(part: str, style: TextFormat | None) -> DraftAnswer:
    prompt, arrow, match = part[1:].partition("->")
    if not arrow:
        raise InputError(
            f'The pair {quote(unmask(prompt))} has no "->".',
            f'In het paar {quote(unmask(prompt))} ontbreekt "->".',
        )
    return DraftAnswer(formatted(prompt, style), match=unmask(match))


def _number(part: str, style: TextFormat | None) -> DraftAnswer:
    body, weight, feedback = _weighed(part, style)
    body, tolerance = unmask(body), Decimal(0)
    if not body and part[0] == "~":
        body = ANY_NUMBER
    elif ".." in body:
        low, high = sorted(require_number(bound) for bound in body.split("..", 1))
        body, tolerance = f"{(low + high) / 2:f}", (high - low) / 2
    elif ":" in body:
        body, _, margin = body.partition(":")
        tolerance = abs(require_number(margin))
    return DraftAnswer(body, weight, feedback, tolerance)


def _true_false(block: str, style: TextFormat | None) -> list[DraftAnswer]:
    # The first feedback is for the wrong response and the second for the right one.
    word, _, feedback = block.partition("#")
    wrong, _, right = feedback.partition("#")
    truth = _TRUTH[word.strip().upper()]
    return [
        DraftAnswer(text, float(is_right), formatted(right if is_right else wrong, style))
        for text, is_right in (("true", truth), ("false", not truth))
    ]


def _read_ordering(block: str, draft: Draft) -> None:
    options, *steps = block.split("\n")
    draft.type = QuestionType.ORDERING
    draft.answers = [DraftAnswer(formatted(s, draft.text.format)) for s in steps if s.strip()]
    for grading in OrderGrading:
        if grading.name in options.split():
            draft.fields["order_grading"] = grading
