"""Redis as a messenger. It holds nothing that matters, so its failure is never the caller's."""

import json
import logging
from collections.abc import Mapping
from functools import cache
from typing import Any

import redis
from django.conf import settings
from django.db import transaction
from redis.backoff import NoBackoff
from redis.retry import Retry

log = logging.getLogger(__name__)


def client() -> redis.Redis:
    return _client(settings.REDIS_URL)


def key(name: str) -> str:
    return f"{settings.REDIS_PREFIX}{name}"


def publish(channel: str, message: Mapping[str, Any]) -> None:
    """Send to the channel's open streams, once the current transaction has committed."""
    text = json.dumps(message, separators=(",", ":"))
    transaction.on_commit(lambda: _send(channel, text))


def _send(channel: str, text: str) -> None:
    try:
        client().publish(key(f"stream:{channel}"), text)
    except redis.RedisError as error:
        log.info("Not published on %s; its streams will resynchronise: %s", channel, error)


@cache
def _client(url: str) -> redis.Redis:
    return redis.Redis.from_url(
        url, socket_timeout=1, socket_connect_timeout=1, retry=Retry(NoBackoff(), 1)
    )
