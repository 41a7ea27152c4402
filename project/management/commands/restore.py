"""`restore`: a backup becomes the database."""

import zlib
from argparse import ArgumentParser
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.core.management import BaseCommand, CommandError
from django.db import Error
from django.utils import timezone

from project.administration.permissions import administrators
from project.administration.services import setting_up
from project.ops.backups import restoring
from project.ops.backups.archive import BackupError, Manifest, manifest_of
from project.ops.serving import preflight, standby
from project.school.models import the_school


class Command(BaseCommand):
    help = "Replace the database by a backup. Running servers stand by, then carry on."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="a file that `backup` wrote")
        parser.add_argument(
            "--replace", action="store_true", help="go ahead although the database has accounts"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        path = options["path"]
        try:
            with ZipFile(path) as archive:
                manifest = self._restore(archive, options["replace"])
        except (BadZipFile, zlib.error, EOFError) as error:
            raise CommandError(f"{path} is damaged, or not a backup: {error}.") from error
        except (BackupError, Error, OSError) as error:
            reason = getattr(error, "strerror", None) or error
            raise CommandError(f"{path} was not restored: {reason}.") from error
        made = timezone.localtime(manifest.made_at, the_school().zone)
        self.stdout.write(f"Restored {manifest.rows} rows, as they were at {made:%Y-%m-%d %H:%M}.")
        if not administrators().exists():
            self.stdout.write("It has no administrator. `serve` prints a new link to make one.")

    def _restore(self, archive: ZipFile, replace: bool) -> Manifest:
        manifest = manifest_of(archive)
        with preflight.lock_database_preparation():
            if restoring.has_accounts() and not replace:
                raise BackupError("this database has accounts. Add --replace to lose all it holds")
            with standby.servers_standing_by():
                restoring.restore(archive, manifest)
                preflight.prepare_database()
                # The backup's link may have been used since, and lie about in logs.
                setting_up.withdraw()
        return manifest
