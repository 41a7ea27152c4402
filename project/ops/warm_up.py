"""Doing at the start what the first trainee at each station would otherwise wait for.

Apps register with `hooks.warm_up_trains`, `hooks.warm_up_exams` and `hooks.warm_up_pages`.
"""

import gc
import logging
import time
from collections.abc import Iterable, Iterator
from threading import Thread, current_thread
from typing import Literal, TypeVar

from django.conf import settings
from django.core.signals import request_started
from django.db import connection
from django.dispatch import receiver

from project import hooks

log = logging.getLogger(__name__)

Purpose = Literal["trains", "exams", "pages"]
Step = TypeVar("Step")

QUIET_SECONDS = 1
PATIENCE_SECONDS = 15
_THREAD = "warm-up"
_busy_until = 0.0


def begin(*purposes: Purpose) -> None:
    """Fill the caches in the background, so that a restarted process is at work at once."""
    if settings.WARM_UP:
        _note_request()
        Thread(target=_warm_up, args=purposes, name=_THREAD, daemon=True).start()


def at_quiet_moments(steps: Iterable[Step]) -> Iterator[Step]:
    """In the background, give way to requests: a hall may be waiting for a server that restarts."""
    for step in steps:
        patience = time.monotonic() + PATIENCE_SECONDS
        while current_thread().name == _THREAD and time.monotonic() < min(_busy_until, patience):
            time.sleep(QUIET_SECONDS / 5)
        yield step


@receiver(request_started)
def _note_request(**kwargs: object) -> None:
    global _busy_until
    _busy_until = time.monotonic() + QUIET_SECONDS


def fill_caches(*purposes: Purpose) -> None:
    if "trains" in purposes:
        hooks.warm_up_trains.call()
    if "exams" in purposes:
        hooks.warm_up_exams.call()
    if "pages" in purposes:
        hooks.warm_up_pages.call()


def try_to_fill_caches(*purposes: Purpose) -> None:
    try:
        fill_caches(*purposes)
    except Exception:
        log.exception("Not warmed up; each station will be compiled when it is first needed.")
    finally:
        connection.close()


def _warm_up(*purposes: Purpose) -> None:
    try_to_fill_caches(*purposes)
    # A full collection would go through all of this every time, while everything stands still.
    gc.collect()
    gc.freeze()
