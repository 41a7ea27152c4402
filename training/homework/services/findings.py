"""What goes wrong most often in practice, by the clause that it breaks."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.urls import reverse

from stations.language import said
from stations.models import Edition
from stations.services.editions import current_editions
from training.classes.models import Membership
from training.grading.scheme import CODES
from training.homework.services.material import article_title
from training.runs.models import Seat
from training.runs.modes import GUIDED, PRACTICE, TOGETHER

# A page looks at no more than this many runs with findings, the latest.
RECENT = 1000
EXAMPLES = 3
_MODES = [mode.name for mode in (GUIDED, PRACTICE, TOGETHER)]


@dataclass(frozen=True)
class Example:
    run_id: UUID
    time: int
    trainee: str
    finished_at: datetime

    @property
    def url(self) -> str:
        return f"{reverse('runs:result', args=[self.run_id])}#at-{self.time}"


@dataclass
class Mistake:
    """One kind of finding under one clause. The examples are the latest, of different people."""

    code: str
    times: int = 0
    people: set[int] = field(default_factory=set)
    examples: list[Example] = field(default_factory=list)

    @property
    def trainees(self) -> int:
        return len(self.people)

    @property
    def title(self) -> str:
        # A grade outlives the release that gave it, and so may name a code that has since gone.
        return said(CODES[self.code].title) if self.code in CODES else self.code


@dataclass
class Trouble:
    """The findings under one clause. `edition` is the one in force, which may have lost it."""

    edition: Edition
    clause: str
    by_code: dict[str, Mistake] = field(default_factory=dict)

    @property
    def mistakes(self) -> list[Mistake]:
        return sorted(self.by_code.values(), key=lambda each: (-each.trainees, -each.times))

    @property
    def times(self) -> int:
        return sum(each.times for each in self.by_code.values())

    @property
    def trainees(self) -> int:
        return len(set().union(*(each.people for each in self.by_code.values())))

    @property
    def title(self) -> str:
        clause = self.edition.compiled().clauses.get(self.clause)
        return said(article_title(clause.number, clause.title)) if clause else self.clause

    @property
    def url(self) -> str:
        known = self.clause in self.edition.compiled().clauses
        return self.edition.clause_url(self.clause) if known else ""


@dataclass(frozen=True)
class Report:
    """The clauses that trouble most trainees come first. `partial` if older runs were left out."""

    troubles: list[Trouble]
    partial: bool


def commonest(members: QuerySet[Membership], most_runs: int | None = RECENT) -> Report:
    editions = {edition.station_id: edition for edition in current_editions()}
    troubles: dict[tuple[int, str], Trouble] = {}
    runs = 0
    for row in _faulty_runs(members, most_runs):
        runs += 1
        station = row["run__edition__station"]
        for finding in row["grade__findings"]:
            # What came before a run was taken up again is counted in the run that it repeats.
            if station in editions and finding["time"] >= row["run__resumed_from"]:
                key = station, finding["clause"]
                trouble = troubles.setdefault(key, Trouble(editions[station], key[1]))
                code = finding["code"]
                _count(trouble.by_code.setdefault(code, Mistake(code)), row, finding["time"])
    ranked = sorted(troubles.values(), key=lambda each: (-each.trainees, -each.times))
    return Report(ranked, runs == most_runs)


def _faulty_runs(members: QuerySet[Membership], most: int | None) -> Iterator[dict[str, Any]]:
    seats = Seat.objects.filter(user__in=members.values("user"), grade__isnull=False)
    faulty = seats.exclude(grade__findings=[]).filter(run__mode__in=_MODES).order_by("-pk")
    # Chosen by seat alone, so that no findings are read only to be sorted away.
    chosen = Seat.objects.filter(pk__in=faulty.values("pk")[:most]).order_by("-pk")
    columns = ("run", "run__edition__station", "run__resumed_from", "run__finished_at")
    yield from chosen.values(
        *columns, "user", "user__name", "user__username", "grade__findings"
    ).iterator()


def _count(mistake: Mistake, row: dict[str, Any], time: int) -> None:
    mistake.times += 1
    if row["user"] not in mistake.people and len(mistake.examples) < EXAMPLES:
        name = row["user__name"] or row["user__username"]
        mistake.examples.append(Example(row["run"], time, name, row["run__finished_at"]))
    mistake.people.add(row["user"])
