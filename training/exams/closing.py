"""Ending an attempt: when it is handed in, or when its time is up."""

import logging
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from training.exams import scoring, timing
from training.exams.models import Attempt, Response
from training.runs import grades
from training.runs.models import Run
from training.runs.turns import Turn

logger = logging.getLogger(__name__)


def close(attempt_id: UUID) -> Attempt:
    with transaction.atomic():
        attempt = Attempt.objects.select_for_update().get(pk=attempt_id)
        if attempt.open:
            hand_in(attempt)
    return graded(attempt)


def expire(attempt_id: UUID) -> Attempt:
    """Close it if it is still overdue once it is locked: extra time may just have come."""
    with transaction.atomic():
        attempt = Attempt.objects.select_for_update().get(pk=attempt_id)
        if attempt.deadline and attempt.open and timing.overdue(attempt):
            # A task's deadline only passes the attempt's when its clock has been stopped.
            ends = [run.deadline for run in timing.live_runs(attempt) if run.deadline]
            if ends and max(ends) > timezone.now():
                timing.give_back(attempt, max(ends) - attempt.deadline)
            else:
                attempt.timed_out = True
                hand_in(attempt)
    return graded(attempt)


def overdue() -> QuerySet[Attempt]:
    return timing.timed().filter(deadline__lt=timezone.now() - timing.GRACE)


def sweep() -> None:
    for attempt_id in list(overdue().values_list("pk", flat=True)):
        try:
            expire(attempt_id)
        except Exception:
            logger.exception("Attempt %s could not be closed; it will be tried again.", attempt_id)


def hand_in(attempt: Attempt) -> None:
    """The caller holds the lock, and calls `graded` after the commit."""
    for run in timing.live_runs(attempt):
        turn = Turn(run)
        turn.finish()
        turn.save()
    responses = list(scoring.responses_of(attempt))
    for response in responses:
        scoring.mark_safely(response)
    Response.objects.bulk_update(responses, ["fraction"])
    now = timezone.now()
    attempt.submitted_at = min(now, attempt.deadline or now) if attempt.timed_out else now
    scoring.total(attempt, responses)
    attempt.save()


def graded(attempt: Attempt) -> Attempt:
    """Apart from handing in, which must stand even if a practical task cannot be graded."""
    waiting = attempt.responses.filter(fraction=None, run__isnull=False)
    for run_id in waiting.values_list("run", flat=True):
        grades.grade_run(run_id)
    return Attempt.objects.select_related("exam", "user").get(pk=attempt.pk)


def remove(attempts: QuerySet[Attempt]) -> None:
    Run.objects.filter(response__attempt__in=attempts).delete()
    attempts.delete()
