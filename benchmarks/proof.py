"""Times the proof of every bundled edition: python -m benchmarks.proof [SLUG ...]

The limits are on wall time. On a busy machine the processor time says what an idle one would take.
"""

import sys
import time

from stations.interlocking.library import StationFolder, bundled_slugs, find_folder
from stations.proof import verify

EACH_SECONDS, ALL_SECONDS = 15, 45


def time_editions(folders: list[StationFolder]) -> bool:
    print(f"{'edition':24} {'verdict':10} {'dangers':>7} {'wall s':>7} {'cpu s':>7}")
    proved, walls, cpus = True, [], []
    for folder in folders:
        for edition in (each for each in folder.head.editions if not each.lost):
            wall, cpu = time.perf_counter(), time.process_time()
            report = verify(folder.compiled(edition))
            walls.append(time.perf_counter() - wall)
            cpus.append(time.process_time() - cpu)
            name, dangers = f"{folder.head.slug} {edition.abv}", report.properties
            figures = f"{sum(each.cases for each in dangers):7} {walls[-1]:7.1f} {cpus[-1]:7.1f}"
            print(f"{name:24} {report.verdict:10} {figures}", flush=True)
            proved &= report.proved
    for name, total, limit in (("longest", max, EACH_SECONDS), ("all", sum, ALL_SECONDS)):
        outcome = "within" if total(walls) <= limit else "MISSED:"
        print(f"{name:43} {total(walls):7.1f} {total(cpus):7.1f}  {outcome} {limit} s")
    return proved and max(walls) <= EACH_SECONDS and sum(walls) <= ALL_SECONDS


if __name__ == "__main__":
    sys.exit(not time_editions([find_folder(name) for name in sys.argv[1:] or bundled_slugs()]))
