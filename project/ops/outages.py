"""Keeps the log readable while the database or the broker is away."""

import logging
from math import inf

from django.db import InterfaceError, OperationalError
from kombu.exceptions import OperationalError as BrokerError
from redis import RedisError

QUIET_SECONDS = 60


class OncePerMinute(logging.Filter):
    """Every request and five ticks a second would each log the same traceback."""

    def __init__(self) -> None:
        super().__init__()
        self._told: dict[tuple[str, str], float] = {}

    def filter(self, record: logging.LogRecord) -> bool:
        if (outage := _outage(record)) is None:
            return True
        # Negative after the clock was set back.
        if 0 <= record.created - self._told.get((record.name, outage), -inf) < QUIET_SECONDS:
            return False
        self._told[record.name, outage] = record.created
        return True


def _outage(record: logging.LogRecord) -> str | None:
    if record.name in ("psycopg.pool", "project.celery"):
        return str(record.msg)
    error = record.exc_info[1] if record.exc_info else None
    while error:
        if isinstance(error, OperationalError | InterfaceError | BrokerError | RedisError):
            return str(error)
        error = error.__cause__ or error.__context__
    return None
