"""Each route's flank protection and overlap: read from the track, and asked of the locking."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

from stations.interlocking.logic import FALSE, TRUE, Expr, any_of, both, negate
from stations.interlocking.parts import Part
from stations.interlocking.schema.base import Direction
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Lane
from stations.proof import wording
from stations.proof.report import GuardedRoute, Safeguard
from stations.proof.search.prover import Prover
from stations.proof.system.dangers import Danger
from stations.proof.system.ways import Way

OVERLAP_METRES = 100

Guard = tuple[str, Text, Expr]
"""A key, what protects in words, and the condition that it does."""


def guarded_routes(proved: Prover) -> Iterator[GuardedRoute]:
    """The routes that can be signalled at speed. A driver on sight needs neither safeguard."""
    system = proved.system
    ways = system.finder.ways
    routes = [way for way in ways if proved.may_hold(system.signalling.at_speed(way))]
    surveyor = _Surveyor(proved, ways)
    names = {way: _name(way) for way in routes}
    for way, name in names.items():
        rivals = [other for other in routes if other is not way and names[other] == name]
        turns = [p for p, lie in way.lies.items() if any(r.lies.get(p, lie) != lie for r in rivals)]
        if turns:
            lies = ", ".join(f"{points.name} {_lie(way, points)}" for points in turns)
            name = wording.ROUTE_VIA.fill(route=name, lies=lies)
        lying = (
            f"{points.id}{_lie(way, points)}" for points in way.lies if _is_turned(way, points)
        )
        yield GuardedRoute(
            key=" ".join([way.arms[0].id, _end_name(way).en, *lying]),
            text=name,
            parts=tuple(arm.id for arm in way.arms),
            safeguards=tuple(surveyor.safeguards(way)),
        )


def _is_turned(way: Way, points: Part) -> bool:
    return _lie(way, points) == "-" and not points.is_derailer


def _lie(way: Way, points: Part) -> str:
    return "+" if way.lies[points] == points.var.is_("+") else "-"


def _end_name(way: Way) -> Text:
    end = way.end
    if end.track or not end.mast:
        return wording.place_text(end.track or end.boundary)
    return Text.same(end.mast.arms[0].name)


def _name(way: Way) -> Text:
    assert way.start
    signal = "/".join([way.arms[0].name, *(arm.label for arm in way.arms[1:])])
    if way.start.track:
        origin = wording.place_text(way.start.track)
        return wording.ROUTE_FROM.fill(signal=signal, origin=origin, end=_end_name(way))
    return wording.ROUTE.fill(signal=signal, end=_end_name(way))


class _Surveyor:
    def __init__(self, proved: Prover, ways: list[Way]) -> None:
        self.proved, self.system, self.ways = proved, proved.system, ways
        self.said = self.system.signalling

    def safeguards(self, way: Way) -> Iterator[Safeguard]:
        for key, text, expr in dict.fromkeys(self._flanks(way)):
            yield self._safeguard(way, "flank", key, text, expr)
        if mast := way.end.mast:
            text = wording.OVERLAP.fill(metres=str(OVERLAP_METRES), signal=mast.arms[0].name)
            fouled = any_of(self._overlap_fouled(way.end, way.end, OVERLAP_METRES, TRUE))
            yield self._safeguard(way, "overlap", "overlap", text, negate(fouled))

    def _safeguard(
        self, way: Way, kind: Literal["flank", "overlap"], key: str, text: Text, expr: Expr
    ) -> Safeguard:
        lacking = Danger("", "", both(self.said.at_speed(way), negate(expr)))
        held = expr != FALSE and self.proved.rules_out(lacking)
        return Safeguard(key=key, kind=kind, text=text, held=held)

    def _flanks(self, way: Way) -> Iterator[Guard]:
        """Follow every line that joins or crosses the route, away from it."""
        assert way.start
        for lane, following in pairwise((way.start, *way.lanes)):
            if lane.points and following.reverse:
                onward = (*lane.next, *following.reverse.next)
                for side in (s for s in onward if s not in (following, lane.reverse)):
                    yield from self._flank(way, side, Text.same(lane.points.name), lane.points.id)
            for piece in following.piece.crosses if following.piece else ():
                place = wording.DIAMOND.fill(piece=piece.id)
                for side in (self.system.station.track.lane(piece.id, d) for d in Direction):
                    yield from self._flank(way, side, place, piece.id)

    def _flank(self, way: Way, side: Lane, place: Text, place_key: str) -> Iterator[Guard]:
        """On each branch, the first thing that can keep a vehicle from coming down it."""
        branches, bare = [side], True
        for lane in branches:
            back, points = lane.reverse, lane.points
            mast = back and (back.mast or back.stands)
            if mast and mast is way.mast:
                origin = wording.place_text(lane.track or mast.node)
                text = wording.FLANK_SHARED.fill(place=place, origin=origin)
                yield f"{place_key} {origin.en}", text, FALSE
            elif mast:
                stop = negate(any_of(negate(arm.var.is_("stop")) for arm in mast.arms))
                text = wording.FLANK_SIGNAL.fill(place=place, signal=mast.arms[0].name)
                yield f"{place_key} {mast.arms[0].id}", text, stop
            elif points and lane.leg is not None:
                away = "-+"[lane.leg]
                words = wording.FLANK_DERAILER if points.is_derailer else wording.FLANK_POINTS
                held = both(points.var.is_(away), self.system.finder.secured(points))
                yield (
                    f"{place_key} {points.id}",
                    words.fill(place=place, part=points.name, lie=away),
                    held,
                )
            elif lane.next:
                branches += [each for each in lane.next if each not in branches]
            elif lane.boundary or lane.track or not bare:
                origin = wording.place_text(lane.boundary or lane.track or lane.id.split(":")[0])
                text = wording.FLANK_OPEN.fill(place=place, origin=origin)
                yield f"{place_key} {origin.en}", text, FALSE
            bare &= not (points or lane.track)

    def _overlap_fouled(self, end: Lane, lane: Lane, metres: float, lying: Expr) -> Iterator[Expr]:
        """The conditions that another route meets a train which slides on so far from this lane."""
        for index, following in enumerate(lane.next if metres > 0 else ()):
            facing = lane.points if len(lane.next) == 2 else None
            there = both(lying, facing.var.is_("+-"[index])) if facing else lying
            others = (w for w in self.ways if w.start is not end and following.piece in w.fouled)
            yield both(there, any_of(map(self.said.signalled, others)))
            yield from self._overlap_fouled(end, following, metres - following.length, there)
