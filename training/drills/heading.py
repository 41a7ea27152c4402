"""A drill's heading: the station, who plays, and whatever is booked for a set time."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from stations.interlocking.errors import WordingError
from stations.interlocking.parts import fold
from stations.interlocking.schema.procedures import FaultSpec, TaskSpec, TrainSpec
from training.simulation.directives import read_seconds, read_train

_TIMED_FAULT = re.compile(r"(.+) stuck at (\S+)(?: for (\S+))?", re.IGNORECASE)
_TIMED_TASK = re.compile(r"(\S+) at (\S+)", re.IGNORECASE)


@dataclass
class Heading:
    """Each entry comes with the number of its line."""

    station: tuple[int, str] | None = None
    edition: tuple[int, str] = (0, "")
    seed: int = 0
    posts: list[tuple[int, str]] = field(default_factory=list)
    booked: list[tuple[int, TrainSpec | TaskSpec | FaultSpec]] = field(default_factory=list)

    def take(self, number: int, words: Sequence[str]) -> bool:
        """Whether this line is one of the heading's."""
        first, rest = fold(words[0]), " ".join(words[1:])
        if first in ("station", "edition", "play", "seed") and not rest:
            raise WordingError(f"something is missing after '{first}'")
        if first == "station" and self.station:
            raise WordingError("a drill has one station")
        if first == "station":
            self.station = (number, rest)
        elif first == "edition":
            self.edition = (number, rest)
        elif first == "play":
            self.posts += [(number, post) for post in words[1:]]
        elif first == "seed":
            if not re.fullmatch(r"-?[0-9]{1,20}", rest):
                raise WordingError("a seed is a whole number")
            self.seed = int(rest)
        elif booking := _booking(first, words[1:]):
            self.booked.append((number, booking))
        else:
            return False
        return True


def _booking(first: str, words: Sequence[str]) -> TrainSpec | TaskSpec | FaultSpec | None:
    rest = " ".join(words)
    if first == "train" and len(words) > 2 and fold(words[-2]) == "at":
        return read_train(words)
    if first == "task" and (match := _TIMED_TASK.fullmatch(rest)):
        return TaskSpec(procedure=match[1], at=read_seconds(match[2]))
    if first == "fault" and (match := _TIMED_FAULT.fullmatch(rest)):
        lasts = read_seconds(match[3]) if match[3] else None
        return FaultSpec(part=match[1], at=read_seconds(match[2]), lasts=lasts)
    return None
