"""What a train or a job has reached, such as `past sein A`.

Saved runs hold milestones as text, so their spelling must not change.
"""

from collections.abc import Sequence

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.parts import Catalogue, fold
from stations.interlocking.procedures.procedure import Gate, Milestone
from stations.interlocking.text import Statement, Text
from stations.interlocking.track.graph import Track
from stations.interlocking.track.places import find_place
from stations.interlocking.vocabulary import name_text

ADMITTED = Milestone("admitted")
"""The train has been let onto the line towards the station."""
ENTERED = Milestone("entered")
"""The train is by the procedure's signal."""
REACHED = Milestone("reached")
"""Its head is at the procedure's destination."""
ARRIVED = Milestone("arrived")
GONE = Milestone("gone")


def _state(rest: str, verb: str, en: str) -> Statement:
    return Statement(f"de trein {verb} {rest}", en, Text(f"de trein {rest} {verb}", en))


_MILESTONES = {
    "arrived": _state("binnen", "is", "the train has arrived"),
    "gone": _state("uit het zicht", "is", "the train has gone"),
    "near": _state("{what}", "nadert", "the train is approaching {what}"),
    "at": _state("voor {what}", "staat", "the train stands at {what}"),
    "past": _state("{what} geheel voorbij", "is", "the whole train has passed {what}"),
}
_ON_TRACK = _state("op {what}", "staat", "the train stands on {what}")


def near(mast: str) -> Milestone:
    return Milestone(f"near {mast}")


def at(track_or_mast: str) -> Milestone:
    """The train stands there."""
    return Milestone(f"at {track_or_mast}")


def head_by(mast: str) -> Milestone:
    return Milestone(f"by {mast}")


def head_on(place: str) -> Milestone:
    return Milestone(f"on {place}")


def past(mast_or_part: str) -> Milestone:
    """The whole train has passed it."""
    return Milestone(f"past {mast_or_part}")


def met_open(gate: str) -> Milestone:
    """The train has run over a crossing that was not closed."""
    return Milestone(f"open {gate}")


def seen_wrong(step: int) -> Milestone:
    """The check at this step was made, and found its part wrong."""
    return Milestone(f"wrong {step}")


def message(sender: str, verb: str, receiver: str) -> Milestone:
    return Milestone(f"{sender} {verb} {receiver}")


def milestone(words: Sequence[str], parts: Catalogue, track: Track, post: str = "") -> Gate:
    """Read what follows `train`: `gone`, `at track I`, `past sein A` and the like."""
    word, what = fold(words[0]) if words else "", " ".join(words[1:])
    if word not in _MILESTONES or bool(what) == (word in ("arrived", "gone")):
        forms = ["arrived", "gone", "at track X", "at sein X", "near sein X", "past sein X"]
        raise unknown("state of a train", " ".join(words), forms)
    if not what:
        return Gate(_MILESTONES[word], milestone=Milestone(word))
    if fold(words[1]) == "track" and word == "at":
        place = find_place(what, track)
        return Gate(_ON_TRACK.fill(what=parts.names.place(place)), milestone=at(place))
    part = parts.one(what, post).part
    wording = _MILESTONES[word].fill(what=name_text(part))
    if part.id in track.mast_of:
        return Gate(wording, milestone=Milestone(f"{word} {track.mast_of[part.id].id}"))
    if word != "past" or not part.kind.traits.is_landmark:
        raise WordingError(
            f"a train cannot be {word} {part.name}", f"een trein kan niet '{word} {part.name}' zijn"
        )
    return Gate(wording, milestone=past(part.id))
