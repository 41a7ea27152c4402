"""How long a click takes while others do something slow, all from the clicker's own address.

python -m benchmarks.neighbours [--on embedded postgres] [--scale 0.1]
"""

import re
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import cycle
from typing import Any

import gevent

from benchmarks.harness import samples
from benchmarks.harness.figures import Figure, percentile, spread
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server
from benchmarks.load.browser import Browser, Load

STATION = "zaandam"
CLICKERS = 5
CLICK_SECONDS = 0.1
P95_MS = 150
WORST_MS = 1000
ROSTERS = (12_000, 19_999)
QUESTIONS = 3500

Visit = Callable[[], bool]
"""What one neighbour does. It returns whether they got what they should."""


def measure(server: Server, size: Size) -> Iterator[Figure]:
    plans = server.prepare("runs.for_clicking", CLICKERS)
    school = server.prepare("people.neighbours", STATION, size.of(100))
    others = Load(server)
    for what, visits in _rows(others, school, size):
        clicks, began = Load(server), time.monotonic()
        clickers = [gevent.spawn(_click, clicks, plan) for plan in plans]
        jobs = [gevent.spawn(visit) for visit in visits]
        gevent.joinall(jobs)
        seconds = time.monotonic() - began
        # A click that is stuck just now must still be counted.
        for plan in plans:
            plan["enough"] = True
        gevent.joinall(clickers, raise_error=True)
        times, served = clicks.milliseconds["click"], Counter(bool(job.value) for job in jobs)
        yield Figure(
            f"A click while {what}, {server}",
            f"{spread(times)}; they took {seconds:.1f} s, and {served[False]} of them failed",
            f"p95 under {P95_MS} ms, worst under 1 s",
            percentile(times, 0.95) < P95_MS
            and percentile(times, 1) < WORST_MS
            and not (clicks.errors or served[False]),
        )
    server.prepare("runs.stop_all")


def _click(load: Load, plan: dict[str, Any]) -> None:
    browser, plan["enough"] = Browser(load, plan["session"]), False
    browser.post("clock", f"{plan['url']}clock/", {"paused": False})
    for line in cycle(plan["lines"]):
        browser.command("click", plan["url"], line)
        if plan["enough"]:
            return
        time.sleep(CLICK_SECONDS)


def _rows(load: Load, school: dict[str, Any], size: Size) -> Iterator[tuple[str, Iterable[Visit]]]:
    many, few = size.of(100), size.of(30)
    yield (
        f"one visitor asks for a booklet {many} times",
        [lambda: _ask_at_once(load, school["booklet"], many)],
    )
    yield (
        f"{few} trainees start a failure drill",
        [_drill(load, each, seed) for seed, each in enumerate(school["sessions"][:few])],
    )
    fields: Iterable[dict[str, str]]
    fields = ({"username": name, "password": school["password"]} for name in school["names"])
    yield f"{many} trainees sign in", [_fill_in(load, "/accounts/login/", each) for each in fields]
    same = {"name": "Anna", "password": school["password"], "again": school["password"]}
    fields = ({"email": f"joins{n}@example.org", **same} for n in range(few))
    yield f"{few} people join by class code", [_fill_in(load, school["join"], f) for f in fields]
    for rows in map(size.of, ROSTERS):
        roster = samples.roster_csv(rows, f"-{rows}")
        yield f"a roster of {rows:,} is imported", [_import(load, school, school["roster"], roster)]
    bank = samples.gift(size.of(QUESTIONS))
    yield (
        f"{len(bank) / 1e6:.1f} MB of questions is imported",
        [_import(load, school, "/questions/import/", bank)],
    )


def _ask_at_once(load: Load, url: str, times: int) -> bool:
    """Without an account or a cookie. Each is answered or refused, and not all are refused."""
    asked = [gevent.spawn(Browser(load, None).ask, "booklet", url) for _time in range(times)]
    gevent.joinall(asked)
    return {job.value.status_code for job in asked} - {429} == {200}


def _drill(load: Load, session: str, seed: int) -> Visit:
    def visit() -> bool:
        fields = {"scenario": "dienst", "mode": "practice", "seed": str(seed)}
        answer = Browser(load, session).submit("drill", f"/study/{STATION}/failures/", fields)
        return bool(answer.status_code == 302 and answer.headers["Location"].startswith("/runs/"))

    return visit


def _fill_in(load: Load, url: str, fields: dict[str, str]) -> Visit:
    def visit() -> bool:
        shown = Browser(load, None).get("form", url)
        sent = Browser(load, "").submit("sent", url, fields)
        return (shown.status_code, sent.status_code) == (200, 302)

    return visit


def _import(load: Load, school: dict[str, Any], url: str, file: bytes) -> Visit:
    def visit() -> bool:
        browser = Browser(load, school["instructor"])
        preview = browser.submit("preview", url, {"pasted": file.decode()}).text
        (ticket,) = re.findall(r'name="confirm" value="(\w+)"', preview)
        return bool(browser.submit("confirm", url, {"confirm": ticket}).status_code == 302)

    return visit


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
