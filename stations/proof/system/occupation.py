"""Trains as occupation that advances in order. Each way has one variable: where its train is.

A position is the stretch of the tail and the stretch of the head. A train that passes a signal is
on two ways until its tail has passed too.
"""

from collections.abc import Callable, Iterable
from functools import cached_property

from stations.interlocking.logic import FALSE, Expr, Is, all_of, any_of, negate
from stations.interlocking.model import Var
from stations.interlocking.parts import Part
from stations.interlocking.track.graph import Lane, Piece
from stations.proof.system.ways import Way, rails_of

SHORTEST, LONGEST = 30.0, 200.0
IN_REAR = -1
"""The stretch of a tail that has not passed the signal yet."""

Position = tuple[int, int]


class Passage:
    """The train, if any, on one way."""

    def __init__(self, way: Way, index: int) -> None:
        self.way = way
        self.last = len(way.stretches) - 1
        self.lengths = [sum(lane.length for lane in stretch) for stretch in way.stretches]
        self.positions = [
            (tail, head)
            for tail in range(IN_REAR if way.start else 0, self.last + 1)
            for head in range(max(tail, 0), self.last + 1)
            if self.span(tail, head - 1) <= LONGEST and way.stretches[max(tail, 0)][0].piece
            if not (tail == head and self.lengths[head] < SHORTEST and head < self.last)
        ] or [(IN_REAR, 0)]
        self.var = Var(index, f"train {index}", "", ("none", *map(str, self.positions)))
        self.empty = self.var.is_("none")

    def span(self, tail: int, head: int) -> float:
        """The metres from the end of one stretch to the end of another."""
        return sum(self.lengths[tail + 1 : head + 1])

    def at(self, position: Position) -> Is:
        return self.var.is_(str(position))

    def where(self, test: Callable[[int, int], bool]) -> Expr:
        """The train is there, and its tail and head pass the test."""
        names = [str(position) for position in self.positions if test(*position)]
        return self.var.is_(*names) if names else FALSE

    def needs(self, stretch: int) -> Expr:
        """The train has yet to clear this stretch."""
        return self.where(lambda tail, _: tail <= stretch)

    def covers(self, stretches: list[int]) -> Expr:
        return self.where(lambda tail, head: any(tail <= each <= head for each in stretches))

    def stretches_with(self, test: Callable[[Lane], bool]) -> list[int]:
        return [i for i, stretch in enumerate(self.way.stretches) if any(map(test, stretch))]

    def claims(self, test: Callable[[Lane], bool]) -> Expr:
        """The train is on such a lane, or has been let in towards one."""
        stretches = self.stretches_with(test)
        return self.needs(stretches[-1]) if stretches else FALSE


class Traffic:
    """The passages of all ways, and conditions on where their trains are."""

    def __init__(self, ways: Iterable[Way], first_index: int) -> None:
        self.passages = [Passage(way, first_index + n) for n, way in enumerate(ways)]
        self.ending: dict[Lane | None, list[Passage]] = {}
        self.starting: dict[Lane | None, list[Passage]] = {}
        for passage in self.passages:
            self.ending.setdefault(passage.way.end, []).append(passage)
            self.starting.setdefault(passage.way.start, []).append(passage)

    def passing(self, lane: Lane) -> Expr:
        """A train has its head beyond the end of this lane, and its tail not yet."""
        return any_of(passage.needs(IN_REAR) for passage in self.starting.get(lane, ()))

    def rivals(self, way: Way) -> list[Passage]:
        """The passages that share or cross track with this way."""
        return [each for each in self.passages if not way.fouled.isdisjoint(each.way.pieces)]

    def in_the_way(self, way: Way) -> Expr:
        return any_of(self.fouls(each, way.fouled) for each in self.rivals(way))

    @staticmethod
    def fouls(passage: Passage, pieces: frozenset[Piece]) -> Expr:
        return passage.claims(lambda lane: lane.piece in pieces)

    @cached_property
    def _on_rail(self) -> dict[Part, dict[Passage, Expr]]:
        found: dict[Part, dict[Passage, Expr]] = {}
        for passage in self.passages:
            under: dict[Part, list[int]] = {}
            for index, stretch in enumerate(passage.way.stretches):
                for rail in rails_of(stretch[0]):
                    under.setdefault(rail, []).append(index)
            for rail, stretches in under.items():
                found.setdefault(rail, {})[passage] = passage.covers(stretches)
        return found

    @property
    def rails(self) -> list[Part]:
        return list(self._on_rail)

    def none_on(self, rail: Part, but: Iterable[Passage] = ()) -> Expr:
        skipped = set(but)
        others = self._on_rail.get(rail, {}).items()
        return all_of(negate(there) for passage, there in others if passage not in skipped)
