"""Which pieces trains stand on, and the rails and treadles that feel them."""

from stations.interlocking.track.graph import Lane, Mast
from training.simulation.state.trains import Train
from training.simulation.state.world import World


def occupy(world: World, train: Train, lane: Lane) -> None:
    if lane.piece is None:
        return
    world.occupants.setdefault(lane.piece, []).append(train)
    for rail in lane.piece.rails:
        _change_load(world, rail.var.index, 1)


def vacate(world: World, train: Train, lane: Lane) -> None:
    if lane.piece is None:
        return
    world.occupants[lane.piece].remove(train)
    for rail in lane.piece.rails:
        _change_load(world, rail.var.index, -1)


def load_treadles(world: World, mast: Mast, trains: int) -> None:
    """Count one train more, or one fewer, on the treadles beside this signal."""
    for arm in mast.arms:
        _change_load(world, arm.extra["treadle"].index, trains)


def take_off_track(world: World, train: Train) -> None:
    """Take a train off the track."""
    for lane in train.lanes:
        vacate(world, train, lane)
    leave_signals(world, train)
    train.lanes = []


def leave_signals(world: World, train: Train) -> None:
    for mast in train.passing:
        load_treadles(world, world.station.track.masts[mast], -1)
    train.passing = []


def recount(world: World) -> None:
    """Work out `occupants` and `rail_load` for trains that have just been restored."""
    for train in world.trains.values():
        for lane in train.lanes:
            occupy(world, train, lane)
        for mast in train.passing:
            load_treadles(world, world.station.track.masts[mast], 1)


def _change_load(world: World, var: int, change: int) -> None:
    load = world.rail_load[var] = world.rail_load.get(var, 0) + change
    world.engine.set_input(var, int(load > 0), world.now)
