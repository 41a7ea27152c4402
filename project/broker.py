"""Redis as a messenger. It holds nothing that matters, so its failure is never the caller's."""

import json
import logging
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import redis
from django.conf import settings
from django.db import transaction
from redis.backoff import NoBackoff
from redis.retry import Retry

# Every web server listens here for as long as it lives.
WEB_CHANNEL = "web"
log = logging.getLogger(__name__)


def client() -> redis.Redis:
    return _client(settings.REDIS_URL)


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
        counts: Any = client().pubsub_numsub(*map(stream_key, channels))
    except redis.RedisError:
        return set()
    return {channel for channel, (_, count) in zip(channels, counts, strict=True) if count}


def web_is_up() -> bool:
    """Whether any web server is running. One that is killed is missed at once."""
    return bool(listened_to([WEB_CHANNEL]))


def _send(texts: Mapping[str, str]) -> None:
    try:
        pipeline = client().pipeline(transaction=False)
        for channel, text in texts.items():
            pipeline.publish(stream_key(channel), text)
        pipeline.execute()
    except redis.RedisError as error:
        log.info("Not published; the streams will resynchronise: %s", error)


@cache
def _client(url: str) -> redis.Redis:
    return redis.Redis.from_url(
        url, socket_timeout=1, socket_connect_timeout=1, retry=Retry(NoBackoff(), 1)
    )
