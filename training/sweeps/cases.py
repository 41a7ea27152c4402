"""What the sweeps share: a case to try, its result, and the counting."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple

from training.grading.findings import Finding

NOT_ABOUT_SAFETY = ("refused", "delay", "unfinished", "not-restored")


class Result(NamedTuple):
    """`fault` says what was wrong, if anything. `steps` are for a sweep that checks each step."""

    outcome: str
    fault: str = ""
    steps: int = 0


class Case(NamedTuple):
    name: str
    run: Callable[[], Iterable[tuple[str, Result]]]
    """Its variations, each by name. Finding out which there are may itself take a run."""


@dataclass
class Tally:
    outcomes: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)
    steps: int = 0


class Sample:
    """Keeps a share of what it is shown: the same for a seed, in whatever order it is asked."""

    def __init__(self, share: float = 1.0, seed: int = 0) -> None:
        self.share, self.seed = share, seed

    def chance(self, name: str) -> Random:
        return Random(f"{self.seed} {name}")

    def keeps(self, name: str) -> bool:
        return self.chance(f"keep {name}").random() < self.share


def tally(cases: Iterable[Case]) -> Tally:
    total = Tally()
    for case in cases:
        for variation, result in case.run():
            total.outcomes[result.outcome] += 1
            total.steps += result.steps
            if result.fault:
                total.faults.append(f"{case.name}, {variation}: {result.fault}")
    return total


def about_safety(findings: Iterable[Finding]) -> Iterator[Finding]:
    return (finding for finding in findings if finding.code not in NOT_ABOUT_SAFETY)


def described(findings: Iterable[Finding]) -> str:
    return "; ".join(f"{finding.code} ({finding.text.en})" for finding in findings)
