"""Every model run, changed by one slip: no unsafe one passes clean, and no legal one is faulted."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from stations.interlocking.errors import WordingError
from stations.interlocking.procedures.procedure import Procedure, Step, StepKind
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.grading.findings import Finding
from training.grading.grader import grade
from training.grading.model_runs import follow_hints, scenario_for
from training.simulation.simulation import Simulation
from training.sweeps.cases import Case, Result, Sample, about_safety, described
from training.sweeps.judge import UNBOLTED, Judge

RUN_OUT = 150_000
"""How long a run goes on after the model run would have ended."""


class Move(NamedTuple):
    time: int
    line: str
    step: Step | None


class Slip(NamedTuple):
    name: str
    moves: list[Move]
    legal: bool = False


class Played(NamedTuple):
    refused: bool
    findings: tuple[Finding, ...]
    dangers: dict[str, int]
    findings_by: Callable[[int], tuple[Finding, ...]]
    """The findings as they stood at a moment. A later one may take the place of these."""


def cases(station: CompiledStation, sample: Sample) -> Iterator[Case]:
    for procedure in station.procedures.values():
        for post, role in procedure.roles.items():
            name = f"{station.slug} {procedure.id} at {post}"
            has_work = post in station.playable and any(step.is_work for step in role.steps)
            if has_work and procedure.graded and sample.keeps(name):
                yield Case(name, partial(_try_slips, station, procedure, post))


def _try_slips(
    station: CompiledStation, procedure: Procedure, post: str
) -> Iterator[tuple[str, Result]]:
    scenario = scenario_for(procedure, [post])
    trial = follow_hints(Simulation(station, scenario))
    steps = procedure.roles[post].steps[:]
    model = [Move(time, line, _take(steps, line)) for time, line in trial.commands]
    plain = _play(station, scenario, model, trial.time)
    # Not every route uses every bolt, so only a bolt that the model run shoots is missed.
    usual = {danger for danger in plain.dangers if UNBOLTED in danger}
    amiss = described(plain.findings) or ", ".join(plain.dangers.keys() - usual)
    yield "no slip", Result("model run", amiss and f"the model run is not clean: {amiss}")
    for slip in _slips(station, procedure, model, trial.time):
        played = _play(station, scenario, slip.moves, trial.time)
        dangers = {danger: time for danger, time in played.dangers.items() if danger not in usual}
        yield slip.name, _verdict(slip, played._replace(dangers=dangers))


def _take(steps: list[Step], line: str) -> Step | None:
    step = next((step for step in steps if str(step.command) == line), None)
    if step:
        steps.remove(step)
    return step


def _slips(
    station: CompiledStation, procedure: Procedure, model: list[Move], end: int
) -> Iterator[Slip]:
    before = [move for move in model if not (move.step and move.step.behind)]
    passed = next((move.time for move in model if move.step and move.step.behind), end)
    for place, move in enumerate(model):
        rest = model[:place] + model[place + 1 :]
        yield Slip(f"without '{move.line}'", rest)
        if procedure.origin and place < len(before) - 1:
            late = move._replace(time=before[-1].time + 1000)
            yield Slip(f"'{move.line}' once the train may come", _in_time([*rest, late]))
        if procedure.origin and place < len(before):
            late = move._replace(time=passed)
            yield Slip(f"'{move.line}' once the train has passed", _in_time([late, *rest]))
        for other in model[place + 1 : place + 2]:
            pair = [other._replace(time=move.time), move._replace(time=other.time)]
            moves = [*model[:place], *pair, *model[place + 2 :]]
            legal = _are_independent(station, procedure, move, other)
            yield Slip(f"'{other.line}' before '{move.line}'", moves, legal)


def _in_time(moves: list[Move]) -> list[Move]:
    return sorted(moves, key=lambda move: move.time)


def _are_independent(station: CompiledStation, procedure: Procedure, one: Move, two: Move) -> bool:
    """Whether two moves may be made in either order.

    By the station's files, not by what the grader derives from them.

    Nothing is waited for between the two, they concern different parts, no key orders them, and the
    second is neither a post's last move for the train nor the move that a check or message is for.
    """
    first, second = one.step, two.step
    if not (first and second) or one.time != two.time or first.behind != second.behind:
        return False
    written = station.spec.procedures[procedure.family].steps
    keyed = (written[step.line] for step in (first, second))
    if any(spec.after or spec.before or spec.when or spec.unless for spec in keyed):
        return False
    if second.kind is not StepKind.ACT:
        return True
    if first.part is second.part or second.part is None:
        return False
    if procedure.origin and not second.behind:
        later = procedure.roles[second.post].steps
        return any(s.actions and not s.behind and s.index > second.index for s in later)
    return first.kind is StepKind.ACT


def _play(station: CompiledStation, scenario: ScenarioSpec, moves: list[Move], end: int) -> Played:
    simulation = Simulation(station, scenario)
    judge, refused = Judge(station.track, simulation.engine.values), False
    for move in moves:
        watch_until(simulation, judge, move.time)
        with suppress(WordingError):
            refused |= not simulation.apply(move.line).accepted
        watch_until(simulation, judge, move.time)
    watch_until(simulation, judge, end + RUN_OUT)
    events = simulation.events + simulation.closing_events()

    def findings_by(time: int) -> tuple[Finding, ...]:
        return grade(station, [e for e in events if e.time <= time], scenario.posts).findings

    return Played(refused, findings_by(simulation.now), judge.dangers, findings_by)


def watch_until(simulation: Simulation, judge: Judge, time: int) -> None:
    while True:
        judge.look(simulation.now, simulation.engine.values, list(simulation.trains.values()))
        if (due := simulation.next_due()) is None or due > time:
            break
        simulation.advance(due)
    simulation.advance(time)


def _verdict(slip: Slip, played: Played) -> Result:
    if played.dangers:
        danger, time = min(played.dangers.items(), key=lambda seen: seen[1])
        if any(about_safety(played.findings_by(time))) and any(about_safety(played.findings)):
            return Result("unsafe, with a finding")
        return Result("unsafe, with no finding", f"no finding by the time that {danger}")
    if played.refused:
        return Result("refused")
    if slip.legal:
        return Result("legal order", (played.findings and described(played.findings)) or "")
    return Result("harmless, with a finding" if played.findings else "harmless")
