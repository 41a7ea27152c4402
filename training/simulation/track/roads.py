"""The stretches of track that must be kept safe: beyond a clear signal, and ahead of a train."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from stations.interlocking.logic import Values
from stations.interlocking.parts import Part
from stations.interlocking.track.graph import Lane, Mast, Piece
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.track.driving import is_meant_for, must_obey

Road = Sequence[Lane]
"""The lane in which it begins, and then those that are run over."""
HOLDS_TRAINS = ("stop", "white")
"""A white light admits nothing by itself: under it the shunter decides."""


def beyond(start: Lane, values: Values, *, shunt: bool) -> list[Lane]:
    """The road from where a train waits for a signal, as the points lie, to the next it heeds."""
    road = [start]
    while following := road[-1].onward(values):
        road.append(following)
        if following.mast and (shunt or not following.mast.shunting):
            break
    return road


def beyond_signal(world: World, mast: Mast, values: Values) -> list[Lane]:
    """The road beyond a signal, from the track that the points connect it with."""
    starts = world.station.waiting_lanes[mast]
    meant = next((lane for lane in starts if is_meant_for(lane, mast, values, set())), starts[0])
    return beyond(meant, values, shunt=mast.shunting)


def ahead_of(world: World, train: Train, values: Values) -> list[Lane]:
    """The road from a train's tail to where it will stop, as signals and points stand."""
    road = train.lanes[:]
    if not road or train.status in (Status.ARRIVED, Status.WRECKED):
        return road
    halt = train.halts[0] if train.halts else ""
    has_leave = not train.turned
    while True:
        lane = road[-1]
        if lane.mast and must_obey(world, train, lane.mast):
            if not _lets_pass(train, lane, lane.mast, values):
                return road if has_leave else train.lanes[:]
            has_leave = True
        calls = halt and lane.ends_track and not any(halt in each.reaches for each in lane.next)
        if calls or (following := lane.onward(values)) is None:
            return road
        road.append(following)


def _lets_pass(train: Train, lane: Lane, mast: Mast, values: Values) -> bool:
    shows = mast.aspect(values) not in HOLDS_TRAINS and is_meant_for(lane, mast, values, set())
    return shows or train.authorised == mast.id


def pieces_of(lanes: Road) -> set[Piece]:
    return {lane.piece for lane in lanes if lane.piece}


def gates_of(lanes: Road) -> list[Part]:
    return [gate for lane in lanes if lane.piece for gate in lane.piece.gates]


def points_of(road: Road) -> list[Part]:
    return [lane.points for lane, _following in pairwise(road) if lane.points]


def lying_wrong(road: Road, values: Values) -> Iterator[Part]:
    """Trailing points that lie for the other leg, and points that have not come over."""
    for lane in road:
        if lane.points and lane.next:
            against = lane.leg not in (None, values[lane.points.var.index])
            if (against and lane is not road[-1]) or (not lane.mast and not lane.onward(values)):
                yield lane.points


def train_in_the_way(world: World, road: Road, but: Train | None = None) -> Train | None:
    """One that stands on the road or foul of it, or has been let in towards it."""
    pieces = pieces_of(road[1:])
    fouled = pieces.union(*(piece.crosses for piece in pieces))
    for train in world.trains.values():
        if train is not but and fouled & pieces_of(ahead_of(world, train, world.engine.values)):
            return train
    return None


def is_closed(gate: Part, values: Values) -> bool:
    return gate.var.values[values[gate.var.index]] == "closed"
