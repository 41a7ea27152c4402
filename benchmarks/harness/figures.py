"""Figures go to standard output as rows of a Markdown table, and progress to standard error."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil, inf

HEAD = "| what | measured | target | met |\n|---|---|---|---|"


@dataclass(frozen=True)
class Figure:
    """Without a target, it is only for information."""

    what: str
    measured: str
    target: str = ""
    met: bool = True

    def __str__(self) -> str:
        verdict = "" if not self.target else "yes" if self.met else "**no**"
        return f"| {self.what} | {self.measured} | {self.target} | {verdict} |"


def percentile(samples: Sequence[float], share: float) -> float:
    """By nearest rank. Without samples it is infinite, so that measuring nothing meets nothing."""
    return sorted(samples)[ceil(len(samples) * share) - 1] if samples else inf


def spread(samples: Sequence[float]) -> str:
    median, high, worst = (percentile(samples, share) for share in (0.5, 0.95, 1))
    return f"median {median:.0f} ms, p95 {high:.0f} ms, worst {worst:.0f} ms of {len(samples):,}"


def say(progress: str) -> None:
    print(f"  {progress}", file=sys.stderr, flush=True)


def report(figures: Iterable[Figure]) -> int:
    """Print each figure as it comes. The exit status is 1 if a target was missed."""
    print(HEAD, flush=True)
    missed = False
    for figure in figures:
        print(figure, flush=True)
        missed = missed or not figure.met
    return int(missed)
