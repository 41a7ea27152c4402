"""How many requests one account, or one address without an account, may make.

Each web server counts in its own memory, so that counting costs a command nothing.
"""

import threading
import time
from collections import OrderedDict
from collections.abc import Mapping
from ipaddress import ip_address
from math import ceil
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext as _

REMEMBERED = 20_000


class Allowances:
    """A minute's worth can be spent at once, and comes back evenly."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._spent: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def spend(self, who: str, per_minute: int, now: float) -> int:
        """0 if the request may go ahead, or else the seconds until one may."""
        with self._lock:
            spent, then = self._spent.pop(who, (0.0, now))
            spent = max(0.0, spent - (now - then) * per_minute / 60)
            over = spent + 1 - per_minute
            self._spent[who] = (spent + (over <= 0), now)
            if len(self._spent) > REMEMBERED:
                self._spent.popitem(last=False)
        return max(0, ceil(over * 60 / per_minute))


_allowances = Allowances()


def seconds_to_wait(request: HttpRequest) -> int:
    """Count this request, and return how long it must wait, or 0.

    People who are signed in count by account, so a classroom shares nothing.
    """
    who = f"account {request.user.pk}" if request.user.is_authenticated else address(request)
    return _allowances.spend(who, settings.REQUESTS_PER_MINUTE, time.monotonic())


def refusal() -> str:
    message = _("At most %(limit)s requests a minute are answered. Wait a moment and try again.")
    return message % {"limit": settings.REQUESTS_PER_MINUTE}


def address(request: HttpRequest) -> str:
    return address_in(request.META)


def address_in(environ: Mapping[str, Any]) -> str:
    """Return the visitor's address.

    Of X-Forwarded-For only the end is believed, which our own proxies wrote.
    """
    forwarded = environ.get("HTTP_X_FORWARDED_FOR", "")
    hops = [*forwarded.split(","), environ.get("REMOTE_ADDR", "")]
    try:
        return str(ip_address(hops[-1 - settings.PROXIES].strip().partition("%")[0]))
    except (IndexError, ValueError):
        return str(hops[-1])
