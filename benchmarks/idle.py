"""How soon the default installation is ready, and what it takes while nobody uses it.

python -m benchmarks.idle [--scale 0.1]
"""

import statistics
import sys
import time
from collections.abc import Iterator

from benchmarks.harness.figures import Figure, report
from benchmarks.harness.running import Size, options
from benchmarks.harness.server import Server, installed, running

STARTS = 3
SETTLING_SECONDS = 15
IDLE_SECONDS = 30
FIRST_SECONDS, SECOND_SECONDS = 8, 4
MEGABYTES, PERCENT = 500, 3


def measure(size: Size) -> Iterator[Figure]:
    """It starts servers of its own, so no other should be running."""
    first, second = [], []
    for left in reversed(range(size.of(STARTS))):
        with installed("embedded") as server:
            with running(server) as seconds:
                first.append(seconds)
            with running(server) as seconds:
                second.append(seconds)
                if not left:
                    yield from _idle(server, size)
    yield _start("First start", first, FIRST_SECONDS)
    yield _start("Second start", second, SECOND_SECONDS)


def _idle(server: Server, size: Size) -> Iterator[Figure]:
    time.sleep(SETTLING_SECONDS)
    began, used = time.monotonic(), server.processor_seconds()
    time.sleep(size.of(IDLE_SECONDS))
    percent = 100 * (server.processor_seconds() - used) / (time.monotonic() - began)
    memory = server.megabytes()
    yield Figure(
        "Idle, embedded: memory", f"{memory:.0f} MB", f"{MEGABYTES} MB", memory <= MEGABYTES
    )
    yield Figure(
        "Idle, embedded: processor", f"{percent:.1f}% of a core", f"{PERCENT}%", percent <= PERCENT
    )


def _start(what: str, seconds: list[float], target: float) -> Figure:
    median, each = statistics.median(seconds), ", ".join(f"{one:.1f}" for one in seconds)
    measured = f"median {median:.1f} s of {each}"
    return Figure(f"{what}, embedded", measured, f"{target} s", median <= target)


if __name__ == "__main__":
    sys.exit(report(measure(Size(options(__doc__).scale))))
