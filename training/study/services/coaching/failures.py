"""Draws a failure into a scenario. The same seed draws the same one, and it has a way out."""

from collections.abc import Callable, Iterator
from itertools import islice, pairwise
from random import Random

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario, journey_for
from stations.interlocking.logic import variables
from stations.interlocking.part_kinds import LOCKS, PartKind
from stations.interlocking.parts import Part
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from training.grading.model_runs import OVERTIME, Trial, follow_hints, run_automatically
from training.simulation.simulation import Simulation
from training.study.services.coaching.reasons import procedures_of

TRIES_OF_A_KIND = 6
HELD_UP = 60_000
REPAIR_SECONDS = 420
STABLED_SECONDS = 120

_TITLE = Text("{title}, met een storing", "{title}, with a failure")
_UNKNOWN = Text("Er zal iets weigeren. Let goed op.", "Something will fail. Keep your eyes open.")
_LATE = Text(
    "Trein {train} heeft {minutes} minuten vertraging.", "Train {train} is {minutes} minutes late."
)
_OVERTAKEN = Text(
    "Trein {second} komt buiten volgorde, vóór trein {first}.",
    "Train {second} comes out of turn, ahead of train {first}.",
)
_ENDS = Text(
    "Trein {train} rijdt niet verder dan {track}, en wordt daar weggezet.",
    "Train {train} goes no further than {track}, and is put away there.",
)

Variant = tuple[dict[str, object], Text]
"""What changes in the scenario, and what the signaller is told beforehand."""


def draw(
    station: CompiledStation, scenario: ScenarioSpec, seed: int, kind: str = ""
) -> ScenarioSpec | None:
    """The scenario with a failure added, of this kind or of any.

    None if nothing of this kind both makes a difference to the posts and can be got round.
    """
    chance = Random(seed)
    usual = follow_hints(Simulation(station, scenario, seed))
    for each in [kind] if kind else chance.sample(list(KINDS), len(KINDS)):
        variants = list(KINDS[each](station, scenario, chance))
        chance.shuffle(variants)
        for changes, notice in islice(variants, TRIES_OF_A_KIND):
            words = {"title": _TITLE.fill(title=scenario.title), "brief": notice}
            drawn = scenario.model_copy(update=changes | words)
            if _will_do(station, scenario, drawn, seed, usual):
                return drawn
    return None


def can_happen(station: CompiledStation, kind: str) -> bool:
    """Whether the station has the apparatus for a failure of this kind."""
    needed = {"lock": LOCKS, "points": (PartKind.WISSEL,), "ends": (PartKind.TRACK,)}.get(kind)
    return needed is None or any(part.kind in needed for part in station.parts)


def _will_do(
    station: CompiledStation, plain: ScenarioSpec, drawn: ScenarioSpec, seed: int, usual: Trial
) -> bool:
    try:
        check_scenario(station, drawn)
    except WordingError:
        return False
    trial = follow_hints(Simulation(station, drawn, seed))
    # A train that runs differently is always noticed; a part that no train needs is not.
    worked = [sorted(line for _, line in each.commands) for each in (trial, usual)]
    noticed = drawn.faults == plain.faults or worked[0] != worked[1] or _held_up(trial, usual)
    if not trial.flawless or not noticed:
        return False
    return run_automatically(station, drawn, seed).flawless


def _held_up(trial: Trial, usual: Trial) -> bool:
    times = [sorted(time for time, _ in each.commands) for each in (trial, usual)]
    return trial.time > usual.time + HELD_UP or any(
        a > b + HELD_UP for a, b in zip(*times, strict=False)
    )


def _locks(station: CompiledStation, scenario: ScenarioSpec, _chance: Random) -> Iterator[Variant]:
    awaited = [
        station.parts[station.model.vars[var].part]
        for _, procedure in procedures_of(station, scenario)
        for step in procedure.steps
        if step.post in scenario.posts and step.gate and step.gate.expr is not None
        for var in sorted(variables(step.gate.expr))
    ]
    for part in dict.fromkeys(awaited):
        if part.kind.traits.is_lock and part.post in scenario.posts:
            yield _failing(scenario, part)


def _signals(
    station: CompiledStation, scenario: ScenarioSpec, _chance: Random
) -> Iterator[Variant]:
    masts = (procedure.mast for _, procedure in procedures_of(station, scenario))
    for arm in dict.fromkeys(arm for mast in masts if mast for arm in mast.arms):
        if arm.worked_by in ("", *scenario.posts):
            yield _failing(scenario, arm)


def _stuck_points(
    station: CompiledStation, scenario: ScenarioSpec, _chance: Random
) -> Iterator[Variant]:
    """Failures of each set of points that the scenario moves.

    No seal helps against points that stay put, so a fitter comes some minutes later.
    """
    for part, needed_at in _points_moved(station, scenario).items():
        yield _failing(scenario, part, needed_at // 1000 + REPAIR_SECONDS)


def _points_moved(station: CompiledStation, scenario: ScenarioSpec) -> dict[Part, int]:
    """When each set of points first moves."""
    simulation = Simulation(station, scenario.model_copy(update={"posts": ()}))
    points = [part for part in station.parts if part.kind is PartKind.WISSEL]
    moved: dict[Part, int] = {}
    while not simulation.done and (due := simulation.next_due()) is not None and due < OVERTIME:
        simulation.advance(due)
        for part in points:
            if simulation.engine.values[part.var.index] != station.model.initial[part.var.index]:
                moved.setdefault(part, due)
    return moved


def _failing(scenario: ScenarioSpec, part: Part, lasts: int | None = None) -> Variant:
    return {"faults": (*scenario.faults, FaultSpec(part=part.full_name, lasts=lasts))}, _UNKNOWN


def _late(_station: CompiledStation, scenario: ScenarioSpec, chance: Random) -> Iterator[Variant]:
    for train in scenario.trains if len(scenario.trains) > 1 else ():
        minutes = chance.randint(4, 12)
        late = train.model_copy(update={"at": train.at + 60 * minutes})
        yield _running(scenario, late), _LATE.fill(train=train.number, minutes=str(minutes))


def _out_of_order(
    _station: CompiledStation, scenario: ScenarioSpec, _chance: Random
) -> Iterator[Variant]:
    for first, second in pairwise(sorted(scenario.trains, key=lambda train: train.at)):
        if first.at < second.at:
            swapped = [
                a.model_copy(update={"at": b.at}) for a, b in ((first, second), (second, first))
            ]
            notice = _OVERTAKEN.fill(first=first.number, second=second.number)
            yield _running(scenario, *swapped), notice


def _ends_here(
    station: CompiledStation, scenario: ScenarioSpec, _chance: Random
) -> Iterator[Variant]:
    for train in scenario.trains:
        for leg in journey_for(station, train)[:-1]:
            changes = {"destination": leg.destination, "via": "", "stabled_after": STABLED_SECONDS}
            notice = _ENDS.fill(
                train=train.number, track=station.parts.names.place(leg.destination)
            )
            yield _running(scenario, train.model_copy(update=changes)), notice


def _running(scenario: ScenarioSpec, *changed: TrainSpec) -> dict[str, object]:
    trains = {train.number: train for train in (*scenario.trains, *changed)}
    return {"trains": tuple(sorted(trains.values(), key=lambda train: train.at))}


KINDS: dict[str, Callable[[CompiledStation, ScenarioSpec, Random], Iterator[Variant]]] = {
    "lock": _locks,
    "signal": _signals,
    "points": _stuck_points,
    "late": _late,
    "order": _out_of_order,
    "ends": _ends_here,
}
