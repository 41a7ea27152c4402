"""Mark one response to one question, with partial credit as Moodle gives it."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from training.formats.errors import InputError
from training.formats.numbers import parse_number, require_number
from training.formats.questions import (
    ANY_NUMBER,
    FULL_WEIGHT,
    Answer,
    OrderGrading,
    Question,
    QuestionType,
)

_Earned = tuple[float, list[Answer]]
_WILDCARD = re.compile(r"(?<!\\)\*")
# Phones turn quotes and hyphens into their typographic forms as one types.
_PUNCTUATION = str.maketrans("\u2018\u2019\u201c\u201d\u2010\u2013\u2014\u2212", "''\"\"----")


@dataclass(frozen=True)
class Mark:
    # The share of the question's points: at most 1, and negative only if one chosen answer is.
    # None while an essay waits for the instructor.
    fraction: float | None
    # In the question's format: show each through ``Question.html``.
    feedback: tuple[str, ...] = ()


def mark(question: Question, response: object) -> Mark:
    """Mark a JSON response. One that has the wrong shape is an ``InputError``, never a zero."""
    if question.type is QuestionType.DESCRIPTION or is_blank(response):
        return Mark(0.0)
    if question.type is QuestionType.ESSAY:
        _text(response)
        return Mark(None)
    fraction, chosen = _MARKERS[question.type](question, response)
    if fraction >= 1:
        overall = question.correct_feedback
    else:
        overall = question.partial_feedback if fraction > 0 else question.incorrect_feedback
    feedback = [*(answer.feedback for answer in chosen), overall]
    return Mark(fraction, tuple(filter(None, feedback)))


def is_blank(response: object) -> bool:
    if isinstance(response, list | tuple):
        return all(part is None or part == "" for part in response)
    return response is None or (isinstance(response, str) and not response.strip())


def normalise(text: str, *, case_sensitive: bool = False) -> str:
    """Drop accents, case and spacing. A space between digits stays: "1 2" is not "12"."""
    kept: list[str] = []
    for character in unicodedata.normalize("NFKD", text if case_sensitive else text.casefold()):
        is_accent = unicodedata.combining(character) and kept and kept[-1].isalpha()
        if not is_accent and unicodedata.category(character) != "Cf":
            kept.append(character)
    spaced = " ".join("".join(kept).translate(_PUNCTUATION).split())
    return re.sub(r"(?<!\d) | (?!\d)", "", spaced)


def read_quantity(question: Question, text: str) -> Decimal | None:
    """A typed number in the answer's unit, or None if it cannot be read."""
    text = text.strip()
    for unit, multiplier in question.units.items():
        if text.endswith(unit) and (number := parse_number(text.removesuffix(unit))) is not None:
            return number / multiplier
    return parse_number(text)


def _single(question: Question, response: object) -> _Earned:
    return _first([question.answers[_index(question, response)]])


def _true_false(question: Question, response: object) -> _Earned:
    return _single(question, int(not response) if isinstance(response, bool) else response)


def _multiple(question: Question, response: object) -> _Earned:
    indexes = sorted({_index(question, part) for part in _list(response)})
    chosen = [question.answers[index] for index in indexes]
    earned = sum(answer.weight for answer in chosen)
    possible = sum(answer.weight for answer in question.answers if answer.weight > 0)
    # Weights such as 33.33333% fall just short of a whole; all the right options still earn it.
    if earned >= max(FULL_WEIGHT, possible - 1e-9):
        return 1.0, chosen
    return min(1.0, max(0.0, round(earned, 9))), chosen


def _short_answer(question: Question, response: object) -> _Earned:
    exact = question.case_sensitive
    typed = normalise(_text(response), case_sensitive=exact)
    return _first([a for a in question.answers if _fits(a.text, typed, case_sensitive=exact)])


def _fits(pattern: str, typed: str, *, case_sensitive: bool) -> bool:
    # Searched piece by piece: a regular expression with many wildcards can run for hours.
    first, *rest = (
        normalise(piece.replace("\\*", "*"), case_sensitive=case_sensitive)
        for piece in _WILDCARD.split(pattern)
    )
    if not rest:
        return typed == first
    at = len(first)
    for piece in rest[:-1]:
        if (found := typed.find(piece, at)) < 0:
            return False
        at = found + len(piece)
    return typed.startswith(first) and typed[at:].endswith(rest[-1])


def _numerical(question: Question, response: object) -> _Earned:
    is_number = isinstance(response, int | float) and not isinstance(response, bool)
    value = read_quantity(question, str(response) if is_number else _text(response))
    if value is None:
        return 0.0, []
    return _first(
        [
            answer
            for answer in question.answers
            if answer.text == ANY_NUMBER
            or abs(value - require_number(answer.text)) <= answer.tolerance
        ]
    )


def _matching(question: Question, response: object) -> _Earned:
    matches = [_text("" if match is None else match) for match in _list(response)]
    if len(matches) != len(question.pairs):
        raise _malformed()
    right = sum(pair.match == match for pair, match in zip(question.pairs, matches, strict=True))
    return right / len(matches), []


def _ordering(question: Question, response: object) -> _Earned:
    order = [_index(question, part) for part in _list(response)]
    if sorted(order) != list(range(len(question.answers))):
        raise _malformed()
    # Steps with the same text cannot be told apart, so they count as placed in their own order.
    places: dict[str, list[int]] = {}
    for index, answer in enumerate(question.answers):
        places.setdefault(answer.text, []).append(index)
    order = [places[question.answers[index].text].pop(0) for index in order]
    return _order_fraction(order, question.order_grading), []


def _order_fraction(order: list[int], grading: OrderGrading) -> float:
    match grading:
        case OrderGrading.ALL_OR_NOTHING:
            return float(order == sorted(order))
        case OrderGrading.ABSOLUTE_POSITION:
            return sum(place == step for place, step in enumerate(order)) / len(order)
        case OrderGrading.RELATIVE_NEXT_EXCLUDE_LAST:
            return sum(b == a + 1 for a, b in pairwise(order)) / (len(order) - 1)
        case OrderGrading.LONGEST_ORDERED_SUBSET:
            ends: list[int] = []
            for step in order:
                at = bisect_left(ends, step)
                ends[at : at + 1] = [step]
            return len(ends) / len(order) if len(ends) > 1 else 0.0


def _first(matching: list[Answer]) -> _Earned:
    return (matching[0].weight, matching[:1]) if matching else (0.0, [])


def _index(question: Question, value: object) -> int:
    if type(value) is not int or not 0 <= value < len(question.answers):
        raise _malformed()
    return value


def _list(value: object) -> list[object]:
    if not isinstance(value, list | tuple):
        raise _malformed()
    return list(value)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise _malformed()
    return value


def _malformed() -> InputError:
    return InputError(
        "The response does not fit this question.",
        "Het antwoord past niet bij deze vraag.",
    )


_MARKERS: dict[QuestionType, Callable[[Question, object], _Earned]] = {
    QuestionType.SINGLE_CHOICE: _single,
    QuestionType.MULTIPLE_CHOICE: _multiple,
    QuestionType.TRUE_FALSE: _true_false,
    QuestionType.SHORT_ANSWER: _short_answer,
    QuestionType.NUMERICAL: _numerical,
    QuestionType.MATCHING: _matching,
    QuestionType.ORDERING: _ordering,
}
