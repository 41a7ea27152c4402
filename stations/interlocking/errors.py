"""Errors that tell an author where a mistake is and what was probably meant."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from stations.interlocking.text import Text

_DUTCH_NOUNS = {
    "post": "post",
    "playable post": "bespeelbare post",
    "verb": "handeling",
    "part": "onderdeel",
    "kind of part": "soort onderdeel",
    "place": "plaats",
    "stock": "materieel",
    "procedure without a train": "taak",
    "clause": "artikel",
    "node": "knooppunt",
    "piece": "spoorstuk",
    "row": "regel",
    "scenario": "scenario",
    "step id": "stap",
}


class WordingError(ValueError):
    """A name, condition or command that makes no sense. The caller knows where it stands."""

    def __init__(self, message: str, dutch: str = "") -> None:
        """Drills are written in English, and what is wrong in one needs no `dutch`."""
        super().__init__(message)
        self.text = Text(dutch or f"dit is niet te begrijpen ({message})", message)


@dataclass(frozen=True, slots=True, order=True)
class Problem:
    file: str
    line: int
    message: str
    dutch: str = ""

    @property
    def text(self) -> Text:
        return Text(self.dutch or self.message, self.message)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


class StationError(ValueError):
    """A station's files cannot be used. Holds every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__("\n".join(map(str, self.problems)))


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A tail for an error message that names the nearest known word, or lists a few."""
    by_lower = {name.lower(): name for name in known}
    if near := get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.5):
        return Text("; bedoelt u '{name}'?", "; did you mean '{name}'?").fill(
            name=by_lower[near[0]]
        )
    if not by_lower:
        return Text.same("")
    names = list(by_lower.values())
    listed = ", ".join(names[:12]) + (", ..." if len(names) > 12 else "")
    return Text(f"; kies uit {listed}", f"; choose from {listed}")


def unknown(what: str, word: str, known: Iterable[str]) -> WordingError:
    tail, dutch = suggestion(word, known), _DUTCH_NOUNS.get(what, "het woord")
    return WordingError(
        f"unknown {what} '{word[:80]}'{tail.en}", f"{dutch} '{word[:80]}' is hier onbekend{tail.nl}"
    )
