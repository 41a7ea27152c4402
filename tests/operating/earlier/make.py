"""Keeps a small database of this release: `python -m tests.operating.earlier.make`.

Run it once for each release, and never for a version that has been released before.
"""

import lzma
import os
import sqlite3
import tempfile
import tomllib
from contextlib import closing
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection

HERE = Path(__file__).resolve().parent


def fill():
    # Models can be imported only once the settings are in place.
    from stations import loading
    from stations.interlocking.library import find_folder
    from tests.support import school

    call_command("migrate", verbosity=0)
    westwoud = find_folder("westwoud")
    loading.store(westwoud, loading.read_folder(westwoud))
    school.found()
    connection.close()


def main():
    version = tomllib.loads((HERE.parents[2] / "pyproject.toml").read_text())["project"]["version"]
    with tempfile.TemporaryDirectory() as folder:
        own = {"SEINHUIS_DATA": folder, "DATABASE_URL": "", "REDIS_URL": ""}
        os.environ.update(own, DJANGO_SETTINGS_MODULE="project.settings")
        django.setup()
        fill()
        with closing(sqlite3.connect(Path(folder) / "seinhuis.sqlite3")) as database:
            database.execute("VACUUM INTO ?", [f"{folder}/compact"])
        kept = HERE / f"{version}.sqlite3.xz"
        kept.write_bytes(lzma.compress((Path(folder) / "compact").read_bytes()))
    print(f"Wrote {kept.name}, {kept.stat().st_size // 1024} kB")


if __name__ == "__main__":
    main()
