"""The web server's entry point: event streams on the event loop, all else in `web.lanes`.

Django's own ASGI handler gives each request a new thread and with it a new database
connection, which costs several times what a command does. Fixed pools keep both.
"""

import asyncio
import gc
import json
from importlib import import_module

from django.conf import settings

from project import wsgi
from project.ops import server_timers, warm_up
from project.web.lanes import gateway
from project.web.lanes.dispatch import Lanes
from project.web.streams import relay, tickets
from project.web.streams.relay import Receive, Scope, Send

SILENCE_SECONDS = 60
_FRAMING = (b"content-length", b"transfer-encoding")

# Load the views now, rather than during somebody's first request.
import_module(settings.ROOT_URLCONF)
# A page makes thousands of short-lived objects, and few of them need the collector.
gc.set_threshold(20_000)
_lanes = Lanes(wsgi.application)
_streams = relay.Relay()
warm_up.begin("trains", "pages")
server_timers.begin()


class _Unreadable(Exception):
    def __init__(self, status: int, text: str) -> None:
        super().__init__(text)
        self.status = status


async def application(scope: Scope, receive: Receive, send: Send) -> None:
    """A request gets a thread once all of it is here, so slow senders hold up nobody."""
    _streams.wake()
    if scope["path"].startswith(tickets.PREFIX):
        await _streams.serve(scope, receive, send)
        return
    try:
        body = await _whole_body(scope, receive)
    except _Unreadable as error:
        await _refuse(scope, send, error)
        return
    status, headers, content = await _lanes.answer(gateway.environ_of(scope), body)
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": content})


async def _whole_body(scope: Scope, receive: Receive) -> bytes:
    headers = dict(scope["headers"])
    length = headers.get(b"content-length", b"")
    declared = int(length) if length.isdigit() else 0
    body = bytearray()
    more = scope["method"] not in ("GET", "HEAD") or any(name in headers for name in _FRAMING)
    while more and max(declared, len(body)) <= settings.MAX_REQUEST_BYTES:
        try:
            async with asyncio.timeout(SILENCE_SECONDS):
                message = await receive()
        except TimeoutError:
            raise _Unreadable(408, "The rest of the request did not arrive.") from None
        body += message.get("body", b"")
        more = message.get("more_body", False)
        if message["type"] == "http.disconnect" or (not more and len(body) < declared):
            raise _Unreadable(400, "The request was cut short.")
    if max(declared, len(body)) > settings.MAX_REQUEST_BYTES:
        limit = settings.MAX_REQUEST_BYTES // 2**20
        raise _Unreadable(413, f"A request may be at most {limit} MB.")
    return bytes(body)


async def _refuse(scope: Scope, send: Send, error: _Unreadable) -> None:
    if not scope["path"].startswith("/api/"):
        await relay.answer(send, error.status, str(error))
        return
    headers = [(b"content-type", b"application/json")]
    await send({"type": "http.response.start", "status": error.status, "headers": headers})
    await send({"type": "http.response.body", "body": json.dumps({"detail": str(error)}).encode()})
