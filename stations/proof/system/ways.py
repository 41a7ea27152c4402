"""Every way that the track offers from one signal to the next. The locking has no say in them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from stations.interlocking.journeys import starts_of
from stations.interlocking.logic import Expr, Is, all_of
from stations.interlocking.parts import Part
from stations.interlocking.schema.layout import SignalSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.graph import Lane, Mast, Piece, ahead
from stations.proof.limits import GaveUp

MAX_WAYS = 2000

Lanes = tuple[Lane, ...]


@dataclass(eq=False)
class Way:
    """The lanes beyond `start`, where a train waits, up to the next place where it may have to.

    `arms` are the signals that can send a train this way. A way without a `start` is a station
    track on which a train is formed or changes ends.
    """

    start: Lane | None
    lanes: Lanes
    arms: list[Part] = field(default_factory=list)

    @property
    def mast(self) -> Mast | None:
        return self.start.mast if self.start else None

    @property
    def end(self) -> Lane:
        return self.lanes[-1]

    @cached_property
    def stretches(self) -> list[Lanes]:
        """Runs of lanes within which nothing can tell where a train is."""
        runs = [[self.lanes[0]]]
        for lane, following in pairwise(self.lanes):
            if lane.mast or lane.stands or _detectors(lane) != _detectors(following):
                runs.append([])
            runs[-1].append(following)
        return [tuple(run) for run in runs]

    @cached_property
    def lies(self) -> dict[Part, Is]:
        """How each set of points on it has to lie."""
        lanes = (self.start, *self.lanes) if self.start else self.lanes
        return {
            lane.points: lane.points.var.is_(
                "+-"[lane.next.index(following) if lane.leg is None else lane.leg]
            )
            for lane, following in pairwise(lanes)
            if lane.points
        }

    @cached_property
    def steered(self) -> Expr:
        """That its facing points send a train this way, however the others lie."""
        lanes = (self.start, *self.lanes[:-1]) if self.start else self.lanes[:-1]
        return all_of(self.lies[lane.points] for lane in lanes if lane.points and lane.leg is None)

    @cached_property
    def laid(self) -> Expr:
        return all_of(self.lies.values())

    @cached_property
    def pieces(self) -> frozenset[Piece]:
        return frozenset(lane.piece for lane in self.lanes if lane.piece)

    @cached_property
    def fouled(self) -> frozenset[Piece]:
        return self.pieces.union(*(piece.crosses for piece in self.pieces))

    @cached_property
    def gates(self) -> list[Part]:
        return list(dict.fromkeys(gate for lane in self.lanes for gate in gates_of(lane)))

    def last_stretch_with(self, part: Part) -> int:
        """Where a train's tail has to be past before it is clear of these points or this gate."""
        return max(
            (
                index
                for index, stretch in enumerate(self.stretches)
                if any(lane.points is part or part in gates_of(lane) for lane in stretch)
            ),
            default=-1,
        )


def gates_of(lane: Lane) -> list[Part]:
    return lane.piece.gates if lane.piece else []


def rails_of(lane: Lane) -> list[Part]:
    return lane.piece.rails if lane.piece else []


def _detectors(lane: Lane) -> tuple[bool, list[Part], list[Part]]:
    """What can tell that a train is on this lane."""
    return lane.piece is None, rails_of(lane), gates_of(lane)


def is_shunting(arm: Part) -> bool:
    return isinstance(arm.spec, SignalSpec) and arm.spec.shunting


def find_ways(station: CompiledStation) -> list[Way]:
    ways: dict[tuple[Lane | None, Lanes], Way] = {}
    origins = starting_lanes(station)
    for start in station.track.lanes.values():
        arms: list[Part | None] = [*start.mast.arms] if start.mast else []
        if not arms and start in origins and (start.piece is None or _meets_signal(start)):
            arms = [None]
        for arm in arms:
            for lanes in _paths_to_next_signal(start, shunt=arm is not None and is_shunting(arm)):
                if arm is None or _is_route(start, lanes):
                    way = ways.setdefault((start, lanes), Way(start, lanes))
                    way.arms += [arm] if arm else []
                if len(ways) > MAX_WAYS:
                    raise GaveUp
    tracks = (_whole_track(lane) for lane in origins if lane.piece and _meets_signal(lane))
    return [*ways.values(), *(Way(None, lanes) for lanes in tracks)]


def starting_lanes(station: CompiledStation) -> list[Lane]:
    """Where a train can set out from: by the station's procedures, and by its track alone."""
    legs, track = station.procedures.values(), station.track
    booked = (lane for leg in legs for lane in starts_of(station, leg))
    entries = (lane for lanes in track.entries.values() for lane in _inward_lines(lanes))
    return list(dict.fromkeys([*booked, *entries, *filter(_holds_stock, track.lanes.values())]))


def _inward_lines(entries: list[Lane]) -> list[Lane]:
    """The lines of one boundary from which a signal faces a train.

    If some have a home signal, the others are taken to be for departures only.
    """
    facing = [lane for lane in entries if any(each.mast for each in ahead(lane))]
    return [lane for lane in facing if _meets_signal(lane)] or facing


def _meets_signal(lane: Lane) -> bool:
    """Whether a train comes to a signal from here before it comes to points or another track."""
    own = lane.track
    while not lane.mast:
        if lane.points or not lane.next or (own and lane.next[0].track not in ("", own)):
            return False
        lane = lane.next[0]
    return True


def _holds_stock(lane: Lane) -> bool:
    """Whether it ends a track that a signal serves, or a siding with a signal and no name."""
    if lane.track:
        return bool(lane.mast) or (lane.ends_track and _meets_signal(lane))
    back = lane.reverse if lane.mast else None
    while back and back.next and not (back.points or back.track):
        back = back.next[0]
    return bool(back and back.piece and not back.next and not back.track)


def _paths_to_next_signal(start: Lane, *, shunt: bool) -> Iterator[Lanes]:
    stack: list[Lanes] = [(lane,) for lane in reversed(start.next)]
    for _ in range(100 * MAX_WAYS):
        if not stack:
            return
        lanes = stack.pop()
        end = lanes[-1]
        if not end.next or (end.mast and (shunt or not end.mast.shunting)):
            yield lanes
        else:
            stack += [(*lanes, lane) for lane in reversed(end.next)]
    raise GaveUp


def _is_route(start: Lane, lanes: Lanes) -> bool:
    """It passes the signal itself, and does not end at the buffer stop of a mere spur."""
    end = lanes[-1]
    by_signal = any(lane.stands is start.mast for lane in (start, *lanes))
    return by_signal and bool(end.mast or end.boundary or end.track)


def _whole_track(end: Lane) -> Lanes:
    lanes = [end]
    while back := lanes[0].reverse:
        before = next((n.reverse for n in back.next if n.track == end.track), None)
        if before is None or before.mast:
            break
        lanes.insert(0, before)
    return tuple(lanes)


def open_line(way: Way) -> frozenset[Lane]:
    """Its lanes and the plain line beyond, from where a train can only go on the same way."""
    lanes, beyond, lane = list(way.lanes), [], way.end
    while not lane.track and not lane.at_turnout and lane.next:
        lane = lane.next[0]
        beyond.append(lane)
        if not (lane.track or lane.at_turnout) and (lane.mast or lane.boundary):
            lanes += beyond
            beyond = []
    return frozenset(lanes)
