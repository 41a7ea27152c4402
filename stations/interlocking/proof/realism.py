"""The proof lets trains be of any length and as slow as they like. A drill cannot.

So once a danger is known, it is looked for again among runs that the simulator can act out: one
kind of train, one train moving at a time, and timers that run out in their own order.
"""

from collections.abc import Iterator
from functools import cached_property

from stations.interlocking.logic import FALSE, Expr, all_of, any_of, both, holds, negate
from stations.interlocking.proof.moves import Doing, Move
from stations.interlocking.proof.system import System
from stations.interlocking.proof.traces import Trace
from stations.interlocking.proof.trains import IN_REAR, Passage

STOCK = {"passenger": 90.0, "goods": 200.0, "shunt": 30.0}
AT_ONCE = (Doing.HAND, Doing.FORM, Doing.TURN)
TRAIN_MOVE_MS = 15_000
"""Timers shorter than this have run out before a train gets anywhere."""


class Realism:
    """`patient` staff let running points come to rest first, and so lose no race with them."""

    def __init__(self, system: System, stock: str, kept: frozenset[int], *, patient: bool) -> None:
        self.patient = patient
        self.system, self.stock, self.length = system, stock, STOCK[stock]
        self.timers = [move for move in system.moves if move.doing is Doing.TIMER]
        self.timers = [move for move in self.timers if any(e.var in kept for e in move.effects)]
        self._calm: dict[Move, Expr] = {}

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
        if move.doing in AT_ONCE and not self.patient:
            return []
        return [timer for timer in self.timers if timer.delay < (move.delay or TRAIN_MOVE_MS)]

    def allows(self, move: Move) -> Expr:
        if not move.suits(self.length):
            return FALSE
        if move not in self._calm:
            brief = move.doing in AT_ONCE or 0 < move.delay < TRAIN_MOVE_MS
            others = () if brief else self._other_trains(move)
            sooner = (timer.guard for timer in self.sooner(move))
            self._calm[move] = all_of(map(negate, (*sooner, *others)))
        return self._calm[move]

    def _other_trains(self, move: Move) -> Iterator[Expr]:
        """That they are restless. While it passes a signal, one train is on two ways."""
        traffic, own = self.system.traffic, move.passage
        astride = move.position[0] - (move.doing is Doing.TAIL) == IN_REAR
        behind = traffic.ending.get(own.way.start, ()) if own and astride else ()
        ahead = traffic.starting.get(own.way.end, ()) if own else ()
        for each, restless in self.restless.items():
            if each in ahead:
                yield both(restless, negate(each.needs(IN_REAR)))
            elif each is not own and each not in behind:
                yield restless

    def fits(self, trace: Trace) -> bool:
        states = self.system.states(trace.moves)
        return all(holds(self.allows(m), s) for m, s in zip(trace.moves, states, strict=False))
