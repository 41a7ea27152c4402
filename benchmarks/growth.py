"""The importers and the compiler, at a usual size and at ten times that, in CPU time.

python -m benchmarks.growth [--on embedded postgres] [--scale 0.1]
"""

import sys
from collections.abc import Iterator

from benchmarks.harness.figures import Figure
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server

FACTOR = 10
# Of the cost of one item, at the larger size against the smaller.
SLACK = 2


def measure(server: Server, size: Size) -> Iterator[Figure]:
    for what, unit, (few, quick), (many, slow) in server.prepare("sizes.cost", FACTOR, size.scale):
        growth = (slow / many) / (quick / few)
        yield Figure(
            f"{what}, {server}",
            f"{quick:.2f} s for {few:,} {unit}, {slow:.2f} s for {many:,}: {growth:.1f} × each",
            f"each at most {SLACK} × as dear",
            growth <= SLACK,
        )


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
