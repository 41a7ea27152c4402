"""Works out which step of which job a person's action was, in whatever order they work."""

from collections.abc import Callable, Iterator

from stations.interlocking.logic import variables
from stations.interlocking.model import Action
from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.procedures.milestones import ENTERED
from stations.interlocking.procedures.planner import lays_road
from stations.interlocking.procedures.procedure import Procedure, Role, Step, StepKind
from stations.interlocking.text import Text
from training.simulation.events import Kind, stored
from training.simulation.procedures import dispatch, itinerary
from training.simulation.rules import step_order
from training.simulation.state.jobs import Job
from training.simulation.state.world import World

Found = tuple[Job, Step]
Match = Callable[[Step], bool]

_LATE = Text("de stap ‘{step}’ kwam te laat", "the step ‘{step}’ came too late")


def credit_check_or_message(world: World, command: ParsedCommand) -> None:
    """Tick off the step that this check or message most likely was."""
    for ref in command.refs or (None,):

        def match(step: Step, part: object = ref.part if ref else None) -> bool:
            if part is None:
                return step.command == command
            return step.kind is StepKind.CHECK and step.part is part

        found = _best(world, command.post, match) or _start_unasked_job(world, command.post, match)
        if found:
            complete(world, *found)
            step_order.note_reading(world, *found)


def find_step(world: World, action: Action) -> Found | None:
    def match(step: Step) -> bool:
        return action in step.actions

    found = _best(world, action.post, match)
    if found and dispatch.is_under_way_or_next(world, found[0]):
        return found
    if lays_road(world.station.parts[action.part]):
        # Points laid long beforehand commit nobody: the step settles itself when its time comes.
        found = None
    return (
        _reroute_for_action(world, action, match)
        or found
        or _start_unasked_job(world, action.post, match)
    )


def _best(world: World, post: str, match: Match) -> Found | None:
    candidates = [
        (_misfit(world, job, step), job.id, job, step)
        for job in world.jobs
        if (role := job.procedure.roles.get(post))
        for step in _first_open(world, job, role, match)
    ]
    if not candidates:
        return None
    _, _, job, step = min(candidates, key=lambda candidate: candidate[:2])
    return job, step


def _first_open(world: World, job: Job, role: Role, match: Match) -> Iterator[Step]:
    for step in role.steps:
        if job.done & step.bit or not match(step):
            continue
        if job.missed & step.bit:
            if step.kind is StepKind.SEND and not _repeats(job, role, step):
                yield step
                return
        elif _could_be(world, job, role, step):
            yield step
            return


def _repeats(job: Job, role: Role, missed: Step) -> bool:
    """Whether the same message is wanted now for another reason, and nobody awaits the first."""
    again = any(s.command == missed.command and job.left(s.bit) for s in role.steps)
    return again and not awaits(job, missed)


def awaits(job: Job, sent: Step) -> bool:
    steps = job.procedure.steps
    return any(s.kind is StepKind.HEAR and s.requires & sent.bit and job.left(s.bit) for s in steps)


def _could_be(world: World, job: Job, role: Role, step: Step) -> bool:
    """Whether a command can count as this step now.

    Putting a control back before it has served is a change of mind, not a step.
    """
    undoes = step.part is not None and step.part.is_control and step.kind is StepKind.ACT
    if not job.in_phase(step):
        # A message about a train that has yet to come is taken by nobody as that report.
        return not (undoes or step.kind is StepKind.SEND) and role.post in job.begun
    if undoes and not step.behind and step.same_part & job.done:
        last = (step.same_part & job.done).bit_length() - 1
        between = [s for s in role.steps if last < s.index < step.index and s.actions]
        lasting = [s for s in between if not _is_press(s)] or between
        return not between or any(_has_happened(world, job, s) for s in lasting)
    return True


def _is_press(step: Step) -> bool:
    return step.command is not None and step.command.verb == "press"


def _has_happened(world: World, job: Job, step: Step) -> bool:
    """Whether this step has been taken, or needs no taking.

    A part that has never left its place has not been put back.
    """
    in_place = step.goal and step.goal(world.engine.values) and not job.left(step.same_part)
    return bool(job.done & step.bit or in_place)


def _misfit(world: World, job: Job, step: Step) -> tuple[bool, bool, bool, bool, int]:
    """How badly a step fits, as a key to sort by: the least is the likeliest to be meant."""
    role = job.procedure.roles[step.post]
    early = not (job.in_phase(step) or job.missed & step.bit)
    skipped = job.left(role.work & (step.bit - 1)).bit_count()
    unready = not (job.turn or dispatch.may_go(world, job, strict=True))
    out_of_turn = not dispatch.has_turn(world, job, role)
    return early, not dispatch.is_under_way_or_next(world, job), out_of_turn, unready, skipped


def _reroute_for_action(world: World, action: Action, match: Match) -> Found | None:
    """Send a waiting train to another track, if this action belongs to the way there."""
    part = world.station.parts[action.part]
    if lays_road(part) or not action.outward:
        return None
    for job in sorted(world.jobs, key=lambda job: (not job.turn, job.turn, job.id)):
        if not job.train or ENTERED in job.seen or not dispatch.is_under_way_or_next(world, job):
            continue
        if any(match(step) for step in job.procedure.steps) or _is_set(job, action.post):
            continue
        train = world.trains[job.train]
        for way in itinerary.alternatives(world, train, job):
            step = next((s for s in way[0].steps if match(s) and not (s.behind or s.shared)), None)
            if step:
                itinerary.reroute(world, train, job, way)
                return job, step
    return None


def _is_set(job: Job, post: str) -> bool:
    """Whether this post has already done all it must for the train to come."""
    role = job.procedure.roles.get(post)
    return role is not None and post in job.begun and not job.left(role.before & role.work)


def _start_unasked_job(world: World, post: str, match: Match) -> Found | None:
    """Start a job that a trainee may take up unasked, if this is its first step."""
    busy = {job.procedure for job in world.jobs}
    for procedure in world.station.procedures.values():
        is_open = procedure.on_demand and not procedure.origin and procedure not in busy
        step = _opener(procedure, post) if is_open else None
        if step and match(step):
            job = Job(world.next_serial(), procedure, voluntary=True)
            world.jobs.append(job)
            return job, step
    return None


def _opener(procedure: Procedure, post: str) -> Step | None:
    step = next((step for step in procedure.steps if step.is_work), None)
    return step if step and step.post == post else None


def complete(world: World, job: Job, step: Step) -> None:
    """Tick a step off, before its effects, and note what should have come first."""
    if job.missed & step.bit:
        text = stored(_LATE.fill(step=step.text))
        world.log(Kind.LATE, step.post, job.train, step=f"{job.id}.{step.index}", text=text)
    elif step.post in world.played or step.when or job.left(step.requires):
        step_order.check(world, job, step)
    job.done |= step.bit | step.passes_over
    commits = step.kind is StepKind.ACT and not step.shared
    if commits and not step.early:
        job.begun.add(step.post)
    if not job.turn and (commits or step.kind is StepKind.SEND) and not step.early:
        job.turn = world.next_serial()


def reopen_undone_steps(world: World, action: Action, found: Found | None) -> None:
    """Mark the steps whose work this action has undone as to be taken again."""
    part = world.station.parts[action.part]
    if not part.is_control:
        return
    for job in world.jobs[:]:
        role = job.procedure.roles.get(action.post)
        if role is None or action.post in job.behind or (found and found[0] is job):
            continue
        for step in reversed(role.steps):
            if step.part is part and step.goal and job.done & step.bit:
                used = step.route and milestones.head_by(step.route.entrance.mast.id) in job.seen
                if used or step.goal(world.engine.values):
                    break
                job.done &= ~(step.bit | _waits_on(role, step))
                step_order.check_undone(world, job, step)
        _release_if_undone(world, job, role)


def _waits_on(role: Role, step: Step) -> int:
    assert step.part is not None
    var = step.part.var.index
    return sum(
        other.bit
        for other in role.steps
        if other.index > step.index and other.kind is StepKind.WAIT
        if other.gate and other.gate.expr is not None and var in variables(other.gate.expr)
    )


def _release_if_undone(world: World, job: Job, role: Role) -> None:
    """Take the go-ahead from a job in which nothing stands any more, so that it holds nobody up."""
    values = world.engine.values

    def stands(step: Step) -> bool:
        if not (job.done & step.bit and step.is_work) or step.shared or step.early:
            return False
        if job.voluntary and _is_press(step):
            return False
        at_rest = step.part and step.part.var.values[values[step.part.var.index]] == step.part.rest
        return step.kind is StepKind.SEND or bool(step.actions and not (step.goal and at_rest))

    if role.post in job.begun and not any(stands(s) for s in role.steps if s.actions):
        job.begun.discard(role.post)
        if not job.behind and not any(map(stands, job.procedure.steps)):
            job.turn = 0
            if job.voluntary:
                world.jobs.remove(job)
