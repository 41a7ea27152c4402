"""Ending an attempt: when it is handed in, or when its time is up."""

import logging
from uuid import UUID

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from training.exams.models import Attempt, Response
from training.exams.services.rules import scoring, timing
from training.runs.models import Run, Status
from training.runs.services import grades
from training.runs.services.turn.turns import Turn

logger = logging.getLogger(__name__)


def close(attempt_id: UUID) -> Attempt:
    with transaction.atomic():
        attempt = Attempt.objects.select_for_update().get(pk=attempt_id)
        if attempt.open:
            hand_in(attempt)
    return grade_tasks(attempt)


def expire(attempt_id: UUID) -> Attempt:
    """Close it if it is still overdue once it is locked: extra time may just have come."""
    with transaction.atomic():
        attempt = Attempt.objects.select_for_update().get(pk=attempt_id)
        if attempt.open and timing.save_deadline(attempt).overdue:
            hand_in(attempt)
    return grade_tasks(attempt)


def overdue() -> QuerySet[Attempt]:
    return timing.timed().filter(deadline__lt=timezone.now() - timing.GRACE)


def sweep() -> None:
    for attempt_id in list(overdue().values_list("pk", flat=True)):
        try:
            expire(attempt_id)
        except Exception:
            logger.exception("Attempt %s could not be closed; it will be tried again.", attempt_id)


def hand_in(attempt: Attempt) -> None:
    """Hand in an attempt. The caller holds the lock, and calls `grade_tasks` after the commit."""
    reading = timing.update_deadline(attempt)
    attempt.timed_out = reading.overdue
    live = timing.live_runs(attempt)
    for run in live:
        _finish(run)
    attempt.responses.filter(run__in=live).update(cut_short=True)
    responses = list(scoring.responses_of(attempt))
    for response in responses:
        scoring.mark_safely(response)
    Response.objects.bulk_update(responses, ["fraction"])
    ended = reading.deadline if reading.deadline and reading.overdue else reading.now
    attempt.submitted_at = max(ended, attempt.reopened_at or attempt.started_at)
    scoring.total(attempt, responses)
    attempt.save()


def _finish(run: Run) -> None:
    try:
        with transaction.atomic():
            turn = Turn(run)
            turn.finish()
            turn.save()
    except (OperationalError, InterfaceError):
        raise
    except Exception:
        # It owes no grade: without its closing events, work left undone would not be seen.
        logger.exception("Run %s cannot be finished. It is left for an instructor to mark.", run.pk)
        ended = {"status": Status.FINISHED, "finished_at": timezone.now(), "due_at": None}
        Run.objects.filter(pk=run.pk).update(**ended)


def grade_tasks(attempt: Attempt) -> Attempt:
    """Grade the attempt's practical tasks, and return it as it then is.

    Apart from handing in, which must stand even if a practical task cannot be graded.
    """
    waiting = attempt.responses.filter(fraction=None, run__isnull=False)
    for run_id in waiting.values_list("run", flat=True):
        grades.grade_run(run_id)
    return Attempt.objects.select_related("exam", "user").get(pk=attempt.pk)


def remove(attempts: QuerySet[Attempt]) -> None:
    timing.locked(attempts)
    Run.objects.filter(response__attempt__in=attempts).delete()
    attempts.delete()
