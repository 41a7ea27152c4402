"""Periodic work that must go on while the workers or the broker are away.

Every web server does it on a thread of its own. An area's `rounds` module has `every_second`.
"""

import logging
import time
from threading import Thread

from django.db import close_old_connections

from project import areas

log = logging.getLogger(__name__)


def begin() -> None:
    Thread(target=_go_round, name="rounds", daemon=True).start()


def _go_round() -> None:
    modules = list(areas.modules("rounds"))
    while True:
        for module in modules:
            try:
                module.every_second()
            except Exception:
                log.exception("The round of %s failed; it will be made again.", module.__name__)
            finally:
                close_old_connections()
        time.sleep(1)
