"""Periodic work that must go on while the workers or the broker are away.

Every web server does it on a thread of its own. Apps register it with `hooks.every_second`.
"""

import logging
import time
from threading import Thread

from django.db import close_old_connections

from project import hooks

log = logging.getLogger(__name__)


def begin() -> None:
    Thread(target=_call_every_second, name="timers", daemon=True).start()


def _call_every_second() -> None:
    while True:
        for function in hooks.every_second.functions:
            try:
                function()
            except Exception:
                log.exception("%s failed; it will be called again.", function.__qualname__)
            finally:
                close_old_connections()
        time.sleep(1)
