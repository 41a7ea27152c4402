"""What every request and response passes through."""

import logging
import time
from collections.abc import Callable
from datetime import timedelta
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.db import Error as DatabaseError
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import resolve_url
from django.utils.cache import patch_vary_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect
from django_htmx.middleware import HtmxDetails

from project import hooks
from project.refusals import Blocked, Refused
from project.web import errors, limits

Handler = Callable[[HttpRequest], HttpResponseBase]

log = logging.getLogger(__name__)

WAITING = "seinhuis.waiting"
"""In a request's META: the monotonic time since which it has waited, and whether it is urgent."""
HELD_UP = timedelta(seconds=2)

POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return middleware


def require_length(get_response: Handler) -> Handler:
    """Refuse a body that has no length.

    Django takes a body without a length for an empty one. `project.asgi` supplies the length.
    """

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if "HTTP_TRANSFER_ENCODING" in request.META and not request.META.get("CONTENT_LENGTH"):
            text = _("Send the request with a Content-Length, not in chunks.")
            return errors.explain(request, 411, _("That request cannot be read"), text)
        return get_response(request)

    return middleware


def limit_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        # The API counts for itself, once it knows whose token it has.
        exempt = request.path.startswith(("/api/v1/", "/healthz"))
        if exempt or not (seconds := limits.seconds_to_wait(request)):
            return get_response(request)
        return errors.not_now(request, 429, _("Too many requests"), limits.refusal(), seconds)

    return middleware


def report_delays(get_response: Handler) -> Handler:
    """Tell the apps when the server has kept someone waiting.

    The wait for a turn is told before the view runs, so that the view already allows for it.
    The time of the view itself counts only if it is urgent: nobody can choose to make that slow.
    """

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if WAITING not in request.META:
            return get_response(request)
        since, urgent = request.META[WAITING]
        _report_delay(request, since)
        response = get_response(request)
        if urgent:
            _report_delay(request, since)
        return response

    return middleware


def _report_delay(request: HttpRequest, since: float) -> None:
    if (delay := timedelta(seconds=time.monotonic() - since)) < HELD_UP:
        return
    try:
        if request.user.is_authenticated:
            hooks.held_up.call(request.user, delay)
    except DatabaseError as error:
        # It may be what caused the delay. Then it is an outage, which has a record of its own.
        log.warning("A delay of %s was not recorded: %s", delay, error)


class SignInRequired(LoginRequiredMiddleware):
    """Every view needs an account unless it is marked `login_not_required`.

    htmx and scripts would follow a redirect and take the sign-in form for their answer, so
    they are told where to send the whole page instead.
    """

    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        htmx = HtmxDetails(request)
        if htmx:
            return HttpResponseClientRedirect(_sign_in(htmx.current_url_abs_path), status=401)
        if errors.wants_json(request):
            answer = {"error": _("You are no longer signed in."), "sign_in": _sign_in(None)}
            return JsonResponse(answer, status=401)
        return super().handle_no_permission(request, view_func)

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        # A page and its fragment share a URL; Back must not show the fragment as the page.
        patch_vary_headers(response, ["HX-Request"])
        return response


class ExplainRefusals(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Blocked):
            return errors.explain(request, error.status, error.title, str(error), error.link)
        if isinstance(error, Refused):
            return errors.explain(request, error.status, _("That cannot be done"), str(error))
        return None


def _sign_in(then: str | None) -> str:
    url = resolve_url(settings.LOGIN_URL)
    return f"{url}?{urlencode({'next': then})}" if then else url
