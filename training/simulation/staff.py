"""The automatic colleagues. They use the same commands as a trainee, after a human pause."""

from stations.interlocking.procedures.procedure import Role, Step
from training.simulation import acting
from training.simulation.hints import recovery
from training.simulation.procedures import dispatch, progress
from training.simulation.state.jobs import Job
from training.simulation.state.world import World
from training.simulation.steps import duties, requests

PAUSE = (2000, 6000)
PATIENCE = 20_000


def schedule_steps(world: World) -> None:
    """Pass the steps that need nobody, and set a time for those that the staff can take."""
    for job in world.jobs:
        cleared = bool(job.turn) or _may_go(world, job)
        for role in job.procedure.roles.values():
            if role.post in job.due or not role.all & ~(job.done | job.missed):
                continue
            if not (cleared or role.early or world.faults or job.stalled):
                # By far the commonest case: no step is open, and nothing is amiss.
                continue
            steps = duties.open_steps(world, job, role, cleared)
            if not job.turn:
                _review_unstarted(world, job, role, steps)
            elif role.post in world.played:
                progress.skip_settled_steps(world, job, role, steps)
            else:
                _schedule(world, job, role, progress.skip_settled_steps(world, job, role, steps))
    if world.tidying:
        _review_tidying(world)


def _review_tidying(world: World) -> None:
    for post, due in list(world.tidying.items()):
        if due is not None:
            continue
        if recovery.next_tidying_move(world, post) or requests.answer(world, post):
            world.tidying[post] = world.now + PAUSE[0]
        elif not (requests.is_asked(world, post) or any(post in job.begun for job in world.jobs)):
            del world.tidying[post]


def _may_go(world: World, job: Job) -> bool:
    return dispatch.may_go(world, job, strict=job.procedure.lead not in world.played)


def _review_unstarted(world: World, job: Job, role: Role, steps: int) -> None:
    """Give a job the go-ahead if a colleague has a step in hand that needs it.

    Until then no wait counts as over, since what was waited for may belong to another train.
    """
    early = duties.open_steps(world, job, role, False)
    step = progress.skip_settled_steps(world, job, role, early)
    if role.post in world.played:
        return
    if step is None and steps & ~early:
        ahead = (s for s in role.steps if job.left(s.bit & steps))
        step = next((s for s in ahead if not progress.settled(world, job, s)), None)
        if step and (step.is_work or _can_mend(world, job, step)):
            job.turn, world.stirred = world.next_serial(), True
    else:
        _schedule(world, job, role, step)


def _can_mend(world: World, job: Job, step: Step) -> bool:
    return bool(world.faults and recovery.find_way_round(world, job, step.post, step))


def _schedule(world: World, job: Job, role: Role, step: Step | None) -> None:
    post = role.post
    if step and duties.can_take(world, job, step):
        pause = step.pause
        if pause is None:
            pause = world.chance(f"{job.id} {step.index}", *PAUSE)
        job.due[post] = world.now + pause
    elif not recovery.may_be_needed(world, job, post, step):
        job.stalled.pop(post, None)
    elif post not in job.stalled:
        job.stalled[post] = job.due[post] = world.now + PATIENCE
    elif recovery.find_way_round(world, job, post, step):
        job.due[post] = max(world.now + PAUSE[0], job.stalled[post])


def take_scheduled_step(world: World, job: Job, post: str) -> None:
    """Let a colleague whose pause is over act, if there is still something that he can do."""
    del job.due[post]
    world.stirred = True
    role = job.procedure.roles[post]
    step = progress.skip_settled_steps(
        world, job, role, duties.open_steps(world, job, role, bool(job.turn))
    )
    if step and duties.can_take(world, job, step):
        if job.stalled.pop(post, None) is None or not step.pause:
            acting.take_step(world, job, step)
    elif post in job.stalled and (command := recovery.find_way_round(world, job, post, step)):
        acting.carry_out(world, command, automatic=True)
        world.tidying.setdefault(post, None)


def tidy_up(world: World, post: str) -> None:
    world.tidying[post], world.stirred = None, True
    if command := recovery.next_tidying_move(world, post):
        acting.carry_out(world, command, automatic=True)
    elif granted := requests.answer(world, post):
        request, command = granted
        world.requests[request] = True
        acting.carry_out(world, command, automatic=True)
