"""Taking an extra train out of a run again."""

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, fold
from stations.interlocking.procedures.procedure import Step
from training.simulation.events import Kind
from training.simulation.movement import arrivals, traffic
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.track import occupation


def extra_trains(world: World) -> list[Train]:
    """The trains at hand that are not in the timetable."""
    booked = {fold(spec.number) for spec in world.scenario.trains}
    present = (t for t in world.trains.values() if t.status not in (Status.GONE, Status.WRECKED))
    return [train for train in present if fold(train.number) not in booked]


def withdraw(world: World, number: str) -> None:
    """Take the train away, and put all that was set for it alone back to rest."""
    if (train := arrivals.find_train(world, number)) is None:
        raise unknown("train", number, world.trains)
    if train not in extra_trains(world):
        raise WordingError(
            f"only an extra train can be withdrawn, and train {train.number} is none",
            f"alleen een extra trein is in te trekken, en trein {train.number} is dat niet",
        )
    jobs = world.jobs_of(train)
    world.jobs = [job for job in world.jobs if job not in jobs]
    set_for_it = {part for job in jobs for part in _set_for(world, job)} | _still_showing_occupied(
        world, train
    )
    occupation.take_off_track(world, train)
    train.status, train.due, train.watch = Status.GONE, None, set()
    wanted = {part for job in world.jobs for part in _set_for(world, job)}
    for part in set_for_it - wanted:
        _put_at_rest(world, part)
    world.engine.refresh(world.now)
    world.log(Kind.TRAIN, train=train.number, what="withdrawn")
    for other in list(world.trains.values()):
        traffic.drive(world, other)
    world.stirred = True


def _set_for(world: World, job: Job) -> set[Part]:
    """What the posts that have begun on it move, or send current to."""
    begun = [role for role in job.procedure.roles.values() if job.done & role.work]
    return {part for role in begun for step in role.steps for part in _changed_by(world, step)}


def _still_showing_occupied(world: World, train: Train) -> set[Part]:
    """The windows and relays that may still show its track as occupied, its way in being over."""
    if not train.track:
        return set()
    legs = (leg for leg in world.station.procedures.values() if leg.destination == train.track)
    steps = (step for leg in legs if leg.origin == train.origin for step in leg.steps)
    parts = {part for step in steps for part in _changed_by(world, step)}
    return {part for part in parts if part.kind in (PartKind.VENSTER, PartKind.RELAIS)}


def _changed_by(world: World, step: Step) -> set[Part]:
    if step.route:
        return {step.route.entrance, step.route.entrance.holder}
    return {world.part_of(effect.var) for action in step.actions for effect in action.effects}


def _put_at_rest(world: World, part: Part) -> None:
    engine = world.engine
    for var in (part.var, *part.extra.values()):
        if var.index not in engine.stuck and var.index not in engine.model.inputs:
            engine.values[var.index] = engine.model.initial[var.index]
            engine.changed.add(var.index)
