"""The grade of a run: a pure function of its log."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from stations.interlocking.station import CompiledStation
from training.grading.findings import ACCIDENTS, Finding, Reader
from training.grading.scheme import FULL_MARKS, Scheme, Severity
from training.simulation.events import Event

STANDARD = Scheme()


@dataclass(frozen=True, slots=True)
class Grade:
    passed: bool
    score: float
    findings: tuple[Finding, ...]


def grade(
    station: CompiledStation,
    events: Iterable[Event],
    posts: Collection[str],
    scheme: Scheme = STANDARD,
) -> Grade:
    """Grade the work of these posts. The log must end with the run's closing events."""
    findings = tuple(_with_clause(station, found) for found in Reader(posts, scheme).read(events))
    score = max(FULL_MARKS - sum(finding.points for finding in findings), 0)
    critical = any(finding.severity is Severity.CRITICAL for finding in findings)
    incomplete = any(finding.fails or finding.code in ACCIDENTS for finding in findings)
    passed = (
        score >= scheme.pass_mark and not incomplete and not (critical and scheme.critical_fails)
    )
    return Grade(passed, score, findings)


def _with_clause(station: CompiledStation, finding: Finding) -> Finding:
    """The finding, with the clause that describes its post if it has none of its own."""
    if finding.clause:
        return finding
    fallback = station.spec.posts[finding.post].clause or next(iter(station.clauses), "")
    return replace(finding, clause=fallback)
