"""Takes each lock out in turn, and has every accident that this allows acted out by the simulator.

python -m benchmarks.mutation [SLUG ...] [--sample N] [--seed N] [--jobs N] [--log FILE]
python -m benchmarks.mutation --compare --sample N [SLUG ...]
"""

import argparse
import gc
import json
import multiprocessing
import random
import re
import signal
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from itertools import islice
from pathlib import Path

from benchmarks.lock_editing import compiled_without
from stations.interlocking.library import bundled_slugs, find_folder
from stations.proof import Verdict, verify
from stations.proof.limits import Deadline
from stations.proof.mutation import Mutator
from training.drills.errors import DrillError, DrillFailed
from training.drills.running import run_drill

SECONDS = 300.0
SETTLED = ("unsafe", "unsafe if slow", "promised", "redundant")
UNSETTLED = ("not replayed", "undecided")
HOLDS_A_TIMER = re.compile(r"^halt (?!train )", re.MULTILINE)


def shuffled(mutator: Mutator, seed: int) -> list[str]:
    """A sample is the start of this order, so a larger one carries on from a smaller."""
    return random.Random(seed).sample(mutator.locks, len(mutator.locks))


@contextmanager
def processor_time(seconds: float) -> Iterator[Deadline]:
    """Unlike wall time, it gives the same counts on a busy machine."""
    deadline = Deadline()
    signal.signal(signal.SIGVTALRM, lambda *_: deadline.passed.set())
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield deadline
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def outcome_of(mutator: Mutator, lock: str, seconds: float = SECONDS) -> tuple[str, str]:
    """A drill shows the lock's worth only if it holds without the lock, and fails with it."""
    with mutator.without(lock), processor_time(seconds) as deadline:
        verdict, found = mutator.verdict(deadline)
        if found is None:
            return "redundant" if verdict is Verdict.PROVED else "undecided", ""
        try:
            run_drill(found.drill, station=mutator.station)
        except DrillError as error:
            return "not replayed", f"{error}\n{found.drill}"
    try:
        run_drill(found.drill, station=mutator.station)
    except DrillFailed:
        if found.code == "promise":
            return "promised", found.text.en
        return "unsafe if slow" if HOLDS_A_TIMER.search(found.drill) else "unsafe", found.text.en
    return "not replayed", f"the drill also holds with the lock in place\n{found.drill}"


def settled(log: Path | None, slug: str) -> dict[str, str]:
    lines = log.read_text(encoding="utf-8").splitlines() if log and log.exists() else []
    rows = (row for row in map(json.loads, lines) if row["station"] == slug)
    return {row["lock"]: row["outcome"] for row in rows if row["outcome"] in SETTLED}


@cache
def mutator_of(name: str) -> Mutator:
    folder = find_folder(name)
    return Mutator(folder.files(folder.edition()))


def _timed(name: str, seconds: float, lock: str) -> tuple[str, str, str, float]:
    began = time.process_time()
    outcome, detail = outcome_of(mutator_of(name), lock, seconds)
    return lock, outcome, detail, round(time.process_time() - began, 1)


def mutate(name: str, options: argparse.Namespace) -> Counter[str]:
    mutator = mutator_of(name)
    slug = mutator.station.slug
    gc.freeze()  # The collector would walk the whole model again for every mutant.
    locks, known = shuffled(mutator, options.seed)[: options.sample], settled(options.log, slug)
    left = [each for each in locks if each not in known]
    work = partial(_timed, name, options.seconds)
    # Forked workers start with the station proved.
    with multiprocessing.get_context("fork").Pool(options.jobs) as pool:
        for lock, outcome, detail, cpu in pool.imap_unordered(work, left):
            known[lock] = outcome
            shown = f"{lock} -> {detail}" if detail else lock
            print(f"{outcome:14} {cpu:5} s  {shown}", flush=True)
            if options.log:
                row = {"station": slug, "lock": lock, "outcome": outcome, "cpu": cpu}
                with options.log.open("a", encoding="utf-8") as log:
                    print(json.dumps(row), file=log)
    counts = Counter(known[lock] for lock in locks)
    told = ", ".join(f"{counts[outcome]} {outcome}" for outcome in (*SETTLED, *UNSETTLED))
    print(f"{slug}: {len(locks)} of {len(mutator.locks)} locks: {told}", flush=True)
    return counts


def verdicts_compared(name: str, seed: int) -> Iterator[tuple[str, Verdict, Verdict]]:
    """For locks that can be edited out: the mutant's verdict, and that of the edited files."""
    mutator, folder = mutator_of(name), find_folder(name)
    for lock in shuffled(mutator, seed):
        if edited := compiled_without(folder.files(folder.edition()), mutator.station, lock):
            with mutator.without(lock):
                own = mutator.verdict(Deadline())[0]
            yield lock, own, verify(edited).verdict


def compare(name: str, options: argparse.Namespace) -> bool:
    agreed = Counter[bool]()
    for lock, own, afresh in islice(verdicts_compared(name, options.seed), options.sample):
        agreed[own is afresh] += 1
        print(f"{own:10} {afresh:10} {lock}", flush=True)
    print(f"{name}: {agreed[True]} verdicts agree, {agreed[False]} do not", flush=True)
    return not agreed[False]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stations", nargs="*", metavar="SLUG")
    parser.add_argument("--sample", type=int, help="only this many locks of each station")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=SECONDS, help="of processor time each")
    parser.add_argument("--jobs", type=int, help="processes; by default one for each core")
    parser.add_argument("--log", type=Path, help="add outcomes here, and skip those it has settled")
    parser.add_argument("--compare", action="store_true", help="with the proof of edited files")
    options = parser.parse_args()
    names = options.stations or bundled_slugs()
    if options.compare:
        return int(False in [compare(name, options) for name in names])
    counts = sum((mutate(name, options) for name in names), Counter[str]())
    return int(any(counts[outcome] for outcome in UNSETTLED))


if __name__ == "__main__":
    sys.exit(main())
