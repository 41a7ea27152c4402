"""Running servers stand by during a restore, because their processes remember what they read.

The restore listens on a channel for as long as it lasts, so one that is killed holds nobody up.
"""

import secrets
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

import redis

from project import broker

CHANNEL = "standby"
REMEMBERED_SECONDS = 15
PATIENCE_SECONDS = 60


class Attendance:
    """One server's word that its processes are at work."""

    def __init__(self) -> None:
        self._key = broker.key(f"serving:{secrets.token_hex(8)}")

    def may_work(self) -> bool:
        # In this order, a restore that begins in between still waits for this server.
        if broker.listened_to([CHANNEL]):
            return False
        with suppress(redis.RedisError), broker.unless_silent() as client:
            client.set(self._key, 1, ex=REMEMBERED_SECONDS)
        return not broker.listened_to([CHANNEL])

    def withdraw(self) -> None:
        with suppress(redis.RedisError):
            broker.client().delete(self._key)


@contextmanager
def servers_standing_by() -> Iterator[None]:
    """Have the running servers stop their work for the length of the block.

    Raises TimeoutError if one goes on working.
    """
    with ExitStack() as stack:
        # Without a broker, no server is running.
        with suppress(redis.RedisError):
            subscription = stack.enter_context(broker.client().pubsub())
            subscription.subscribe(broker.stream_key(CHANNEL))
            subscription.get_message(timeout=1)
            deadline = time.monotonic() + PATIENCE_SECONDS
            while any(broker.client().scan_iter(broker.key("serving:*"), count=1000)):
                if time.monotonic() > deadline:
                    raise TimeoutError("a running server does not stand by. Stop it first")
                time.sleep(0.1)
        yield
