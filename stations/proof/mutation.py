"""Stations with one lock taken out, to show that the proof can fail.

A mutant can do all that the station can, and make some moves that the lock would have refused. So
its invariants start from the station's own, which takes a fraction of the time.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import unknown
from stations.interlocking.logic import FALSE, all_of, negate
from stations.interlocking.model import Action, Term
from stations.proof.counterexample.choosing import choose_run
from stations.proof.counterexample.drill import CounterexampleWriter
from stations.proof.coverage.apparatus_alone import ApparatusAlone, rules_of_conduct
from stations.proof.limits import Deadline, GaveUp, collector_paused
from stations.proof.report import Counterexample, Verdict
from stations.proof.search.prover import Prover
from stations.proof.system.assumptions import Item
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import build_system


class Mutator:
    """Compiles a `station` of its own, which lacks a lock while `without` lasts."""

    def __init__(self, files: Mapping[str, str]) -> None:
        self.station = compile_station(files)
        self.terms = {action: action.terms for action in self.station.model.actions}
        self.locks = sorted({term.lock for own in self.terms.values() for term in own} - {""})
        self.whole = Prover(build_system(self.station), Deadline())
        self.alone = ApparatusAlone(self.whole)
        if self.whole.find_counterexample() or self.alone.find_broken_promise():
            raise ValueError(f"{self.station.name} is unsafe with all its locks")

    @contextmanager
    def without(self, lock: str) -> Iterator[None]:
        """Take a lock out in both directions: it is neither needed nor held."""
        if lock not in self.locks:
            raise unknown("lock", lock, self.locks)
        held = {a: own for a, own in self.terms.items() if any(term.lock == lock for term in own)}
        self._set_terms({a: [term for term in own if term.lock != lock] for a, own in held.items()})
        try:
            yield
        finally:
            self._set_terms(held)

    def _set_terms(self, terms: Mapping[Action, list[Term]]) -> None:
        for action, own in terms.items():
            action.terms = own
            self.station.model.admit(action)

    def verdict(self, deadline: Deadline) -> tuple[Verdict, Counterexample | None]:
        """Prove the station as it is now, or find a counterexample."""
        with collector_paused(), suppress(GaveUp):
            for prover, dangers, moves in self._questions(deadline):
                leads = [move for move in moves if self.whole.may_start([move])]
                if trace := prover.find_counterexample(leads, dangers):
                    chosen = choose_run(prover, trace, thorough=False)
                    return Verdict.UNSAFE, CounterexampleWriter(chosen).write()
            return Verdict.PROVED, None
        return Verdict.UNDECIDED, None

    def _questions(self, deadline: Deadline) -> Iterator[tuple[Prover, list[Danger], list[Move]]]:
        """The dangers and then the promises, each with its prover, if the mutant may differ at all.

        A prover gets all the new moves, since one of them may be possible only after another.
        """
        whole, alone, promises = self.whole, self.alone.prover, self.whole.system.monitors.dangers
        if whole.may_start(moves := self._new_moves(set())):
            prover = whole.widened(moves, whole.system.dangers, deadline)
            yield prover, prover.open[:], moves
            if alone is whole:
                yield prover, prover.watch(promises), moves
        moves = self._new_moves(rules_of_conduct(self.station))
        if promises and alone is not whole and alone.may_start(moves):
            prover = alone.widened(moves, promises, deadline)
            yield prover, prover.open, moves

    def _new_moves(self, ignored: set[Item]) -> list[Move]:
        """The moves that the missing lock would have refused."""
        system, moves = self.whole.system, []
        for action, own in self.terms.items():
            if action.terms is not own:
                gone = all_of(term.expr for term in own if term not in action.terms)
                moves.append(system.staff.move(action, ignored, negate(gone)))
        return system.annotated(move for move in moves if move.guard != FALSE)
