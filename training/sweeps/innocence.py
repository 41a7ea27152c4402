"""Following the hints never gives a finding, whatever the instructor's desk adds to a run."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import journey_for
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import parse_command
from stations.interlocking.schema.procedures import ScenarioSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from training.drills.writing import train_line
from training.grading import tryout
from training.grading.grader import grade
from training.grading.model_runs import MAX_HINTS_AT_ONCE, Trial, follow_hints, run_automatically
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation
from training.simulation.snapshot import copy_of
from training.sweeps.cases import Case, Result, Sample, described

EXTRA = "9999"


def cases(station: CompiledStation, sample: Sample) -> Iterator[Case]:
    for key, scenario in station.spec.scenarios.items():
        everyone = scenario.model_copy(update={"posts": station.playable})
        working = {line.split()[0] for _, line in run_automatically(station, everyone).commands}
        alone = [(post,) for post in station.playable if post in working]
        for posts in dict.fromkeys([scenario.posts, *alone]):
            name = f"{station.slug} {key} at {' '.join(posts)}"
            played = scenario.model_copy(update={"posts": posts})
            yield Case(name, partial(_try_all, station, played, name, sample))


def _try_all(
    station: CompiledStation, scenario: ScenarioSpec, name: str, sample: Sample
) -> Iterator[tuple[str, Result]]:
    if sample.keeps(name):
        yield "as booked", Result("as booked", _fault(Simulation(station, scenario)))
    trains = [spec for spec in _extra_trains(station) if sample.keeps(f"{name} {spec}")]
    parts = [part for part in _failing(station) if sample.keeps(f"{name} {part.id}")]
    if not (trains or parts):
        return
    stirred, end = _parts_that_change(station, scenario)
    additions: list[Part | TrainSpec] = [*(part for part in parts if part in stirred), *trains]
    for added in additions:
        what = added.full_name if isinstance(added, Part) else train_line(added)
        moment = sample.chance(f"{name} {what}").choice([0, 1, 2, 3]) * end // 4
        simulation = Simulation(station, scenario)
        _follow_until(simulation, moment)
        yield f"{what} at {moment} ms", _try_added(simulation, added)


def _try_added(simulation: Simulation, added: Part | TrainSpec) -> Result:
    if isinstance(added, Part):
        kind, line = "failure", tryout.fault_directive(simulation, added)
        forced = f"fault {added.full_name} stuck"
    else:
        kind, forced = "extra train", train_line(added)
        line = forced if tryout.has_way_round(simulation, forced) else None
        if not line and tryout.would_fail(simulation, forced):
            return Result("extra train refused, also by the API")
    simulation.apply(line or forced)
    if line:
        return Result(f"{kind} accepted", _fault(simulation))
    # The API adds it all the same, and then it must not fail the trainee.
    trial = follow_hints(simulation)
    fault = "" if trial.grade.passed else f"failed by it: {described(trial.grade.findings)}"
    return Result(f"{kind} refused", fault)


def _fault(simulation: Simulation) -> str:
    earlier = simulation.events[:]
    for skipping in (False, True):
        trial: Trial = follow_hints(copy_of(simulation), skipping=skipping)
        findings = grade(simulation.station, earlier + trial.events, simulation.played).findings
        if findings or not trial.done:
            how = "with Skip" if skipping else "without Skip"
            return f"{how}: {described(findings) or 'the run cannot end'}"
    return ""


def _follow_until(simulation: Simulation, moment: int) -> None:
    for _ in _follow_hints_until(simulation, moment):
        pass
    simulation.advance(moment)


def _follow_hints_until(simulation: Simulation, moment: int) -> Iterator[str]:
    """Follow the hints, yielding each command, and an empty one after each event."""
    while simulation.now < moment and not simulation.done:
        for _ in range(MAX_HINTS_AT_ONCE):
            hints = (advise(simulation, post)[0].command for post in simulation.played)
            if not (command := next(filter(None, hints), "")):
                break
            simulation.apply(command)
            yield command
        if (due := simulation.next_due()) is None or due > moment:
            return
        simulation.advance(due)
        yield ""


def _parts_that_change(station: CompiledStation, scenario: ScenarioSpec) -> tuple[set[Part], int]:
    """The parts that move in a scenario, and how long it takes.

    Only these can make a difference by failing.
    """
    simulation, parts = Simulation(station, scenario), set()
    end = follow_hints(copy_of(simulation)).time
    for _ in _follow_hints_until(simulation, end):
        values = zip(simulation.engine.values, station.model.initial, strict=True)
        parts |= {simulation.part_of(var) for var, (now, rest) in enumerate(values) if now != rest}
    for event in simulation.events:
        if command := event.data.get("command"):
            parts |= {ref.part for ref in parse_command(command, station.parts).refs}
    return parts, end


def _failing(station: CompiledStation) -> list[Part]:
    return [part for part in station.parts if (part.sticks or part.jams) and not part.spec.hidden]


@cache
def _extra_trains(station: CompiledStation) -> list[TrainSpec]:
    legs = [leg for leg in station.procedures.values() if leg.origin]
    found = []
    for origin in sorted({leg.origin for leg in legs}):
        for destination in sorted({leg.destination for leg in legs}):
            spec = TrainSpec.model_validate({"number": EXTRA, "from": origin, "to": destination})
            with suppress(WordingError):
                journey_for(station, spec)
                found.append(spec)
    return found
