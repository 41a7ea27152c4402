"""A run written out as a drill that replays it."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from stations.interlocking.errors import WordingError
from stations.interlocking.library import load_station
from stations.interlocking.schema.procedures import ScenarioSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from training.drills.stage import Stage
from training.simulation.directives import MAX_SECONDS
from training.simulation.simulation import Simulation


def write_drill(
    slug: str,
    abv: str,
    scenario: ScenarioSpec,
    seed: int,
    commands: Iterable[tuple[int, str]],
    end: int,
    station: CompiledStation | None = None,
) -> str:
    """Write a run out as a drill.

    It ends by expecting the run's findings and grade. `station` defaults to the bundled one.
    """
    stage = Stage(Simulation(station or load_station(slug, abv), scenario, seed))
    lines = [f"station {slug}", *([f"edition {abv}"] if abv else []), *_heading(scenario, seed), ""]
    for time, command in commands:
        lines += _wait(stage, time)
        with suppress(WordingError):
            accepted = stage.simulation.apply(command).accepted
            lines.append(" ".join(command.split()) if accepted else f"try {command}")
    lines += _wait(stage, end)
    stage.catch_up()
    grade = stage.grade()
    lines += [f"expect finding {code}" for code in dict.fromkeys(f.code for f in grade.findings)]
    lines.append(f"expect grade {'pass' if grade.passed else 'fail'}")
    return "\n".join(lines) + "\n"


def seconds(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".")


def _wait(stage: Stage, until: int) -> Iterator[str]:
    while (gap := min(until - stage.simulation.now, MAX_SECONDS * 1000)) > 0:
        stage.simulation.advance(stage.simulation.now + gap)
        yield f"wait {seconds(gap / 1000)}"


def _heading(scenario: ScenarioSpec, seed: int) -> Iterator[str]:
    if scenario.posts:
        yield f"play {' '.join(scenario.posts)}"
    yield f"seed {seed}"
    for train in scenario.trains:
        yield f"{train_line(train)} at {seconds(train.at)}"
    for task in scenario.tasks:
        yield f"task {task.procedure} at {seconds(task.at)}"
    for fault in scenario.faults:
        lasts = "" if fault.lasts is None else f" for {seconds(fault.lasts)}"
        yield f"fault {fault.part} stuck at {seconds(fault.at)}{lasts}"


def train_line(train: TrainSpec) -> str:
    """The directive that makes this train due at once."""
    words = [f"train {train.number} from {train.origin} to {train.destination}"]
    if train.via:
        words.append(f"via track {train.via.removeprefix('track ')}")
    if train.stop:
        words.append("stop")
    if train.procedure:
        words.append(f"by {train.procedure}")
    if train.stock != "passenger":
        words.append(f"stock {train.stock}")
    if train.stabled_after is not None:
        words.append(f"stabled {seconds(train.stabled_after)}")
    return " ".join(words)
