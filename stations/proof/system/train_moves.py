"""What trains can do: pass a signal that allows it, run on, be formed, change ends, be stabled."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import inf
from operator import is_

from stations.interlocking.logic import TRUE, Expr, all_of, any_of, both, negate
from stations.interlocking.model import Effect
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.graph import Lane, Mast
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.occupation import IN_REAR, LONGEST, SHORTEST, Passage, Position, Traffic
from stations.proof.system.signals import Signalling
from stations.proof.system.ways import Way, open_line, rails_of


def _set_treadles(mast: Mast | None, value: str) -> list[Effect]:
    return [arm.extra["treadle"].becomes(value) for arm in mast.arms] if mast else []


def _occupy(lane: Lane) -> list[Effect]:
    return [rail.var.becomes("occupied") for rail in rails_of(lane)]


class TrainMoves:
    """Makes every move that a train can make on any way, whatever the station assumes."""

    def __init__(self, station: CompiledStation, traffic: Traffic, signalling: Signalling) -> None:
        self.traffic, self.signalling = traffic, signalling

    def moves(self) -> Iterator[Move]:
        for passage in self.traffic.passages:
            if passage.way.start:
                yield from self._signal_passings(passage, passage.way.start)
            else:
                yield from self._departures(passage)
            for position in passage.positions:
                yield from self._head_advances(passage, *position)
                yield from self._tail_advances(passage, *position)
            if passage.way.end.track:
                effects = (passage.var.becomes("none"), *self._vacate(passage.way.end, [passage]))
                yield Move(MoveKind.STABLE, self._stands(passage), effects, passage=passage)

    def _move(
        self,
        doing: MoveKind,
        passage: Passage,
        position: Position,
        guard: Expr,
        effects: Iterable[Effect],
        lengths: tuple[float, float] = (0.0, inf),
    ) -> Move:
        there = str(position) if position in passage.positions else "none"
        every = (passage.var.becomes(there), *effects)
        return Move(doing, guard, every, passage=passage, position=position, lengths=lengths)

    def _vacate(
        self, lane: Lane, leaving: list[Passage], kept: Iterable[Lane] = ()
    ) -> list[Effect]:
        still = {rail for each in kept for rail in rails_of(each)}
        rails = [rail for rail in rails_of(lane) if rail not in still]
        return [rail.var.becomes("free", self.traffic.none_on(rail, leaving)) for rail in rails]

    def _stands(self, passage: Passage) -> Expr:
        whole = passage.where(lambda tail, _: tail == passage.last)
        return both(whole, negate(self.traffic.passing(passage.way.end)))

    def _unsignalled(self, way: Way) -> Expr:
        """No signal is waiting to send a train over this way, or against it."""
        against = {lane.reverse for lane in open_line(way)}
        return all_of(
            negate(both(self.signalling.signalled(other), self.signalling.awaits_train(other)))
            for other in (each.way for each in self.traffic.passages)
            if other.pieces & way.fouled or against & open_line(other)
        )

    def _signal_passings(self, passage: Passage, start: Lane) -> Iterator[Move]:
        way = passage.way
        # At speed a train in the way is a danger in itself; on sight the driver waits for it.
        free = both(passage.empty, negate(self.traffic.in_the_way(way)))
        allowed = self.signalling.may_pass(way)
        if not way.mast:
            allowed = both(way.steered, self._unsignalled(way))
        guard = both(allowed, free, negate(self.traffic.passing(start)))
        effects = [*_set_treadles(way.mast, "passing"), *_occupy(way.lanes[0])]
        effects += [self.signalling.spent[way.mast].becomes("spent")] if way.mast else []
        waiting: dict[float, list[Expr]] = {} if start.piece else {0.0: [TRUE]}
        for before in self.traffic.ending.get(start, ()):
            for tail, head in before.positions:
                if head == before.last and (span := before.span(tail, head)) <= LONGEST:
                    waiting.setdefault(span, []).append(before.at((tail, head)))
        for span, there in waiting.items():
            ready = both(any_of(there), guard)
            yield self._move(MoveKind.PASS, passage, (IN_REAR, 0), ready, effects, (span, inf))

    def _head_advances(self, passage: Passage, tail: int, head: int) -> Iterator[Move]:
        if (tail, head + 1) in passage.positions:
            left, entered = passage.way.stretches[head : head + 2]
            effects = [*_set_treadles(left[-1].mast, "passing"), *_occupy(entered[0])]
            here, lengths = passage.at((tail, head)), (passage.span(tail, head), inf)
            yield self._move(MoveKind.HEAD, passage, (tail, head + 1), here, effects, lengths)

    def _tail_advances(self, passage: Passage, tail: int, head: int) -> Iterator[Move]:
        if tail == head:
            return
        way, span = passage.way, passage.span(tail, head)
        here: Expr = passage.at((tail, head))
        kept = [stretch[0] for stretch in way.stretches[tail + 1 : head + 1]]
        if tail == IN_REAR:
            assert way.start is not None
            behind = self.traffic.ending.get(way.start, [])
            left, gone = way.start, [each.var.becomes("none") for each in behind]
            here = both(here, *(negate(each.needs(each.last - 1)) for each in behind))
        else:
            left, behind, gone = way.stretches[tail][-1], [], []
        effects = [*gone, *self._vacate(left, [passage, *behind], kept)]
        effects += _set_treadles(left.stands, "none")
        position = (tail + 1, head)
        if span >= SHORTEST:
            yield self._move(MoveKind.TAIL, passage, position, here, effects, (0.0, span))
        if head == passage.last and span < LONGEST and way.end.mast:
            drawn_on = both(here, self.traffic.passing(way.end))
            yield self._move(MoveKind.TAIL, passage, position, drawn_on, effects, (span, inf))

    def _departures(self, passage: Passage) -> Iterator[Move]:
        """The moves by which a train is formed on a station track, or changes ends there."""
        way, last = passage.way, passage.last
        unsignalled = self._unsignalled(way)
        guard = both(negate(self.traffic.in_the_way(way)), unsignalled, way.laid)
        yield self._move(MoveKind.FORM, passage, (last, last), guard, _occupy(way.end))
        for other in self.traffic.rivals(way):
            back = other.way.end.reverse
            for index in passage.stretches_with(partial(is_, back)):
                if (index, index) in passage.positions:
                    yield self._turn(other, passage, index, unsignalled)

    def _turn(self, other: Passage, passage: Passage, index: int, unsignalled: Expr) -> Move:
        way = passage.way
        rest = (each for each in self.traffic.rivals(way) if each is not other)
        alone = all_of(negate(self.traffic.fouls(each, way.fouled)) for each in rest)
        guard = both(self._stands(other), alone, unsignalled, way.laid)
        move = self._move(
            MoveKind.TURN, passage, (index, index), guard, [other.var.becomes("none")]
        )
        move.off = other
        return move
