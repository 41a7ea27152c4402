"""The live runs on an instructor's desk, and what can be done to them from there."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import timedelta
from uuid import UUID, uuid4

from django.db.models import Prefetch, Q, QuerySet
from django.http import Http404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import find_failing_part
from stations.interlocking.schema.procedures import TrainSpec
from stations.language import said
from training.classes.models import Classroom
from training.desk import permissions
from training.desk.services import tallies
from training.drills.writing import train_line
from training.grading import tryout
from training.grading.findings import Finding
from training.runs.models import Pause, Run, Seat, Status
from training.runs.modes import Mode, mode_named
from training.runs.permissions import open_run, supervised_runs
from training.runs.services import operations
from training.runs.services.turn import clock, states
from training.simulation.movement import withdrawal
from training.simulation.simulation import Simulation

SET_ASIDE_AFTER = timedelta(hours=1)
FITTER_SECONDS = tryout.FITTER_SECONDS


@dataclass(frozen=True)
class Row:
    run: Run
    mode: Mode
    reading: str
    done: bool
    # Each seat with its findings so far.
    seats: list[tuple[Seat, list[Finding]]]


def live_runs(actor: User, classroom: Classroom | None = None) -> QuerySet[Run]:
    """List the live runs for the desk.

    Without those that were left paused long ago, unless an instructor holds them.
    """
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
    """Make a part fail in a run.

    The instructor may walk away, so a fitter comes for what no seal or order gets round.
    """
    simulation = _to_direct(actor, run_id)
    with _worded():
        failing = find_failing_part(simulation.station, part, simulation.played)
        line = tryout.fault_directive(simulation, failing)
    if line is None:
        message = _(
            "There is no way round a failure of %(part)s at this point, even with a fitter, "
            "so the run could not be completed. Choose another part or a later moment."
        )
        raise Refused(message % {"part": failing.full_name})
    operations.direct(actor, run_id, uuid4().hex, line)


def repair(actor: User, run_id: UUID, part: str) -> None:
    operations.direct(actor, run_id, uuid4().hex, f"repair {part}")


def add_train(actor: User, run_id: UUID, train: TrainSpec) -> None:
    refusal = _(
        "Train %(number)s cannot be worked in at this point: its track stays occupied, or it "
        "would block another train. Choose another track or a later moment."
    )
    _direct_if_workable(actor, run_id, train_line(train), refusal % {"number": train.number})


def withdraw_train(actor: User, run_id: UUID, number: str) -> None:
    refusal = _(
        "Train %(number)s cannot be withdrawn at this point without leaving the apparatus "
        "locked. Try again once it has stopped or passed."
    )
    _direct_if_workable(actor, run_id, f"withdraw train {number}", refusal % {"number": number})


def failed_parts(run: Run) -> list[str]:
    return [run.station.parts[part].full_name for part in states.simulation_of(run).faults]


def extra_trains(run: Run) -> list[str]:
    return [train.number for train in withdrawal.extra_trains(states.simulation_of(run))]


def _direct_if_workable(actor: User, run_id: UUID, line: str, refusal: str) -> None:
    simulation = _to_direct(actor, run_id)
    with _worded():
        if not tryout.has_way_round(simulation, line):
            raise Refused(refusal)
    operations.direct(actor, run_id, uuid4().hex, line)


def _to_direct(actor: User, run_id: UUID) -> Simulation:
    """The run as it is now. It is not locked, since trying things out on it takes a while."""
    access = open_run(actor, run_id)
    permissions.require_director(access)
    if not access.run.live:
        raise Refused(_("This run is over."))
    return states.simulation_now(access.run)


@contextmanager
def _worded() -> Iterator[None]:
    try:
        yield
    except WordingError as error:
        raise Refused(said(error.text.sentence()), status=400) from error


def _row(run: Run, findings: list[list[Finding]]) -> Row:
    seats = [
        (seat, findings[place] if findings else []) for place, seat in enumerate(run.seats.all())
    ]
    done = run.pause != Pause.FAULT and states.simulation_of(run).done
    clock.catch_up(run, timezone.now())
    return Row(run, mode_named(run.mode), clock.reading(run.time), done, seats)
