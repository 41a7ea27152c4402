"""Gradebooks, progress, search and dashboards, in a class of 2,000 trainees with 50,000 runs.

python -m benchmarks.pages [--on embedded postgres] [--scale 0.1]
"""

import sys
from collections.abc import Iterator

from benchmarks.harness.figures import Figure, percentile
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server
from benchmarks.load.browser import Browser, Load

FEW = 3
TRAINEES = 2000
REQUESTS = 20
TARGET_MS = 300


def measure(server: Server, size: Size) -> Iterator[Figure]:
    school = server.prepare("history.begin")
    requests = [[session, url, None] for session, url in school["pages"].values()]
    server.prepare("history.grow", school["class"], school["model"], FEW)
    before = server.prepare("queries.count", requests)
    grown = server.prepare("history.grow", school["class"], school["model"], size.of(TRAINEES))
    after = server.prepare("queries.count", requests)
    for (name, (session, url)), few, many in zip(
        school["pages"].items(), before, after, strict=True
    ):
        load = Load(server)
        browser = Browser(load, session)
        for _request in range(REQUESTS):
            browser.get(name, url)
        median, high = (percentile(load.milliseconds[name], share) for share in (0.5, 0.95))
        yield Figure(
            f"{grown['trainees']:,} trainees, {grown['runs']:,} runs, {server}: {name}",
            f"median {median:.0f} ms, p95 {high:.0f} ms; {many} queries, {few} with {FEW} trainees",
            f"under {TARGET_MS} ms, no more queries",
            high < TARGET_MS and many <= few and not load.errors,
        )


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
