"""A run worked again from its commands."""

from collections.abc import Iterable
from contextlib import suppress

from stations.interlocking.errors import WordingError
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.simulation.events import Event
from training.simulation.simulation import Simulation


def replay(
    station: CompiledStation,
    scenario: ScenarioSpec,
    seed: int,
    commands: Iterable[tuple[int, str]],
    end: int,
) -> tuple[Simulation, list[Event]]:
    simulation = Simulation(station, scenario, seed)
    for time, line in commands:
        simulation.advance(time)
        # Under a later release a train may have gone by the time that a command names it.
        with suppress(WordingError):
            simulation.apply(line)
    simulation.advance(end)
    return simulation, simulation.take_events()
