"""Word-level differences between two texts, paragraph by paragraph."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from stations.instruction.plain import Block

_WORD = re.compile(r" ?(?:\w+(?:[./'’-]\w+)*|\S)")
# Beyond this many pairs of words, an exact comparison would keep the reader waiting.
_EXACT = 4_000_000


class Run(NamedTuple):
    """`change` is same, added or removed."""

    change: str
    text: str


class Passage(NamedTuple):
    kind: str
    runs: list[Run]
    number: Run | None = None
    """Of a numbered step: as it is now, or as it was if the step is gone."""


def passages(old: Sequence[Block], new: Sequence[Block]) -> list[Passage]:
    found: list[Passage] = []
    # A step that only moves up a number has not changed.
    before, after = ([(block.kind, block.text) for block in side] for side in (old, new))
    for tag, a, b, c, d in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag == "equal":
            found += [_passage(block, "same", [Run("same", block.text)]) for block in new[c:d]]
        else:
            found += _reworded(old[a:b], new[c:d])
    return found


def _passage(block: Block, change: str, runs: list[Run]) -> Passage:
    return Passage(block.kind, runs, Run(change, block.number) if block.number else None)


def _tokens(blocks: Sequence[Block]) -> list[str]:
    """Words with the space before them. Each block opens with a newline and its kind."""
    return [t for block in blocks for t in (f"\n{block.kind}", *_WORD.findall(f" {block.text}"))]


def _reworded(old: Sequence[Block], new: Sequence[Block]) -> list[Passage]:
    found: list[Passage] = []
    olds, news = iter(old), iter(new)
    for change, token in _aligned(_tokens(old), _tokens(new)):
        if not token.startswith("\n"):
            found[-1].runs.append(Run(change, token))
            continue
        if change == "same":
            next(olds)
        found.append(_passage(next(olds if change == "removed" else news), change, []))
    return [each._replace(runs=_merged(each.runs)) for each in found if each.runs]


def _aligned(old: list[str], new: list[str]) -> Iterator[Run]:
    matcher = SequenceMatcher(None, old, new, autojunk=len(old) * len(new) > _EXACT)
    steps = matcher.get_opcodes()
    removed: list[str] = []
    added: list[str] = []
    for index, (tag, a, b, c, d) in enumerate(steps):
        # A short word that happens to survive inside a rewritten sentence only chops it up.
        kept = "".join(new[c:d])
        stray = 0 < index < len(steps) - 1 and len(kept) <= 4 and not re.search(r"[\d\n]", kept)
        if tag != "equal" or stray:
            removed += old[a:b]
            added += new[c:d]
            continue
        yield from _swap(removed, added)
        yield from (Run("same", token) for token in new[c:d])
        removed, added = [], []
    yield from _swap(removed, added)


def _swap(removed: list[str], added: list[str]) -> list[Run]:
    return [Run("removed", t) for t in removed] + [Run("added", t) for t in added]


def _merged(runs: list[Run]) -> list[Run]:
    groups = groupby(runs, key=lambda run: run.change)
    first, *rest = (Run(change, "".join(run.text for run in group)) for change, group in groups)
    return [Run(first.change, first.text.lstrip()), *rest]
