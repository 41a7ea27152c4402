"""Runs a drill from its text."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from stations.interlocking.errors import StationError, WordingError, suggestion
from stations.interlocking.journeys import check_scenario
from stations.interlocking.library import find_folder
from stations.interlocking.parts import fold
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec, TaskSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from training.drills.errors import DrillFailed, DrillUnreadable, Unmet
from training.drills.heading import Heading
from training.drills.stage import Stage
from training.drills.statements import StatementReader
from training.simulation.directives import DIRECTIVES
from training.simulation.simulation import Simulation

__all__ = ["DrillFailed", "DrillUnreadable", "run_drill"]

MAX_LINES = 50_000
MAX_LINE_LENGTH = 500
Line = tuple[int, list[str]]
_SECTIONS = {TrainSpec: "trains", TaskSpec: "tasks", FaultSpec: "faults"}


def run_drill(text: str, base: Path = Path(), station: CompiledStation | None = None) -> Stage:
    """Run a drill, and return the stage as it ends.

    Raises `DrillUnreadable` or `DrillFailed`. A `station` stands in for the one named.

    `base` is the folder from which a path to a station is looked for first.
    """
    heading, body = _split(text)
    station = station or _station(heading, base, body)
    scenario = _scenario(heading, station)
    reader, statements = StatementReader(station, scenario), []
    for number, words in body:
        with _at(number):
            statements.append((number, reader.read(words)))
    stage = Stage(Simulation(station, scenario, heading.seed))
    for number, statement in statements:
        with _at(number):
            statement(stage)
        stage.catch_up()
    return stage


def heading_of(text: str) -> Heading:
    return _split(text)[0]


@contextmanager
def _at(line: int) -> Iterator[None]:
    try:
        yield
    except WordingError as error:
        raise DrillUnreadable(line, str(error)) from error
    except StationError as error:
        raise DrillUnreadable(line, f"the station cannot be read:\n{error}") from error
    except Unmet as error:
        raise DrillFailed(line, str(error)) from error


def _split(text: str) -> tuple[Heading, list[Line]]:
    heading, body, begun = Heading(), [], False
    for number, line in enumerate(re.split(r"\r\n?|\n", text.removeprefix("\ufeff")), 1):
        statement = line.partition("#")[0]
        with _at(number):
            if number > MAX_LINES or len(statement.strip()) > MAX_LINE_LENGTH:
                raise WordingError(
                    f"the limit is {MAX_LINES} lines of {MAX_LINE_LENGTH} characters"
                )
            if (words := statement.split()) and (begun or not heading.take(number, words)):
                body.append((number, words))
                begun = begun or fold(words[0]) not in DIRECTIVES
    return heading, body


def _station(heading: Heading, base: Path, body: list[Line]) -> CompiledStation:
    if heading.station is None:
        number, words = body[0] if body else (1, [""])
        near = suggestion(words[0], ["station"]).en
        hint = near if "mean" in near else ""
        raise DrillUnreadable(number, f"a drill begins with 'station SLUG'{hint}")
    with _at(heading.station[0]):
        folder = find_folder(heading.station[1], base)
    with _at(heading.edition[0] or heading.station[0]):
        return folder.compile(heading.edition[1])


def _scenario(heading: Heading, station: CompiledStation) -> ScenarioSpec:
    posts: dict[str, None] = {}
    for number, word in heading.posts:
        with _at(number):
            posts[station.parts.post(word)] = None
    scenario = ScenarioSpec(title=Text.same("drill"), posts=tuple(posts))
    playable = tuple(post for post in posts if post in station.playable)
    for number, spec in heading.booked:
        section = _SECTIONS[type(spec)]
        with _at(number):
            alone = {"posts": playable, section: (spec,)}
            check_scenario(station, ScenarioSpec(title=scenario.title).model_copy(update=alone))
        scenario = scenario.model_copy(update={section: (*getattr(scenario, section), spec)})
    return scenario
