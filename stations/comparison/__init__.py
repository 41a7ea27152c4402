"""What differs between two compiled stations, in words. Plain Python."""

from dataclasses import dataclass
from functools import lru_cache

from stations.comparison.apparatus import locking_changes, part_changes
from stations.comparison.changes import Change, Kind
from stations.comparison.claims import claim_changes
from stations.comparison.clauses import ClauseChange, clause_changes
from stations.comparison.sections import other_changes, procedure_changes, track_changes
from stations.interlocking.station import CompiledStation


@dataclass(frozen=True)
class Comparison:
    old: CompiledStation
    new: CompiledStation
    clauses: list[ClauseChange]
    changes: list[Change]

    @property
    def identical(self) -> bool:
        return not (self.clauses or self.changes)

    @property
    def marks(self) -> dict[str, list[str]]:
        """The ids of the parts that were added, removed or changed."""
        touched = dict.fromkeys(part for change in self.changes for part in change.marked)
        marks: dict[str, list[str]] = {kind.value: [] for kind in Kind}
        for part in touched:
            marks[Kind.of(part in self.old.parts, part in self.new.parts)].append(part)
        return marks


@lru_cache(maxsize=16)
def compare(old: CompiledStation, new: CompiledStation) -> Comparison:
    finders = [part_changes, locking_changes, track_changes, procedure_changes]
    finders += [claim_changes, other_changes]
    changes = dict.fromkeys(change for find in finders for change in find(old, new))
    return Comparison(old, new, clause_changes(old.clauses, new.clauses), list(changes))
