"""The time that a proof may take, and the effort that a side question may."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from math import inf
from threading import Event, Timer


class GaveUp(Exception):
    """The station is too large, or the time is up."""


class _Spent(Exception):
    """The effort for a side question is used up."""


class Deadline:
    def __init__(self) -> None:
        self.passed = Event()
        self._checks_left = inf

    def check(self) -> None:
        if self.passed.is_set():
            raise GaveUp
        self._checks_left -= 1
        if self._checks_left < 0:
            raise _Spent

    @contextmanager
    def effort(self, checks: float) -> Iterator[None]:
        """Leave the block after so many small steps. Unlike time, that is the same anywhere."""
        outer, self._checks_left = self._checks_left, checks
        try:
            with suppress(_Spent):
                yield
        finally:
            self._checks_left = outer


@contextmanager
def collector_paused() -> Iterator[None]:
    """A proof keeps nearly all that it makes, so looking for garbage would only cost time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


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
