"""One user's commands at Alkmaar over HTTP, beside a minimal view that writes one row.

python -m benchmarks.command [--on embedded postgres]
"""

import sys
from collections.abc import Iterator
from itertools import zip_longest
from statistics import median
from typing import Any

from benchmarks.harness.figures import Figure
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server
from benchmarks.load.browser import Browser, Load

STATION = "alkmaar"
HOURS = 10
RATIO = 1.5
# Two medians of the same work differ by a few percent.
NOISE = 1.05


def measure(server: Server, size: Size) -> Iterator[Figure]:
    hours = max(2, size.of(HOURS))
    plans, load = server.prepare("runs.for_commands", STATION, hours), Load(server)
    # In turns, so that whatever else the computer does slows them all alike.
    for _round in zip_longest(*(_work(load, name, plan) for name, plan in plans.items())):
        pass
    minimal, shift, first, last = (median(load.milliseconds[n]) for n in ("minimal", *plans))
    yield Figure(
        f"A command, one user, {server}",
        f"median {shift:.1f} ms of {len(load.milliseconds['shift'])}, "
        f"{shift / minimal:.2f} × the minimal view's {minimal:.1f} ms",
        f"within {RATIO} ×",
        shift <= RATIO * minimal and not load.errors,
    )
    yield Figure(
        f"A command in hour {hours} of a run, {server}",
        f"median {last:.1f} ms, against {first:.1f} ms in hour 1",
        "no slower",
        last <= NOISE * first and not load.errors,
    )
    counts = server.prepare("queries.count", [_again(plan) for plan in plans.values()])
    yield Figure(
        f"Queries for a command, {server}",
        f"{counts[0]} in the shift, {counts[1]} in hour 1, {counts[2]} in hour {hours}",
        "fixed",
        len({*counts}) == 1,
    )


def _work(load: Load, name: str, plan: dict[str, Any]) -> Iterator[None]:
    """Stops after each command. The clock is skipped on in between, which is not counted."""
    browser = Browser(load, plan["session"])
    for _time, line in plan["script"]:
        if not line:
            browser.post("skip", f"{plan['url']}clock/", {"skip": True})
            continue
        if not browser.command(name, plan["url"], line).json()["accepted"]:
            load.fail("a command of the script was refused")
        browser.post("minimal", "/minimal/", {})
        yield


def _again(plan: dict[str, Any]) -> list[object]:
    line = next(line for _time, line in plan["script"] if line)
    return [plan["session"], f"{plan['url']}commands/", {"text": line}]


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
