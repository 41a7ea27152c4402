import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from stations.interlocking.errors import StationError, WordingError
from stations.interlocking.library import bundled_slugs, load_station
from training.sweeps import agreement, innocence, random_work, slips
from training.sweeps.cases import Sample, Tally, tally

SWEEPS = {
    "slips": slips.cases,
    "innocence": innocence.cases,
    "random": random_work.cases,
    "agreement": agreement.cases,
}


class Command(BaseCommand):
    help = "Check the grader or the proof's model on many runs. Exit status 1 on a fault."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("sweep", choices=SWEEPS)
        parser.add_argument("stations", nargs="*", metavar="STATION", help="a slug or a folder")
        parser.add_argument("--share", type=float, default=1.0, help="try only this part, as 0.05")
        parser.add_argument("--seed", type=int, default=0)

    def handle(self, *args: Any, **options: Any) -> None:
        if not 0 < options["share"] <= 1:
            raise CommandError("--share is more than 0 and at most 1")
        try:
            stations = [load_station(name) for name in options["stations"] or bundled_slugs()]
        except (StationError, WordingError) as error:
            raise CommandError(error) from error
        sample, total = Sample(options["share"], options["seed"]), Tally()
        for station in stations:
            found = tally(SWEEPS[options["sweep"]](station, sample))
            for fault in found.faults:
                self.stdout.write(f"FAULT {fault}")
            self._count(station.slug, found)
            total.outcomes += found.outcomes
            total.faults += found.faults
            total.steps += found.steps
        self._count("all", total)
        if total.faults:
            sys.exit(1)

    def _count(self, name: str, found: Tally) -> None:
        counts = "; ".join(f"{n} {outcome}" for outcome, n in sorted(found.outcomes.items()))
        counts += f"; {found.steps} steps" if found.steps else ""
        self.stdout.write(f"{name}: {counts}; {len(found.faults)} faults")
        self.stdout.flush()
