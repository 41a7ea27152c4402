"""Moves trains from one event to the next: a node, a signal in sight, a stop, a start."""

from stations.interlocking.procedures import milestones
from stations.interlocking.track.graph import Lane, Mast
from training.simulation.events import Kind
from training.simulation.movement import delays, incidents
from training.simulation.procedures import itinerary, progress
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.track import occupation
from training.simulation.track.driving import (
    EPSILON,
    NEXT_SIGNAL,
    Outlook,
    look_ahead,
    must_obey,
    run_on,
)

BOOKED_STOP = 30_000
REACTION = (3000, 5000)
AT_SIGNAL_METRES = 60.0
TOO_SHORT_TO_START = 0.5


def move(world: World, train: Train) -> None:
    """Take the train's next event, now that its `due` moment has come."""
    if train.status == Status.RUNNING:
        train.head, train.speed = train.target, train.final_speed
        train.since, train.phases = world.now, []
        _cross_nodes(world, train)
    elif train.status == Status.ARRIVED:
        remove(world, train, "stabled")
    elif train.held_since is not None:
        delays.charge(world, train)
    drive(world, train)
    for other in world.trains.values():
        if other.on_sight and other is not train:
            drive(world, other)


def drive(world: World, train: Train) -> None:
    """Let the driver take stock, and decide what to do until the next event."""
    if not train.lanes or train.status == Status.WRECKED:
        return
    train.head, train.speed, train.phases = train.position(world.now)
    train.since = world.now
    underfoot = incidents.check_underfoot(world, train)
    if train.status == Status.WRECKED:
        return
    train.watch = underfoot
    if train.status == Status.ARRIVED:
        return
    seen = look_ahead(world, train)
    train.watch |= seen.watch
    incidents.check_signals(world, train, seen)
    facing = seen.signals[0][0].id if seen.signals else ""
    if facing != train.facing:
        train.facing = facing
        progress.note_milestone(world, train, milestones.near(facing))
    if train.speed > EPSILON:
        run_on(train, seen, world.now)
    elif seen.stop < TOO_SHORT_TO_START or (train.turned and seen.held_at_first):
        _stand(world, train, seen)
    else:
        _start(world, train, seen)


def _start(world: World, train: Train, seen: Outlook) -> None:
    if train.held_since is not None:
        reaction = world.chance(f"driver {train.number} {train.facing}", *REACTION)
        train.ready_at, train.held_since = max(train.ready_at, world.now + reaction), None
    if train.ready_at > world.now:
        train.status, train.due = Status.STANDING, train.ready_at
        return
    if train.status != Status.RUNNING:
        world.log(Kind.TRAIN, train=train.number, what="started")
    train.at_signal = train.turned = False
    run_on(train, seen, world.now)


def _stand(world: World, train: Train, seen: Outlook) -> None:
    was_running = train.status == Status.RUNNING
    train.status, train.speed, train.due = Status.STANDING, 0.0, None
    train.at_signal = bool(seen.signals) and (train.turned or seen.signals[0][1] < AT_SIGNAL_METRES)
    if train.track:
        progress.note_milestone(world, train, milestones.at(train.track))
    if train.at_signal:
        progress.note_milestone(world, train, milestones.at(train.facing))
    blocked_in = seen.why == "obstacle" and train.halts[:1] == [train.track]
    if seen.why in ("halt", "buffer") or blocked_in:
        _make_halt(world, train, stranded=seen.why == "buffer")
        return
    if was_running:
        signal = seen.signals[0][0].arms[0].id if train.at_signal else ""
        world.log(Kind.TRAIN, train=train.number, what="stopped", signal=signal)
    if train.held_since is None:
        train.held_since, train.minutes_held = max(world.now, train.ready_at), 0
        world.stirred = True
    train.due = delays.next_look(world, train)


def _make_halt(world: World, train: Train, *, stranded: bool) -> None:
    """Handle a stop that the train was meant to make, or one from which it can go no further."""
    booked = train.stop and not train.has_called
    itinerary.record_halt(world, train, stranded=stranded)
    legs = world.legs_ahead(train)
    world.log(Kind.TRAIN, train=train.number, what="arrived", place=train.track)
    if not legs:
        train.status, train.held_since = Status.ARRIVED, None
        train.due = None if train.stabled_after is None else world.now + train.stabled_after
        return
    if booked and train.has_called:
        train.ready_at = world.now + BOOKED_STOP
    set_out(world, train)


def set_out(world: World, train: Train) -> None:
    """Make a standing train ready for its next leg, changing ends if need be."""
    if world.legs_ahead(train)[0].procedure.direction is not train.lanes[-1].direction:
        _change_ends(world, train)
    progress.note_gates_behind(world, train)
    train.status, train.held_since, train.minutes_held = Status.STANDING, world.now, 0
    drive(world, train)


def _change_ends(world: World, train: Train) -> None:
    occupation.leave_signals(world, train)
    tail = train.head - train.stock.length
    lanes = [lane for lane in train.lanes if lane.reverse]
    tail -= sum(lane.length for lane in train.lanes[:1] if not lane.reverse)
    train.head = sum(lane.length for lane in lanes) - max(tail, 0.0)
    train.lanes = [lane.reverse for lane in reversed(lanes) if lane.reverse]
    train.warned = train.promised = train.authorised = ""
    train.on_sight, train.turned = train.kind == "shunt", True
    train.ready_at = max(train.ready_at, world.now + BOOKED_STOP)


def remove(world: World, train: Train, what: str) -> None:
    occupation.take_off_track(world, train)
    train.status, train.due, train.watch = Status.GONE, None, set()
    train.on_sight = train.at_signal = False
    world.log(Kind.TRAIN, train=train.number, what=what)
    progress.conclude_jobs_of_gone_train(world, train)


def _cross_nodes(world: World, train: Train) -> None:
    end = sum([lane.length for lane in train.lanes])
    if train.head >= end - EPSILON and not _enter_next(world, train):
        return
    while train.head - train.stock.length >= train.lanes[0].length - EPSILON:
        _leave_last(world, train)
    if train.lanes[0].boundary:
        remove(world, train, "gone")


def _enter_next(world: World, train: Train) -> bool:
    lane, values = train.lanes[-1], world.engine.values
    following = lane.onward(values)
    if following is None:
        if lane.points and lane.next:
            incidents.derail(world, train, lane.points)
        train.speed = 0.0
        return False
    if lane.mast:
        _pass_signal(world, train, lane.mast)
    for distant, mast in lane.distants:
        clear = values[distant.var.index]
        train.warned, train.promised = ("", mast.id) if clear else (mast.id, "")
    train.lanes.append(following)
    incidents.check_entry(world, train, following)
    occupation.occupy(world, train, following)
    itinerary.follow_head(world, train, lane, following)
    return train.status != Status.WRECKED


def _pass_signal(world: World, train: Train, mast: Mast) -> None:
    by_order = train.authorised == mast.id
    if must_obey(world, train, mast):
        aspect = mast.aspect(world.engine.values)
        train.on_sight = train.kind == "shunt" or aspect in ("stop", "restricted", "white")
        if aspect == "caution":
            train.warned = NEXT_SIGNAL
        elif train.warned in (NEXT_SIGNAL, mast.id):
            train.warned = ""
        train.authorised = ""
        train.let_in_by = mast.arms[0].worked_by or train.let_in_by
    # The jobs look first: they judge the frame as it was before the train changed it.
    progress.pass_signal(world, train, mast, by_order=by_order)
    itinerary.check_booking(world, train)
    train.passing.append(mast.id)
    occupation.load_treadles(world, mast, 1)


def _leave_last(world: World, train: Train) -> None:
    lane, last = train.lanes.pop(0), train.lanes[0]
    train.head -= lane.length
    train.target = train.head
    occupation.vacate(world, train, lane)
    if lane.stands and lane.stands.id in train.passing:
        train.passing.remove(lane.stands.id)
        occupation.load_treadles(world, lane.stands, -1)
    for passed in _left_behind(lane, last):
        progress.note_milestone(world, train, milestones.past(passed))
    if last.track and last.track != lane.track:
        progress.arrive(world, train, last.track)
    if lane.piece is None or lane.track != last.track:
        world.stirred = True


def _left_behind(lane: Lane, last: Lane) -> list[str]:
    passed = [lane.stands.id] if lane.stands else []
    if lane.points:
        passed.append(lane.points.id)
    passed += [distant.id for distant, _ in lane.distants]
    if lane.piece and lane.piece.gates:
        still = last.piece.gates if last.piece else []
        passed += [gate.id for gate in lane.piece.gates if gate not in still]
    return passed
