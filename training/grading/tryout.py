"""Tries a failure or an extra train on a copy of a run, before it is done to a person."""

from collections import Counter

from stations.interlocking.parts import Part
from training.grading.model_runs import follow_hints
from training.simulation.simulation import Simulation
from training.simulation.snapshot import copy_of

FITTER_SECONDS = 600


def has_way_round(simulation: Simulation, line: str) -> bool:
    """Whether the hints would see the work through after this directive, no worse than without.

    Raises `WordingError` if the line makes no sense.
    """
    directed = copy_of(simulation)
    directed.apply(line)
    trouble = _trouble(directed)
    return not trouble or not trouble - _trouble(copy_of(simulation))


def would_fail(simulation: Simulation, line: str) -> bool:
    """Whether following the hints gives a pass without this directive, and none with it."""
    directed = copy_of(simulation)
    directed.apply(line)
    return (
        not follow_hints(directed).grade.passed and follow_hints(copy_of(simulation)).grade.passed
    )


def fault_directive(simulation: Simulation, part: Part) -> str | None:
    """The directive for this failure, with a fitter unless a seal or an order gets round it."""
    lasting = f"fault {part.full_name} stuck"
    lines = [lasting] if part.kind.traits.has_way_round else []
    lines.append(f"{lasting} for {FITTER_SECONDS}")
    return next((line for line in lines if has_way_round(simulation, line)), None)


def _trouble(simulation: Simulation) -> Counter[str]:
    trial = follow_hints(simulation)
    trouble = Counter(finding.code for finding in trial.grade.findings)
    trouble.update("left open" for job in simulation.jobs if not job.voluntary or job.begun)
    trouble.update("wrecked" for train in simulation.trains.values() if train.status == "wrecked")
    return trouble
