"""Moving the trains and the automatic staff between commands."""

import logging
import time
from contextlib import suppress
from datetime import datetime, timedelta
from uuid import UUID

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from project.db.prepared import prepared
from training.runs.models import Pause, Run
from training.runs.services.turn import clock
from training.runs.services.turn.turns import Turn

# Small, because on SQLite every command waits for the batch that is being written.
BATCH = 8
LONGEST_TICK = timedelta(seconds=1)
# Of each tick. A guest's clock that falls behind stands still, as in an outage.
GUESTS_SHARE = timedelta(milliseconds=50)
# The worker comes this often. A run that has been due for longer shows that it is behind.
LATE = timedelta(milliseconds=200)
logger = logging.getLogger(__name__)


def advance_due(among: QuerySet[Run] | None = None) -> list[UUID]:
    """Advance the runs whose time has come, those of guests last.

    Returns the runs that ended. Safe in several workers at once: each claims other runs.
    """
    runs = Run.objects.all() if among is None else among
    ended = _advance_in_batches(_due_now(runs.filter(of_guest=False)))
    return ended + _advance_guests(runs)


def any_due() -> bool:
    return bool(_first_due(*_limits()))


@prepared
def _first_due(now: datetime, horizon: datetime) -> QuerySet[Run, UUID]:
    return _due(Run.objects.all(), now, horizon).order_by().values_list("pk", flat=True)[:1]


def _advance_in_batches(due: QuerySet[Run]) -> list[UUID]:
    until = time.monotonic() + LONGEST_TICK.total_seconds()
    ended: list[UUID] = []
    while _any_to_advance(due[:BATCH]) and time.monotonic() < until:
        with transaction.atomic():
            claimed = list(due.select_for_update(skip_locked=True)[:BATCH])
            ended += [run.pk for run in claimed if _advance(run)]
        if len(claimed) < BATCH:
            break
    return ended


def _advance_guests(runs: QuerySet[Run]) -> list[UUID]:
    """One to a transaction, and only while nobody else's run is late."""
    until = time.monotonic() + GUESTS_SHARE.total_seconds()
    ended: list[UUID] = []
    due = _due_now(runs.filter(of_guest=True))
    late = runs.filter(of_guest=False, due_at__lt=timezone.now() - LATE)
    if not due.exists() or late.exists():
        return ended
    while _any_to_advance(due[:1]):
        with transaction.atomic():
            claimed = list(due.select_for_update(skip_locked=True)[:1])
            ended += [run.pk for run in claimed if _advance(run)]
        if not claimed or time.monotonic() >= until:
            break
    return ended


def _due_now(runs: QuerySet[Run]) -> QuerySet[Run]:
    return _due(runs, *_limits())


def _limits() -> tuple[datetime, datetime]:
    """Now, and a moment further ahead than a visit is ever planned."""
    now = timezone.now()
    return now, now + clock.LONGEST_GAP + clock.SET_BACK


def _due(runs: QuerySet[Run], now: datetime, horizon: datetime) -> QuerySet[Run]:
    """A run beyond the horizon is due too: the clock was set back."""
    return runs.filter(Q(due_at__lte=now) | Q(due_at__gt=horizon)).order_by("due_at")


def _any_to_advance(runs: QuerySet[Run]) -> bool:
    """Whether there is one. Their stations are compiled now, before a lock is taken."""
    found = list(runs.only("edition", "sketch"))
    for run in found:
        # `_advance` meets the same failure, and pauses the run.
        with suppress(Exception):
            _compiled = run.station
    return bool(found)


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
