"""The Celery application.

Two queues have a worker each, so that no long job delays a train: `live` for the short
periodic tasks, and `jobs`, the default, for everything else.
"""

from __future__ import annotations

import logging
import os
import warnings
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from celery import Celery, Task, signals
from django.db import close_old_connections, transaction
from django.utils.module_loading import import_string
from kombu.exceptions import OperationalError

from project import broker, hooks
from project.ops import warm_up

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "project.settings")
log = logging.getLogger(__name__)
# Some 7 MB of tasks. So many wait only while their worker is away.
MOST_QUEUED = 5000
# Celery's warning about root is about pickled messages, which are never accepted here.
warnings.filterwarnings("ignore", "You're running the worker with superuser")

app = Celery("seinhuis")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


def every(
    seconds: float, task: str, *, queue: str = "live", when: Callable[[], bool] | None = None
) -> dict[str, Any]:
    """Describe a task for `hooks.schedule`. Its first turn is when the schedule starts.

    Turns missed while a worker is away are dropped, and so are those for which `when` is false:
    one query costs the schedule a tenth of what a task costs.
    """
    options = {"queue": queue, "expires": max(seconds, 2)}
    never = datetime(2000, 1, 1, tzinfo=UTC)
    entry = {"task": task, "schedule": seconds, "options": options, "last_run_at": never}
    return entry | {"when": when} if when else entry


def enqueue(task: Task[Any, Any] | str, *args: Any) -> None:
    """Queue a task after the commit. The broker may be down, so sweep for work left undone.

    A service gives the task's name, since tasks import services and not the other way round.
    """
    queued: Task[Any, Any] = import_string(task) if isinstance(task, str) else task

    def send() -> None:
        if not broker.has_room(app.conf.task_default_queue, MOST_QUEUED):
            log.warning("%s was not queued: the broker is silent or full.", queued.name)
            return
        try:
            queued.delay(*args)
        except OperationalError as error:
            log.warning("%s was not queued: %s", queued.name, error)

    transaction.on_commit(send)


def schedule() -> dict[str, dict[str, Any]]:
    entries = {
        "heartbeat": every(1, "project.tasks.heartbeat"),
        "clear-receipts": every(300, "project.tasks.clear_receipts", queue="jobs"),
        "clear-guests": every(300, "project.tasks.clear_guests", queue="jobs"),
        "clear-sessions": every(6 * 3600, "project.tasks.clear_sessions", queue="jobs"),
    }
    for registered in hooks.schedule:
        entries.update(registered)
    return entries


@signals.beat_init.connect
def _install_schedule(sender: Any, **kwargs: Any) -> None:
    sender.scheduler.update_from_dict(schedule())


@signals.worker_ready.connect
def _warm_up(**kwargs: Any) -> None:
    if "live" in app.amqp.queues.consume_from:
        warm_up.begin("trains")


@signals.task_postrun.connect
def _release_connection(task: Task[Any, Any], **kwargs: Any) -> None:
    # As after a request: keeps SQLite's connection, returns PostgreSQL's to the pool.
    if not task.request.is_eager:
        close_old_connections()
