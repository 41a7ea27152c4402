"""Whether the database, the broker and the worker all respond."""

import redis
from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from project import broker

HEARTBEAT_SECONDS = 5


def beat() -> None:
    """Record a heartbeat. Called by the worker on the schedule's order, so it vouches for both."""
    broker.client().set(broker.key("heartbeat"), 1, ex=HEARTBEAT_SECONDS)


def report() -> dict[str, bool]:
    try:
        worker, reachable = bool(broker.client().exists(broker.key("heartbeat"))), True
    except redis.RedisError:
        worker = reachable = False
    return {"database": _database_responds(), "broker": reachable, "worker": worker}


@login_not_required
@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    parts = report()
    response = JsonResponse(parts, status=200 if all(parts.values()) else 503)
    # Whoever asks gets the answer; ten lines a second during a start would only alarm.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response


def _database_responds() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    except Error:
        return False
    return True
