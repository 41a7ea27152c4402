"""What a post could do next for a job. The staff and the hints both start from here."""

from stations.interlocking.procedures.commands import attempt
from stations.interlocking.procedures.procedure import Role, Step, StepKind
from training.simulation.procedures import dispatch, progress
from training.simulation.rules import step_order, track_rules
from training.simulation.state.jobs import Job
from training.simulation.state.world import World


def open_steps(world: World, job: Job, role: Role, cleared: bool) -> int:
    """The steps that a post may get on with, `cleared` saying if the job has the go-ahead."""
    if cleared and dispatch.has_turn(world, job, role):
        return role.all if role.post in job.behind else role.before
    if role.early and dispatch.is_under_way_or_next(world, job):
        return role.early
    return 0


def step_in_hand(world: World, job: Job, post: str, *, strict: bool = True) -> Step | None:
    """The step at which a careful signaller stands, if it is this job's turn. Changes nothing."""
    role = job.procedure.roles.get(post)
    if role is None:
        return None
    steps = open_steps(world, job, role, _is_wise(world, job, post, strict))
    for step in role.steps:
        if job.left(step.bit):
            if not steps & step.bit:
                return None
            if not progress.settled(world, job, step):
                return step
    return None


def _is_wise(world: World, job: Job, post: str, strict: bool) -> bool:
    if not job.turn:
        return dispatch.may_go(world, job, strict=True) or (
            not strict
            and dispatch.is_under_way_or_next(world, job)
            and dispatch.has_room(world, job)
        )
    if dispatch.is_premature(world, job):
        return False
    if post != job.procedure.lead or post in job.behind or not job.train:
        return True
    if not dispatch.has_room(world, job):
        return False
    earlier = any(0 < rival.turn < job.turn for rival in dispatch.rivals(world, job))
    return post in job.begun or not (strict and earlier)


def is_in_order(world: World, job: Job, step: Step) -> bool:
    """Whether everything that the instruction puts before this step has happened."""
    if not step.is_work:
        return False
    # The staff take their steps in the order written; a person may have taken another.
    if step_order.unmet(world, job, step) if step.post in world.played else job.left(step.requires):
        return False
    return job.passes_all(step.when, world.engine.values)


def can_take(world: World, job: Job, step: Step) -> bool:
    if not is_in_order(world, job, step):
        return False
    if step.kind is StepKind.CHECK:
        return step.gate is None or job.passes(step.gate, world.engine.values)
    if step.kind is StepKind.SEND:
        return True
    if step.route and progress.route_is_anothers(world, job, step):
        return False
    assert step.command is not None
    if track_rules.applies(world):
        return track_rules.allows(world, step.command)
    tried = attempt(step.command, world.engine)
    return not (tried.refusals or tried.breaches)
