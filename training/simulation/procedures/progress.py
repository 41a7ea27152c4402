"""How far each job has come: the train's milestones, and the steps that settle themselves."""

from itertools import pairwise

from stations.interlocking.logic import holds, variables
from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.milestones import ARRIVED, ENTERED, GONE, REACHED
from stations.interlocking.procedures.planner import lays_road
from stations.interlocking.procedures.procedure import Milestone, Role, Step, StepKind
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Mast, ahead
from training.simulation.events import Kind, stored
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Train
from training.simulation.state.world import World

_LEFT_OUT = Text("de stap ‘{step}’ is overgeslagen", "the step ‘{step}’ was left out")


def note_milestone(world: World, train: Train, milestone: Milestone) -> None:
    """Record a milestone for a train and its jobs.

    Legs that run the other way learn only where the train stands.
    """
    train.seen.add(milestone)
    direction = train.lanes[-1].direction
    for job in world.jobs:
        mine = job.train == train.number and milestone not in job.seen
        if mine and (job.procedure.direction is direction or milestone.startswith("at ")):
            job.seen.add(milestone)
            world.stirred = True


def note_gates_behind(world: World, train: Train) -> None:
    """Record that a train starting from a station track is past the crossings at its back."""
    back = train.lanes[0].reverse
    under = {gate for lane in train.lanes if lane.piece for gate in lane.piece.gates}
    for lane in ahead(back) if back else ():
        for gate in lane.piece.gates if lane.piece else ():
            if gate not in under:
                note_milestone(world, train, milestones.past(gate.id))


def pass_signal(world: World, train: Train, mast: Mast, *, by_order: bool) -> None:
    for job in world.legs_ahead(train):
        if job.procedure.direction is not mast.direction:
            break
        job.seen.add(milestones.head_by(mast.id))
        job.by_order |= by_order
        _use_route(world, job, mast)
        start_work_behind_train(world, job)
    world.stirred = True


def _use_route(world: World, job: Job, mast: Mast) -> None:
    """Mark the step that sets this signal's NX route as done or missed.

    The train undoes an NX route by entering it, so this is the last chance to see it set.
    """
    for step in job.procedure.steps:
        if step.route and step.route.entrance.mast is mast and job.left(step.bit):
            # An order is no substitute for the route, unless the buttons themselves have failed.
            jammed = {step.route.entrance.id, step.route.exit.id}.intersection(world.faults)
            # Where another route stands, what counts is whether it takes the train astray.
            if jammed or holds(step.route.entrance.holder.state("set"), world.engine.values):
                job.done |= step.bit
            else:
                mark_missed(world, job, step)


def arrive(world: World, train: Train, place: str) -> None:
    """Conclude the legs that end on this station track, now that the whole train is on it."""
    for job in world.legs_ahead(train):
        if job.procedure.destination == place and REACHED in job.seen:
            conclude(world, job)


def conclude_jobs_of_gone_train(world: World, train: Train) -> None:
    for job in world.jobs_of(train):
        job.seen.add(GONE)
        conclude(world, job)


def conclude(world: World, job: Job) -> None:
    job.seen.update((ENTERED, REACHED, ARRIVED))
    start_work_behind_train(world, job)
    world.stirred = True


def start_work_behind_train(world: World, job: Job) -> None:
    """Move each post whose signal the train has passed on to its steps behind the train.

    It is then too late for the steps that came before.
    """
    procedure = job.procedure
    if procedure.mast and milestones.head_by(procedure.mast.id) in job.seen:
        job.seen.add(ENTERED)
        job.turn = job.turn or world.next_serial()
    for role in procedure.roles.values():
        passed = ARRIVED in job.seen or (
            role.pivot and milestones.head_by(role.pivot.id) in job.seen
        )
        if passed and role.post not in job.behind:
            job.behind.add(role.post)
            job.due.pop(role.post, None)
            job.stalled.pop(role.post, None)
            for step in role.steps:
                if not step.behind and job.left(step.bit):
                    _close(world, job, step)


def _shows_wrong_by_failure(world: World, step: Step) -> bool:
    """Whether a failed lamp or window keeps this step from being seen to be right.

    An order to pass the signal then stands in for it.
    """
    if step.gate is None or (wanted := step.gate.expr) is None:
        return False
    failed = not variables(wanted).isdisjoint(world.engine.stuck)
    return failed and not holds(wanted, world.engine.values)


def _close(world: World, job: Job, step: Step) -> None:
    values = world.engine.values
    needless = not step.is_work or (step.unless and job.passes(step.unless, values))
    needless = needless or (job.by_order and _shows_wrong_by_failure(world, step))
    if needless or (step.kind is StepKind.ACT and (job.by_order or _in_place(world, job, step))):
        job.done |= step.bit
    else:
        mark_missed(world, job, step)


def _in_place(world: World, job: Job, step: Step) -> bool:
    """Whether the part lies as this step, or a later one before the train, would leave it."""
    return any(
        each.goal and each.goal(world.engine.values)
        for each in job.procedure.roles[step.post].steps
        if each is step or (each.same_part & step.bit and not each.behind)
    )


def is_met(world: World, job: Job, step: Step) -> bool:
    """Whether a step that a later one rests on has been seen to. What stays put must be so now."""
    values = world.engine.values
    if step.unless and job.passes(step.unless, values):
        return True
    if step.kind is StepKind.ACT:
        return not job.left(step.bit) or _in_place(world, job, step) or settled(world, job, step)
    if step.gate and job.passes(step.gate, values) and step.kind is not StepKind.CHECK:
        return True
    if step.kind is StepKind.WAIT and step.gate and step.gate.expr is not None:
        parts = [world.part_of(var) for var in variables(step.gate.expr)]
        if all(part.kind.traits.stays_put for part in parts):
            return False
    return not job.left(step.bit) or settled(world, job, step)


def mark_missed(world: World, job: Job, step: Step) -> None:
    if step.kind is not StepKind.ACT and _done_for_another(world, job, step):
        job.done |= step.bit
        return
    job.missed |= step.bit
    if job.procedure.graded:
        world.log(
            Kind.MISSED,
            step.post,
            job.train,
            step=f"{job.id}.{step.index}",
            what=step.kind.value,
            text=stored(_LEFT_OUT.fill(step=step.text)),
            clause=step.source.clause,
            parts=[step.part.id] if step.part else [],
        )


def _done_for_another(world: World, job: Job, step: Step) -> bool:
    """Take over this check or message from another job that has not relied on it, if any.

    A check or message does not say which train it is for, so the guess may have been wrong.
    """
    for other in world.jobs:
        role = other.procedure.roles.get(step.post)
        if other is job or role is None or step.post in other.behind:
            continue
        for twin in role.steps:
            if twin.command == step.command and other.done & twin.bit and _unused(other, twin):
                other.done &= ~twin.bit
                return True
    return False


def _unused(job: Job, word: Step) -> bool:
    """Whether nothing has been done yet on the strength of this check or message."""
    if word.post not in job.begun:
        return True
    relying = [step for step in job.procedure.steps if step.requires & word.bit]
    return word.kind is StepKind.CHECK and not any(job.done & step.bit for step in relying)


def settled(world: World, job: Job, step: Step) -> bool:
    """Whether the step at a post's cursor needs nothing more."""
    values = world.engine.values
    if step.unless and job.passes(step.unless, values):
        return True
    kind = step.kind
    if kind is StepKind.ACT:
        return _needs_no_hand(world, job, step)
    if kind is StepKind.OBSERVE:
        return job.passes_all(step.when, values)
    if kind is StepKind.HEAR:
        return not step.requires & ~job.done or _overtaken(job, step)
    if kind is StepKind.WAIT and step.gate:
        if job.passes(step.gate, values):
            return True
        return (
            bool(step.gate.test)
            and _overtaken(job, step)
            and not _waits_on_failed_part(world, job, step)
        )
    return False


def _overtaken(job: Job, step: Step) -> bool:
    """The post has already done the thing for which it was to wait."""
    if not (job.done & job.procedure.roles[step.post].all) >> step.index:
        return False
    later = job.procedure.roles[step.post].steps
    work = next((s for s in later if s.index > step.index and s.is_work), None)
    return work is not None and bool(job.done & work.bit)


def _waits_on_failed_part(world: World, job: Job, wait: Step) -> bool:
    """Whether this wait is for a failed part, and only points have been laid since.

    Laying points is no answer to a window that has failed: it has still to be freed.
    """
    expr = wait.gate.expr if wait.gate else None
    if wait.behind or expr is None or variables(expr).isdisjoint(world.engine.stuck):
        return False
    later = (s for s in job.procedure.roles[wait.post].steps if s.index > wait.index and s.is_work)
    return all(s.part and lays_road(s.part) for s in later if job.done & s.bit)


def _needs_no_hand(world: World, job: Job, step: Step) -> bool:
    values, part = world.engine.values, step.part
    assert part is not None
    if step.behind and part.kind.traits.springs_back and _has_failed(world, job, step):
        return True
    if step.route:
        return bool(step.goal and step.goal(values)) and not route_is_anothers(world, job, step)
    common = step.shared or lays_road(part)
    if step.goal and step.goal(values):
        return step.behind or common or not _in_use(world, job, step)
    if not (step.behind and common and job.passes_all(step.when, values)):
        return False
    return _in_use(world, job, step)


def _has_failed(world: World, job: Job, step: Step) -> bool:
    """Whether this step's part has failed, or the one that must be worked with it.

    Holding a button and cranking work only together, so one failure rules out both.
    """
    steps = [step]
    for pair in pairwise(job.procedure.roles[step.post].steps):
        if step in pair and [s.command and s.command.verb for s in pair] == ["hold", "crank"]:
            steps = list(pair)
    return any(each.part and each.part.var.index in world.engine.stuck for each in steps)


def route_is_anothers(world: World, job: Job, step: Step) -> bool:
    """Whether a train ahead has still to use the entrance of the NX route that this step sets."""
    assert step.route is not None
    passed = milestones.head_by(step.route.entrance.mast.id)
    return any(
        each.part is step.part and other.done & each.bit
        for other in world.jobs
        if other.turn and other.train not in ("", job.train) and passed not in other.seen
        for each in other.procedure.steps
    )


def _in_use(world: World, job: Job, step: Step) -> bool:
    """Whether another job has set this step's part, and will put it back itself."""
    for other in world.jobs:
        role = other.procedure.roles.get(step.post)
        if other is job or role is None or not other.done & role.before:
            continue
        mine = [each for each in role.steps if each.part is step.part and each.actions]
        if any(each.behind and other.left(each.bit) for each in mine):
            taken = [each for each in role.steps if each.shared] if step.shared else mine
            if any(not each.behind and other.done & each.bit for each in taken):
                return True
    return False


def skip_settled_steps(world: World, job: Job, role: Role, open_steps: int) -> Step | None:
    """Move a post's cursor on as far as it goes by itself, within `open_steps`."""
    # The lowest bit of what is left is the cursor.
    while (left := role.all & ~(job.done | job.missed)) & -left & open_steps:
        step = job.procedure.steps[(left & -left).bit_length() - 1]
        if not settled(world, job, step):
            return step
        job.done |= step.bit
        job.due.pop(role.post, None)
        job.stalled.pop(role.post, None)
        world.stirred = True
    return None


def forget_finished(world: World) -> None:
    """Forget finished jobs, and the trains that have gone and need nothing more."""
    for job in world.jobs[:]:
        if job.finished:
            world.jobs.remove(job)
            world.stirred = True
            world.log(Kind.COMPLETED, job.procedure.lead, job.train, procedure=job.procedure.id)
    for train in list(world.trains.values()):
        if train.status == "gone" and not world.jobs_of(train):
            del world.trains[train.number]
