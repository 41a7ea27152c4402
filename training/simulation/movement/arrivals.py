"""Bookings, and the moment at which a booked train comes onto the track."""

from math import sqrt

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import booking_for, starts_of
from stations.interlocking.model import Action
from stations.interlocking.parts import fold
from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.milestones import ADMITTED, ARRIVED
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import TrainSpec
from stations.interlocking.track.graph import STANDING_ENTRY_METRES, Lane, Mast
from training.simulation.events import Kind
from training.simulation.movement import traffic
from training.simulation.procedures import dispatch, itinerary, progress
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.steps import requests
from training.simulation.track import occupation
from training.simulation.track.driving import SHORT_OF, look_ahead

MAX_TRAINS = 200


def find_train(world: World, number: str) -> Train | None:
    return next((t for t in world.trains.values() if fold(t.number) == fold(number)), None)


def book(world: World, spec: TrainSpec) -> None:
    """Make a train due. A number that is in use sends that train on from where it ends."""
    booking = booking_for(world.station, spec)
    journey, via = booking.journey, booking.via
    origin, destination = journey[0].origin, journey[-1].destination
    stabled = None if spec.stabled_after is None else round(spec.stabled_after * 1000)
    train = find_train(world, spec.number)
    if train and (train.destination != origin or train.status in (Status.GONE, Status.WRECKED)):
        raise WordingError(
            f"there is a train {train.number} already", f"er is al een trein {train.number}"
        )
    if train is None:
        if len(world.trains) >= MAX_TRAINS:
            raise WordingError(
                f"a run holds {MAX_TRAINS} trains at a time at most",
                f"er passen hoogstens {MAX_TRAINS} treinen tegelijk in een dienst",
            )
        train = Train(spec.number, origin, destination, via, spec.stop, spec.stock, world.now)
        world.trains[train.number] = train
    train.destination, train.via, train.stabled_after = destination, via, stabled
    train.stop, train.has_called = booking.stop, False
    train.booked += booking.places
    itinerary.add_legs(world, train, journey)
    requests.credit_earlier_requests(world)
    world.log(Kind.TRAIN, train=train.number, what="due", origin=origin, place=destination)
    if train.status == Status.ARRIVED:
        traffic.set_out(world, train)


def send_on(world: World, action: Action) -> None:
    """Book standing stock for a movement on demand, if this action clears its signal."""
    for train in list(world.trains.values()):
        if train.status != Status.ARRIVED or train.stabled_after is not None:
            continue
        for leg in world.station.procedures.values():
            if leg.on_demand and leg.origin == train.destination and _sets_off(world, leg, action):
                way = {"from": leg.origin, "to": leg.destination, "procedure": leg.id}
                book(world, TrainSpec.model_validate({"number": train.number, **way}))
                return


def _sets_off(world: World, leg: Procedure, action: Action) -> bool:
    """Whether this is the last move before the train, and the timetable has no use for it."""
    moves = [step for step in leg.roles[leg.lead].steps if step.actions and not step.behind]
    if not moves or action not in moves[-1].actions:
        return False
    later = (booking_for(world.station, spec).journey[0] for spec in world.trains_to_come())
    return all(other.origin != leg.origin for other in later)


def admit(world: World) -> None:
    """Bring on the waiting trains for which there is room, first come first served."""
    queues: set[str] = set()
    for train in [train for train in world.trains.values() if train.status == Status.WAITING]:
        if train.origin in queues:
            continue
        queues.add(train.origin)
        job = world.legs_ahead(train)[0]
        start = starts_of(world.station, job.procedure)[0]
        (_form if start.piece else _enter)(world, train, job, start)


def _enter(world: World, train: Train, job: Job, entry: Lane) -> None:
    if any(entry in other.lanes for other in world.trains.values()):
        return
    if entry.mast:
        # A signal that is still clear behind the previous train is not meant for this one.
        first = entry.next[0].piece
        if (
            first
            and world.occupants.get(first)
            and entry.mast.aspect(world.engine.values) != "stop"
        ):
            return
    elif not _admit_if_line_free(world, train, job, entry):
        return
    running = entry.length > STANDING_ENTRY_METRES
    _put(world, train, [entry], 0.0 if running else entry.length - SHORT_OF)
    if running:
        room = max(look_ahead(world, train).stop, 0.0)
        train.speed = min(entry.speed, train.stock.speed, sqrt(2 * train.stock.braking * room))
        train.status, train.target, train.held_since = Status.RUNNING, 0.0, None
    traffic.drive(world, train)


def _admit_if_line_free(world: World, train: Train, job: Job, entry: Lane) -> bool:
    """Whether the line lets this train come, and if it is single, admit the train to it.

    With no signal at the boundary, the neighbour keeps trains apart by means unseen.
    """
    lanes = [entry]
    for lane in lanes:
        if lane.piece and world.occupants.get(lane.piece):
            return False
        lanes += [] if lane.mast else lane.next
    if not dispatch.is_single(world, entry):
        return True
    leaving = (other for other in world.jobs if other.procedure.destination == train.origin)
    if any(other.turn and ARRIVED not in other.seen for other in leaving):
        return False
    if not job.turn and dispatch.meets_head_on(world, train):
        return False
    train.seen.add(ADMITTED)
    return True


def _form(world: World, train: Train, job: Job, end: Lane) -> None:
    """Put a train on its station track. It takes over any stock that has ended there."""
    there = [t for t in world.trains.values() if any(n.track == train.origin for n in t.lanes)]
    if there:
        stock = there[0]
        if stock.status == Status.ARRIVED and stock.stabled_after is None:
            train.kind = stock.kind
            _put(world, train, stock.lanes[:], stock.head)
            traffic.remove(world, stock, "renumbered")
            traffic.set_out(world, train)
        return
    coming = (o for o in world.jobs if o.turn and train.origin in o.procedure.tracks)
    if any(o.train != train.number and ARRIVED not in o.seen for o in coming):
        return
    if not job.turn and dispatch.meets_head_on(world, train):
        return
    if end.mast and _is_clear_for_another(world, end.mast):
        return
    lanes = [end]
    while sum(lane.length for lane in lanes) < train.stock.length + SHORT_OF:
        back = lanes[0].reverse.onward(world.engine.values) if lanes[0].reverse else None
        if back is None or back.reverse is None or back.track != end.track:
            break
        lanes.insert(0, back.reverse)
    _put(world, train, lanes, sum(lane.length for lane in lanes) - SHORT_OF)
    progress.note_gates_behind(world, train)
    traffic.drive(world, train)


def _is_clear_for_another(world: World, mast: Mast) -> bool:
    """Whether the signal is still clear behind the previous train, so not meant for the next."""
    is_clear = mast.aspect(world.engine.values) not in ("stop", "white")
    return is_clear and any(milestones.head_by(mast.id) in job.seen for job in world.jobs)


def _put(world: World, train: Train, lanes: list[Lane], head: float) -> None:
    train.lanes, train.head, train.since = lanes, head, world.now
    train.status, train.held_since = Status.STANDING, world.now
    train.on_sight = train.kind == "shunt"
    train.let_in_by = world.legs_ahead(train)[0].procedure.lead
    for lane in lanes:
        occupation.occupy(world, train, lane)
    world.stirred = True
