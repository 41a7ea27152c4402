"""A hall of candidates who all start an exam within ten seconds.

python -m benchmarks.exam_start [--on embedded postgres] [--scale 0.1]
"""

import random
import sys
import time
from collections.abc import Iterator
from typing import Any

from locust import User, task
from locust.exception import StopUser

from benchmarks.harness.figures import Figure, percentile, spread
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server
from benchmarks.load.browser import Browser, Load

STATION = "alkmaar"
# The first hall comes to a server that has just started. The second is only reported.
CANDIDATES = {"embedded": (200,), "postgres": (300, 500)}
SECONDS = 10
PATIENCE_SECONDS = 120
TARGET_MS = 1000


def measure(server: Server, size: Size) -> Iterator[Figure]:
    first, *more = map(size.of, CANDIDATES[server.kind])
    exam = server.prepare("exams.to_sit", STATION, first)
    server.restart()
    yield _hall(server, exam, "just after start-up")
    for count in more:
        figure = _hall(server, server.prepare("exams.to_sit", STATION, count), "warm")
        yield Figure(figure.what, figure.measured)


def _hall(server: Server, exam: dict[str, Any], when: str) -> Figure:
    count, chance = len(exam["sessions"]), random.Random(1)
    waiting = [(chance.uniform(0, SECONDS), session) for session in exam["sessions"]]

    class Candidate(User):
        @task
        def sit(self) -> None:
            moment, session = waiting.pop()
            time.sleep(moment)
            _start(Browser(load, session), exam["url"])
            raise StopUser

    load, used = Load(server, Candidate), server.processor_seconds()
    with load.running() as runner:
        runner.start(count, spawn_rate=count, wait=False)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while (waiting or runner.user_count) and time.monotonic() < deadline:
            time.sleep(0.1)
    samples, errors = load.milliseconds["all"], load.errors.total()
    each = 1000 * (server.processor_seconds() - used) / count
    return Figure(
        f"{count} candidates start an exam within {SECONDS} s, {when}, {server}",
        f"{spread(samples)}; {errors} errors; {each:.0f} ms of the server's processors each",
        "p95 under 1 s, no errors",
        percentile(samples, 0.95) < TARGET_MS and len(samples) == count and not errors,
    )


def _start(browser: Browser, url: str) -> None:
    """One sample is all three requests: the cover, the button, and the paper."""
    began = time.perf_counter()
    browser.get("cover", url)
    paper = browser.post("start", f"{url}start/").headers["Location"]
    if "paper-question" not in browser.get("paper", paper).text:
        browser.load.fail("no paper was given")
    browser.load.milliseconds["all"].append(1000 * (time.perf_counter() - began))


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
