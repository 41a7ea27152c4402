"""Three-way merging of what has no names to go by: lines, paragraphs and the items of a list."""

from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import Any, NamedTuple, TypeVar

from merge3 import Merge3

T = TypeVar("T")


class Stretch(NamedTuple):
    """The places that one stretch has in each of the three."""

    base: range
    mine: range
    theirs: range


class _Exact(SequenceMatcher[Any]):
    def __init__(self, junk: Any, a: Sequence[Any], b: Sequence[Any]) -> None:
        # By default a line that occurs often, as a step of a drill does, is left out of account.
        super().__init__(junk, a, b, autojunk=max(len(a), len(b)) > 2000)


def stretches(base: Sequence[str], mine: Sequence[str], theirs: Sequence[str]) -> Iterator[Stretch]:
    """Each is one item that all three share, or all that lies between two such."""
    matcher: Any = _Exact
    done = (0, 0, 0)
    for region in Merge3(base, mine, theirs, sequence_matcher=matcher).find_sync_regions():
        starts, stops = region[::2], region[1::2]
        if starts != done:
            yield Stretch(*map(range, done, starts))
        for step in range(stops[0] - starts[0]):
            yield Stretch(*(range(start + step, start + step + 1) for start in starts))
        done = stops


def merge_sequences(
    sides: Sequence[Sequence[T]],
    said: Callable[[T], str],
    shared: Callable[[T, T, T], T],
    clash: Callable[[list[T], list[T], list[T]], list[T]],
) -> list[T]:
    """Items are the same if they have the same `said`. `shared` makes one of three such."""
    merged: list[T] = []
    for stretch in stretches(*([said(item) for item in side] for side in sides)):
        base, mine, theirs = (
            [s[at] for at in places] for s, places in zip(sides, stretch, strict=True)
        )
        old, own, other = ([said(item) for item in side] for side in (base, mine, theirs))
        if old == own == other:
            merged += map(shared, base, mine, theirs)
        elif other in (old, own):
            merged += mine
        elif own == old:
            merged += theirs
        elif _apart(old, own, other):
            merged += [theirs[at] if own[at] == old[at] else mine[at] for at in range(len(old))]
        else:
            merged += clash(base, mine, theirs)
    return merged


def _apart(old: list[str], own: list[str], other: list[str]) -> bool:
    """Whether each only reworded items where they stand, and never the same one."""
    if not len(old) == len(own) == len(other):
        return False
    moved = any(
        new != was and new in old for s in (own, other) for was, new in zip(old, s, strict=True)
    )
    return not moved and all(
        was in (a, b) or a == b for was, a, b in zip(old, own, other, strict=True)
    )


def merge_text(
    base: str, mine: str, theirs: str, clash: Callable[[list[str], list[str], list[str]], list[str]]
) -> str:
    """Spaces that end a line, and empty lines that end the text, are no change."""
    sides = [text.rstrip().splitlines() for text in (base, mine, theirs)]
    merged = merge_sequences(sides, str.rstrip, lambda _old, own, _other: own, clash)
    return "".join(f"{line}\n" for line in merged)
