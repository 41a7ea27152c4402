"""The proof lets trains be of any length and as slow as they like. A drill cannot.

So once a danger is known, it is looked for again among runs that the simulator can act out: one
kind of train, one train moving at a time, and timers that run out in their own order.
"""

from functools import cached_property

from stations.interlocking.logic import FALSE, TRUE, Expr, all_of, any_of, both, holds, negate
from stations.interlocking.proof.moves import Doing, Move
from stations.interlocking.proof.system import System
from stations.interlocking.proof.traces import Trace
from stations.interlocking.proof.trains import Passage

STOCK = {"passenger": 90.0, "goods": 200.0, "shunt": 30.0}
AT_ONCE = (Doing.HAND, Doing.FORM, Doing.TURN)
TRAIN_MOVE_MS = 15_000
"""Timers shorter than this have run out before a train gets anywhere."""


class Realism:
    def __init__(self, system: System, stock: str, kept: frozenset[int]) -> None:
        self.system, self.stock, self.length = system, stock, STOCK[stock]
        self.timers = [move for move in system.moves if move.doing is Doing.TIMER]
        self.timers = [move for move in self.timers if any(e.var in kept for e in move.effects)]
        self._calm: dict[tuple[Passage | None, int], Expr] = {}

    @cached_property
    def restless(self) -> dict[Passage, Expr]:
        return {each: self._restless(each) for each in self.system.traffic.passages}

    def _restless(self, passage: Passage) -> Expr:
        """Its train is under way, or stands at a signal that lets it go."""
        last, traffic = passage.last, self.system.traffic
        running = passage.where(lambda t, h: h < last or passage.span(t, h) >= self.length)
        onward = traffic.starting.get(passage.way.end, ())
        let_go = any_of(self.system.signalling.may_pass(each.way) for each in onward)
        return any_of([running, both(negate(passage.empty), let_go)])

    def sooner(self, move: Move) -> list[Move]:
        """The timers that would run out before this move is made."""
        if move.doing in AT_ONCE:
            return []
        return [timer for timer in self.timers if timer.delay < (move.delay or TRAIN_MOVE_MS)]

    def allows(self, move: Move) -> Expr:
        if not move.suits(self.length):
            return FALSE
        if move.doing in AT_ONCE:
            return TRUE
        if (key := (move.passage, move.delay)) not in self._calm:
            own = self._own(move.passage) if move.passage else set()
            others = (there for each, there in self.restless.items() if each not in own)
            sooner = (timer.guard for timer in self.sooner(move))
            self._calm[key] = all_of(map(negate, (*sooner, *others)))
        return self._calm[key]

    def _own(self, passage: Passage) -> set[Passage]:
        """The ways that one train may be on at once."""
        traffic, way = self.system.traffic, passage.way
        return {passage, *traffic.ending.get(way.start, ()), *traffic.starting.get(way.end, ())}

    def fits(self, trace: Trace) -> bool:
        states = self.system.states(trace.moves)
        return all(holds(self.allows(m), s) for m, s in zip(trace.moves, states, strict=False))
