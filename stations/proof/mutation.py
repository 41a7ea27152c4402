"""Stations with one lock taken out, to show that the proof can fail.

A mutant can do all that the station can, and make some moves that the lock would have refused. So
its invariants start from the station's own, which takes a fraction of the time.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import unknown
from stations.interlocking.logic import all_of, both, negate
from stations.interlocking.model import Action, Term
from stations.proof.counterexample.choosing import choose_run
from stations.proof.counterexample.drill import CounterexampleWriter
from stations.proof.limits import Deadline, GaveUp
from stations.proof.report import Counterexample, Verdict
from stations.proof.search.prover import Prover
from stations.proof.system.hand_moves import assumed_guards, hand_moves
from stations.proof.system.moves import Move
from stations.proof.system.transitions import build_system


class Mutator:
    """Compiles a `station` of its own, which lacks a lock while `without` lasts."""

    def __init__(self, files: Mapping[str, str]) -> None:
        self.station = compile_station(files)
        self.terms = {action: action.terms for action in self.station.model.actions}
        self.locks = sorted({term.lock for own in self.terms.values() for term in own} - {""})
        self.whole = Prover(build_system(self.station), Deadline())
        self.rules = assumed_guards(self.station, self.whole.system.traffic)
        if self.whole.find_counterexample():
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
        whole = self.whole
        moves = [
            move
            for move in self._new_moves()
            if any(e.var in whole.pairs.kept for e in move.effects) and whole.may_hold(move.guard)
        ]
        if not moves:
            return Verdict.PROVED, None
        with suppress(GaveUp):
            system = replace(whole.system, moves=[*whole.system.moves, *moves])
            pairs = whole.pairs.extended(system, moves, deadline)
            prover = Prover(system, deadline, pairs, whole.open)
            prover.adopt_lemmas(whole.known.lemmas)
            if trace := prover.find_counterexample(moves):
                return Verdict.UNSAFE, CounterexampleWriter(
                    choose_run(prover, trace, thorough=False)
                ).write()
            return Verdict.PROVED, None
        return Verdict.UNDECIDED, None

    def _new_moves(self) -> Iterator[Move]:
        system = self.whole.system
        gone = {
            action: all_of(term.expr for term in own if term not in action.terms)
            for action, own in self.terms.items()
            if action.terms is not own
        }
        for move in hand_moves({action: self.rules[action] for action in gone}):
            assert move.action
            breach = negate(gone[move.action])
            refused = replace(move, guard=both(move.guard, breach), breach=breach)
            yield from system.notes.with_notes(refused)
