"""Judges a step against those that its procedure puts first."""

from stations.interlocking.logic import variables
from stations.interlocking.model import Action, PartId
from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.procedure import Procedure, Step, StepKind
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import wait_text
from training.simulation.procedures import progress
from training.simulation.rules import failures
from training.simulation.rules.breaches import Breach
from training.simulation.state.jobs import Job
from training.simulation.state.world import World

_TOO_EARLY = Text(
    "de stap ‘{step}’ kwam te vroeg; {first}", "the step ‘{step}’ came too early; {first}"
)
_STEP_FIRST = Text("eerst komt ‘{step}’", "‘{step}’ comes first")
_TRAIN_BY = Text("wacht tot de trein voorbij is", "wait until the train has passed")
_TRACK_FREE = Text(
    "wacht tot er niets meer op {track} staat", "wait until nothing stands on {track}"
)
_UNDONE = Text(
    "de stap ‘{step}’ is ongedaan gemaakt toen de trein al mocht komen; "
    "laat het zo tot hij voorbij is",
    "the step ‘{step}’ was undone when the train could already come; "
    "leave it so until the train has passed",
)


def check(world: World, job: Job, step: Step) -> None:
    """Note what should have come before this step, which is about to be taken."""
    values, names = world.engine.values, world.station.parts.names
    first = [wait_text(gate.wording) for gate in step.when if not job.passes(gate, values)]
    if step.behind and not job.in_phase(step) and step.actions:
        first.append(_TRAIN_BY)
    if step.admits and step.post == job.procedure.lead and not step.route:
        first += [_TRACK_FREE.fill(track=names.place(track)) for track in _occupied(world, job)]
    owed = []
    for other in unmet(world, job, step):
        if job.left(other.bit) and other.post == step.post and other.is_work and not other.actions:
            progress.mark_missed(world, job, other)
        else:
            owed.append(other)
    if not (first or owed) or not job.procedure.graded:
        return
    # With a failure about, a release may well be needed, and has merely come too soon.
    excused = step.breach == "release-misuse" and bool(world.faults)
    duty = owed[0] if owed and step.admits and not first else step
    Breach(
        "out-of-order" if excused else step.breach,
        _TOO_EARLY.fill(step=step.text, first=first[0] if first else _wanted(owed[0])),
        duty.source.clause,
        tuple(dict.fromkeys(part for each in (step, *owed) for part in _parts(world, each))),
        steps=tuple(f"{job.id}.{other.index}" for other in owed),
    ).log(world, step.post, job.train)


def check_unbooked(world: World, action: Action) -> None:
    """Log a breach if this action lets a train come too early while none is due.

    A signal or consent for no train that is due needs what one of its procedures puts first.
    """
    lacking = [
        (_out_of_place(world, procedure, step), step)
        for procedure, step in world.station.admitting_steps.get(action, ())
    ]
    owed, step = min(lacking, key=lambda each: len(each[0]), default=([], None))
    if owed and step:
        text = _TOO_EARLY.fill(step=step.text, first=_wanted(owed[0]))
        parts = (*_parts(world, step), *_parts(world, owed[0]))
        Breach("out-of-order", text, owed[0].source.clause, parts).log(world, step.post)


def _out_of_place(world: World, procedure: Procedure, step: Step) -> list[Step]:
    job = Job(0, procedure)
    wanted = (s for s in procedure.steps if step.requires & s.bit and s.goal and not s.unless)
    return [other for other in wanted if not progress.is_met(world, job, other)]


def _occupied(world: World, job: Job) -> list[str]:
    """The tracks that its train is to run onto, and on which another stands."""
    train = world.trains[job.train]
    others = [other for other in world.trains.values() if other is not train]
    under = {lane.track for other in others for lane in other.lanes}
    return [] if train.kind == "shunt" else [t for t in job.procedure.tracks if t in under]


def unmet(world: World, job: Job, step: Step) -> list[Step]:
    """The steps that this one rests on, and that have not been seen to."""
    wanted = job.left(step.requires) | sum(other.bit for other in step.relies_on)
    steps = job.procedure.steps if wanted else ()
    return [other for other in steps if wanted & other.bit and _is_lacking(world, job, other)]


def _is_lacking(world: World, job: Job, step: Step) -> bool:
    if step.kind is StepKind.CHECK and not job.left(step.bit):
        right = step.gate is None or job.passes(step.gate, world.engine.values)
        return (
            not right
            and milestones.seen_wrong(step.index) in job.seen
            and not failures.blocks(world, step)
        )
    if progress.is_met(world, job, step):
        return False
    # What a failed lamp or window hides cannot be waited for, but barriers must really be down.
    is_gate = any(world.station.parts[p].kind.traits.is_gate for p in _parts(world, step))
    return step.is_work or is_gate or not failures.blocks(world, step)


def note_reading(world: World, job: Job, step: Step) -> None:
    """Remember it if this check found its part wrong, which is no ground for going on."""
    if step.gate and not job.passes(step.gate, world.engine.values):
        job.seen.add(milestones.seen_wrong(step.index))


def check_undone(world: World, job: Job, step: Step) -> None:
    """Log a breach if a protective step has been taken back before the train."""
    admitted = (s for s in job.procedure.steps if s.admits and job.done & s.bit)
    if job.procedure.graded and any(each.requires & step.bit for each in admitted):
        Breach(
            "out-of-order",
            _UNDONE.fill(step=step.text),
            step.source.clause,
            _parts(world, step),
            steps=(f"{job.id}.{step.index}",),
        ).log(world, step.post, job.train)


def _wanted(step: Step) -> Text:
    if step.kind is StepKind.CHECK and step.gate:
        return wait_text(step.gate.wording)
    return step.text if step.gate else _STEP_FIRST.fill(step=step.text)


def _parts(world: World, step: Step) -> tuple[PartId, ...]:
    if step.part:
        return (step.part.id,)
    expr = step.gate.expr if step.gate else None
    read = [world.part_of(var) for var in sorted(variables(expr))] if expr is not None else []
    return tuple(part.id for part in read if not part.spec.hidden)
