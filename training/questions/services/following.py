"""Following an answer from the version that was answered to a later one, to be marked by that.

An option is followed by its words, in any language. If those were retyped, it is followed only
where the instructor said that the edit mends a spelling.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple

from training.formats.errors import InputError
from training.questions.items import Item
from training.questions.models import Version
from training.questions.services import answering

_WITH_OPTIONS = ("single_choice", "true_false", "multiple_choice", "ordering", "matching")


class Retyped(NamedTuple):
    """Other words in the same row. `column` is `text`, or for a matching question also `match`."""

    column: str
    before: str
    after: str


def retyped(
    kind: str, before: Sequence[dict[str, Any]], after: Sequence[dict[str, Any]]
) -> list[Retyped]:
    """Find the options whose words were changed.

    Between the rows of two wordings. Words that only move to another row are not retyped.
    """
    found = []
    for column in ("text", "match") if kind in _WITH_OPTIONS else ():
        old, new = ([row.get(column, "") for row in rows] for rows in (before, after))
        pairs = ((was, now) for was, now in zip(old, new, strict=False) if was and now)
        found += [
            Retyped(column, was, now) for was, now in pairs if was not in new and now not in old
        ]
    return list(dict.fromkeys(found))


def newest_fitting(
    seen: Version, history: Sequence[Version], seed: str, answer: Any
) -> tuple[Version, Any]:
    """The last version in `history` that still asks what was answered, with the answer to it."""
    respelled = [Retyped(*each) for version in history for each in version.respelled]
    for version in reversed(history):
        if version.number > seen.number and same_task(seen, version):
            try:
                return version, carry_over(seen.item, version.item, seed, answer, respelled)
            except InputError:
                continue
    return seen, answer


def same_task(old: Version, new: Version) -> bool:
    """Whether two versions set the same practical task.

    Nobody is graded by an edition, or on trains, that they did not have before them.
    """
    set_up = [
        (version.type, version.edition_id, task and (task.scenario, task.seed))
        for version in (old, new)
        for task in [version.item.practical]
    ]
    return set_up[0] == set_up[1]


def carry_over(
    old: Item, new: Item, seed: str, answer: object, respelled: Collection[Retyped]
) -> Any:
    """Turn an answer to one version into an answer to another.

    Raises `InputError` if the chosen option has gone, or if a right one was never on offer.
    """
    if old.type != new.type:
        raise _incomparable()
    response = answering.response_of(old, seed, answer)
    if response is None or old.type not in _WITH_OPTIONS:
        return response
    rows, options = _moved(old, new, "text", respelled), new.wording.answers
    if old.type == "matching":
        moved: Any = _matches(old, new, response, rows, _moved(old, new, "match", respelled))
    else:
        needed = (r for r, each in enumerate(options) if each.weight > 0 or new.type == "ordering")
        _require(needed, rows.values())
        # "Both A and B" says something else once A or B does.
        if old.keeps_order and any(rows.get(row) != row for row in range(len(old.wording.answers))):
            raise _incomparable()
        _require(response if isinstance(response, list) else [response], rows)
        moved = [rows[row] for row in response] if isinstance(response, list) else rows[response]
    return answering.checked(new, answering.answer_of(new, seed, moved))


def _matches(
    old: Item, new: Item, response: list[Any], rows: dict[int, int], matches: dict[int, int]
) -> list[str | None]:
    before, after = old.wording.answers, new.wording.answers
    prompts = [[row for row, each in enumerate(side) if each.text] for side in (before, after)]
    _require(prompts[0], rows)
    _require(prompts[1], rows.values())
    now = {before[row].match: after[moved].match for row, moved in matches.items()}
    _require((after[row].match for row in prompts[1]), now.values())
    _require(filter(None, response), now)
    given = {
        rows[row]: match and now[match] for row, match in zip(prompts[0], response, strict=True)
    }
    return [given[row] for row in prompts[1]]


def _moved(old: Item, new: Item, column: str, respelled: Collection[Retyped]) -> dict[int, int]:
    """For each row whose words are still there, the row that they are in now."""
    before, after = _words(old, column), _words(new, column)
    mended = [{each.before, each.after} for each in respelled if each.column == column]
    rows: dict[int, int] = {}
    # The very same words first: in one wording, then in any language, and last as respelled.
    for ours, theirs in (
        ([set(words[:1]) for words in before], [words[:1] for words in after]),
        ([set(words) for words in before], after),
        ([_spellings(set(words), mended) for words in before], after),
    ):
        for row, known in enumerate(ours):
            same = [place for place, words in enumerate(theirs) if known.intersection(words)]
            # Several items may have the same match, but each option is one row.
            free = [place for place in same if column == "match" or place not in rows.values()]
            if free and row not in rows:
                rows[row] = free[0]
    return rows


def _words(item: Item, column: str) -> list[list[str]]:
    wordings = (item.wording, *item.translations.values())
    rows = zip(*(wording.answers for wording in wordings), strict=True)
    return [[words for answer in row if (words := getattr(answer, column))] for row in rows]


def _spellings(known: set[str], mended: list[set[str]]) -> set[str]:
    more = known.union(*(pair for pair in mended if pair & known))
    return known if more == known else _spellings(more, mended)


def _require(needed: Iterable[object], present: Collection[object]) -> None:
    if any(each not in present for each in needed):
        raise _incomparable()


def _incomparable() -> InputError:
    return InputError(
        "The new version differs too much to mark this answer by.",
        "De nieuwe versie verschilt te veel om dit antwoord ermee na te kijken.",
    )


def carry_over_respelled(old: Item, new: Item, seed: str, answer: object) -> Any:
    """An answer to one version as an answer to another that mends only spellings and grades.

    `InputError` means that the versions differ too much. A regrade assumes no such thing, and
    asks `carry_over` instead.
    """
    before, after = ([vars(each) for each in item.wording.answers] for item in (old, new))
    respelled = retyped(old.type, before, after) if len(before) == len(after) else []
    return carry_over(old, new, seed, answer, respelled)
