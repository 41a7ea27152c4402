"""A hall of candidates who all start an exam within ten seconds.

python -m benchmarks.exam_start [--on embedded postgres] [--scale 0.1]
"""

import random
import sys
import time
from collections.abc import Iterator

from locust import User, task
from locust.exception import StopUser

from benchmarks.figures import Figure, percentile, spread
from benchmarks.load.browser import Browser, Load
from benchmarks.running import Size, alone
from benchmarks.server import Server

STATION = "alkmaar"
CANDIDATES = 200
SECONDS = 10
PATIENCE_SECONDS = 120
TARGET_MS = 1000


def measure(server: Server, size: Size) -> Iterator[Figure]:
    count, chance = size.of(CANDIDATES), random.Random(1)
    exam = server.prepare("exams.to_sit", STATION, count)
    waiting = [(chance.uniform(0, SECONDS), session) for session in exam["sessions"]]

    class Candidate(User):
        @task
        def sit(self) -> None:
            moment, session = waiting.pop()
            time.sleep(moment)
            _start(Browser(load, session), exam["url"])
            raise StopUser

    load = Load(server, Candidate)
    with load.running() as runner:
        runner.start(count, spawn_rate=count, wait=False)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while (waiting or runner.user_count) and time.monotonic() < deadline:
            time.sleep(0.1)
    samples, errors = load.milliseconds["all"], load.errors.total()
    yield Figure(
        f"{count} candidates start an exam within {SECONDS} s, {server}",
        f"{spread(samples)}; {errors} errors",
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
