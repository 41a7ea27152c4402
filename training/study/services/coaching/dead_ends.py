"""A window worked out of turn can lock a box up for good. Then the way on is back in time."""

from bisect import bisect_left
from collections.abc import Sequence

from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.grading.model_runs import follow_hints
from training.simulation.hints.advice import advise, at_a_standstill
from training.simulation.replay import replay
from training.simulation.simulation import Simulation
from training.simulation.snapshot import copy_of


def is_dead_end(simulation: Simulation) -> bool:
    """Whether nothing can be done now, and no waiting will see the work to its end."""
    if simulation.done or not simulation.jobs or not at_a_standstill(simulation):
        return False
    if any(advise(simulation, post)[0].command for post in simulation.played):
        return False
    return not follow_hints(copy_of(simulation)).done


def fatal_command(
    station: CompiledStation, scenario: ScenarioSpec, seed: int, lines: Sequence[tuple[int, str]]
) -> tuple[int, str] | None:
    """The command before which the hints could still finish the work, and after which not."""

    def is_lost(index: int) -> bool:
        simulation, _events = replay(station, scenario, seed, lines[: index + 1], lines[index][0])
        return not follow_hints(simulation).done

    index = bisect_left(range(len(lines)), True, key=is_lost)
    return lines[index] if index < len(lines) else None
