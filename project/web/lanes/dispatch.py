"""Takes each request to its lane, and refuses what a lane has no room for."""

import asyncio
import sys
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager, nullcontext, suppress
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
    Kind.PASSWORDS: Limits(2, 1, visitor=5, nameless=5, address=1000),
    Kind.SLOW: Limits(2, 1, visitor=2, nameless=2, address=200),
    Kind.FILES: Limits(1, 1, visitor=500, nameless=5000, address=10_000),
    Kind.GUESTS: Limits(1, 1, visitor=30, nameless=200, address=200),
}
IN_PROCESSES = (Kind.PASSWORDS, Kind.SLOW)
GUESTS_GIVE_WAY_SECONDS = 0.5
QUICK_SWITCH_SECONDS = 0.0003
_USUAL_SWITCH_SECONDS = sys.getswitchinterval()


class Lanes:
    def __init__(self, application: Application) -> None:
        self._application = application
        self._processes = Processes(application)
        self._queues = {kind: FairQueue(LIMITS[kind]) for kind in Kind}
        self._threads = {
            kind: ThreadPoolExecutor(LIMITS[kind].places, kind.name.lower())
            for kind in Kind
            if kind not in IN_PROCESSES
        }
        self._refusing = ThreadPoolExecutor(1, "refusing")
        self._urgent = 0
        self._nothing_urgent = asyncio.Event()

    async def answer(self, environ: Environ, body: bytes) -> Answer:
        kind, address = marks.lane_of(environ), limits.address_in(environ)
        try:
            async with self._queues[kind].turn(address, _name(environ)) as since:
                if kind in (Kind.URGENT, Kind.PAGES):
                    environ[middleware.WAITING] = since, kind is Kind.URGENT
                return await self._handle(kind, environ, body)
        except Full as full:
            status = 429 if full.own_doing else 503
        except Lost:
            status = 500
        return await _on(self._refusing, partial(_refuse, status), environ, body)

    async def _handle(self, kind: Kind, environ: Environ, body: bytes) -> Answer:
        if kind in IN_PROCESSES:
            return await self._processes.call(environ, body)
        if kind is Kind.GUESTS:
            await self._give_way()
        with self._switching_quickly() if kind is Kind.URGENT else nullcontext():
            return await _on(self._threads[kind], self._application, environ, body)

    async def _give_way(self) -> None:
        """Wait a while for a moment at which no command needs the interpreter or the database."""
        with suppress(TimeoutError):
            async with asyncio.timeout(GUESTS_GIVE_WAY_SECONDS):
                while self._urgent:
                    await self._nothing_urgent.wait()

    @contextmanager
    def _switching_quickly(self) -> Iterator[None]:
        """A command lets go of the interpreter dozens of times, and each time waits for a page."""
        self._urgent += 1
        self._nothing_urgent.clear()
        sys.setswitchinterval(QUICK_SWITCH_SECONDS)
        try:
            yield
        finally:
            self._urgent -= 1
            if not self._urgent:
                self._nothing_urgent.set()
                sys.setswitchinterval(_USUAL_SWITCH_SECONDS)


async def _on(threads: Executor, application: Application, environ: Environ, body: bytes) -> Answer:
    loop = asyncio.get_running_loop()
    return await loop.run_in_executor(threads, gateway.call, application, environ, body)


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
