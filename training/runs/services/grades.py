"""Grading the seats of a finished run, and grading them again."""

import logging
from collections.abc import Mapping
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from pydantic import TypeAdapter

from project.accounts.models import User
from project.refusals import Refused
from training.grading.credit import credit_for
from training.grading.grader import grade
from training.grading.scheme import Scheme
from training.runs import hooks
from training.runs.models import Grade, Seat
from training.runs.modes import mode_named
from training.runs.permissions import open_run
from training.runs.services.turn import log
from training.simulation import snapshot
from training.simulation.events import Kind

SWEEP = 200
RETRY_AFTER = timedelta(minutes=5)
logger = logging.getLogger(__name__)
_SCHEME = TypeAdapter(Scheme)


def dump_scheme(scheme: Scheme) -> dict[str, Any]:
    return dict(_SCHEME.dump_python(scheme, mode="json"))


def load_scheme(data: Mapping[str, Any]) -> Scheme:
    return _SCHEME.validate_python(data)


def assess(seat: Seat, scheme: Scheme | None = None, *, replay: bool = False) -> Grade:
    """An unsaved grade from the recorded events, or from today's replay of the commands."""
    run = seat.run
    scheme = scheme or load_scheme(run.scheme)
    if replay:
        simulation, events = log.replayed(run)
        events += simulation.closing_events()
    else:
        events = log.events_of(run)
    verdict = grade(run.station, events, seat.posts, scheme)
    credit = credit_for(run.station, events, seat.posts)
    cut_short = any(event.kind == Kind.RELIEVED for event in events)
    in_part = mode_named(run.mode).shared or credit.staff_steps > 0 or cut_short
    too_little_work = verdict.passed and in_part and not credit.enough
    findings = [
        {
            "code": str(finding.code),
            "time": finding.time,
            "severity": str(finding.severity),
            "post": finding.post,
            "train": finding.train,
            "clause": finding.clause,
            "points": finding.points,
            "text": {"nl": finding.text.nl, "en": finding.text.en},
            "parts": list(finding.parts),
            "fails": finding.fails,
        }
        for finding in verdict.findings
    ]
    return Grade(
        seat=seat,
        passed=verdict.passed and not too_little_work,
        score=verdict.score,
        staff_steps=credit.staff_steps,
        too_little_work=too_little_work,
        findings=findings,
        scheme=dump_scheme(scheme),
        behaviour=snapshot.BEHAVIOUR if replay else run.behaviour,
    )


def grade_run(run_id: UUID) -> None:
    """Give the grades that are owed. One that has just failed waits for its next turn."""
    for seat in _seats_to_grade().filter(run_id=run_id):
        _grade_or_retry_later(seat)


def grade_overdue() -> None:
    """Grade runs that ended by themselves, and those whose grading failed or was cut short."""
    for seat in _seats_to_grade().order_by("grade_due_at")[:SWEEP]:
        _grade_or_retry_later(seat)


def regrade(actor: User, seat: Seat, scheme: Scheme | None = None, *, replay: bool = True) -> Grade:
    """Grade a seat again and record it. For a dry run, call `assess`."""
    access = open_run(actor, seat.run_id)
    if not access.supervises:
        raise PermissionDenied(_("Only an instructor can do this."))
    if access.run.live:
        raise Refused(_("This run is not over yet."))
    seat.run = access.run
    fresh = assess(seat, scheme, replay=replay)
    fresh.regraded_by = actor
    with transaction.atomic():
        hooks.before_grading.call(seat)
        Seat.objects.select_for_update().get(pk=seat.pk)
        record(seat, fresh)
    return fresh


def _seats_to_grade() -> QuerySet[Seat]:
    now = timezone.now()
    # Later than a retry can be, it was planned before the clock was set back.
    due = Q(grade_due_at__lte=now) | Q(grade_due_at__gt=now + RETRY_AFTER)
    return Seat.objects.filter(due).select_related("run")


def _grade_or_retry_later(seat: Seat) -> None:
    owed = Seat.objects.filter(pk=seat.pk, grade_due_at=seat.grade_due_at)
    try:
        fresh = assess(seat)
        with transaction.atomic():
            hooks.before_grading.call(seat)
            if owed.select_for_update().exists():
                record(seat, fresh)
    except Exception:
        logger.exception("Run %s is not graded yet; it will be tried again.", seat.run_id)
        owed.update(grade_due_at=timezone.now() + RETRY_AFTER)


def record(seat: Seat, fresh: Grade) -> None:
    """Make an assessment the seat's grade. The caller holds the transaction."""
    fresh.save()
    seat.grade, seat.grade_due_at = fresh, None
    seat.save(update_fields=["grade", "grade_due_at"])
    hooks.graded.call(fresh)
