"""Brings together two sets of a station's files that were both made from a third.

YAML is merged by what it says: an article with that article and a part with that part, wherever
their lines stand. Running text, drills and lists without names go through `merge3`.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from stations.editing.services.contents import Files
from stations.editing.services.merging.clashes import Choice, Clash, Settlement
from stations.editing.services.merging.files import merge_file
from stations.editing.services.merging.matching import match_articles
from stations.editing.services.merging.moving import follow_moves

__all__ = ["Choice", "Clash", "Merged", "combine", "merge"]


@dataclass(frozen=True)
class Merged:
    """In `files`, a clash that is not settled has gone the way of its first option."""

    files: Files
    clashes: list[Clash]

    @property
    def unsettled(self) -> list[Clash]:
        return [clash for clash in self.clashes if not clash.settled]


def combine(
    base: Mapping[str, str],
    mine: Mapping[str, str],
    theirs: Mapping[str, str],
    choices: Mapping[str, Choice] | None = None,
) -> Merged:
    """`choices` are by the key of their clash."""
    settlement = Settlement(choices or {})
    sides = match_articles(*follow_moves(dict(base), dict(mine), dict(theirs)), settlement)
    files = {}
    for name in sorted({name for side in sides for name in side}):
        text = merge_file(name, *(side.get(name) for side in sides), settlement=settlement)
        if text is not None:
            files[name] = text
    return Merged(files, settlement.clashes)


def merge(
    base: Mapping[str, str], mine: Mapping[str, str], theirs: Mapping[str, str]
) -> tuple[Files, list[str]]:
    """The merged files, and the names of those with a clash. There, mine stand."""
    merged = combine(base, mine, theirs)
    return merged.files, sorted({clash.file for clash in merged.clashes})
