"""Moving the trains and the automatic staff between commands."""

import logging
from datetime import timedelta

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F
from django.utils import timezone

from training.runs import clock, grades
from training.runs.models import Pause, Run
from training.runs.turns import Turn

# Small, because on SQLite every command waits for the batch that is being written.
BATCH = 8
LONGEST_TICK = timedelta(seconds=1)
logger = logging.getLogger(__name__)


def advance_due() -> None:
    """Safe to run twice, or in several workers at once: each claims other runs."""
    began = timezone.now()
    due = Run.objects.filter(due_at__lte=began).order_by("due_at")
    while due.exists() and timezone.now() < began + LONGEST_TICK:
        with transaction.atomic():
            claimed = list(due.select_for_update(skip_locked=True)[:BATCH])
            finished = [run.pk for run in claimed if _advance(run)]
        for run_id in finished:
            grades.grade_run(run_id)
        if len(claimed) < BATCH:
            return


def _advance(run: Run) -> bool:
    """Whether the run has ended."""
    try:
        with transaction.atomic():
            turn = Turn(run)
            if clock.expired(run):
                turn.finish()
            turn.save()
    except (OperationalError, InterfaceError):
        raise
    except Exception:
        # It would be first in line at every tick, and fail again.
        logger.exception("Run %s cannot go on, and has been paused.", run.pk)
        stopped = {"pause": Pause.FAULT, "due_at": None, "version": F("version") + 1}
        Run.objects.filter(pk=run.pk).update(**stopped)
        return False
    return not run.live
