"""The size of the heaviest pages as they are sent to a browser that accepts gzip.

python -m benchmarks.wire [--on embedded]
"""

import gzip
import sys
from collections.abc import Iterator
from contextlib import closing
from http.client import HTTPConnection

from benchmarks.harness.figures import Figure
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import HOST, Server

PAPER_KB = 100
PAGE_KB = 60


def measure(server: Server, size: Size) -> Iterator[Figure]:
    school = server.prepare("exams.heavy_pages")
    for kind, urls in school["pages"].items():
        bodies = {name: _fetch(server, school["session"], url) for name, url in urls.items()}
        name = max(bodies, key=lambda each: len(bodies[each]))
        sent, page = len(bodies[name]) / 1000, gzip.decompress(bodies[name])
        drawings, panels = page.count(b'class="panel-paints"'), page.count(b"data-panel=")
        target = PAPER_KB if kind == "exam paper" else PAGE_KB
        yield Figure(
            f"The largest {kind} on the wire, {server}",
            f"{sent:.0f} kB ({name}), of {len(page) / 1000:,.0f} kB; "
            f"{drawings} drawing for {panels} panels",
            f"under {target} kB, one drawing",
            sent < target and drawings <= 1,
        )
    server.prepare("runs.stop_all")


def _fetch(server: Server, session: str, url: str) -> bytes:
    """In both languages, whichever is longer."""
    bodies = []
    for language in ("nl", "en"):
        asked = {"Accept-Encoding": "gzip", "Accept-Language": language}
        with closing(HTTPConnection(HOST, server.port, timeout=60)) as connection:
            connection.request("GET", url, headers=asked | {"Cookie": f"sessionid={session}"})
            answer = connection.getresponse()
            if answer.status != 200:
                raise RuntimeError(f"{url} answered {answer.status}")
            bodies.append(answer.read())
    return max(bodies, key=len)


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
