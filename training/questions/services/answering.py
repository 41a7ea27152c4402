"""Reading and marking a candidate's answer.

An answer names options by the place at which the candidate saw them, which `seed` decides. The
written order gives away the key, so it never leaves the server. An answer is plain JSON:

single_choice, true_false   a place
multiple_choice             a list of places
matching                    for each prompt as shown, the place of an option, or null
ordering                    the places of all the steps, in the chosen order
point                       a part's id
the others                  text

None is no answer.
"""

from collections.abc import Sequence
from hashlib import sha256
from typing import Any

from training.formats import marking
from training.formats.errors import InputError
from training.formats.marking import Mark
from training.formats.presenting import AS_WRITTEN, best_response, shown_order
from training.questions.items import POINT, PRACTICAL, Item, Wording

MAX_ESSAY = 50_000
MAX_LINE = 1_000
_ONE_PLACE = ("single_choice", "true_false")
_PLACES = ("multiple_choice", "ordering")


def from_submitted_form(item: Item, values: Sequence[str]) -> Any:
    """As `from_form`, where sending the form is the answer: steps that were not moved count."""
    answer = from_form(item, values)
    untouched = answer is None and item.type == "ordering"
    return list(range(len(item.wording.answers))) if untouched else answer


def from_form(item: Item, values: Sequence[str]) -> Any:
    """The answer in the values that a question's inputs posted, all under its one name."""
    answer: Any = values[-1].replace("\r\n", "\n") if values else None
    try:
        if item.type in _ONE_PLACE:
            answer = int(answer) if answer else None
        elif item.type in _PLACES:
            answer = [int(place) for value in values for place in value.split()]
        elif item.type == "matching":
            answer = [int(value) if value else None for value in values]
    except ValueError:
        raise _misfit() from None
    return checked(item, answer)


def checked(item: Item, answer: object) -> Any:
    """The answer as it is to be stored, or `InputError` if it does not fit the question."""
    if marking.is_blank(answer) or item.type in ("description", PRACTICAL):
        return None
    if item.type in (*_ONE_PLACE, *_PLACES, "matching"):
        mark(item, "", answer)
        return answer
    if not isinstance(answer, str):
        raise _misfit()
    limit = MAX_ESSAY if item.type == "essay" else MAX_LINE
    if len(answer) > limit:
        raise InputError(
            f"The answer is too long: the limit is {limit} characters.",
            f"Het antwoord is te lang: de grens is {limit} tekens.",
        )
    # PostgreSQL can store neither of these in JSON.
    return answer.replace("\0", "").encode(errors="replace").decode()


def mark(item: Item, seed: str, answer: object, language: str = "en") -> Mark:
    """Mark an answer.

    The fraction is None for what is marked elsewhere: a written essay, or a practical task.
    """
    wording = item.worded(language)
    if item.type == PRACTICAL:
        return Mark(None)
    if item.type == POINT:
        right = answer in item.targets
        said = wording.correct_feedback if right else wording.incorrect_feedback
        return Mark(float(right), (said,) if said and answer else ())
    response = response_of(item, seed, answer)
    if item.type in ("short_answer", "numerical"):
        # The language of the page, which can change at any time, must not change the mark.
        marks = [
            marking.mark(w, response) for w in (wording, item.wording, *item.translations.values())
        ]
        return max(marks, key=lambda each: each.fraction or 0)
    earned = marking.mark(item.wording, response)
    if item.type == "matching" and response:
        response = [wording.answers[_first(item.wording, m)].match if m else None for m in response]
    return Mark(earned.fraction, marking.mark(wording, response).feedback)


def practical_fraction(passed: bool, score: float) -> float:
    """Return the share of its points that a practical task earns.

    A failed task earns nothing: the score only counts down, so giving up early keeps much.
    """
    return score / 100 if passed else 0.0


def option_order(wording: Wording, seed: str) -> list[int]:
    """For each distinct option of a matching question, in the order shown, an answer's index."""
    firsts = {_first(wording, answer.match) for answer in wording.answers}
    return sorted(firsts, key=lambda index: sha256(f"{seed}\0option {index}".encode()).digest())


def response_of(item: Item, seed: str, answer: object) -> Any:
    """The answer in terms of the written order, the same for every candidate who gave it."""
    if marking.is_blank(answer):
        return None
    wording, order = item.wording, shown_order(item.wording, seed)
    if item.type in _ONE_PLACE:
        return _at(order, answer)
    if item.type in _PLACES:
        return [_at(order, place) for place in _list(answer)]
    if item.type == "matching":
        options, places = option_order(wording, seed), _list(answer)
        if len(places) != len(order):
            raise _misfit()
        given = (places[order.index(pair)] for pair in range(len(order)))
        return [None if p is None else wording.answers[_at(options, p)].match for p in given]
    return answer


def answer_of(item: Item, seed: str, response: Any) -> Any:
    """The reverse of `response_of`."""
    if response is None:
        return None
    wording, order = item.wording, shown_order(item.wording, seed)
    if item.type in _ONE_PLACE:
        return order.index(response)
    if item.type in _PLACES:
        return [order.index(index) for index in response]
    if item.type == "matching":
        options = [wording.answers[index].match for index in option_order(wording, seed)]
        return [options.index(response[pair]) if response[pair] else None for pair in order]
    return response


def best_answer(item: Item, seed: str) -> Any:
    """An answer that earns full marks, or None where there is no key."""
    return item.targets[0] if item.targets else answer_of(item, seed, best_response(item.wording))


def seed_for(item: Item, seed: str) -> str:
    """The seed to ask it with. It is kept with the answer, whose places it gives their meaning."""
    return AS_WRITTEN if item.keeps_order else seed


def _first(wording: Wording, match: str) -> int:
    return [answer.match for answer in wording.answers].index(match)


def _at(order: list[int], place: object) -> int:
    if type(place) is not int or not 0 <= place < len(order):
        raise _misfit()
    return order[place]


def _list(answer: object) -> list[object]:
    if not isinstance(answer, list):
        raise _misfit()
    return answer


def _misfit() -> InputError:
    return InputError(
        "The answer does not fit this question.", "Het antwoord past niet bij deze vraag."
    )
