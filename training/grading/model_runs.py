"""Whole runs with nobody at the frame: by the staff, or by doing just what the hints say."""

from collections.abc import Collection
from dataclasses import dataclass

from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec, TaskSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from training.grading.grader import Grade, grade
from training.simulation.events import Event, Kind
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation

OVERTIME = 4 * 3_600_000
MAX_HINTS_AT_ONCE = 200


@dataclass(frozen=True, slots=True)
class Trial:
    """`events` end with what was left undone. `commands` are those of the scenario's posts."""

    done: bool
    time: int
    events: list[Event]
    commands: list[tuple[int, str]]
    grade: Grade

    @property
    def flawless(self) -> bool:
        return self.done and not self.grade.findings


def run_automatically(station: CompiledStation, scenario: ScenarioSpec, seed: int = 0) -> Trial:
    """Run a scenario to its end with every post automatic, and grade every post."""
    simulation = Simulation(station, scenario.model_copy(update={"posts": ()}), seed)
    end, due = _deadline(simulation), simulation.next_due()
    while not simulation.done and due is not None and due <= end:
        due = simulation.advance(due)
    return _trial(simulation, scenario.posts or station.playable, station.spec.posts)


def follow_hints(simulation: Simulation, *, skipping: bool = False) -> Trial:
    """Work the played posts to the end by the first hint each time, with Skip or without."""
    end = _deadline(simulation)
    while simulation.now <= end:
        for _ in range(MAX_HINTS_AT_ONCE):
            hints = (advise(simulation, post)[0].command for post in simulation.played)
            if not (command := next(filter(None, hints), "")):
                break
            simulation.apply(command)
        else:
            break
        if simulation.done or (due := simulation.next_due()) is None:
            break
        if skipping:
            simulation.skip()
        else:
            simulation.advance(due)
    return _trial(simulation, simulation.played, simulation.played)


def scenario_for(procedure: Procedure, posts: Collection[str] = ()) -> ScenarioSpec:
    """The smallest scenario in which a procedure is worked."""
    head = {"title": procedure.title, "posts": tuple(posts)}
    if not procedure.origin:
        return ScenarioSpec.model_validate(head | {"tasks": [TaskSpec(procedure=procedure.id)]})
    train = {"number": "1", "from": procedure.origin, "to": procedure.destination}
    stock = "shunt" if procedure.yard else "passenger"
    spec = TrainSpec.model_validate(train | {"procedure": procedure.id, "stock": stock})
    faults = [{"part": procedure.fault.full_name}] if procedure.fault else []
    return ScenarioSpec.model_validate(head | {"trains": [spec], "faults": faults})


def _deadline(simulation: Simulation) -> int:
    return max([simulation.now, *(item.time for item in simulation.agenda)]) + OVERTIME


def _trial(simulation: Simulation, listed: Collection[str], graded: Collection[str]) -> Trial:
    events = simulation.events + simulation.closing_events()
    commands = [
        (event.time, event.data["command"])
        for event in events
        if event.kind in (Kind.ACTION, Kind.MESSAGE) and event.post in listed
    ]
    verdict = grade(simulation.station, events, graded)
    return Trial(simulation.done, simulation.now, events, commands, verdict)
