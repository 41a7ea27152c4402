"""Whether the database takes writes, and the broker and the worker respond."""

import logging
import shutil
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from threading import Lock

import redis
from django.contrib.auth.decorators import login_not_required
from django.db import Error, OperationalError, ProgrammingError, connection, transaction
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from project import broker

HEARTBEAT_SECONDS = 5
# Anyone may ask, so a trial write holds for this long.
WRITE_SECONDS = 2
LEAST_FREE_BYTES = 10**7
log = logging.getLogger(__name__)
_writing = Lock()
_was_beating = False


def beat() -> None:
    """Record a heartbeat. Called by the worker on the schedule's order, so it vouches for both."""
    broker.client().set(broker.key("heartbeat"), 1, ex=HEARTBEAT_SECONDS)


def report() -> dict[str, bool]:
    try:
        with broker.unless_silent() as client:
            worker, reachable = bool(client.exists(broker.key("heartbeat"))), True
    except redis.RedisError:
        log.exception("The broker cannot be reached.")
        worker = reachable = False
    else:
        _log_lost_heartbeat(worker)
    return {"database": _database_works(), "broker": reachable, "worker": worker}


def _log_lost_heartbeat(beating: bool) -> None:
    """Once for each loss, and so not while the worker has yet to start."""
    global _was_beating
    if _was_beating and not beating:
        log.error("The live worker or the schedule has been silent for %s s.", HEARTBEAT_SECONDS)
    _was_beating = beating


@login_not_required
@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    parts = report()
    response = JsonResponse(parts, status=200 if all(parts.values()) else 503)
    # Whoever asks gets the answer; ten lines a second during a start would only alarm.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response


def _database_works() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
        with _writing:
            _write_once_in(period=time.monotonic() // WRITE_SECONDS)
    except Error:
        log.exception("The database cannot be read or written.")
        return False
    return True


@lru_cache(maxsize=1)
def _write_once_in(period: float) -> None:
    """Write something that changes nothing, and that a full or read-only disk refuses."""
    if connection.vendor == "sqlite":
        _write_to_sqlite()
        return
    # Changing a row may need no new room. An account that may not do this cannot tell.
    with suppress(ProgrammingError), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("CREATE TEMPORARY TABLE healthz AS SELECT 1")
        transaction.set_rollback(True)


def _write_to_sqlite() -> None:
    # A page still fits in the log's file for a while after the disk has filled up.
    folder = Path(connection.settings_dict["NAME"]).parent
    if shutil.disk_usage(folder).free < LEAST_FREE_BYTES:
        raise OperationalError(f"the disk of {folder} is full")
    with connection.cursor() as cursor:
        cursor.execute("PRAGMA user_version = 0")
