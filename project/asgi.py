"""The web server's entry point: event streams on the event loop, all else on threads.

Django's own ASGI handler gives each request a new thread and with it a new database
connection, which costs several times what a command does. A fixed pool keeps both.
"""

import asyncio
import gc
from collections import deque
from importlib import import_module
from typing import Any, cast

from a2wsgi import WSGIMiddleware
from django.conf import settings

from project import warming, wsgi
from project.streams import relay, tickets
from project.streams.relay import Receive, Scope, Send

SILENCE_SECONDS = 60

_pages: Any = WSGIMiddleware(cast(Any, wsgi.application), workers=settings.WEB_THREADS)
_streams = relay.Relay()

# Load the views now, rather than during somebody's first request.
import_module(settings.ROOT_URLCONF)
warming.begin("trains", "pages")
# A page makes thousands of short-lived objects, and few of them need the collector.
gc.set_threshold(20_000)


async def application(scope: Scope, receive: Receive, send: Send) -> None:
    _streams.wake()
    if scope["path"].startswith(tickets.PREFIX):
        await _streams.serve(scope, receive, send)
    elif _declared_length(scope) > settings.MAX_REQUEST_BYTES:
        limit = settings.MAX_REQUEST_BYTES // 2**20
        await relay.answer(send, 413, f"A request may be at most {limit} MB.")
    else:
        await _when_received(scope, receive, send)


async def _when_received(scope: Scope, receive: Receive, send: Send) -> None:
    """A request gets a thread once all of it is here, so slow senders hold up nobody."""
    messages: deque[Any] = deque()
    missing = _declared_length(scope)
    while missing > 0:
        try:
            async with asyncio.timeout(SILENCE_SECONDS):
                messages.append(await receive())
        except TimeoutError:
            await relay.answer(send, 408, "The rest of the request did not arrive.")
            return
        missing -= len(messages[-1].get("body", b""))
        if missing > 0 and not messages[-1].get("more_body"):
            await relay.answer(send, 400, "The request was cut short.")
            return

    async def received() -> Any:
        return messages.popleft() if messages else await receive()

    await _pages(scope, received, send)


def _declared_length(scope: Scope) -> int:
    """Django reads no further than this, so it is all that needs checking."""
    length = dict(scope["headers"]).get(b"content-length", b"")
    return int(length) if length.isdigit() else 0
