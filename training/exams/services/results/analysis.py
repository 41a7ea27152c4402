"""What the results say about the exam and the class: items, scores and failed clauses."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from stations.language import said
from stations.models import Edition
from training.exams.models import Attempt, Exam, Response
from training.exams.models.attempts import scaled
from training.exams.services.results import gradebook
from training.exams.services.rules import soundness
from training.grading import item_statistics
from training.questions.models import Type, Version
from training.runs.models import Seat

SAMPLES = ("counted", "first", "all")
BANDS = 10
MOST_CLAUSES = 12
WITHOUT_KEY = (Type.ESSAY, Type.PRACTICAL, Type.DESCRIPTION)


@dataclass(frozen=True)
class Item:
    """A place in the exam, or under a random draw one of the questions drawn."""

    number: int | None
    title: str
    question: int | None
    figures: item_statistics.ItemStatistics
    type: str = ""
    # Whether it has a key that could be wrong.
    keyed: bool = True


@dataclass
class Clause:
    station: str
    title: str
    url: str
    trainees: set[int] = field(default_factory=set)
    answers: int = 0
    findings: int = 0


@dataclass(frozen=True)
class Analysis:
    figures: item_statistics.ExamStatistics
    maximum: float
    passed: int
    bands: list[int]
    items: list[Item]
    clauses: list[Clause]


def analyse(exam: Exam, sample: str = "counted") -> Analysis:
    """Compute an exam's statistics.

    Over fully marked attempts: those that count, everybody's first, or all.
    """
    attempts = {attempt.pk: attempt for attempt in sampled(exam, sample)}
    columns = (
        "attempt",
        "slot",
        "draw",
        "version",
        "points",
        "fraction",
        "run",
        "override",
        "override_out_of",
    )
    asked = Response.objects.filter(attempt__exam=exam, points__gt=0).order_by()
    rows = [row for row in asked.values_list(*columns, named=True) if row.attempt in attempts]
    versions = Version.objects.in_bulk({row.version for row in rows})
    marks: dict[UUID, list[item_statistics.ItemMark]] = defaultdict(list)
    for row in rows:
        question = (row.slot, versions[row.version].question_id)
        mark = item_statistics.ItemMark((row.slot, row.draw), question, _mark(row), row.points)
        marks[row.attempt].append(mark)
    figures = item_statistics.analyse(map(item_statistics.Attempt, marks.values()))
    bands = Counter(min(int((a.percent or 0) * BANDS / 100), BANDS - 1) for a in attempts.values())
    return Analysis(
        figures=figures,
        maximum=sum(item.maximum for item in figures.slots.values()),
        passed=sum(bool(attempt.passed) for attempt in attempts.values()),
        bands=[bands[band] for band in range(BANDS)],
        items=_items(exam, figures, {v.question_id: v for _pk, v in sorted(versions.items())}),
        clauses=_clauses(exam, attempts, rows, versions),
    )


def sampled(exam: Exam, sample: str) -> list[Attempt]:
    own = defaultdict(list)
    for attempt in exam.attempts.filter(preview=False, submitted_at__isnull=False):
        own[attempt.user_id].append(attempt)
    chosen = (
        gradebook.counted_of(exam, each)
        if sample == "counted"
        else each[: 1 if sample == "first" else None]
        for each in own.values()
    )
    unmarked = Response.objects.filter(
        attempt__exam=exam, points__gt=0, fraction=None, override=None
    )
    waiting = set(unmarked.values_list("attempt", flat=True))
    return [attempt for each in chosen for attempt in each if attempt.pk not in waiting]


def _mark(row: Any) -> float:
    if row.override is not None:
        return scaled(row.override, row.override_out_of, row.points)
    return float(row.fraction * row.points)


def _items(
    exam: Exam, figures: item_statistics.ExamStatistics, asked: dict[int, Version]
) -> list[Item]:
    items, number = [], 0
    for slot in soundness.slots_of(exam):
        first = slot.versions[0]
        question, kind = (None, "") if slot.category else (first.question_id, first.type)
        keyed = any(version.type not in WITHOUT_KEY for version in slot.versions)
        for draw in range(slot.count):
            number += first.type != Type.DESCRIPTION
            if found := figures.slots.get((slot.pk, draw)):
                items.append(Item(number, str(slot), question, found, kind, keyed))
        items += [
            Item(
                None,
                version.title,
                drawn,
                figures.questions[slot.pk, drawn],
                version.type,
                version.type not in WITHOUT_KEY,
            )
            for drawn, version in asked.items()
            if slot.category and (slot.pk, drawn) in figures.questions
        ]
    return items


def _clauses(
    exam: Exam, attempts: dict[UUID, Attempt], rows: Sequence[Any], versions: dict[int, Version]
) -> list[Clause]:
    """Count how often each clause is failed.

    A clause is failed by a finding that cites it, or under half marks on a question about it.
    """
    editions = Edition.objects.select_related("station").in_bulk(
        {version.edition_id for version in versions.values() if version.edition_id}
    )
    seats = Seat.objects.filter(run__response__attempt__exam=exam, grade__isnull=False)
    findings = dict(seats.values_list("run", "grade__findings"))
    found: dict[tuple[int, str], Clause] = {}
    for row in rows:
        version = versions[row.version]
        if version.edition_id is None:
            continue
        edition = editions[version.edition_id]
        cited = [finding["clause"] for finding in findings.get(row.run, ())]
        missed = version.item.basis.clauses if not row.run and _mark(row) < row.points / 2 else ()
        for name in (*cited, *missed):
            if (edition.station_id, name) not in found:
                if (text := edition.compiled().clauses.get(name)) is None:
                    continue
                title = f"{text.number} {said(text.title)}".strip()
                entry = Clause(edition.station.name, title, edition.clause_url(name))
                found[edition.station_id, name] = entry
            clause = found[edition.station_id, name]
            clause.trainees.add(attempts[row.attempt].user_id)
            clause.findings += bool(row.run)
            clause.answers += not row.run
    ranked = sorted(found.values(), key=lambda c: (-len(c.trainees), -c.findings - c.answers))
    return ranked[:MOST_CLAUSES]
