"""Error answers: a page for people, JSON for scripts and htmx."""

import secrets
import sys
from typing import Any

from django.conf import settings
from django.core.exceptions import BadRequest, RequestDataTooBig, SuspiciousOperation
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse, UnreadablePostError
from django.http.multipartparser import MultiPartParserError
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

RETRY_SECONDS = 3


def wants_json(request: HttpRequest) -> bool:
    return (
        request.path.startswith("/api/")
        or request.headers.get("Accept", "").startswith("application/json")
        or "HX-Request" in request.headers
    )


def explain(
    request: HttpRequest, status: int, title: str, text: str, link: tuple[str, str] | None = None
) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": text, "error": text}, status=status)
    if wants_json(request):
        return JsonResponse({"error": text}, status=status)
    context = {"status": status, "title": title, "text": text, "link": link}
    if status in {400, 411, 500, 503}:
        # Without the request: the host or the database may be the very thing that failed.
        return HttpResponse(render_to_string("error.html", context), status=status)
    return render(request, "error.html", context, status=status)


def not_now(
    request: HttpRequest, status: int, title: str, text: str, seconds: int = RETRY_SECONDS
) -> HttpResponse:
    """Refuse a request that may well succeed later, without using the database.

    A page asks again by itself, and a form comes back with what was filled in.
    """
    if wants_json(request):
        response = explain(request, status, title, text)
    else:
        context: dict[str, Any] = {"title": title, "text": text}
        if request.method == "POST":
            context |= _filled_in(request)
        response = HttpResponse(render_to_string("not_now.html", context), status=status)
        if request.method == "GET":
            response["Refresh"] = seconds + secrets.randbelow(RETRY_SECONDS)
    response["Retry-After"] = seconds
    response["Cache-Control"] = "no-store, no-transform"
    return response


def _filled_in(request: HttpRequest) -> dict[str, Any]:
    """With the CSRF token that came, and never a new one: the form may be another site's."""
    try:
        fields = [(name, value) for name, values in request.POST.lists() for value in values]
        return {"fields": fields, "files": list(request.FILES.lists()), "posted": True}
    except (BadRequest, SuspiciousOperation, MultiPartParserError, UnreadablePostError):
        return {"posted": True}


def busy(request: HttpRequest, status: int) -> HttpResponse:
    """429 if the visitor has too much under way, and 503 if everybody has."""
    if status == 429:
        text = _("The server is still working on your earlier requests. Try again in a moment.")
    else:
        text = _("The server is too busy for this just now. Try again in a moment.")
    return not_now(request, status, _("Please wait at the signal"), text)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = _("The request is malformed or too large, or this server does not know that address.")
    if isinstance(exception, RequestDataTooBig):
        text = _("A request may be at most %(all)s MB, of which %(text)s MB other than files.") % {
            "all": settings.MAX_REQUEST_BYTES // 2**20,
            "text": settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 2**20,
        }
    return explain(request, 400, _("That request cannot be read"), text)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = str(exception) or _("Your account may not do this.")
    return explain(request, 403, _("Signal at stop"), text)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = _("This page does not exist, or it is not yours to see.")
    return explain(request, 404, _("No such track"), text)


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        # The pages give up on a 500 in the end, but go on sending after a 503.
        text = _("The database cannot be reached. Please try again in a moment.")
        return not_now(request, 503, _("Failure on the line"), text)
    text = _("The fault is ours and has been logged. Please try again in a moment.")
    return explain(request, 500, _("Failure on the line"), text)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    text = _("This form has expired. Go back, reload the page and try again.")
    return explain(request, 403, _("That cannot be done"), text)
