"""What the automatic staff do in each procedure, with the apparatus before and after each act."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from stations.interlocking.engine import Engine
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario
from stations.interlocking.model import Action
from stations.interlocking.procedures.commands import ParsedCommand, attempt, parse_command
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from training.grading.model_runs import OVERTIME, scenario_for
from training.simulation.events import Kind
from training.simulation.simulation import Simulation


@dataclass(frozen=True, slots=True)
class Moment:
    procedure: Procedure
    command: ParsedCommand
    actions: tuple[Action, ...]
    before: Engine
    after: Engine

    @property
    def post(self) -> str:
        return self.command.post

    @property
    def parts(self) -> list[str]:
        return [ref.part.id for ref in self.command.refs]

    @property
    def clause(self) -> str:
        return (self._step() or self.procedure).source.clause

    def _step(self) -> Step | None:
        steps = self.procedure.steps
        return next((s for s in steps if any(a in s.actions for a in self.actions)), None)


def worded(command: ParsedCommand) -> Text:
    return Text(": ", ": ").join([Text.same(command.post), command.wording])


@lru_cache(maxsize=16)
def workings(station: CompiledStation) -> list[list[Moment]]:
    return [
        moments
        for procedure in station.procedures.values()
        if (moments := list(_work(station, procedure)))
    ]


def all_moments(station: CompiledStation) -> Iterator[Moment]:
    for moments in workings(station):
        yield from moments


def _work(station: CompiledStation, procedure: Procedure) -> Iterator[Moment]:
    scenario = scenario_for(procedure)
    try:
        check_scenario(station, scenario)
    except WordingError:
        return
    simulation = Simulation(station, scenario, start=False)
    while not simulation.done and (due := simulation.next_due()) is not None and due <= OVERTIME:
        engine = simulation.engine.copy()
        simulation.advance(due)
        for event in simulation.take_events():
            if event.kind != Kind.ACTION:
                continue
            command = parse_command(event.data["command"], station.parts)
            if command.verb == "check" or not command.refs:
                continue
            # None are found if a train made this possible within the same millisecond.
            if actions := attempt(command, engine).actions:
                after = engine.copy()
                for action in actions:
                    after.perform(action, due)
                yield Moment(procedure, command, actions, engine, after)
                engine = after
