import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from stations.interlocking.schema.decoding import DecodingError, decode
from training.drills.running import DrillFailed, DrillUnreadable, run_drill

HOLDS, FAILS, UNREADABLE = 0, 1, 2
MAX_BYTES = 5_000_000


class Command(BaseCommand):
    help = "Run drills. Exit status: 0 all hold, 1 one does not, 2 one cannot be read."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE")

    def handle(self, *args: Any, **options: Any) -> None:
        if status := max([self._run(name) for name in options["files"]]):
            sys.exit(status)

    def _run(self, name: str) -> int:
        try:
            run_drill(_read(Path(name)), Path(name).parent)
        except (DrillFailed, DrillUnreadable) as error:
            self._say(f"{name}:{error.line}: {error.message}")
            return FAILS if isinstance(error, DrillFailed) else UNREADABLE
        self._say(f"ok {name}")
        return HOLDS

    def _say(self, line: str) -> None:
        encoding = sys.stdout.encoding or "utf-8"
        self.stdout.write(line.encode(encoding, "backslashreplace").decode(encoding))


def _read(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        if len(data) > MAX_BYTES:
            raise DrillUnreadable(1, f"the file is larger than {MAX_BYTES} bytes")
        return decode(data)
    except OSError as error:
        raise DrillUnreadable(1, f"the file cannot be opened: {error.strerror}") from error
    except DecodingError as error:
        raise DrillUnreadable(error.line, error.en) from error
