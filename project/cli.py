"""The entry point of `manage.py` and `seinhuis`."""

import gc
import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from project.config import folders

# These work on files alone, and must leave no data folder behind.
STATELESS = {"check", "drill", "help", "spectacular", "sweep", "verify_station", "version"}


def main() -> None:
    # Importing, migrating and compiling make objects that stay, which the collector need not visit.
    gc.set_threshold(20_000)
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "project.settings")
    command = sys.argv[1] if len(sys.argv) > 1 else "help"
    dry_import = command.startswith("import_") and "--dry-run" in sys.argv
    if command == "serve":
        # Until it has loaded everything: nearly all of that stays, and collecting takes a second.
        gc.disable()
    try:
        if command not in STATELESS and not command.startswith("-") and not dry_import:
            folders.prepare_data()
        execute_from_command_line(sys.argv)
    except ImproperlyConfigured as error:
        sys.exit(f"Seinhuis cannot start: {error}")
