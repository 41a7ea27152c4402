import json
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from stations.interlocking.errors import StationError, WordingError
from stations.interlocking.library import HEAD, StationFolder, bundled_slugs, find_folder
from stations.interlocking.station import CompiledStation
from stations.proof import DEFAULT_SECONDS, Report, records, verify
from stations.proof.counterexample.bookings import UNBOOKED
from stations.proof.report import Property

PROVED, NOT_PROVED, UNREADABLE = 0, 1, 2
FEW_ROUTES = 12


class Command(BaseCommand):
    help = (
        "Prove every edition of a station safe. "
        "Exit status: 0 proved, 1 unsafe or undecided, 2 unreadable."
    )
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("stations", nargs="*", metavar="SLUG|PATH", help="a bundled station, or a folder")
        add("--all", action="store_true", help="every bundled station")
        add("--json", action="store_true", help="print a list with an object for each edition")
        add("--edition", default="", metavar="ABV", help="only this edition")
        add("--seconds", type=float, default=DEFAULT_SECONDS, help="the limit for each edition")
        add("--thorough", action="store_true", help="try to the end which assumptions are needed")
        add("--routes", action="store_true", help="list the safeguards of however many routes")
        add("--drill", type=Path, metavar="FILE", help="save the first counterexample here")
        add(
            "--record", action="store_true", help=f"keep the reports in the folder's {records.FILE}"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if bool(options["stations"]) == options["all"]:
            raise CommandError("name a station or a folder, or give --all", returncode=UNREADABLE)
        if options["record"] and options["edition"]:
            raise CommandError("--record needs every edition", returncode=UNREADABLE)
        if not 0 <= options["seconds"] <= 1e6:
            raise CommandError("--seconds is a number from 0 to 1000000", returncode=UNREADABLE)
        self.options, self.drill_file = options, options["drill"]
        self.results: list[dict[str, Any]] = []
        status = max([self._station(name) for name in options["stations"] or bundled_slugs()])
        if options["json"]:
            self.stdout.write(json.dumps(self.results, indent=2))
        if status:
            sys.exit(status)

    def _station(self, name: str) -> int:
        try:
            folder = find_folder(str(Path(name).parent) if Path(name).name == HEAD else name)
            reports = {
                station: self._edition(folder, station, abv)
                for station, abv in _editions(folder, self.options["edition"])
            }
            if self.options["record"]:
                records.write(folder.path, reports)
        except (StationError, WordingError, OSError) as error:
            errors = str(error).splitlines()
            self.results.append({"station": name, "verdict": "unreadable", "errors": errors})
            self._say(f"{name}: unreadable", *(f"  {line}" for line in errors))
            return UNREADABLE
        return PROVED if all(report.proved for report in reports.values()) else NOT_PROVED

    def _edition(self, folder: StationFolder, station: CompiledStation, abv: str) -> Report:
        path = "" if folder.bundled else str(folder.path.resolve())
        began = perf_counter()
        limit, thorough = self.options["seconds"], self.options["thorough"]
        report = verify(station, abv=abv, path=path, seconds=limit, thorough=thorough)
        seconds = round(perf_counter() - began, 1)
        head = {"station": station.slug, "edition": abv, "seconds": seconds}
        self.results.append(head | report.to_json())
        title = f"{station.slug}, abv {abv}" if abv else station.slug
        lines = _lines(report, routes=self.options["routes"])
        self._say(f"{title}: {report.verdict} ({seconds} s)", *lines)
        if report.counterexample and self.drill_file:
            self._save(report.counterexample.drill, self.drill_file)
            self.drill_file = None
        return report

    def _save(self, drill: str, path: Path) -> None:
        try:
            path.write_text(drill, encoding="utf-8")
        except OSError as error:
            raise CommandError(f"--drill: {error}", returncode=UNREADABLE) from error
        if UNBOOKED in drill:
            self.stderr.write(f"{path} will not run until its train has a procedure.")

    def _say(self, *lines: str) -> None:
        if not self.options["json"]:
            encoding = sys.stdout.encoding or "utf-8"
            self.stdout.write(
                "\n".join(lines).encode(encoding, "backslashreplace").decode(encoding)
            )
            self.stdout.flush()


def _editions(folder: StationFolder, abv: str) -> list[tuple[CompiledStation, str]]:
    every = [edition for edition in folder.head.editions if not edition.lost]
    wanted = every if every and not abv else [folder.edition(abv)]
    return [(folder.compiled(edition), edition.abv) for edition in wanted]


def _cases(each: Property) -> str:
    if each.by_apparatus is None:
        return str(each.cases)
    unused = f", of which {each.on_unused_ways} on ways never set" if each.on_unused_ways else ""
    return f"apparatus {each.by_apparatus}{unused}; staff {each.by_staff}"


def _safeguards(report: Report, *, in_full: bool) -> Iterator[str]:
    every = [each for route in report.routes for each in route.safeguards]
    if every and not in_full and len(report.routes) > FEW_ROUTES:
        held = sum(each.held for each in every)
        yield f"{held} of {len(every)} are held. --routes lists them for each route."
        return
    for route in (route for route in report.routes if route.safeguards):
        yield route.text.en
        for each in route.safeguards:
            yield f"  {'held' if each.held else 'not held':9} {each.text.en}"


def _lines(report: Report, *, routes: bool) -> Iterator[str]:
    yield f"  {report.summary.en}"
    sections = {
        "Properties": [f"{p.verdict:9} {p.title.en} ({_cases(p)})" for p in report.properties],
        "Promises": [f"{p.verdict:9} {p.text.en} [{p.clause}]" for p in report.promises],
        "Assumptions": [
            f"- {each.text.en}" + (f" [{each.clause}]" if each.clause else "")
            for each in report.assumptions
        ],
        "Routes that can never be set": [f"- {route.text.en}" for route in report.unsettable],
        "Assumed without need": [f"- {each.text.en}" for each in report.needless],
        "Where no train comes": [f"- {each.text.en}" for each in report.untried],
        "Flank protection and overlaps": list(_safeguards(report, in_full=routes)),
        "Not looked for": [f"- {text.en}" for text in report.not_covered],
    }
    if found := report.counterexample:
        steps = enumerate((step.text for step in found.steps), 1)
        sections["How it goes wrong"] = [*(f"{n:2}. {s.en}" for n, s in steps), found.text.en]
        sections["As a drill"] = found.drill.splitlines()
    for heading, lines in sections.items():
        if lines:
            yield f"  {heading}"
            yield from (f"    {line}" for line in lines)
