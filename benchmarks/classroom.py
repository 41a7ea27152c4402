"""Trainees with open streams and moving trains, and then ever more until commands are too slow.

python -m benchmarks.classroom [--on embedded postgres] [--scale 0.1]
"""

import sys
import time
from collections.abc import Iterator

from benchmarks.harness.figures import Figure, percentile, say, spread
from benchmarks.harness.running import Size, alone
from benchmarks.harness.server import Server
from benchmarks.load.trainees import Classroom

TRAINEES = {"embedded": 40, "postgres": 200}
SECONDS = 60
STEPS = (200, 300, 400, 500, 600, 700, 800, 1000)
STEP_SECONDS = 15
CARRIED = {"embedded": 0, "postgres": 500}
COMMAND_MS = 100
TRAIN_MS = 500
MEGABYTES = 1000


def measure(server: Server, size: Size) -> Iterator[Figure]:
    count = size.of(TRAINEES[server.kind])
    steps = [size.of(step) for step in STEPS if step > TRAINEES[server.kind]]
    with Classroom(server, steps[-1]).open() as room:
        room.fill(count)
        memory = []
        for _sample in range(size.of(SECONDS // 10)):
            time.sleep(10)
            memory.append(server.megabytes())
        what = f"{count} trainees, {server}"
        yield from live_figures(what, room)
        most = max(memory)
        yield Figure(f"{what}: memory", f"{most:,.0f} MB", "under 1 GB", most < MEGABYTES)
        yield _breaking_point(room, steps)


def live_figures(what: str, room: Classroom) -> list[Figure]:
    commands, trains = room.milliseconds["command"], room.milliseconds["train"]
    errors = room.errors.total()
    return [
        Figure(
            f"{what}: a command",
            f"{spread(commands)}; {errors} errors, {room.refused} refused by the locking",
            f"p95 under {COMMAND_MS} ms, no errors",
            percentile(commands, 0.95) < COMMAND_MS and not errors,
        ),
        Figure(
            f"{what}: a train event reaches the stream",
            spread(trains),
            f"within {TRAIN_MS} ms",
            percentile(trains, 1) <= TRAIN_MS,
        ),
    ]


def _breaking_point(room: Classroom, steps: list[int]) -> Figure:
    what, seen = f"Load at which p95 passes {COMMAND_MS} ms, {room.server}", []
    carried, target = 0, CARRIED[room.server.kind]
    for count in steps:
        room.fill(count)
        time.sleep(STEP_SECONDS)
        commands, trains = (percentile(room.milliseconds[n], 0.95) for n in ("command", "train"))
        seen.append(f"{count}: {commands:,.0f} / {trains:,.0f}")
        say(f"{seen[-1]} ms")
        if commands >= COMMAND_MS or room.errors:
            verdict = f"{count} trainees, with {room.errors.total()} errors"
            break
        carried = count
    else:
        verdict = f"more than {steps[-1]} trainees"
    measured = f"{verdict} (p95 of commands / train events in ms at {'; '.join(seen)})"
    return Figure(what, measured, f"beyond {target}" if target else "", carried >= target)


if __name__ == "__main__":
    sys.exit(alone(measure, __doc__))
