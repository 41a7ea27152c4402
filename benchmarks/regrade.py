"""Regrading a thousand attempts with practical tasks by replay, while a class is at work.

python -m benchmarks.regrade [--on embedded postgres] [--scale 0.1]
"""

import sys
import time
from collections.abc import Iterator

from benchmarks.classroom import TRAINEES, live_figures
from benchmarks.harness.figures import Figure
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server
from benchmarks.load.browser import Browser
from benchmarks.load.trainees import Classroom

STATION = "alkmaar"
ATTEMPTS = 1000
TARGET_SECONDS = 60
PATIENCE_SECONDS = 600


def measure(server: Server, size: Size) -> Iterator[Figure]:
    attempts, trainees = size.of(ATTEMPTS), size.of(TRAINEES[server.kind])
    exam = server.prepare("exams.to_regrade", STATION, attempts)
    with Classroom(server, trainees).open() as room:
        room.fill(trainees)
        instructor, began = Browser(room, exam["session"]), time.monotonic()
        job = instructor.post("regrade", exam["url"], {"dry_run": False, "reason": "Timing"}).json()
        while not job["finished_at"] and time.monotonic() < began + PATIENCE_SECONDS:
            time.sleep(0.5)
            job = instructor.get("progress", f"{exam['url']}{job['id']}/").json()
        seconds, regraded = time.monotonic() - began, job["done"] - job["failed"]
        meanwhile = live_figures(f"{trainees} trainees during that regrade", room)
    yield Figure(
        f"Regrading {attempts:,} attempts of {exam['tasks']} practical tasks "
        f"and {exam['commands']} commands, {server}",
        f"{regraded:,} in {seconds:.0f} s",
        f"under {TARGET_SECONDS} s",
        seconds < TARGET_SECONDS and regraded == attempts,
    )
    yield from meanwhile


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
