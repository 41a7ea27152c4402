"""What holds whatever the staff do: the station's promises, and some of its dangers' absence."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from stations.interlocking.logic import TRUE, both, negate
from stations.interlocking.station import CompiledStation, Promised
from stations.proof.search.prover import Prover
from stations.proof.search.traces import Trace
from stations.proof.system.assumptions import FORBIDDEN, Item, items_of
from stations.proof.system.dangers import Danger
from stations.proof.system.promises import periods_of

NOT_CONDUCT = ("seals", "no_entry", "switched_out")
"""A seal is part of the apparatus, and the other two describe the line."""
EFFORT = 500
"""For each case. Most of those that are left are real, and finding that out would take far more."""


def rules_of_conduct(station: CompiledStation) -> set[Item]:
    """All that the proof assumes of the staff."""
    return {FORBIDDEN, *(item for item in items_of(station) if item.key not in NOT_CONDUCT)}


@dataclass(frozen=True, slots=True)
class Shares:
    """For each property, what its cases rest on. The `unused` are among the apparatus's."""

    apparatus: Counter[str]
    unused: Counter[str]
    staff: Counter[str]


class ApparatusAlone:
    """A proved station again, with staff who keep to no rule."""

    def __init__(self, proved: Prover) -> None:
        self.proved, system = proved, proved.system
        moves = system.breaches(rules_of_conduct(system.station))
        wider = proved.may_start(moves)
        self.prover = proved.widened(moves, [], proved.deadline) if wider else proved
        self.promises = self.prover.watch(system.monitors.dangers)

    def find_broken_promise(self) -> Trace | None:
        return self.prover.find_counterexample(among=self.promises)

    def find_idle_promise(self) -> Promised | None:
        """One that is kept only because it is shown never to bind."""
        for promise, binding in self.proved.system.monitors.bindings:
            for period in periods_of(promise) or [TRUE]:
                if self.prover.rules_out(Danger("", "", both(binding, period))):
                    return promise
        return None

    def count_cases(self) -> Shares:
        """A case is the apparatus's if it is shown never to be the first thing to go wrong.

        From here on runs end at a danger, so the promises must have been decided before.
        """
        system, prover = self.proved.system, self.prover
        unused = Counter(danger.code for danger in self._on_unused_ways())
        left = []
        if prover is not self.proved:
            possible = prover.watch(system.dangers, self.proved.open)
            prover.adopt_lemmas(self.proved.known.lemmas)
            left = [danger for danger in possible if not prover.never_comes_first(danger, EFFORT)]
        by_staff = Counter(danger.code for danger in left)
        by_apparatus = Counter(danger.code for danger in system.dangers) - by_staff
        by_staff.update(danger.code for danger in chain(*system.finder.excused().values()))
        return Shares(by_apparatus, unused, by_staff)

    def _on_unused_ways(self) -> Iterator[Danger]:
        """The dangers of ways that the track offers, and the locking never does."""
        system, pairs = self.proved.system, self.prover.pairs
        passages = system.traffic.passages
        used = {p.way for p in passages if pairs.possible(negate(p.empty))}
        used |= {p.way for p in passages if pairs.possible(system.signalling.signalled(p.way))}
        for danger in system.dangers:
            trains = [danger.passage.way] if danger.passage else []
            if not used.issuperset([*danger.ways, *trains]):
                yield danger
