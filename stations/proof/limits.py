"""The time that a proof may take."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Timer


class GaveUp(Exception):
    """The station is too large, or the time is up."""


class Deadline:
    def __init__(self) -> None:
        self.passed = Event()

    def check(self) -> None:
        if self.passed.is_set():
            raise GaveUp


@contextmanager
def within(seconds: float) -> Iterator[Deadline]:
    deadline = Deadline()
    if seconds <= 0:
        deadline.passed.set()
    timer = Timer(seconds, deadline.passed.set)
    timer.daemon = True
    timer.start()
    try:
        yield deadline
    finally:
        timer.cancel()
