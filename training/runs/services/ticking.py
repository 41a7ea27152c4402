"""Moving the trains and the automatic staff between commands."""

import logging
import time
from datetime import datetime, timedelta
from uuid import UUID

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from training.runs.models import Pause, Run
from training.runs.services.turn import clock
from training.runs.services.turn.turns import Turn

# Small, because on SQLite every command waits for the batch that is being written.
BATCH = 8
LONGEST_TICK = timedelta(seconds=1)
logger = logging.getLogger(__name__)


def advance_due(among: QuerySet[Run] | None = None) -> list[UUID]:
    """Advance the runs whose time has come.

    Returns the runs that ended. Safe in several workers at once: each claims other runs.
    """
    until = time.monotonic() + LONGEST_TICK.total_seconds()
    ended: list[UUID] = []
    due = (Run.objects if among is None else among).filter(_due(timezone.now())).order_by("due_at")
    while due.exists() and time.monotonic() < until:
        with transaction.atomic():
            claimed = list(due.select_for_update(skip_locked=True)[:BATCH])
            ended += [run.pk for run in claimed if _advance(run)]
        if len(claimed) < BATCH:
            break
    return ended


def any_due() -> bool:
    return Run.objects.filter(_due(timezone.now())).exists()


def _due(now: datetime) -> Q:
    """Those too that lie further ahead than a visit is ever planned: the clock was set back."""
    return Q(due_at__lte=now) | Q(due_at__gt=now + clock.LONGEST_GAP + clock.SET_BACK)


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
