"""Decides whether any run meets a danger."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from stations.interlocking.logic import TRUE, Expr, both, holds, variables
from stations.interlocking.proof.dangers import Danger
from stations.interlocking.proof.encoding import Encoding, Facts
from stations.interlocking.proof.hunting import Hunt, Recipes
from stations.interlocking.proof.induction import Induction
from stations.interlocking.proof.limits import Deadline
from stations.interlocking.proof.moves import Move
from stations.interlocking.proof.pairs import Pairs
from stations.interlocking.proof.realism import STOCK, Realism
from stations.interlocking.proof.settling import Settling
from stations.interlocking.proof.system import System, relevant
from stations.interlocking.proof.traces import Trace, traced

HUNTS = 16
WIDE_CONE = 100
"""Encoding a step for more variables than this takes longer than hunting does."""


class Prover:
    """`open` are the dangers that two-literal invariants and the rules at rest leave possible."""

    def __init__(self, system: System, deadline: Deadline, pairs: Pairs | None = None) -> None:
        self.system, self.deadline = system, deadline
        self.pairs = pairs or Pairs(system, relevant(system), deadline)
        self.encoding = Encoding(system, self.pairs, deadline)
        self.settling = Settling(self.encoding)
        self.open = [
            d for d in system.dangers if self.may_hold(d.before) and self.may_hold(d.after)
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
        return [Realism(self.system, stock, self.pairs.kept) for stock in STOCK]

    def trace(self) -> Trace | None:
        """A run to a danger, or None if the station is safe."""
        for danger in self.open:
            if danger.before == TRUE and holds(danger.after, self.system.initial):
                return Trace((), danger)
        suspects = [d for d in self.open if self._is_wide(d) or self._is_near(d)]
        searches = (self.way_to(danger, self.known) for danger in suspects)
        return self._hunted(suspects) or next(filter(None, searches), None)

    def _is_wide(self, danger: Danger) -> bool:
        cones = (self.settling.cone(var) for var in variables(danger.after))
        return any(len(cone) > WIDE_CONE for cone in cones)

    def _is_near(self, danger: Danger) -> bool:
        """Whether one step from what is known leads to it. For most dangers none does."""
        solver, goal = self.settling.solver, self.meeting(danger)
        for clause in self.known.clauses[self._told :]:
            solver.require(clause)
        self._told = len(self.known.clauses)
        return solver.allows(goal)

    def _hunted(self, suspects: Sequence[Danger]) -> Trace | None:
        if not suspects:
            return None
        recipes, initial = (
            Recipes(self.system, self.encoding.moves, self.pairs.kept),
            self.system.initial,
        )
        easiest = sorted(suspects, key=lambda d: recipes.cost(both(d.before, d.after), initial))
        # Dangers in the same place tend to be equally far out of reach, so take a spread.
        for danger in easiest[: HUNTS // 2] + easiest[HUNTS // 2 :: len(easiest) // HUNTS * 2 + 1]:
            self.deadline.check()
            if moves := Hunt(recipes, self.pairs, self.realisms[0], danger).moves():
                return self.confirmed(moves)
        return None

    def way_to(
        self, danger: Danger, known: Facts, only: Callable[[int], int] | None = None
    ) -> Trace | None:
        if not self._is_near(danger):
            return None
        view = variables(danger.before) | variables(danger.after)
        moves = Induction(self.settling, known, self.meeting(danger), view, only).way()
        return None if moves is None else self.confirmed(moves)

    def acted(self, realism: Realism, first: Danger) -> Trace | None:
        """A run that the simulator can act out, to this danger or else to any other."""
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
