"""Why a step is there, read from the locking and from the steps that rest on it."""

from collections.abc import Iterator

from stations.interlocking.journeys import find_task, journey_for
from stations.interlocking.logic import holds, variables
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.procedure import Procedure, Step, StepKind
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import name_text
from training.study.services.coaching.dangers import danger_of

_UNLOCKS = Text("{part} zit vast tot dit gedaan is", "{part} stays locked until this is done")
_PURPOSE = Text("bij {part} hoort: “{purpose}”", "{part} is described as “{purpose}”")
_FREES = Text("dit maakt {part} vrij", "this frees {part}")
_LOOK = Text(
    "kijk zelf: een verkeerde stand of een storing merkt u anders niet",
    "see for yourself: a wrong position or a failure would otherwise go unnoticed",
)
_AWAITED = Text("{post} wacht op dit bericht", "{post} is waiting for this message")
_WARNED = Text("zo weet {post} wat er komt", "this tells {post} what to expect")
_ONLY_WHEN = Text("dit mag pas als {what}", "this is allowed only once {what}")
_ORDERED = Text(
    "het voorschrift wil dit vóór de stap ‘{step}’",
    "the instruction wants this before the step ‘{step}’",
)
_LEADS_UP = Text(
    "als dit gebeurd is volgt de stap ‘{step}’", "once this has happened, the step ‘{step}’ follows"
)
_LAST = Text(
    "hierna mag de trein komen, dus zorg eerst dat de rest klaar is",
    "after this the train may come, so have everything else ready first",
)
_SERVED = Text("{part} heeft zijn werk gedaan", "{part} has done its work")
_RESTORES = Text("de trein heeft dit niet meer nodig", "the train no longer needs this")


def procedures_of(
    station: CompiledStation, scenario: ScenarioSpec
) -> Iterator[tuple[str, Procedure]]:
    """What a scenario has the posts do, each with its train's number, if it has one."""
    for train in scenario.trains:
        yield from ((train.number, leg) for leg in journey_for(station, train))
    yield from (("", find_task(station, task.procedure)) for task in scenario.tasks)


def why(station: CompiledStation, procedure: Procedure, step: Step) -> Text:
    """Why the step comes here, and the danger that it guards against."""
    danger = danger_of(station, procedure, step)
    reasons = list(_reasons(station, procedure, step, has_danger=danger is not None))
    if danger:
        reasons = [*(text for text in reasons if text not in (_LOOK, _RESTORES)), danger.text]
    elif step.part and step.part.purpose and _wants_purpose(step, step.part, reasons):
        reasons.insert(0, _PURPOSE.fill(part=name_text(step.part), purpose=step.part.purpose))
    return Text.same(" ").join(text.sentence() for text in reasons)


def _wants_purpose(step: Step, part: Part, reasons: list[Text]) -> bool:
    """A purpose is a label, and may name the other position than the one that is asked for.

    So it is quoted only to read a lamp or a window by, or where there is nothing else to say.
    """
    if step.kind is StepKind.CHECK:
        return not part.is_control
    return not (reasons or step.route)


def _reasons(
    station: CompiledStation, procedure: Procedure, step: Step, *, has_danger: bool
) -> Iterator[Text]:
    if step.kind is StepKind.CHECK:
        yield _LOOK
    elif step.kind is StepKind.SEND and step.command:
        heard = any(s.kind is StepKind.HEAR and s.requires & step.bit for s in procedure.steps)
        yield (_AWAITED if heard else _WARNED).fill(
            post=station.parts.names.post(step.command.target)
        )
    elif freed := _freed(station, step):
        yield _FREES.fill(part=freed)
    elif (later := _unlocked(station, procedure, step)) and later.part:
        # The danger is the reason for the lock, and so says more.
        if not has_danger:
            yield _UNLOCKS.fill(part=name_text(later.part, seen_from=step.post))
    elif step.when:
        yield _ONLY_WHEN.fill(what=step.when[0].wording.dependent)
    elif step.behind and procedure.origin and step.actions and not step.actions[0].outward:
        yield _RESTORES
    elif step.admits:
        yield _LAST
    elif later := _relying(procedure, step):
        yield _ORDERED.fill(step=later.text)
    elif later := _following_its_effect(procedure, step):
        yield _LEADS_UP.fill(step=later.text)
    elif step.part and step.actions and not (step.actions[0].outward or has_danger):
        yield _SERVED.fill(part=name_text(step.part))


def _relying(procedure: Procedure, step: Step) -> Step | None:
    """The first step of the same post that the grader will not have before this one."""
    own = procedure.roles[step.post].steps
    return next((later for later in own if later.is_work and later.requires & step.bit), None)


def _following_its_effect(procedure: Procedure, step: Step) -> Step | None:
    """The step after a wait for what this one sets going."""
    own = [each for each in procedure.roles[step.post].steps if each.index > step.index]
    watched = {step.part.var.index} if step.part else set()
    due = False
    for later in own:
        if later.is_work and due:
            return later
        if later.gate and later.gate.expr is not None:
            due |= not watched.isdisjoint(variables(later.gate.expr))
    return None


def _freed(station: CompiledStation, step: Step) -> Text | None:
    for effect in (effect for action in step.actions for effect in action.effects):
        var = station.model.vars[effect.var]
        part = station.parts[var.part]
        if (
            part.kind is PartKind.VENSTER
            and part is not step.part
            and var.values[effect.value] == "free"
        ):
            return name_text(part, seen_from=step.post)
    return None


def _unlocked(station: CompiledStation, procedure: Procedure, step: Step) -> Step | None:
    """The first later step with a lock that this one undoes, going by the hands' moves alone."""
    steps, values = procedure.roles[step.post].steps, list(station.model.initial)
    at = steps.index(step)
    for earlier in steps[:at]:
        _move(earlier, values)
    before, after = values[:], values
    _move(step, after)
    for later in steps[at + 1 :]:
        terms = later.actions[0].terms if later.actions and later.part is not step.part else ()
        if any(holds(term.expr, after) and not holds(term.expr, before) for term in terms):
            return later if later.behind == step.behind else None
    return None


def _move(step: Step, values: list[int]) -> None:
    for var, value in step.actions[0].moves.items() if step.actions else ():
        values[var] = value
