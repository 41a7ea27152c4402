"""Redis as a messenger. It holds nothing that matters, so its failure is never the caller's."""

import json
import logging
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any

import redis
from django.conf import settings
from django.db import transaction
from redis.backoff import NoBackoff
from redis.retry import Retry

# Every web server listens here for as long as it lives.
WEB_CHANNEL = "web"
# A frozen one listens too, so each also gives a sign of life, which lasts this long.
WEB_ALIVE_SECONDS = 5
_WEB_ALIVE = "web-alive"
TIMEOUT_SECONDS = 1
# How long a broker that has not answered is left alone.
SILENT_SECONDS = 3
log = logging.getLogger(__name__)
_silent_until: float | None = None


def client() -> redis.Redis:
    return _client(settings.REDIS_URL)


@contextmanager
def unless_silent() -> Iterator[redis.Redis]:
    """Give the client, or raise redis.TimeoutError at once if a call has just timed out.

    Otherwise every request would wait its turn for a silent broker, and use up the threads.
    """
    global _silent_until
    if _silent_until is not None:
        if time.monotonic() < _silent_until:
            raise redis.TimeoutError("The broker is silent.")
        # This caller tries again, and the others go on without.
        _silent_until = time.monotonic() + SILENT_SECONDS
    try:
        yield client()
    except redis.TimeoutError:
        _silent_until = time.monotonic() + SILENT_SECONDS
        raise
    _silent_until = None


def ping() -> redis.RedisError | None:
    """Return what is wrong with the broker, if anything."""
    try:
        client().ping()
    except redis.RedisError as error:
        return error
    return None


def has_room(queue: str, most: int) -> bool:
    """Whether to send a task: not to a silent broker, nor to a queue in which `most` wait."""
    try:
        with unless_silent() as broker:
            waiting: Any = broker.llen(key(queue))
    except redis.RedisError as error:
        # Any other failure is quick, and Celery reports it.
        return not isinstance(error, redis.TimeoutError)
    return bool(waiting < most)


def key(name: str) -> str:
    return f"{settings.REDIS_PREFIX}{name}"


def stream_key(channel: str) -> str:
    return key(f"stream:{channel}")


def publish(channel: str, message: Mapping[str, Any]) -> None:
    """Send to the channel's open streams, once the current transaction has committed."""
    publish_all({channel: message})


def publish_all(messages: Mapping[str, Mapping[str, Any]]) -> None:
    """Send a message to each of several channels, in one round trip."""
    texts = {channel: json.dumps(messages[channel], separators=(",", ":")) for channel in messages}
    transaction.on_commit(lambda: _send(texts))


def listened_to(channels: Sequence[str]) -> set[str]:
    """Return the channels that have an open stream, on any web server."""
    try:
        with unless_silent() as broker:
            counts: Any = broker.pubsub_numsub(*map(stream_key, channels))
    except redis.RedisError:
        return set()
    return {channel for channel, (_, count) in zip(channels, counts, strict=True) if count}


def web_is_up() -> bool:
    """Whether any web server works. One that is killed is missed at once, a frozen one soon."""
    with suppress(redis.RedisError), unless_silent() as broker:
        asking = broker.pipeline(transaction=False)
        asking.pubsub_numsub(stream_key(WEB_CHANNEL))
        asking.exists(key(_WEB_ALIVE))
        ((_channel, listeners),), alive = asking.execute()
        return bool(listeners and alive)
    return False


def note_web_alive() -> None:
    with suppress(redis.RedisError), unless_silent() as broker:
        broker.set(key(_WEB_ALIVE), 1, ex=WEB_ALIVE_SECONDS)


def _send(texts: Mapping[str, str]) -> None:
    try:
        with unless_silent() as broker:
            pipeline = broker.pipeline(transaction=False)
            for channel, text in texts.items():
                pipeline.publish(stream_key(channel), text)
            pipeline.execute()
    except redis.RedisError as error:
        log.info("Not published; the streams will resynchronise: %s", error)


@cache
def _client(url: str) -> redis.Redis:
    return redis.Redis.from_url(
        url,
        socket_timeout=TIMEOUT_SECONDS,
        socket_connect_timeout=TIMEOUT_SECONDS,
        retry=Retry(NoBackoff(), 1, supported_errors=(redis.ConnectionError,)),
    )
