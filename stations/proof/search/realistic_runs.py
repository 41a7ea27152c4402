"""Runs that the simulator can act out.

The proof lets trains be of any length, and timers run out at any moment. A drill has one kind of
train, timers that take their own time, and trains that move only while no timer runs.
"""

from collections.abc import Iterable, Sequence
from math import inf

from stations.interlocking.logic import FALSE, TRUE, Expr, all_of, negate
from stations.proof.search.timed_runs import Clock, DangerMet, Moment
from stations.proof.search.traces import Trace
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import AT_ONCE, Move, MoveKind
from stations.proof.system.transitions import System

STOCK = {"passenger": 90.0, "goods": 200.0, "shunt": 30.0}
PATIENCE_MS = 15_000


class RealisticRules:
    """What a run must keep to with one kind of rolling stock.

    `patient` staff let running points come to rest first.
    """

    def __init__(self, system: System, stock: str, kept: frozenset[int], *, patient: bool) -> None:
        self.patient = patient
        self.system, self.stock, self.length = system, stock, STOCK[stock]
        timers = (move for move in system.moves if move.doing is MoveKind.TIMER)
        self.timers = [move for move in timers if any(e.var in kept for e in move.effects)]
        self._calm: dict[float, Expr] = {0: TRUE}

    def suits(self, move: Move) -> bool:
        """Whether this stock can make the move.

        Shunting stock would stop at the shunting signals that a train runs past.
        """
        lanes = move.passage.way.lanes[:-1] if move.passage and self.stock == "shunt" else ()
        return move.suits(self.length) and not any(lane.mast for lane in lanes)

    def _duration(self, move: Move) -> float:
        """The milliseconds that pass before this move is made."""
        if move.doing in AT_ONCE:
            return PATIENCE_MS if self.patient else 0
        return move.delay or inf

    def timers_before(self, move: Move) -> list[Move]:
        """The timers that would run out before this move is made, the shortest first."""
        limit = self._duration(move)
        return sorted((t for t in self.timers if t.delay < limit), key=lambda timer: timer.delay)

    def allows(self, move: Move) -> Expr:
        """When the move may be made: as near as a search can come to `act_out` without a clock."""
        if not self.suits(move):
            return FALSE
        if (limit := self._duration(move)) not in self._calm:
            self._calm[limit] = all_of(negate(timer.guard) for timer in self.timers_before(move))
        return self._calm[limit]

    def act_out(self, moves: Iterable[Move], dangers: Sequence[Danger]) -> Trace | None:
        """Make these moves by the clock, skipping impossible ones. None if no danger is met."""
        clock = Clock(self.system, self.timers, dangers)
        at = clock.start
        try:
            for move in moves:
                at = self.attempt(clock, at, move) or at
            clock.wait(at)
        except DangerMet as over:
            return over.trace
        return None

    def attempt(self, clock: Clock, at: Moment, move: Move) -> Moment | None:
        """Wait for a timer, or make another move as soon as the timers let it."""
        if move.doing is MoveKind.TIMER:
            made = len(at.moves)
            while move in at.left and move not in at.moves[made:]:
                at = clock.tick(at)
            return at
        if not self.suits(move):
            return None
        at = clock.wait(clock.wait(at, self._duration(move)), until=move)
        return clock.make(at, move) if self.system.allows(at.state, move) else None
