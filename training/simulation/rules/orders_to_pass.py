"""The order to pass a signal at stop: who may give it, and when it is justified."""

from stations.interlocking.logic import any_of, negate
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import attempt
from stations.interlocking.procedures.milestones import REACHED
from stations.interlocking.procedures.procedure import Step, StepKind
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Mast
from stations.interlocking.vocabulary import name_text
from training.simulation.procedures import progress
from training.simulation.rules import failures
from training.simulation.rules.breaches import Breach
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.track import roads

_ORDERED = Text("trein {train} kreeg lastgeving terwijl {why}", "train {train} got an order {why}")
_NO_FAILURE = Text(
    "er niets gestoord was dat het sein op onveilig hield; bedien het sein",
    "to pass a signal that no failure was keeping at stop; work the signal instead",
)
_NOT_SECURED = Text(
    "de rijweg niet verzekerd was; eerst komt ‘{step}’",
    "before its route was secured; first comes ‘{step}’",
)
_NOT_SET = Text(
    "de wissels niet voor hem lagen; leg eerst de hele weg goed",
    "while the points did not lie for it; first set the whole road",
)
_NOT_OFF = Text(
    "{part} niet van het spoor af was; neem dat er eerst af",
    "while {part} was not off the rail; take it off first",
)
_NOT_FREE = Text(
    "trein {other} in de weg was; wacht tot de weg vrij is",
    "while train {other} was in the way; wait until the road is free",
)
_NOT_CLOSED = Text(
    "{part} niet gesloten was; sluit die eerst", "while {part} was not closed; close it first"
)


def post_of_signal(world: World, train: Train) -> str:
    """Who may order this train past the signal at which it is held: nobody, if it is not."""
    if not (train.at_signal and train.held_since is not None) or train.status == Status.WRECKED:
        return ""
    workers = [arm.worked_by for arm in world.station.track.masts[train.facing].arms]
    # A signal that works by itself is the business of whoever leads the movement.
    workers += [job.procedure.lead for job in _legs(world, train)]
    return next(filter(None, workers), "")


def misuse(world: World, train: Train, post: str) -> Breach | None:
    """What is wrong with ordering a held train past its signal now. Changes nothing."""
    mast, legs = world.station.track.masts[train.facing], _legs(world, train)
    job = next((leg for leg in legs if leg.procedure.mast is mast), legs[0] if legs else None)
    open_steps = _open_steps(world, job, post, mast) if job else []
    part: Part | None = None
    if not _failure_explains(world, mast, open_steps):
        why = _NO_FAILURE
    elif owed := [each for each in open_steps if _is_owed(world, each, open_steps)]:
        named = [each for each in owed if each.is_work and not each.admits] or owed
        why = _NOT_SECURED.fill(
            step=Text("’, dan ‘", "’, then ‘").join(each.text for each in named)
        )
        part = owed[0].part
    elif found := _danger(world, train, mast, job):
        why, part = found
    else:
        return None
    clause = world.station.spec.general_clause or (job.procedure.source.clause if job else "")
    parts = (mast.arms[0].id, *([part.id] if part else []))
    text = _ORDERED.fill(train=train.number, why=why)
    return Breach("release-misuse", text, clause, parts, train.number)


def _legs(world: World, train: Train) -> list[Job]:
    return [leg for leg in world.legs_ahead(train) if REACHED not in leg.seen]


def _open_steps(world: World, job: Job, post: str, mast: Mast) -> list[Step]:
    """What this post has still to do, or to see, before its signal could have cleared."""
    role = job.procedure.roles.get(post)
    steps = [step for step in role.steps if job.in_phase(step)] if role else []
    admitting = [step for step in steps if step.admits and _clears(world, step, mast)]
    if not admitting:
        return []
    last = admitting[-1]
    wanted = [step for step in steps if last.requires & step.bit or step in last.relies_on]
    return [
        step
        for step in (*wanted, last)
        if step.kind in (StepKind.ACT, StepKind.WAIT) and not progress.is_met(world, job, step)
    ]


def _clears(world: World, step: Step, mast: Mast) -> bool:
    if step.route:
        return step.route.entrance.mast is mast
    written = {effect.var for action in step.actions for effect in action.effects}
    return not step.behind or any(arm in mast.arms for arm in world.station.called_by(written))


def _failure_explains(world: World, mast: Mast, open_steps: list[Step]) -> bool:
    if not world.failure_explains(mast.id):
        return False
    if any(arm.id in world.faults for arm in mast.arms):
        return True
    off = any_of(negate(arm.var.is_("stop")) for arm in mast.arms)
    return bool(failures.culprit(world, off)) or any(failures.blocks(world, s) for s in open_steps)


def _is_owed(world: World, step: Step, open_steps: list[Step]) -> bool:
    """Whether the working apparatus allows it, now or once a colleague has done his part."""
    if failures.blocks(world, step):
        return False
    after_failure = any(failures.blocks(world, s) for s in open_steps if s.index < step.index)
    if step.command is None:
        return not after_failure
    if attempt(step.command, world.engine).refusals:
        return not after_failure
    # The lever of a signal that has failed secures nothing; an NX route does.
    return bool(step.route) or not step.admits


def _danger(
    world: World, train: Train, mast: Mast, job: Job | None
) -> tuple[Text, Part | None] | None:
    values = world.engine.values
    lanes = roads.beyond(train.lanes[-1], values, shunt=mast.shunting)
    while lanes[-1].mast is mast and lanes[-1].onward(values) and len(lanes) > 1:
        lanes += roads.beyond(lanes[-1], values, shunt=mast.shunting)[1:]
    if points := next(roads.lying_wrong(lanes, values), None):
        return _NOT_OFF.fill(part=name_text(points)) if points.is_derailer else _NOT_SET, points
    if job and not _leads_to(lanes, job.procedure.destination):
        return _NOT_SET, None
    other = roads.train_in_the_way(world, lanes, but=train)
    if other and not (train.kind == "shunt" and other.status == Status.ARRIVED):
        return _NOT_FREE.fill(other=other.number), None
    for gate in roads.gates_of(lanes[1:]):
        # A driver on sight can deal with a crossing that has failed, but not with a bridge.
        excused = gate.kind is PartKind.OVERWEG and (not gate.actions or gate.id in world.faults)
        if not (excused or roads.is_closed(gate, values)):
            return _NOT_CLOSED.fill(part=name_text(gate)), gate
    return None


def _leads_to(road: roads.Road, place: str) -> bool:
    return place in road[-1].reaches or any(place in (n.track, n.boundary) for n in road[1:])
