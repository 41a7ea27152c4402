"""An hour's shift at the two largest stations, with every post automatic, graded.

python -m benchmarks.headless
"""

import sys
import time
from collections.abc import Iterator
from statistics import median

from benchmarks.harness.figures import Figure, report
from stations.interlocking.library import load_station
from training.grading.model_runs import run_automatically

STATIONS = ("zaandam", "alkmaar")
SHIFT = "dienst"
SEEDS = 21
TARGET = 30_000


def measure() -> Iterator[Figure]:
    for station in map(load_station, STATIONS):
        scenario, rates, flawless = station.spec.scenarios[SHIFT], [], True
        for seed in range(SEEDS):
            began = time.process_time()
            trial = run_automatically(station, scenario, seed)
            rates.append(trial.time / 1000 / (time.process_time() - began))
            flawless = flawless and trial.flawless
        yield Figure(
            f"Headless hour at {station.name}, {len(scenario.trains)} trains",
            f"{round(median(rates), -2):,.0f} × real time"
            + ("" if flawless else ", with findings"),
            f"{TARGET:,} ×",
            flawless and median(rates) >= TARGET,
        )


if __name__ == "__main__":
    sys.exit(report(measure()))
