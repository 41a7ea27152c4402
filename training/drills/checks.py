"""The conditions of a drill."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from stations.interlocking.conditions import parse_condition
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import holds
from stations.interlocking.parts import Part, fold
from stations.interlocking.procedures import milestones
from stations.interlocking.procedures.procedure import Milestone
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.places import find_places
from stations.interlocking.vocabulary import MESSAGES
from training.drills.stage import Stage
from training.grading.grader import Grade
from training.grading.scheme import CODES
from training.simulation.state.trains import Train

FINDINGS_SHOWN = 4


@dataclass(frozen=True, slots=True)
class Check:
    """`found` says how things stand. A `message` is used up when it has been heard."""

    holds: Callable[[Stage], bool]
    found: Callable[[Stage], str]
    message: str = ""


def read_check(
    words: Sequence[str], station: CompiledStation, posts: Sequence[str], trains: Collection[str]
) -> Check:
    folded = [fold(word) for word in words]
    if not words:
        raise WordingError("a condition is missing here")
    if folded[0] in ("grade", "finding", "no"):
        return _grading(folded)
    if folded[0] == "train":
        return _train(words[1:], station, trains)
    if folded[1:2] == ["hears"]:
        return _hears(words, station)
    condition = parse_condition(" ".join(words), station.parts, (*posts, *station.playable))
    return Check(
        lambda stage: holds(condition.expr, stage.simulation.engine.values),
        lambda stage: ", ".join(_state(stage, part) for part in condition.parts()),
    )


def _state(stage: Stage, part: Part) -> str:
    values = stage.simulation.engine.values
    words = [word for word, expr in part.states.items() if " " not in word and holds(expr, values)]
    return f"{part.full_name} {' and '.join(words[:3])}"


def _hears(words: Sequence[str], station: CompiledStation) -> Check:
    if len(words) != 4:
        raise WordingError(f"write 'POST hears POST {'|'.join(MESSAGES)}'")
    if (verb := fold(words[3])) not in MESSAGES:
        raise unknown("message", words[3], MESSAGES)
    message = f"{station.parts.post(words[2])} {verb} {station.parts.post(words[0])}"
    return Check(lambda stage: stage.unheard[message] > 0, lambda _: "no such message", message)


def _grading(words: list[str]) -> Check:
    def found(stage: Stage) -> str:
        return _verdict(stage.grade())

    if words[0] == "grade" and words[1:] in (["pass"], ["fail"]):
        return Check(lambda stage: stage.grade().passed == (words[1] == "pass"), found)
    if words == ["no", "findings"]:
        return Check(lambda stage: not stage.grade(ended=False).findings, found)
    wanted = words[0] != "no"
    rest = words if wanted else words[1:]
    if len(rest) != 2 or rest[0] != "finding":
        forms = ["grade pass", "grade fail", "finding CODE", "no finding CODE", "no findings"]
        raise unknown("condition", " ".join(words), forms)
    if (code := rest[1]) not in CODES:
        raise unknown("finding", code, CODES)
    return Check(lambda stage: any(f.code == code for f in stage.grade().findings) == wanted, found)


def _verdict(grade: Grade) -> str:
    listed = "; ".join(f"{f.code} ({f.text.en})" for f in grade.findings[:FINDINGS_SHOWN])
    return f"{'pass' if grade.passed else 'fail'} with {grade.score:g}: {listed or 'no findings'}"


def _train(words: Sequence[str], station: CompiledStation, trains: Collection[str]) -> Check:
    number, rest = fold("".join(words[:1])), list(words[1:])
    if number not in trains:
        raise unknown("train", number, trains)
    wanted = [fold(word) for word in rest[:1]] != ["not"]
    if [fold(word) for word in rest[0 if wanted else 1 :][:1]] == ["on"]:
        return _on_pieces(number, rest[1 if wanted else 2 :], station, wanted=wanted)
    states = _milestones(rest if wanted else rest[1:], station)
    return Check(
        lambda stage: any(_has(stage.trains.get(number), state) for state in states) == wanted,
        lambda stage: _whereabouts(stage.trains.get(number), station),
    )


def _milestones(words: Sequence[str], station: CompiledStation) -> list[Milestone]:
    """The milestones of which any one will do: a train is at a track if it is on either half."""
    if [fold(word) for word in words[:2]] == ["at", "track"]:
        return [milestones.at(place) for place in find_places(" ".join(words[1:]), station.track)]
    return [milestones.milestone(words, station.parts, station.track).milestone]


def _on_pieces(
    number: str, names: Sequence[str], station: CompiledStation, *, wanted: bool
) -> Check:
    """Whether any part of the train is on any of these pieces of the layout."""
    for name in names or [""]:
        if name not in station.track.pieces:
            raise unknown("piece", name, station.track.pieces)

    def pieces(stage: Stage) -> list[str]:
        train = stage.trains.get(number)
        return [lane.piece.id for lane in train.lanes if lane.piece] if train else []

    return Check(
        lambda stage: any(piece in names for piece in pieces(stage)) == wanted,
        lambda stage: f"it on {' '.join(pieces(stage)) or 'no piece'}",
    )


def _has(train: Train | None, state: Milestone) -> bool:
    if train is None:
        return False
    if state in (milestones.GONE, milestones.ARRIVED):
        return train.status == str(state)
    if state.startswith("at "):
        signal = train.facing if train.at_signal else ""
        return train.stands and state[3:] in (train.track, signal)
    return state in train.seen


def _whereabouts(train: Train | None, station: CompiledStation) -> str:
    if train is None:
        return "that it is not due yet"
    where = f" on {train.track}" if train.track else ""
    if train.facing and train.lanes:
        where += f" {'at' if train.at_signal else 'before'} "
        where += station.track.masts[train.facing].arms[0].name
    return f"train {train.number} {train.status}{where}"
