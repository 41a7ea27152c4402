"""Loads once, in `serve`, what the processes that it forks would each load for themselves."""

import gc
from collections.abc import Collection
from importlib import import_module

from django.conf import settings
from django.db import connection

from project.ops import warm_up

_CELERY = ("celery.bin.celery", "kombu.transport.redis")
_MODULES = {
    "web": ("granian.cli", "project.urls"),
    "worker": (*_CELERY, "celery.apps.worker", "celery.worker.consumer"),
    "schedule": (*_CELERY, "celery.apps.beat"),
}


def load(parts: Collection[str]) -> None:
    """Afterwards this process has no database connection and no other thread, so it can fork."""
    for part in parts:
        for module in _MODULES[part]:
            import_module(module)
    if settings.WARM_UP and {"web", "worker"} & set(parts):
        warm_up.try_to_fill_caches("trains")
    if settings.WARM_UP and "web" in parts:
        warm_up.try_to_fill_caches("exams")
    connection.close()
    if connection.vendor == "postgresql":
        connection.close_pool()  # type: ignore[attr-defined]
    # A collection writes in every object that it visits, and a fork would get its own copy.
    gc.collect()
    gc.freeze()
