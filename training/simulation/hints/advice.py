"""Hints. They come from the state as it is, so they also hold after a detour or a mistake."""

from collections.abc import Iterator
from dataclasses import dataclass

from stations.interlocking.compiler.precedence import restores_signal
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.procedures.procedure import Step, StepKind
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import wait_text
from training.simulation.hints import detours, recovery
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Status
from training.simulation.state.world import World
from training.simulation.steps import attribution, duties

_NOT_YET = Text("de stap ‘{step}’ kan nog niet", "the step ‘{step}’ cannot be taken yet")
_FOR_TRAIN = Text("wacht op trein {train}", "wait for train {train}")
_NOTHING = Text("er is nu niets te doen", "there is nothing to do for now")


@dataclass(frozen=True, slots=True)
class Advice:
    """`kind` is `step`, `late`, `back`, `way-round`, `tidy` or `wait`, which has no `command`."""

    command: str
    text: Text
    clause: str
    kind: str = "step"
    train: str = ""
    procedure: str = ""
    parts: tuple[str, ...] = ()


def advise(world: World, post: str) -> list[Advice]:
    """What this post can do now, the best first; failing that, what it is waiting for."""
    jobs = sorted(world.jobs, key=lambda job: (post not in job.behind, not job.turn, job.turn))
    found = [advice for job in jobs for advice in _for_job(world, job, post, strict=True)]
    stands_still = not any(advice.command for advice in found) and at_a_standstill(world)
    if stands_still:
        found = [advice for job in jobs for advice in _for_job(world, job, post, strict=False)]
    doing = [advice for advice in found if advice.command]
    if not doing and stands_still:
        resorts = ((job, detours.last_resort(world, job, post)) for job in jobs)
        doing = [_advice_to_move(command, "way-round", job) for job, command in resorts if command][
            :1
        ]
    if not doing and (command := recovery.next_tidying_move(world, post)):
        doing = [_advice_to_move(command, "tidy", None)]
    return doing or found or [Advice("", _NOTHING, "", "wait")]


def at_a_standstill(world: World) -> bool:
    """Whether only a person can get things going again, and none has an ordinary step to take."""
    if world.engine.timers or any(job.due for job in world.jobs):
        return False
    if any(t.status == Status.RUNNING or t.ready_at > world.now for t in world.trains.values()):
        return False
    steps = ((j, duties.step_in_hand(world, j, p)) for j in world.jobs for p in world.played)
    return not any(step and duties.can_take(world, job, step) for job, step in steps)


def _for_job(world: World, job: Job, post: str, *, strict: bool) -> Iterator[Advice]:
    role = job.procedure.roles.get(post)
    if role is None:
        return
    if back := detours.back_to_booking(world, job):
        if back.post == post:
            yield _advice_to_move(back, "back", job)
        return
    for late in role.steps:
        owed = job.missed & ~job.done & late.bit and late.kind is StepKind.SEND
        if owed and late.command and attribution.awaits(job, late):
            yield _advice(late.command, "late", job, late.source.clause)
    step = duties.step_in_hand(world, job, post, strict=strict)
    if step and step.command and duties.can_take(world, job, step):
        if first := detours.clear_the_way(world, job, step):
            yield _advice_to_move(first, "tidy", job)
        else:
            yield _advice(step.command, "step", job, step.source.clause, step.text)
    elif recovery.may_be_needed(world, job, post, step) and (
        command := recovery.find_way_round(world, job, post, step)
    ):
        if step and step.behind and (signal := _signal_to_restore(world, job, step)):
            assert signal.command is not None
            yield _advice(signal.command, "step", job, signal.source.clause, signal.text)
            return
        clause = command.refs[0].part.source.clause if command.refs else job.procedure.source.clause
        yield _advice(command, "way-round", job, clause)
    elif step:
        yield _waiting(world, job, step)
    elif job.train and job.turn and job.left(role.all):
        text, clause = _FOR_TRAIN.fill(train=job.train), job.procedure.source.clause
        yield Advice("", text, clause, "wait", job.train, job.procedure.id)


def _signal_to_restore(world: World, job: Job, waiting: Step) -> Step | None:
    """The step that puts a signal back, if it comes next and the signal is still clear.

    The signal goes back before any seal is broken behind a train.
    """
    later = (s for s in job.procedure.roles[waiting.post].steps if s.index > waiting.index)
    step = next((s for s in later if s.is_work and job.left(s.bit)), None)
    if waiting.is_work or step is None or not restores_signal(step):
        return None
    is_clear = step.goal is not None and not step.goal(world.engine.values)
    return step if is_clear and duties.can_take(world, job, step) else None


def _advice(
    command: ParsedCommand, kind: str, job: Job | None, clause: str, text: Text | None = None
) -> Advice:
    train, procedure = (job.train, job.procedure.id) if job else ("", "")
    parts = tuple(ref.part.id for ref in command.refs)
    return Advice(str(command), text or command.wording, clause, kind, train, procedure, parts)


def _advice_to_move(command: ParsedCommand, kind: str, job: Job | None) -> Advice:
    """Advise a movement that is no step of the instruction, citing the clause of its part."""
    return _advice(command, kind, job, command.refs[0].part.source.clause)


def _waiting(world: World, job: Job, step: Step) -> Advice:
    text = step.text
    if step.is_work:
        gates = [*step.when, *([step.gate] if step.gate else [])]
        unmet = [gate.wording for gate in gates if not job.passes(gate, world.engine.values)]
        text = wait_text(unmet[0]) if unmet else _NOT_YET.fill(step=step.text)
    return Advice("", text, step.source.clause, "wait", job.train, job.procedure.id)
