"""Whose turn it is. Automatic staff keep to this so as never to lock one another up.

Where a person leads a movement the choice is theirs, and colleagues only keep out of the way.
"""

from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.milestones import ADMITTED, ARRIVED, ENTERED
from stations.interlocking.procedures.procedure import Role
from stations.interlocking.track.graph import Lane
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World


def is_under_way_or_next(world: World, job: Job) -> bool:
    """Whether it is time to think of this job at all."""
    return bool(job.turn) or not job.train or _is_next(world, job)


def is_premature(world: World, job: Job) -> bool:
    """Whether a person has begun this leg while the way into it has still to be set."""
    if not job.turn or not job.train or ENTERED in job.seen:
        return False
    for other in world.jobs:
        if other is job:
            break
        lead = other.procedure.roles.get(other.procedure.lead)
        if other.train == job.train and lead and other.left(lead.before & lead.work):
            return True
    return False


def _is_next(world: World, job: Job) -> bool:
    previous = None
    for other in world.jobs:
        if other is job:
            break
        if other.train == job.train:
            previous = other
        elif _queues_ahead(world, other, job):
            return False
    train = world.trains[job.train]
    if train.status == Status.WAITING and job.procedure.origin.startswith("track "):
        return False
    if job.procedure.origin in train.halts and (previous or train.status == Status.RUNNING):
        return previous is not None and ARRIVED in previous.seen and train.stands
    if previous is None:
        return True
    lead = previous.procedure.roles.get(previous.procedure.lead)
    return bool(previous.turn) and not (lead and previous.left(lead.before & lead.work))


def _queues_ahead(world: World, other: Job, job: Job) -> bool:
    """Whether the other's train waits on the same line, where trains cannot overtake."""
    origin = job.procedure.origin
    return (
        other.procedure.origin == origin
        and not other.turn
        and origin in world.station.track.entries
    )


def may_go(world: World, job: Job, *, strict: bool) -> bool:
    """Whether a job that has not had the go-ahead could have it now."""
    if not is_under_way_or_next(world, job):
        return False
    if strict and any(rival.turn for rival in rivals(world, job)):
        return False
    if not job.train:
        return True
    train = world.trains[job.train]
    if not _is_inside(world, train) and meets_head_on(world, train):
        return False
    if _faces_incoming(world, job):
        return False
    return has_room(world, job) or not (strict or _any_opposing(world, job))


def rivals(world: World, job: Job) -> list[Job]:
    names = job.procedure.rivals
    found = (o for o in world.jobs if o.procedure.id in names and o is not job and o.busy)
    return [other for other in found if not _gives_way(world, other, job)]


def _gives_way(world: World, other: Job, job: Job) -> bool:
    """Whether the other is this train's way out, begun too soon, which yields to its way in."""
    return other.train == job.train and is_premature(world, other)


def has_room(world: World, job: Job) -> bool:
    """Whether the tracks that its train runs onto are empty, and promised to nobody else."""
    tracks = job.procedure.tracks
    if not tracks:
        return True
    train = world.trains[job.train]
    for other in world.trains.values():
        joins = train.kind == "shunt" and other.status == Status.ARRIVED
        if other is not train and not joins and any(lane.track in tracks for lane in other.lanes):
            return False
    return not any(
        other.train != job.train
        and other.turn
        and (other.turn < job.turn or not job.turn or other.procedure.lead in other.begun)
        and any(
            t in tracks and milestones.head_on(t) not in other.seen for t in other.procedure.tracks
        )
        and ARRIVED not in other.seen
        for other in world.jobs
    )


def _is_inside(world: World, train: Train) -> bool:
    """Whether it holds, or has been promised, a place that others could need."""
    if any(job.turn for job in world.jobs_of(train)):
        return True
    return any(lane.track for lane in train.lanes) or ADMITTED in train.seen


def _claims(world: World, train: Train) -> set[tuple[str, str]]:
    legs = [job.procedure for job in world.legs_ahead(train)]
    return {(t, str(leg.direction)) for leg in legs for t in (leg.origin, *leg.tracks)}


def meets_head_on(world: World, train: Train) -> bool:
    """Whether a train that is under way wants one of this one's tracks in the other direction."""
    mine = {(place, way) for place, way in _claims(world, train) if place.startswith("track ")}
    for other in world.trains.values():
        if other is not train and _is_inside(world, other):
            theirs = _claims(world, other)
            if any(place == at and way != to for place, way in mine for at, to in theirs):
                return True
    return False


def _any_opposing(world: World, job: Job) -> bool:
    way = job.procedure.direction
    return any(
        other.train and other.procedure.direction is not way and ARRIVED not in other.seen
        for other in world.jobs
    )


def is_single(world: World, entry: Lane) -> bool:
    """Whether trains also leave over the line that this entry belongs to."""
    code = world.station.track.lanes[f"{entry.node}:out"].boundary
    return len(world.station.track.entries[code]) == 1


def _faces_incoming(world: World, job: Job) -> bool:
    place = job.procedure.destination
    if len(world.station.track.entries.get(place, ())) != 1:
        return False
    return any(
        other.procedure.origin == place
        and other.train != job.train
        and ENTERED not in other.seen
        and ADMITTED in world.trains[other.train].seen
        for other in world.jobs
    )


def has_turn(world: World, job: Job, role: Role) -> bool:
    """Whether this post may take up this job now.

    A post finishes what it has begun before it takes up something that clashes with it.
    """
    post = role.post
    if post in job.begun or post in job.behind:
        return not _behind_another(world, job, role) if post not in job.begun else True
    for other in world.jobs:
        theirs = other.procedure.roles.get(post)
        if other is job or theirs is None or not other.left(theirs.work):
            continue
        goes_first = post in other.begun or _runs_ahead(other, job)
        if goes_first and role.conflicts(theirs) and not _gives_way(world, other, job):
            return False
    return True


def _runs_ahead(other: Job, job: Job) -> bool:
    if not other.turn or (job.turn and job.turn < other.turn):
        return False
    one, two = other.procedure, job.procedure
    return bool(one.origin) and (one.origin == two.origin or ENTERED in other.seen)


def _behind_another(world: World, job: Job, role: Role) -> bool:
    """Whether this post has work left behind an earlier train that goes the same way.

    A post that only follows trains takes them in the order in which they ran.
    """
    return any(
        other is not job
        and role.post in other.behind
        and other.turn < job.turn
        and (theirs := other.procedure.roles[role.post]).conflicts(role)
        and other.left(theirs.work)
        and other.procedure.destination == job.procedure.destination
        for other in world.jobs
    )
