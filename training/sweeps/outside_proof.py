"""The steps of a run that the proof says it does not cover, each told from the step itself."""

from collections.abc import Iterator
from itertools import takewhile

from stations.interlocking.model import Action
from stations.interlocking.track.graph import Lane, Mast
from training.simulation.events import Kind
from training.simulation.state.world import World
from training.simulation.track import roads
from training.sweeps.following import Follower, Place, Sight


def of_action(world: World, action: Action) -> str:
    """Why the proof need not have this move of a hand. Empty if it has to."""
    if action.verb == "unseal":
        return "a seal is broken"
    since = takewhile(lambda event: event.kind != Kind.ACTION, reversed(world.events))
    return "a rule is broken" if any(event.kind == Kind.BREACH for event in since) else ""


def of_trains(world: World, follower: Follower, sight: Sight) -> str:
    """Why the proof need not have what the trains have just done. Empty if it has to."""
    for number, (before, after) in follower.sight.changes_to(sight).items():
        if why := next(_reasons(world, follower, number, before, after), ""):
            return why
    return ""


def _reasons(
    world: World, follower: Follower, number: str, before: Place, after: Place
) -> Iterator[str]:
    if not before:
        if any(after[-1].track in each.no_stock for each in world.station.assumptions):
            yield "a train is formed on a track with no stock"
    elif (lane := before[-1]) in after[:-1] and lane.mast:
        yield from _reasons_at_signal(world, follower, number, lane, lane.mast)


def _reasons_at_signal(
    world: World, follower: Follower, number: str, lane: Lane, mast: Mast
) -> Iterator[str]:
    values, signalling = follower.sight.values, follower.system.signalling
    aspect = mast.aspect(values)
    if aspect == "stop":
        if any(e.train == number and e.data.get("code") == "signal-in-face" for e in world.events):
            yield "a signal is put back too late for the train to stop"
        return
    if aspect == "white" and not signalling.by_hand.isdisjoint(mast.arms):
        yield "a shunter works by hand"
    road = roads.beyond(lane, values, shunt=mast.shunting)
    train = world.trains[number]
    if train.on_sight and roads.train_in_the_way(world, road, but=train):
        yield "a driver on sight enters a way that is not free"
