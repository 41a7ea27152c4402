"""What a finding is about: the step that was skipped, and the danger which that guards against."""

from collections.abc import Sequence
from dataclasses import dataclass

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from training.study.services.coaching.dangers import danger_of, danger_of_open
from training.study.services.coaching.reasons import procedures_of

_OF_A_STEP = ("out-of-order", "check-missed")
_FOR_A_REASON = Text(
    "die stap is er niet voor niets: {danger}", "that step is there for a reason: {danger}"
)


@dataclass(frozen=True, slots=True)
class Skipped:
    """`danger` is a code of the proof's, and `stake` says it in words."""

    part: Part
    danger: str = ""
    stake: Text | None = None


def skipped_in(
    station: CompiledStation,
    scenario: ScenarioSpec,
    *,
    code: str,
    train: str,
    parts: Sequence[str],
    words: str,
) -> Skipped | None:
    """The part that a finding with these `words` is about, if its code alone does not say why."""
    named = [part for each in parts for part in station.parts if part.id == each]
    named = [part for part in named if part.kind is not PartKind.SEIN]
    if code not in _OF_A_STEP or not named:
        return None
    # A step taken too early names its own part first, and then those of the steps that it owed.
    owed = named[1:] or named
    if gate := next((part for part in owed if part.kind.traits.is_gate), None):
        closed = danger_of_open(gate)
        return Skipped(gate, closed.code, closed.text.sentence())
    quoted = _quoted_step(station, scenario, train, owed[0], words)
    if danger := quoted and danger_of(station, *quoted):
        return Skipped(owed[0], danger.code, _FOR_A_REASON.fill(danger=danger.text).sentence())
    return Skipped(owed[0])


def _quoted_step(
    station: CompiledStation, scenario: ScenarioSpec, train: str, part: Part, words: str
) -> tuple[Procedure, Step] | None:
    for number, procedure in procedures_of(station, scenario):
        for step in procedure.steps if number == train else ():
            if step.part is part and (step.text.en in words or step.text.nl in words):
                return procedure, step
    return None
