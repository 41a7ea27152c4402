"""Relays Redis messages to browsers, over one subscription for the whole process."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, MutableMapping
from contextlib import suppress
from typing import Any

import redis.asyncio as redis
from django.conf import settings
from django.http import parse_cookie
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff

from project import broker
from project.streams import tickets

Scope = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[MutableMapping[str, Any]]]
Send = Callable[[MutableMapping[str, Any]], Awaitable[None]]
Outbox = asyncio.Queue[bytes | None]

KEEPALIVE_SECONDS = 15
# Streams end now and then, so that the right to listen is checked again.
LIFETIME_SECONDS = 1800
BACKLOG = 500
HEADERS = [
    (b"content-type", b"text/event-stream"),
    (b"cache-control", b"no-store"),
    (b"x-accel-buffering", b"no"),
]


class Relay:
    """A stream either carries every message or ends, so a browser knows when to resynchronise."""

    def __init__(self) -> None:
        self._outboxes: defaultdict[str, set[Outbox]] = defaultdict(set)
        self._subscribed = asyncio.Event()
        self._listener: asyncio.Task[None] | None = None

    async def serve(self, scope: Scope, receive: Receive, send: Send) -> None:
        channels = set(tickets.channels_of(scope["path"], _session(scope)))
        if not channels:
            await answer(send, 403, "This stream address is not valid, or no longer.")
        elif not await self._connected():
            await answer(send, 503, "The broker cannot be reached.")
        else:
            await self._stream(channels, receive, send)

    async def _stream(self, channels: set[str], receive: Receive, send: Send) -> None:
        outbox: Outbox = asyncio.Queue()
        for channel in channels:
            self._outboxes[channel].add(outbox)
        watcher = asyncio.create_task(_end_on_disconnect(receive, outbox))
        try:
            await _pour(outbox, send)
        finally:
            watcher.cancel()
            for channel in channels:
                self._outboxes[channel].discard(outbox)
                if not self._outboxes[channel]:
                    del self._outboxes[channel]

    async def _connected(self) -> bool:
        if self._listener is None or self._listener.done():
            self._listener = asyncio.create_task(self._listen())
        with suppress(TimeoutError):
            await asyncio.wait_for(self._subscribed.wait(), 2)
        return self._subscribed.is_set()

    async def _listen(self) -> None:
        prefix = broker.key("stream:")
        # A silent reconnection would hide the messages lost meanwhile.
        client = redis.Redis.from_url(settings.REDIS_URL, retry=Retry(NoBackoff(), 0))
        try:
            with suppress(redis.RedisError, OSError):
                async with client, client.pubsub() as subscription:
                    await subscription.psubscribe(f"{prefix}*")
                    while True:
                        if message := await subscription.get_message(timeout=KEEPALIVE_SECONDS):
                            self._deliver(message, prefix)
        finally:
            self._subscribed.clear()
            for outbox in set[Outbox]().union(*self._outboxes.values()):
                outbox.put_nowait(None)

    def _deliver(self, message: dict[str, Any], prefix: str) -> None:
        if message["type"] == "psubscribe":
            self._subscribed.set()
            return
        for outbox in self._outboxes.get(message["channel"].decode().removeprefix(prefix), ()):
            if outbox.qsize() < BACKLOG:
                outbox.put_nowait(b"data: %s\n\n" % message["data"])
            elif outbox.qsize() == BACKLOG:
                outbox.put_nowait(None)


async def answer(send: Send, status: int, text: str) -> None:
    headers = [(b"content-type", b"text/plain; charset=utf-8")]
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": text.encode()})


async def _pour(outbox: Outbox, send: Send) -> None:
    await send({"type": "http.response.start", "status": 200, "headers": HEADERS})
    now = asyncio.get_running_loop().time
    end = now() + LIFETIME_SECONDS
    chunk: bytes | None = b": open\n\n"
    while chunk is not None and now() < end:
        await send({"type": "http.response.body", "body": chunk, "more_body": True})
        try:
            async with asyncio.timeout(KEEPALIVE_SECONDS):
                chunk = await outbox.get()
        except TimeoutError:
            chunk = b": keepalive\n\n"
    await send({"type": "http.response.body", "body": b""})


async def _end_on_disconnect(receive: Receive, outbox: Outbox) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
    outbox.put_nowait(None)


def _session(scope: Scope) -> str:
    cookies = b"; ".join(value for name, value in scope["headers"] if name == b"cookie")
    return parse_cookie(cookies.decode("latin-1")).get(settings.SESSION_COOKIE_NAME, "")
