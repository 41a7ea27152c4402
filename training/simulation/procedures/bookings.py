"""A train that a person has begun to send another way, and how it gets back to its booked one."""

from stations.interlocking.journeys import Journey, places_of
from stations.interlocking.procedures.milestones import ENTERED
from stations.interlocking.procedures.planner import lays_road
from stations.interlocking.procedures.procedure import Step, StepKind
from training.simulation.procedures import itinerary
from training.simulation.state.jobs import Job
from training.simulation.state.world import World


def booked_way(world: World, job: Job) -> Journey | None:
    """The way on that keeps to the timetable, if this leg leaves it and is still to be run."""
    train = world.trains.get(job.train)
    if train is None or not train.booked or ENTERED in job.seen:
        return None
    legs = world.legs_ahead(train)
    if job not in legs:
        return None
    planned = [leg.procedure for leg in legs]
    if set(train.booked) <= set(places_of(planned)):
        return None
    earlier = planned[: legs.index(job)]
    ways = itinerary.alternatives(world, train, job)
    return next((w for w in ways if set(train.booked) <= set(places_of([*earlier, *w]))), None)


def commitments(world: World, job: Job, way: Journey) -> list[Step]:
    """What stands for the train's present way and has no place in `way`. Points commit nobody."""
    legs = world.jobs_of(world.trains[job.train])
    common = {step.command for leg in way for step in leg.steps}
    return [
        step
        for leg in legs[legs.index(job) :]
        for step in leg.procedure.steps
        if step.kind is StepKind.ACT and leg.done & step.bit and step.command not in common
        if step.part and not (step.shared or lays_road(step.part))
    ]


def resume_booked_ways(world: World) -> None:
    """Put trains back on their booked way, once all that chose another has been put back."""
    for job in world.jobs[:]:
        way = booked_way(world, job)
        if way and not commitments(world, job, way):
            itinerary.reroute(world, world.trains[job.train], job, way)
