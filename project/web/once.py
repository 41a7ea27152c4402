"""A form that is sent twice is handled once, and gets the same answer both times.

A form needs nothing for this but its CSRF token, which differs each time that a page is made.
`static/js/once.js` adds a `press`, which tells a repeat from the same form used again on purpose.
The database decides between requests that arrive together, so any web server may get either.
"""

import hashlib
import json
import logging
import time
import zlib
from collections.abc import Callable
from datetime import timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.db import Error as DatabaseError
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from project.models import Receipt
from project.web import errors
from project.web.middleware import Handler

log = logging.getLogger(__name__)

KEPT = timedelta(minutes=10)
# Without a press, only its speed tells a double click from a script that uses one token throughout.
KEPT_WITHOUT_PRESS = timedelta(seconds=10)
PATIENCE_SECONDS = 30
_CLAIM = "seinhuis.receipt"

View = TypeVar("View", bound=Callable[..., Any])


def changes_nothing(view: View) -> View:
    """Marks a view that is posted to only for its answer, which is then not worth keeping."""
    view.changes_nothing = True  # type: ignore[attr-defined]
    return view


def covers(view: Callable[..., Any]) -> bool:
    """Whether repeats of this view are caught. The API, exempt from CSRF, has no forms."""
    return not (getattr(view, "csrf_exempt", False) or getattr(view, "changes_nothing", False))


class AnswerRepeats(MiddlewareMixin):
    """Stands last, so that a repeat passes the same checks as the request that it repeats."""

    def process_view(self, request: HttpRequest, view: Any, *args: Any) -> HttpResponse | None:
        if request.method != "POST" or not covers(view):
            return None
        if not (_click_id(request) or request.POST.get("csrfmiddlewaretoken")):
            return None
        browser = _digest(
            [
                request.COOKIES.get(n)
                for n in (settings.SESSION_COOKIE_NAME, settings.CSRF_COOKIE_NAME)
            ]
        )
        digest = _digest([browser, request.get_full_path(), _click_id(request), _contents(request)])
        # Whatever else the browser has sent since makes this a new request: pause, resume, pause.
        answered = Receipt.objects.filter(browser=browser).exclude(status=None)
        answered.exclude(digest=digest, expires_at__gt=timezone.now()).delete()
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            fields = {"browser": browser, "expires_at": timezone.now() + KEPT}
            receipt, first = Receipt.objects.get_or_create(digest=digest, defaults=fields)
            if first:
                request.META[_CLAIM] = digest
                return None
            if receipt.status:
                return _answer_of(receipt)
            time.sleep(0.05)
        text = _("This form was sent before and has no answer yet. Look whether it has been done.")
        return errors.explain(request, 409, _("That cannot be done"), text)


def keep_answers(get_response: Handler) -> Handler:
    """Store the answer to a form, for a repeat of it.

    Stands before all that sets cookies: a browser throws away the answer to its first click.
    """

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if digest := request.META.get(_CLAIM):
            try:
                _keep(digest, response, KEPT if _click_id(request) else KEPT_WITHOUT_PRESS)
            except DatabaseError as error:
                log.warning("The answer to a form was not kept: %s", error)
        return response

    return middleware


def forget_expired() -> None:
    Receipt.objects.filter(expires_at__lte=timezone.now()).delete()


def _keep(digest: str, response: HttpResponseBase, kept: timedelta) -> None:
    receipt = Receipt.objects.filter(digest=digest)
    if response.status_code >= 400 or not isinstance(response, HttpResponse):
        receipt.delete()  # A refusal or a download has made nothing, and may be tried again.
        return
    receipt.update(
        status=response.status_code,
        headers=dict(response.headers),
        cookies=[cookie.OutputString() for cookie in response.cookies.values()],
        content=zlib.compress(response.content, 1),
        expires_at=timezone.now() + kept,
    )


def _answer_of(receipt: Receipt) -> HttpResponse:
    content = zlib.decompress(receipt.content)
    response = HttpResponse(content, status=receipt.status, headers=receipt.headers)
    for cookie in receipt.cookies:
        response.cookies.load(cookie)
    return response


def _click_id(request: HttpRequest) -> str:
    return request.headers.get("X-Press") or request.POST.get("press", "")


def _contents(request: HttpRequest) -> list[Any]:
    """Return what the form holds.

    Not the body as it came, in which a browser divides the fields differently each time.
    """
    contents: list[Any] = sorted(request.POST.lists())
    for field, uploads in sorted(request.FILES.lists()):
        for upload in uploads:
            digest = hashlib.sha256()
            for chunk in upload.chunks():
                digest.update(chunk)
            upload.seek(0)
            contents.append([field, upload.name, digest.hexdigest()])
    return contents


def _digest(data: list[Any]) -> str:
    """Hash with a key, because a form may hold a password."""
    return salted_hmac("project.once", json.dumps(data), algorithm="sha256").hexdigest()
