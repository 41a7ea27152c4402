"""Takes each request to its lane, and refuses what a lane has no room for."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

from django.conf import settings
from django.core.handlers.wsgi import WSGIRequest
from django.http import HttpResponse, parse_cookie
from django.utils import translation
from django.utils.crypto import get_random_string

from project.web import errors, limits, middleware
from project.web.lanes import gateway, marks
from project.web.lanes.gateway import Answer, Application, Environ
from project.web.lanes.marks import Kind
from project.web.lanes.processes import Lost, Processes
from project.web.lanes.queues import FairQueue, Full, Limits

LIMITS = {
    Kind.URGENT: Limits(settings.WEB_THREADS, 2, visitor=50, nameless=50, address=2000),
    Kind.PAGES: Limits(settings.PAGE_THREADS, 1, visitor=30, nameless=500, address=2000),
    Kind.PASSWORDS: Limits(settings.PASSWORD_THREADS, 1, visitor=5, nameless=5, address=1000),
    Kind.SLOW: Limits(2, 1, visitor=2, nameless=2, address=200),
    Kind.FILES: Limits(1, 1, visitor=500, nameless=5000, address=10_000),
}


class Lanes:
    def __init__(self, application: Application) -> None:
        self._application = application
        self._processes = Processes(application)
        self._queues = {kind: FairQueue(LIMITS[kind]) for kind in Kind}
        self._threads = {
            kind: ThreadPoolExecutor(LIMITS[kind].places, kind.name.lower())
            for kind in Kind
            if kind is not Kind.SLOW
        }
        self._refusing = ThreadPoolExecutor(1, "refusing")

    async def answer(self, environ: Environ, body: bytes) -> Answer:
        kind, run = marks.kind_of(environ), asyncio.get_running_loop().run_in_executor
        try:
            async with self._queues[kind].turn(limits.address_in(environ), _name(environ)) as since:
                if kind is Kind.SLOW:
                    return await self._processes.call(environ, body)
                if kind in (Kind.URGENT, Kind.PAGES):
                    environ[middleware.WAITING] = since, kind is Kind.URGENT
                return await run(
                    self._threads[kind], gateway.call, self._application, environ, body
                )
        except Full as full:
            status = 429 if full.own_doing else 503
        except Lost:
            status = 500
        return await run(self._refusing, gateway.call, partial(_refuse, status), environ, body)


def _name(environ: Environ) -> str:
    """What tells this visitor from others at their address, without asking the database."""
    cookies = parse_cookie(environ.get("HTTP_COOKIE", ""))
    return str(
        environ.get("HTTP_AUTHORIZATION")
        or cookies.get(settings.SESSION_COOKIE_NAME)
        or cookies.get(settings.CSRF_COOKIE_NAME, "")
    )


def _refuse(status: int, environ: Environ, start_response: Any) -> HttpResponse:
    """A WSGI application without middleware or database, so that a refusal is always quick."""
    request = WSGIRequest(environ)
    with translation.override(translation.get_language_from_request(request)):
        response = errors.server_error(request) if status == 500 else errors.busy(request, status)
    headers = [*response.items(), ("Content-Security-Policy", middleware.POLICY)]
    if request.method == "GET" and not _name(environ):
        # Next time, this visitor is not taken for their neighbours.
        name, secure = settings.CSRF_COOKIE_NAME, settings.CSRF_COOKIE_SECURE
        response.set_cookie(name, get_random_string(32), secure=secure, samesite="Lax")
        headers.append(("Set-Cookie", response.cookies[name].OutputString()))
    start_response(str(status), headers)
    return response
