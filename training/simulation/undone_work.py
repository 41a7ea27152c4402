"""What would be left undone if the run ended now."""

from collections.abc import Iterator, Sequence

from stations.interlocking.model import PartId
from stations.interlocking.parts import Ref
from stations.interlocking.procedures.milestones import GONE
from stations.interlocking.procedures.planner import restoring
from stations.interlocking.procedures.procedure import Role, Step, StepKind
from stations.interlocking.schema.procedures import FaultSpec, TrainSpec
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import names_text
from training.simulation.agenda import Item
from training.simulation.events import Event, EventData, Kind, stored
from training.simulation.hints import recovery
from training.simulation.hints.advice import advise, at_a_standstill
from training.simulation.movement import withdrawal
from training.simulation.procedures import progress
from training.simulation.state.jobs import Job
from training.simulation.state.world import World
from training.simulation.steps import duties

_FOR_TRAIN = Text(
    "nog te doen voor trein {train}: {steps}", "still to do for train {train}: {steps}"
)
_FOR_TASK = Text("nog te doen: {steps}", "still to do: {steps}")
_MINOR_RESTORING = EventData(restoring=True, minor=True)
_STRAYS = Text("nog normaal te leggen: {parts}", "still to be put back to normal: {parts}")
_CUT_SHORT = Text(
    "de dienst is beëindigd voordat {what} aan de beurt was",
    "the run was ended before {what} was due",
)
STEPS_NAMED = 3


def undone(world: World, still_to_come: Sequence[Item]) -> list[Event]:
    if _is_beyond_help(world):
        return []
    if world.relieved_at == world.now:
        return [event for post in world.played for event in _overdue(world, post)]
    events: list[Event] = []
    for post in world.station.spec.posts:
        if not _kept_waiting(world, post):
            events += _open_work(world, post)
            events += _stray_controls(world, post)
    work = [item.spec for item in still_to_come if not isinstance(item.spec, FaultSpec)]
    if work:
        first = work[0]
        what = Text("het volgende werk", "the next task")
        if isinstance(first, TrainSpec):
            what = Text(f"trein {first.number}", f"train {first.number}")
        text = _CUT_SHORT.fill(what=what)
        events += [
            _event(world, post, "", text, "", [], {"ended_early": True}) for post in world.played
        ]
    return events


def _is_beyond_help(world: World) -> bool:
    """Whether an added failure or train, or an order to pass a signal, has left no way on."""
    ordered = any(job.by_order for job in world.jobs)
    if not (ordered or world.failure_added or withdrawal.extra_trains(world)):
        return False
    if not world.jobs or _awaits_fitter(world) or not at_a_standstill(world):
        return False
    return not any(advise(world, post)[0].command for post in world.played)


def _awaits_fitter(world: World) -> bool:
    ends = (fault.at + fault.lasts for fault in world.scenario.faults if fault.lasts is not None)
    return bool(world.fitters) or any(1000 * end > world.now for end in ends)


def _overdue(world: World, post: str) -> Iterator[Event]:
    """The work that this post should have done before it was relieved.

    The next shift takes on the trains at hand, but not the work behind one that has gone.
    """
    for job in world.jobs:
        is_over = GONE in job.seen and job.procedure.graded
        step = duties.step_in_hand(world, job, post) if is_over else None
        if step and duties.can_take(world, job, step):
            text = _FOR_TRAIN.fill(train=job.train, steps=step.text)
            parts = [step.part.id] if step.part else []
            yield _event(world, post, job.train, text, step.source.clause, parts, _MINOR_RESTORING)
    yield from _stray_controls(world, post)


def _kept_waiting(world: World, post: str) -> bool:
    """Whether this post can do nothing until another person does."""
    if post not in world.played or len(world.played) < 2:
        return False
    return not _has_work(world, post) and any(_has_work(world, other) for other in world.played)


def _has_work(world: World, post: str) -> bool:
    steps = (duties.step_in_hand(world, job, post) for job in world.jobs)
    return any(step is not None and step.is_work for step in steps)


def _open_work(world: World, post: str) -> Iterator[Event]:
    for job in world.jobs:
        role = job.procedure.roles.get(post)
        if role is None or not job.procedure.graded:
            continue
        if job.voluntary and not job.begun:
            continue
        if steps := _left(world, job, role):
            named = Text.same("; ").join(step.text for step in steps[:STEPS_NAMED])
            pattern = _FOR_TRAIN if job.train else _FOR_TASK
            yield _event(
                world,
                post,
                job.train,
                pattern.fill(train=job.train, steps=named),
                steps[0].source.clause,
                [step.part.id for step in steps[:STEPS_NAMED] if step.part],
                EventData(
                    restoring=post in job.behind and all(map(_restores, steps)),
                    minor=all(step.minor for step in steps),
                ),
            )


def _left(world: World, job: Job, role: Role) -> list[Step]:
    return [
        step
        for step in role.steps
        if step.is_work and job.left(step.bit)
        if not (job.in_phase(step) and progress.settled(world, job, step))
    ]


def _restores(step: Step) -> bool:
    return step.kind is StepKind.ACT and step.part is not None and step.part.is_control


def _stray_controls(world: World, post: str) -> Iterator[Event]:
    parts = world.station.parts
    moves = restoring(world.engine, parts, recovery.stray_controls(world, post))
    if strays := list(dict.fromkeys(parts[action.part] for action in moves)):
        text = _STRAYS.fill(parts=names_text([Ref(part) for part in strays]))
        ids = [part.id for part in strays]
        yield _event(world, post, "", text, strays[0].source.clause, ids, _MINOR_RESTORING)


def _event(
    world: World,
    post: str,
    train: str,
    text: Text,
    clause: str,
    parts: list[PartId],
    flags: EventData,
) -> Event:
    data = EventData(text=stored(text), clause=clause, parts=parts) | flags
    return Event(world.now, Kind.UNDONE.value, post, train, data)
