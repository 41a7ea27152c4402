"""Decides whether any run meets a danger."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from stations.interlocking.logic import TRUE, Expr, holds, variables
from stations.interlocking.proof.dangers import Danger
from stations.interlocking.proof.encoding import Encoding, Facts
from stations.interlocking.proof.induction import Induction
from stations.interlocking.proof.limits import Deadline
from stations.interlocking.proof.moves import Move
from stations.interlocking.proof.pairs import Pairs
from stations.interlocking.proof.settling import Settling
from stations.interlocking.proof.system import System, met, relevant


@dataclass(frozen=True, slots=True)
class Trace:
    """Moves from the normal position, of which the last meets the danger."""

    moves: tuple[Move, ...]
    danger: Danger


def traced(system: System, moves: list[Move], dangers: list[Danger]) -> Trace | None:
    """Run the engine up to the first of these dangers, leaving out moves that are not allowed."""
    state, made = system.initial, []
    for move in moves:
        if system.allows(state, move):
            before, state = state, system.step(state, move)
            made.append(move)
            if danger := met(dangers, before, state):
                return Trace(tuple(made), danger)
    return None


class Prover:
    """`open` are the dangers that two-literal invariants and the rules at rest leave possible."""

    def __init__(self, system: System, deadline: Deadline) -> None:
        self.system = system
        self.pairs = Pairs(system, relevant(system), deadline)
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

    def traces(self) -> Iterator[Trace]:
        """A run for each danger that is met first on some run. Nothing if the station is safe."""
        system = self.system
        for danger in self.open:
            if danger.before == TRUE and holds(danger.after, system.initial):
                yield Trace((), danger)
        yield from filter(None, (self.way_to(danger, self.known) for danger in self.open))

    def way_to(
        self, danger: Danger, known: Facts, only: Callable[[int], int] | None = None
    ) -> Trace | None:
        """Most dangers are not even one step from the invariants, and need no further search."""
        solver, goal = self.settling.solver, self.meeting(danger)
        for clause in self.known.clauses[self._told :]:
            solver.require(clause)
        self._told = len(self.known.clauses)
        if not solver.allows(goal):
            return None
        view = variables(danger.before) | variables(danger.after)
        moves = Induction(self.settling, known, goal, view, only).way()
        return None if moves is None else self.confirmed(moves)

    def confirmed(self, moves: list[Move]) -> Trace:
        trace = traced(self.system, moves, self.open)
        if trace is None:
            raise AssertionError("the solver found a run that the engine does not follow")
        return trace
