"""Relays Redis messages to browsers, over one subscription for the whole process."""

import asyncio
from collections import defaultdict, deque
from collections.abc import Awaitable, Callable, MutableMapping
from contextlib import suppress
from typing import Any

import redis.asyncio as redis
from django.conf import settings
from django.http import parse_cookie
from redis.asyncio.client import PubSub
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff

from project import broker
from project.web.streams import tickets

Scope = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[MutableMapping[str, Any]]]
Send = Callable[[MutableMapping[str, Any]], Awaitable[None]]
Outbox = asyncio.Queue[bytes | None]

CONNECT_SECONDS = 5
RECONNECT_SECONDS = 0.5
KEEPALIVE_SECONDS = 15
# After this long without a message the broker is pinged, and it has as long again to answer.
QUIET_SECONDS = 3
# Streams end now and then, so that the right to listen is checked again.
LIFETIME_SECONDS = 1800
BACKLOG = 500
HEADERS = [
    (b"content-type", b"text/event-stream"),
    (b"cache-control", b"no-store"),
    (b"x-accel-buffering", b"no"),
]


class Relay:
    """A stream either carries every message or ends, so a browser knows when to resynchronise.

    It subscribes to just the channels that have a stream, so Redis can tell who is listening.
    """

    def __init__(self) -> None:
        self._outboxes: defaultdict[str, set[Outbox]] = defaultdict(set)
        self._confirmations: defaultdict[str, deque[asyncio.Event]] = defaultdict(deque)
        self._subscription: PubSub | None = None
        self._connected = asyncio.Event()
        self._listener: asyncio.Task[None] | None = None

    def wake(self) -> None:
        """Start listening. Called for every request, as there is no event loop before the first."""
        if self._listener is None or self._listener.done():
            self._listener = asyncio.create_task(self._keep_listening())

    async def serve(self, scope: Scope, receive: Receive, send: Send) -> None:
        keys = set(map(broker.stream_key, tickets.channels_of(scope["path"], _session(scope))))
        if not keys:
            await answer(send, 403, "This stream address is not valid, or no longer.")
            return
        outbox: Outbox = asyncio.Queue()
        watcher = asyncio.create_task(_end_on_disconnect(receive, outbox))
        try:
            if await self._enrol(keys, outbox):
                await _pour(outbox, send)
            else:
                await answer(send, 503, "The broker cannot be reached.")
        finally:
            watcher.cancel()
            await self._withdraw(keys, outbox)

    async def _enrol(self, keys: set[str], outbox: Outbox) -> bool:
        """Returns only when Redis has confirmed, so that no later message can be missed."""
        with suppress(TimeoutError, redis.RedisError, OSError):
            async with asyncio.timeout(CONNECT_SECONDS):
                await self._connected.wait()
                if self._subscription is None:
                    return False
                confirmations = {key: asyncio.Event() for key in keys}
                for key, confirmation in confirmations.items():
                    self._outboxes[key].add(outbox)
                    self._confirmations[key].append(confirmation)
                await self._subscription.subscribe(*keys)
                for confirmation in confirmations.values():
                    await confirmation.wait()
                return True
        return False

    async def _withdraw(self, keys: set[str], outbox: Outbox) -> None:
        for key in keys:
            self._outboxes[key].discard(outbox)
        unheard = [key for key in keys if not self._outboxes[key]]
        for key in unheard:
            del self._outboxes[key]
        if unheard and self._subscription:
            with suppress(redis.RedisError, OSError):
                await self._subscription.unsubscribe(*unheard)

    async def _keep_listening(self) -> None:
        while True:
            with suppress(redis.RedisError, OSError):
                await self._listen()
            await asyncio.sleep(RECONNECT_SECONDS)

    async def _listen(self) -> None:
        # A silent reconnection would hide the messages lost meanwhile.
        client = redis.Redis.from_url(
            settings.REDIS_URL,
            retry=Retry(NoBackoff(), 0),
            socket_timeout=CONNECT_SECONDS,
            socket_connect_timeout=CONNECT_SECONDS,
        )
        async with client, client.pubsub() as subscription:
            try:
                await subscription.subscribe(broker.stream_key(broker.WEB_CHANNEL))
                self._subscription = subscription
                self._connected.set()
                while message := await _next_message(subscription):
                    if message["type"] != "pong":
                        self._deliver(message)
            finally:
                self._subscription = None
                self._connected.clear()
                self._confirmations.clear()
                for outbox in set[Outbox]().union(*self._outboxes.values()):
                    outbox.put_nowait(None)

    def _deliver(self, message: dict[str, Any]) -> None:
        key = message["channel"].decode()
        if message["type"] == "subscribe" and key in self._confirmations:
            self._confirmations[key].popleft().set()
            if not self._confirmations[key]:
                del self._confirmations[key]
        elif message["type"] == "message":
            for outbox in self._outboxes.get(key, ()):
                if outbox.qsize() < BACKLOG:
                    outbox.put_nowait(b"data: %s\n\n" % message["data"])
                elif outbox.qsize() == BACKLOG:
                    outbox.put_nowait(None)


async def _next_message(subscription: PubSub) -> dict[str, Any] | None:
    """None if the broker has fallen silent."""
    message: dict[str, Any] | None = await subscription.get_message(timeout=QUIET_SECONDS)
    if message is None:
        await subscription.ping()
        message = await subscription.get_message(timeout=QUIET_SECONDS)
    return message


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
