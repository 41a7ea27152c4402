"""`backup`: everything in the database, as one file."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import Error
from django.utils import timezone

from project.ops.backups import writing
from project.ops.backups.archive import BackupError


class Command(BaseCommand):
    help = "Write the whole school to one file. The server can go on running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "path",
            nargs="?",
            type=Path,
            default=Path(),
            help="a file, or a folder for a file named after the time (default: this folder)",
        )
        parser.add_argument("--replace", action="store_true", help="overwrite an existing file")

    def handle(self, *args: Any, **options: Any) -> None:
        path = Path(options["path"])
        if path.is_dir():
            path /= f"seinhuis-{timezone.localtime():%Y%m%d-%H%M%S}.zip"
        if path.exists() and not (options["replace"] and path.is_file()):
            raise CommandError(f"{path} exists. Choose another name, or add --replace.")
        try:
            manifest = writing.write(path)
        except OSError as error:
            raise CommandError(f"{path} cannot be written: {error.strerror}.") from error
        except (BackupError, Error) as error:
            raise CommandError(f"No backup was made: {error}.") from error
        self.stdout.write(f"Wrote {manifest.rows} rows of {len(manifest.tables)} tables to {path}")
