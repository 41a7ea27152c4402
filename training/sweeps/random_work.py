"""Random commands that the apparatus accepts: no accident comes without a finding before it."""

from collections.abc import Iterator
from functools import partial
from random import Random

from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.grading.grader import grade
from training.simulation import acting
from training.simulation.events import Kind
from training.simulation.hints.advice import advise
from training.simulation.rules import track_rules
from training.simulation.simulation import Simulation
from training.sweeps.cases import Case, Result, Sample, about_safety

RUNS_OF_A_SCENARIO = 40
TURNS = 250
ACCIDENTS = ("collision", "points-under-train", "crossing-open")
_NOT_CAREFUL = ("unseal", "authorise")


def cases(station: CompiledStation, sample: Sample) -> Iterator[Case]:
    for key, scenario in station.spec.scenarios.items():
        name = f"{station.slug} {key}"
        if scenario.trains:
            yield Case(name, partial(_try_runs, station, scenario, name, sample))


def _try_runs(
    station: CompiledStation, scenario: ScenarioSpec, name: str, sample: Sample
) -> Iterator[tuple[str, Result]]:
    for number in range(RUNS_OF_A_SCENARIO):
        if sample.keeps(f"{name} {number}"):
            chance = sample.chance(f"{name} {number}")
            posts = chance.choice([scenario.posts, station.playable])
            simulation = Simulation(station, scenario.model_copy(update={"posts": posts}), number)
            work(simulation, chance)
            yield f"run {number}", _verdict(simulation)


def work(simulation: Simulation, chance: Random, *, careful: bool = False) -> None:
    """Work the played posts at random.

    Hints are mixed in, since pure chance seldom lets a train in at all. `careful` work breaks no
    rule of the track on a whim, breaks no seal, and orders no train past a signal.
    """
    whim = chance.choice([0.1, 0.3, 0.6])
    for _ in range(TURNS):
        if simulation.done:
            return
        post = chance.choice(simulation.played)
        if chance.random() < whim:
            line = _any_command(simulation, post, chance, careful)
        else:
            line = advise(simulation, post)[0].command
        if line and not (careful and simulation.read(line).verb in _NOT_CAREFUL):
            simulation.apply(line)
        else:
            simulation.advance(simulation.now + chance.randint(1000, 20_000))


def _any_command(simulation: Simulation, post: str, chance: Random, careful: bool) -> str:
    """A random command that the apparatus accepts.

    Half the time one that puts something back, which is how a train loses its protection.
    """
    station, engine = simulation.station, simulation.engine
    actions = [a for a in station.model.actions if a.post == post and engine.allows(a)]
    if chance.random() < 0.5:
        actions = [action for action in actions if not action.outward] or actions
    commands = [ParsedCommand.of(action, station.parts) for action in actions]
    commands += [ParsedCommand(post, "authorise", target=number) for number in simulation.trains]
    chance.shuffle(commands)
    if careful:
        ordinary = (c for c in commands if c.verb not in _NOT_CAREFUL)
        return next((str(c) for c in ordinary if track_rules.allows(simulation, c)), "")
    return next((str(c) for c in commands if not acting.refusals(simulation, c)), "")


def _verdict(simulation: Simulation) -> Result:
    for place, event in enumerate(simulation.events):
        if event.kind == Kind.INCIDENT and event.data["code"] in ACCIDENTS:
            earlier = grade(simulation.station, simulation.events[:place], simulation.played)
            if any(about_safety(earlier.findings)):
                return Result("accident, after a finding")
            return Result("accident, with no finding", f"no finding before: {event.text.en}")
    return Result("no accident")
