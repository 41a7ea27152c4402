"""Trainees at work, as the run page does it: the state, then a stream, and a command every 5 s."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http.client import HTTPException
from typing import Any

import gevent
from locust import User, task
from locust.exception import StopUser
from locust.runners import LocalRunner

from benchmarks.figures import say
from benchmarks.load.browser import Browser, Load
from benchmarks.server import Server

BEAT_SECONDS = 5


class Classroom(Load):
    """Samples are `command`, and `train`: from when an event was due until it was on the stream."""

    def __init__(self, server: Server, count: int) -> None:
        super().__init__(server, Trainee)
        self.plans = iter(server.prepare("runs.for_classroom", count))
        self.seated = self.refused = 0
        self._runner: LocalRunner | None = None

    @contextmanager
    def open(self) -> Iterator["Classroom"]:
        Trainee.classroom = self
        with self.running() as self._runner:
            yield self
        self.server.prepare("runs.stop_all")

    def fill(self, count: int) -> None:
        """Let people in until there are this many, and then start measuring afresh."""
        assert self._runner is not None
        say(f"seating {count} trainees")
        # Locust lets in a second's worth at once, so each waits for a moment of their own.
        Trainee.spacing = BEAT_SECONDS / (count - self.seated)
        Trainee.waiting = 0
        self._runner.start(count, spawn_rate=count, wait=False)
        deadline = time.monotonic() + 60
        while self.seated < count and time.monotonic() < deadline:
            time.sleep(0.1)
        if self.seated < count:
            self.fail("not everybody was seated")
        time.sleep(BEAT_SECONDS)
        self.milliseconds.clear()
        self.refused = 0


class Trainee(User):
    classroom: Classroom
    spacing = 0.0
    waiting = 0

    @task
    def work(self) -> None:
        plan = next(self.classroom.plans)
        Trainee.waiting += 1
        time.sleep(self.waiting * self.spacing)
        browser = Browser(self.classroom, plan["session"])
        lines = browser.stream(browser.get("state", f"{plan['url']}state/").json()["stream"])
        next(lines)
        sent = time.monotonic()
        state = browser.post("clock", f"{plan['url']}clock/", {"paused": False}).json()["state"]
        # The run's clock started in between. Taking the earlier moment can only add to a delay.
        earliest, latest = (at - state["time"] / 1000 for at in (sent, time.monotonic()))
        listener = gevent.spawn(self._listen, lines, earliest)
        self.classroom.seated += 1
        try:
            for moment, text in plan["script"]:
                time.sleep(max(0, latest + moment / 1000 - time.monotonic()))
                answer = browser.command("command", plan["url"], text)
                self.classroom.refused += (
                    answer.status_code == 200 and not answer.json()["accepted"]
                )
        finally:
            listener.kill()
        self.classroom.fail("a script ran out")
        raise StopUser

    def _listen(self, lines: Iterator[bytes], origin: float) -> None:
        with suppress(OSError, HTTPException):
            for line in lines:
                if line.startswith(b"data: "):
                    self._hear(json.loads(line[6:]), time.monotonic() - origin)
        self.classroom.fail("a stream ended")

    def _hear(self, state: dict[str, Any], seconds: float) -> None:
        for event in state.get("log", ()):
            if event["kind"] == "train":
                self.classroom.milliseconds["train"].append(seconds * 1000 - event["time"])
