"""Errors that tell an author where a mistake is and what was probably meant."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class WordingError(ValueError):
    """A name, condition or command that makes no sense. The caller knows where it stands."""


@dataclass(frozen=True, slots=True, order=True)
class Problem:
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


class StationError(ValueError):
    """A station's files cannot be used. Holds every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__("\n".join(map(str, self.problems)))


def suggestion(word: str, known: Iterable[str]) -> str:
    """A tail for an error message that names the nearest known word, or lists a few."""
    by_lower = {name.lower(): name for name in known}
    if near := get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.5):
        return f"; did you mean '{by_lower[near[0]]}'?"
    if not by_lower:
        return ""
    names = list(by_lower.values())
    return "; choose from " + ", ".join(names[:12]) + (", ..." if len(names) > 12 else "")


def unknown(what: str, word: str, known: Iterable[str]) -> WordingError:
    return WordingError(f"unknown {what} '{word[:80]}'{suggestion(word, known)}")
