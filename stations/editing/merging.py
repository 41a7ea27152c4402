"""Carries the changes of a newer edition into a draft that was begun before it."""

from collections.abc import Mapping
from difflib import SequenceMatcher
from typing import NamedTuple


class Edit(NamedTuple):
    start: int
    stop: int
    lines: list[str]

    def meets(self, other: "Edit") -> bool:
        return self.start == other.start or (self.start < other.stop and other.start < self.stop)


def merge(
    base: Mapping[str, str], mine: Mapping[str, str], theirs: Mapping[str, str]
) -> tuple[dict[str, str], list[str]]:
    """The merged files, and those in which both changed the same lines. There, mine stand."""
    merged, clashes = {}, []
    for name in sorted({*base, *mine, *theirs}):
        lines, own, other = (f.get(name, "").splitlines(True) for f in (base, mine, theirs))
        kept = _edits(lines, own)
        offered = [edit for edit in _edits(lines, other) if edit not in kept]
        taken = [edit for edit in offered if not any(map(edit.meets, kept))]
        if taken != offered:
            clashes.append(name)
        for edit in sorted(kept + taken, reverse=True):
            lines[edit.start : edit.stop] = edit.lines
        if lines:
            merged[name] = "".join(lines)
    return merged, clashes


def _edits(old: list[str], new: list[str]) -> list[Edit]:
    steps = SequenceMatcher(None, old, new).get_opcodes()
    return [Edit(a, b, new[c:d]) for kind, a, b, c, d in steps if kind != "equal"]
