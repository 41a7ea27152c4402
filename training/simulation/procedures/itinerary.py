"""A train's legs and halts, and how they change when it is sent another way."""

from collections.abc import Iterator, Sequence

from stations.interlocking.journeys import Journey, journeys, places_of
from stations.interlocking.names import Names
from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.milestones import ENTERED, REACHED
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Lane
from training.simulation.events import Kind, stored
from training.simulation.procedures import progress
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Train
from training.simulation.state.world import World

ANYWHERE = "?"
_MISROUTED = Text(
    "trein {train} moest naar {place} en is een andere weg op gestuurd",
    "train {train} was booked for {place} and was sent another way",
)


def place_text(place: str, names: Names | None = None) -> Text:
    return (names or Names()).place(place)


def add_legs(world: World, train: Train, journey: Journey) -> None:
    here = {milestones.at(train.track)} if train.stands else set()
    for leg in journey:
        world.jobs.append(Job(world.next_serial(), leg, train.number, seen=set(here)))
    plan_halts(world, train)
    world.stirred = True


def plan_halts(world: World, train: Train) -> None:
    legs = [job.procedure for job in world.legs_ahead(train)]
    tracks = [track for leg in legs for track in leg.tracks]
    call = ""
    if train.stop and not train.has_called and tracks:
        first = next(leg for leg in legs if leg.tracks)
        call = train.via if train.via in tracks else first.tracks[-1]
    train.halts = []
    for leg, following in zip(legs, [*legs[1:], None], strict=False):
        ends = following is None or not leg.through or following.direction is not leg.direction
        train.halts += [t for t in leg.tracks if t == call or (ends and t == leg.destination)]


def record_halt(world: World, train: Train, *, stranded: bool) -> None:
    """Record that the train has stopped at its next halt, or wherever it got to instead."""
    halt = train.halts.pop(0) if train.halts else ""
    train.has_called |= train.stop and train.via not in train.halts
    legs = world.legs_ahead(train)
    if halt == ANYWHERE or (stranded and halt != train.track):
        train.halts = []
        for job in legs[:1]:
            progress.conclude(world, job)
    progress.arrive(world, train, train.track)


def follow_head(world: World, train: Train, left: Lane, lane: Lane) -> None:
    """Record that the train's head has come onto this lane, and reroute it if it has strayed."""
    place = lane.track or lane.boundary
    if not (place and place != left.track) and len(left.next) < 2:
        return
    legs = [job for job in world.legs_ahead(train) if REACHED not in job.seen]
    # A train that is to turn back may still run over points on the track where it does so.
    onward = legs and legs[0].procedure.direction is lane.direction
    if onward and train.halts != [ANYWHERE] and not _leads_there(legs[0].procedure, legs[0], lane):
        _divert(world, train, legs[0], lane)
        legs = [job for job in world.legs_ahead(train) if REACHED not in job.seen]
    if place in train.booked:
        train.booked.remove(place)
    for job in legs[:1]:
        job.seen.add(milestones.head_on(place))
        if job.procedure.destination == place:
            job.seen.add(REACHED)


def _leads_there(leg: Procedure, job: Job, lane: Lane) -> bool:
    places = (*leg.via, leg.destination)
    return all(place in lane.reaches or milestones.head_on(place) in job.seen for place in places)


def _divert(world: World, train: Train, job: Job, lane: Lane) -> None:
    ways = (way for way in alternatives(world, train, job) if _leads_there(way[0], job, lane))
    if way := next(ways, None):
        reroute(world, train, job, way)
        check_booking(world, train, diverted=True)
        return
    _misrouted(world, train, job, train.booked[0] if train.booked else job.procedure.destination)
    _drop_after(world, train, job)
    train.halts = [ANYWHERE]


def alternatives(world: World, train: Train, job: Job) -> Iterator[Journey]:
    """Other ways on from the start of this leg: first those that still keep to the timetable."""
    leg, station = job.procedure, world.station
    ways = journeys(station, leg.origin, train.destination)
    ways = sorted(ways, key=lambda way: train.via not in places_of(way))
    ways += [(other,) for other in station.procedures.values() if other.origin == leg.origin]
    ways = [way for way in ways if way[0].yard == leg.yard and not way[0].fault]
    return (way for way in ways if way[0] is not leg and way[0].direction is leg.direction)


def reroute(world: World, train: Train, job: Job, way: Journey) -> None:
    """Swap this leg and those after it for others, keeping the work that they have in common."""
    dropped = _drop_after(world, train, job)
    _carry_over(job, way[0])
    progress.start_work_behind_train(world, job)
    for leg in way[1:]:
        later = next((old for old in dropped if old.procedure.family == leg.family), None)
        if later:
            dropped.remove(later)
            _carry_over(later, leg)
        world.jobs.append(later or Job(world.next_serial(), leg, train.number))
    plan_halts(world, train)
    world.stirred = True


def _drop_after(world: World, train: Train, job: Job) -> list[Job]:
    legs = world.jobs_of(train)
    later = legs[legs.index(job) + 1 :]
    world.jobs = [each for each in world.jobs if each not in later]
    for each in (job, *later):
        world.tidying.update({post: None for post in each.begun if post not in world.played})
    return later


def _carry_over(job: Job, leg: Procedure) -> None:
    old = dict(zip(_keys(job.procedure.steps), job.procedure.steps, strict=True))
    done = missed = 0
    for key, step in zip(_keys(leg.steps), leg.steps, strict=True):
        twin = old[key].bit if key in old else 0
        if job.missed & twin:
            missed |= step.bit
        if job.done & twin or (step.post in job.behind and not step.behind and not twin):
            done |= step.bit
    job.procedure, job.done, job.missed, job.due, job.stalled = leg, done, missed, {}, {}
    job.behind.intersection_update(leg.roles)


def _keys(steps: Sequence[Step]) -> list[tuple[str, str, bool, int]]:
    names = [(s.post, str(s.command or s.text.en), s.behind) for s in steps]
    return [(*name, names[:index].count(name)) for index, name in enumerate(names)]


def check_booking(world: World, train: Train, *, diverted: bool = False) -> None:
    """Log a train as misrouted once it has been let in on a way that leaves its booking."""
    if not train.booked:
        return
    legs = world.legs_ahead(train)
    entered = [job for job in legs if ENTERED in job.seen]
    if entered:
        places = places_of([job.procedure for job in legs])
        lane, final = train.lanes[-1], diverted or legs[-1] is entered[-1]
        for place in train.booked:
            if place not in places and (final or place in lane.reaches):
                _misrouted(world, train, entered[-1], place)
                return


def _misrouted(world: World, train: Train, job: Job, place: str) -> None:
    train.booked = []
    text = _MISROUTED.fill(train=train.number, place=place_text(place, world.station.parts.names))
    leg = job.procedure
    world.log(Kind.MISROUTED, leg.lead, train.number, text=stored(text), clause=leg.source.clause)
