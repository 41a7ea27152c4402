"""Keeps the work that is done outside requests in the school's time zone."""

from contextlib import suppress
from typing import Any

from celery import Task, signals
from django.db import Error

from project import hooks
from project.school import current

hooks.every_second.register(current.follow)


@signals.task_prerun.connect
def before_a_job(task: "Task[Any, Any]", **kwargs: Any) -> None:
    # The live worker knows no days or hours, and has no time for a query.
    if (task.request.delivery_info or {}).get("routing_key") == "jobs":
        # If the database is away, the task is about to say so.
        with suppress(Error):
            current.follow()
