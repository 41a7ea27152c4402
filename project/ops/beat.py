"""The scheduler of the periodic tasks."""

import logging
import time
from collections.abc import Callable
from typing import Any

from celery.beat import ScheduleEntry, Scheduler
from django.db import Error, connection

from project import broker

# With this many tasks waiting, the worker is away or busy, and one more would only expire.
BACKLOG = 25
log = logging.getLogger(__name__)


class Entry(ScheduleEntry):
    """As `project.celery.every` describes it."""

    def __init__(self, *args: Any, when: Callable[[], bool] | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.when = when


class Schedule(Scheduler):
    Entry = Entry
    _looked_at = 0.0

    def adjust(self, n: float, drift: float = 0) -> float:
        """Leave the time to sleep as it is.

        Celery would wake 10 ms early and spin until it is time, five times a second.
        """
        return n

    def tick(self, *args: Any, **kwargs: Any) -> float:
        """Go on from now if the clock was set back. Celery would wait for it to catch up."""
        before, self._looked_at = self._looked_at, time.time()
        if self._looked_at < before:
            for entry in self.schedule.values():
                now = entry.default_now()
                entry.last_run_at = min(entry.last_run_at or now, now)
            self.populate_heap()
        return super().tick(*args, **kwargs)

    def apply_entry(self, entry: Any, producer: Any = None) -> None:
        queue = entry.options.get("queue", self.app.conf.task_default_queue)
        if _has_work(entry) and broker.has_room(queue, BACKLOG):
            super().apply_entry(entry, producer)


def _has_work(entry: Entry) -> bool:
    try:
        return entry.when is None or entry.when()
    except Error:
        log.exception("%s is left out while the database does not answer.", entry.name)
        connection.close()
        return False
