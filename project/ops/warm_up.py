"""Doing at the start what the first trainee at each station would otherwise wait for.

An area's `warmup` module may have `for_trains` and `for_pages`.
"""

import gc
import logging
from threading import Thread

from django.conf import settings
from django.db import connection

from project import areas

log = logging.getLogger(__name__)


def begin(*purposes: str) -> None:
    """In the background, so that a process that has been restarted is at work at once."""
    if settings.WARM_UP:
        Thread(target=_warm_up, args=purposes, name="warm-up", daemon=True).start()


def fill_caches(*purposes: str) -> None:
    for module in areas.modules("warmup"):
        for purpose in purposes:
            if fill := getattr(module, f"for_{purpose}", None):
                fill()


def _warm_up(*purposes: str) -> None:
    try:
        fill_caches(*purposes)
    except Exception:
        log.exception("Not warmed up; each station will be compiled when it is first needed.")
    finally:
        connection.close()
    # A full collection would go through all of this every time, while everything stands still.
    gc.collect()
    gc.freeze()
