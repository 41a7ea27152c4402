"""Doing at the start what the first trainee at each station would otherwise wait for.

Apps register with `hooks.warm_up_trains` and `hooks.warm_up_pages`.
"""

import gc
import logging
from threading import Thread
from typing import Literal

from django.conf import settings
from django.db import connection

from project import hooks

log = logging.getLogger(__name__)

Purpose = Literal["trains", "pages"]


def begin(*purposes: Purpose) -> None:
    """Fill the caches in the background, so that a restarted process is at work at once."""
    if settings.WARM_UP:
        Thread(target=_warm_up, args=purposes, name="warm-up", daemon=True).start()


def fill_caches(*purposes: Purpose) -> None:
    if "trains" in purposes:
        hooks.warm_up_trains.call()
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
