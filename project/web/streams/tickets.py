"""Signed addresses of streams. A view checks who may listen, so the stream needs no database."""

from django.conf import settings
from django.core import signing
from django.http import HttpRequest
from django.utils.crypto import constant_time_compare, salted_hmac

PREFIX = "/stream/"
VALID_SECONDS = 600
_SALT = "project.streams"


def stream_url(request: HttpRequest, *channels: str) -> str:
    """An address at which this browser, and no other, can start to listen for a while."""
    holder = _holder(request.COOKIES.get(settings.SESSION_COOKIE_NAME, ""))
    return PREFIX + signing.dumps([holder, *channels], salt=_SALT, compress=True)


def channels_of(path: str, session: str) -> list[str]:
    """The channels that the address admits to: none if it is forged, stale or another's."""
    try:
        ticket = path.removeprefix(PREFIX)
        holder, *channels = signing.loads(ticket, salt=_SALT, max_age=VALID_SECONDS)
    except signing.BadSignature:
        return []
    # The kiosk has no session, though the browser that shows it may.
    holders = (_holder(session), _holder(""))
    return channels if any(constant_time_compare(holder, each) for each in holders) else []


def _holder(session: str) -> str:
    return salted_hmac(_SALT, session, algorithm="sha256").hexdigest()[:16]
