"""Error answers: a page for people, JSON for scripts and htmx."""

import sys

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _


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
        return explain(request, 503, _("Failure on the line"), text)
    text = _("The fault is ours and has been logged. Please try again in a moment.")
    return explain(request, 500, _("Failure on the line"), text)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    text = _("This form has expired. Go back, reload the page and try again.")
    return explain(request, 403, _("That cannot be done"), text)
