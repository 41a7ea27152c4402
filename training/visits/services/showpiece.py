"""The box at work on a visitor's first page: the first lesson's train, and the automatic staff.

It is simulated once and played by the browser, so a visitor who only looks costs no run.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from stations.interlocking.model import PartId
from stations.interlocking.procedures.commands import ParsedCommand, parse_command
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.language import said
from training.grading.model_runs import OVERTIME
from training.simulation import journal
from training.simulation.events import Event, Kind
from training.simulation.simulation import Simulation
from training.simulation.view import TrainView, view

MAX_SCENES = 300
# In real milliseconds: a step with a remark of the lesson has to be read, another only seen.
READ, SEEN = 2200, 900
# Where nothing is done, the clock runs this fast, and no stretch lasts longer than this.
HURRY, LONGEST_STRETCH = 14, 2000


@dataclass(frozen=True)
class Scene:
    """`parts` has only the states that differ from the scene before. A `title` lasts."""

    time: int
    parts: dict[str, str]
    trains: list[TrainView]
    worked: list[PartId]
    title: Text | None
    line: Text | None


def film(station: CompiledStation) -> dict[str, Any]:
    """The scenes as the page plays them, and which of them to show when nothing may move."""
    scenes = scenes_of(station)
    ends = [*(scene.time for scene in scenes[1:]), scenes[-1].time]
    played = [_as_played(scene, end - scene.time) for scene, end in zip(scenes, ends, strict=True)]
    return {"scenes": played, "still": _busiest(station, scenes)}


def posts_of(station: CompiledStation) -> tuple[str, ...]:
    """The posts at which the station's lesson is worked."""
    lesson = station.spec.lesson
    return tuple((lesson and station.spec.scenarios[lesson.scenario].posts) or station.playable)


@lru_cache(maxsize=4)
def scenes_of(station: CompiledStation) -> list[Scene]:
    """Work the scenario of a station's lesson. The first scene is the state of rest."""
    lesson, shown = station.spec.lesson, station.appearance(station.model.initial)
    scenes = [Scene(0, {}, [], [], lesson.title if lesson else None, None)]
    if lesson is None:
        return scenes
    scenario = station.spec.scenarios[lesson.scenario].model_copy(update={"posts": ()})
    simulation, posts = Simulation(station, scenario, start=False), posts_of(station)
    titles = {parse_command(each.do, station.parts): each.title for each in lesson.remarks}
    while len(scenes) < MAX_SCENES and not simulation.done:
        if (due := simulation.next_due()) is None or due > OVERTIME:
            break
        simulation.advance(due)
        state, events = view(simulation), simulation.take_events()
        changed = {part: words for part, words in state["parts"].items() if words != shown[part]}
        shown, command = state["parts"], _command(station, events, posts)
        worked = [ref.part.id for ref in command.refs] if command else []
        title = titles.get(command) if command else None
        line = command.wording.sentence() if command else _news(station, events, posts)
        scenes.append(Scene(due, changed, state["trains"], worked, title, line))
    return scenes


def _command(
    station: CompiledStation, events: list[Event], posts: tuple[str, ...]
) -> ParsedCommand | None:
    given = (e for e in events if e.kind in (Kind.ACTION, Kind.MESSAGE) and e.post in posts)
    return next((parse_command(event.data["command"], station.parts) for event in given), None)


def _news(station: CompiledStation, events: list[Event], posts: tuple[str, ...]) -> Text | None:
    return next((journal.line(station, e, posts) for e in events if e.kind == Kind.TRAIN), None)


def _as_played(scene: Scene, simulated: int) -> dict[str, Any]:
    least = READ if scene.title and scene.line else SEEN if scene.line else 1
    lasts = max(least, min(simulated // HURRY, LONGEST_STRETCH))
    return {
        "parts": scene.parts,
        "trains": scene.trains,
        "worked": scene.worked,
        "title": scene.title and said(scene.title),
        "line": scene.line and said(scene.line),
        "lasts": lasts,
        "pace": round(simulated / lasts, 3),
    }


def _busiest(station: CompiledStation, scenes: list[Scene]) -> int:
    """The first scene with a train in which the most parts are out of their normal position."""
    rest = station.appearance(station.model.initial)
    shown, counts = dict(rest), []
    for scene in scenes:
        shown |= scene.parts
        counts.append(sum(shown[part] != rest[part] for part in rest) if scene.trains else 0)
    return counts.index(max(counts))
