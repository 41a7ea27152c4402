from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from stations.editing.services import packing
from stations.interlocking.errors import unknown
from stations.models import Station


class Command(BaseCommand):
    help = "Write a station with all its editions to a new folder, or to a file ending in .zip."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("slug", metavar="SLUG")
        parser.add_argument("path", type=Path, metavar="PATH")

    def handle(self, *args: Any, slug: str, path: Path, **options: Any) -> None:
        station = Station.objects.filter(slug=slug.lower()).first()
        if station is None:
            known = Station.objects.values_list("slug", flat=True)
            raise CommandError(str(unknown("station", slug, known)), returncode=2)
        folder = packing.station_folder(station)
        try:
            if path.suffix.lower() == ".zip":
                with path.open("xb") as file:
                    file.write(packing.zipped(station.slug, folder))
            else:
                path.mkdir(parents=True)
                for name, text in folder.items():
                    (path / name).parent.mkdir(parents=True, exist_ok=True)
                    (path / name).write_bytes(text.encode())
        except OSError as error:
            raise CommandError(f"{path}: {error.strerror}", returncode=2) from error
        self.stdout.write(f"{station}: {len(folder)} files in {path}")
