"""Tells a guest's request, and one from the kiosk, without asking the database.

Neither mark can be left off, because each is part of what lets the request in.
"""

import re
from collections.abc import Mapping
from typing import Any
from uuid import UUID, uuid4

from django.conf import settings
from django.http import parse_cookie

GUEST = "seinhuis.guest"
"""In a request's META, once the database has been asked: the guest who sent it."""
GUEST_KEY = "guest-"
"""Begins the key of a guest's session."""
_KIOSK = re.compile(r"/kiosk/|/runs/[0-9a-f]{8}-[0-9a-f]{4}-8")


def new_kiosk_run_id() -> UUID:
    """As random as any run's id, but of version 8, by which its addresses are the kiosk's."""
    digits = uuid4().hex
    return UUID(f"{digits[:12]}8{digits[13:]}")


def is_kiosk_run_id(run_id: UUID) -> bool:
    return run_id.version == 8


def is_at_kiosk(environ: Mapping[str, Any]) -> bool:
    return _KIOSK.match(environ["PATH_INFO"]) is not None


def is_guest(environ: Mapping[str, Any]) -> bool:
    cookies = parse_cookie(environ.get("HTTP_COOKIE", ""))
    session = cookies.get(settings.SESSION_COOKIE_NAME, "")
    return session.startswith(GUEST_KEY) or is_at_kiosk(environ)
