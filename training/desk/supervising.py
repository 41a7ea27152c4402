"""The live runs on an instructor's desk, and what can be done to them from there."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from uuid import UUID, uuid4

from django.db.models import Prefetch, Q, QuerySet
from django.http import Http404
from django.utils import timezone

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.interlocking.schema.procedures import TrainSpec
from training.classes.models import Classroom
from training.desk import tallies
from training.grading.findings import Finding
from training.runs import clock, operations, states
from training.runs.access import open_run, supervised_runs
from training.runs.models import Pause, Run, Seat, Status
from training.runs.modes import Mode, mode_named
from training.simulation.drills.writing import train_line

SET_ASIDE_AFTER = timedelta(hours=1)
FITTER_SECONDS = 600
WITH_A_WAY_ROUND = ("venster", "sper", "blokknopsper", "sein")


@dataclass(frozen=True)
class Row:
    run: Run
    mode: Mode
    reading: str
    done: bool
    # Each seat with its findings so far.
    seats: list[tuple[Seat, list[Finding]]]


def live_runs(actor: User, classroom: Classroom | None = None) -> QuerySet[Run]:
    """Without those that were left paused long ago, unless an instructor holds them."""
    require_role(actor, "instructor")
    recent = Q(acted_at__gt=timezone.now() - SET_ASIDE_AFTER) | Q(pause__in=["", Pause.SUPERVISOR])
    runs = supervised_runs(actor).filter(recent, status=Status.LIVE)
    if classroom:
        runs = runs.filter(pk__in=Seat.objects.filter(user__in=classroom.trainees()).values("run"))
    return runs


def rows(actor: User, classroom: Classroom | None = None) -> list[Row]:
    seats = Prefetch("seats", Seat.objects.select_related("user").order_by("pk"))
    runs = live_runs(actor, classroom).select_related("edition__station").prefetch_related(seats)
    seated = [run for run in runs.order_by("started_at") if run.seats.all()]
    findings = tallies.findings_so_far([run for run in seated if mode_named(run.mode).graded])
    found = [_row(run, findings.get(run.pk, [])) for run in seated]
    return sorted(found, key=lambda row: str(row.seats[0][0].user).casefold())


def hold_all(actor: User, classroom: Classroom | None, paused: bool) -> None:
    """Pause every run that somebody attends, or end the instructors' pauses and no others."""
    reasons = ["", Pause.ASKED] if paused else [Pause.SUPERVISOR]
    for run_id in (
        live_runs(actor, classroom).filter(pause__in=reasons).values_list("pk", flat=True)
    ):
        # It may have ended, or been discarded, since the list was made.
        with suppress(Refused, Http404):
            operations.hold(actor, run_id, paused)


def fail(actor: User, run_id: UUID, part: str) -> None:
    """The instructor may walk away, so a fitter comes for what no seal or order gets round."""
    parts = open_run(actor, run_id).run.station.parts
    way_round = any(each.full_name == part and each.kind in WITH_A_WAY_ROUND for each in parts)
    lasts = "" if way_round else f" for {FITTER_SECONDS}"
    operations.direct(actor, run_id, uuid4().hex, f"fault {part} stuck{lasts}")


def repair(actor: User, run_id: UUID, part: str) -> None:
    operations.direct(actor, run_id, uuid4().hex, f"repair {part}")


def add_train(actor: User, run_id: UUID, train: TrainSpec) -> None:
    operations.direct(actor, run_id, uuid4().hex, train_line(train))


def failed_parts(run: Run) -> list[str]:
    return [run.station.parts[part].full_name for part in states.simulation_of(run).faults]


def _row(run: Run, findings: list[list[Finding]]) -> Row:
    seats = [
        (seat, findings[place] if findings else []) for place, seat in enumerate(run.seats.all())
    ]
    done = run.pause != Pause.FAULT and states.simulation_of(run).done
    clock.wind(run, timezone.now())
    return Row(run, mode_named(run.mode), clock.reading(run.time), done, seats)
