"""The command line of every benchmark that needs a server."""

import argparse
import signal
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from benchmarks.harness.figures import Figure, report
from benchmarks.harness.server import NAMES, Server, Unavailable, serving


@dataclass(frozen=True)
class Size:
    """A trial run is smaller and shorter. Its rows say what was measured, and prove no target."""

    scale: float

    def of(self, full: int) -> int:
        return max(1, round(full * self.scale))


Benchmark = Callable[[Server, Size], Iterator[Figure]]


def options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--on", nargs="+", choices=list(NAMES), default=list(NAMES))
    parser.add_argument("--scale", type=float, default=1, help="below 1 for a quick trial")
    return parser.parse_args()


def on_servers(benchmarks: Sequence[Benchmark], chosen: argparse.Namespace) -> Iterator[Figure]:
    # Leaving by an exception stops the server and drops its database.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for kind in chosen.on:
        try:
            with serving(kind) as server:
                for benchmark in benchmarks:
                    for figure in benchmark(server, Size(chosen.scale)):
                        yield figure if chosen.scale >= 1 else Figure(figure.what, figure.measured)
        except Unavailable as error:
            yield Figure(NAMES[kind], " ".join(str(error).split()), "to be measured", met=False)


def alone(benchmark: Benchmark, description: str | None) -> int:
    return report(on_servers([benchmark], options(description)))
