"""Trainees at work, as the run page does it: the state, then a stream, and a command every 5 s."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http.client import HTTPException
from math import ceil
from typing import Any

import gevent
from locust import User, task
from locust.exception import StopUser
from locust.runners import LocalRunner

from benchmarks.harness.figures import say
from benchmarks.harness.server import Server
from benchmarks.load.browser import Browser, Load

BEAT_SECONDS = 5
JOINING_A_BEAT = 100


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
        joining = count - self.seated
        Trainee.spacing = BEAT_SECONDS * ceil(joining / JOINING_A_BEAT) / joining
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
        # When the run's clock read zero lies between these two. Trains are timed from the earlier,
        # which can only add to a delay.
        self._earliest = sent - state["time"] / 1000
        self._latest = time.monotonic() - state["time"] / 1000
        listener = gevent.spawn(self._listen, lines)
        self.classroom.seated += 1
        try:
            for moment, text in plan["script"]:
                time.sleep(max(0, self._latest + moment / 1000 - time.monotonic()))
                self._give(browser, plan["url"], text)
        finally:
            listener.kill()
        self.classroom.fail("a script ran out")
        raise StopUser

    def _give(self, browser: Browser, url: str, text: str) -> None:
        sent, response = time.monotonic(), browser.command("command", url, text)
        if response.status_code == 200:
            answer = response.json()
            self.classroom.refused += not answer["accepted"]
            zero = min(sent - answer["state"]["time"] / 1000, self._latest)
            self._earliest = max(self._earliest, zero)

    def _listen(self, lines: Iterator[bytes]) -> None:
        with suppress(OSError, HTTPException):
            for line in lines:
                if line.startswith(b"data: "):
                    self._hear(json.loads(line[6:]), time.monotonic() - self._earliest)
        self.classroom.fail("a stream ended")

    def _hear(self, state: dict[str, Any], seconds: float) -> None:
        for event in state.get("log", ()):
            if event["kind"] == "train":
                self.classroom.milliseconds["train"].append(seconds * 1000 - event["time"])
