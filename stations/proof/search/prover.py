"""Decides whether any run meets a danger."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from stations.interlocking.logic import TRUE, Expr, holds, variables
from stations.proof.invariants.binary import Pairs
from stations.proof.invariants.encoding import Cube, Encoding, Facts, Wires
from stations.proof.invariants.ic3 import Induction
from stations.proof.invariants.next_state import Settling
from stations.proof.invariants.sat import Solver
from stations.proof.limits import Deadline
from stations.proof.search.quick import Scout
from stations.proof.search.realistic_runs import STOCK, Realism
from stations.proof.search.traces import Trace, traced
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import System, relevant

LARGE = 300
"""With more variables than this, a search of the whole station is the last resort."""
WIDE_CONE = 100
"""Encoding a step for more variables than this takes longer than hunting does."""


class Prover:
    """`open` are the dangers that two-literal invariants and the rules at rest leave possible.

    Those that were `left` open in a system with fewer moves are not looked at again.
    """

    def __init__(
        self,
        system: System,
        deadline: Deadline,
        pairs: Pairs | None = None,
        left: Iterable[Danger] = (),
    ) -> None:
        self.system, self.deadline = system, deadline
        self.pairs = pairs or Pairs(system, relevant(system), deadline)
        self.encoding = Encoding(system, self.pairs, deadline)
        self.settling = Settling(self.encoding)
        self.corner: Prover | None = None
        """The part of a large station in which `trace` found its run."""
        granted = set(map(id, left))
        self.open = [
            d
            for d in system.dangers
            if id(d) in granted or (self.may_hold(d.before) and self.may_hold(d.after))
        ]
        # Only the first danger of a run matters, so every step may start from a safe state.
        self.known, self._told = Facts(), 0
        for danger in self.open:
            if danger.before == TRUE:
                self.known.add(variables(danger.after), [-self.now(danger.after)])

    def now(self, expr: Expr) -> int:
        return self.encoding.read(expr, self.encoding.now)

    def may_hold(self, expr: Expr) -> bool:
        """False only if it holds in no reachable state."""
        if expr == TRUE:
            return True
        return self.pairs.possible(expr) and self.settling.solver.allows(self.now(expr))

    def meeting(self, danger: Danger) -> int:
        after = self.encoding.read(danger.after, self.settling.next)
        return self.encoding.circuit.both(self.now(danger.before), after)

    @cached_property
    def realisms(self) -> list[Realism]:
        system, kept = self.system, self.pairs.kept
        return [Realism(system, s, kept, patient=p) for p in (False, True) for s in STOCK]

    def trace(self, leads: Sequence[Move] = ()) -> Trace | None:
        """A run to a danger, or None if the station is safe. `leads` may well be part of one."""
        for danger in self.open:
            if danger.before == TRUE and holds(danger.after, self.system.initial):
                return Trace((), danger)
        suspects = [d for d in self.open if self._is_wide(d) or self._is_near(d)]
        if not suspects:
            return None
        scout = Scout(self.encoding, self.realisms, suspects, leads)
        if len(self.pairs.kept) > LARGE:
            moves = scout.followed() or scout.hunted() or self._cornered(scout.corners())
        else:
            moves = scout.hunted()
        return self.confirmed(moves) if moves else self._searched(suspects)

    def _is_wide(self, danger: Danger) -> bool:
        cones = (self.settling.cone(var) for var in variables(danger.after))
        return any(len(cone) > WIDE_CONE for cone in cones)

    def _informed(self) -> Solver:
        solver = self.settling.solver
        for clause in self.known.clauses[self._told :]:
            solver.require(clause)
        self._told = len(self.known.clauses)
        return solver

    def _is_near(self, danger: Danger) -> bool:
        """Whether one step from what is known leads to it. For most dangers none does."""
        return self._informed().allows(self.meeting(danger))

    def adopt(self, lemmas: Iterable[Cube]) -> None:
        """Keep those of a like system's lemmas that are inductive together in this one."""
        solver, circuit = self._informed(), self.encoding.circuit

        def outside(cube: Cube, state: Wires) -> int:
            return circuit.any(state(var)[value] for var, value in cube)

        left = {cube: outside(cube, self.encoding.now) for cube in lemmas}
        count = None
        while count != (count := len(left)):
            for cube in list(left):
                if solver.allows(*left.values(), -outside(cube, self.settling.next)):
                    del left[cube]
        for cube in left:
            self.known.learn(cube, self.encoding.now)

    def _cornered(self, corners: Iterable[list[Move]]) -> tuple[Move, ...] | None:
        for moves in corners:
            corner = Prover(replace(self.system, moves=moves), self.deadline)
            if found := corner._searched(corner.open):
                self.corner = corner
                return found.moves
        return None

    def _searched(self, dangers: Iterable[Danger]) -> Trace | None:
        return next(filter(None, (self.way_to(danger, self.known) for danger in dangers)), None)

    def way_to(
        self, danger: Danger, known: Facts, only: Callable[[int], int] | None = None
    ) -> Trace | None:
        if not self._is_near(danger):
            return None
        view = variables(danger.before) | variables(danger.after)
        moves = Induction(self.settling, known, self.meeting(danger), view, only).way()
        return None if moves is None else self.confirmed(moves)

    def acted(self, realism: Realism, first: Danger) -> Trace | None:
        """A run that keeps to this realism, to this danger or else to any other."""
        moves, known = self.encoding.moves, self.known.copy()

        def only(number: int) -> int:
            return self.now(realism.allows(moves[number]))

        dangers = dict.fromkeys((first, *self.open))
        return next(filter(None, (self.way_to(each, known, only) for each in dangers)), None)

    def confirmed(self, moves: Iterable[Move]) -> Trace:
        trace = traced(self.system, moves, self.open)
        if trace is None:
            raise AssertionError("the solver found a run that the engine does not follow")
        return trace
