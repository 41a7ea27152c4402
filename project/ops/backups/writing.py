"""Writing a backup, without holding up anyone who is working."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.db import connection, transaction
from django.utils import timezone

from project.ops.backups import tables
from project.ops.backups.archive import KEPT_FILES, MANIFEST, BackupError, Manifest, Table, member


def write(path: Path) -> Manifest:
    """Write a backup. The file appears whole or not at all, and only its owner can read it."""
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".seinhuis-") as folder:
        draft = Path(folder) / "backup"
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive, _consistent_snapshot():
                manifest = _fill(archive)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    return manifest


@contextmanager
def _consistent_snapshot() -> Iterator[None]:
    """Read every table as it was at the first query, without taking a lock."""
    begin = "BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ"
    # By hand, because `atomic` takes SQLite's write lock.
    assert transaction.get_autocommit()
    with connection.cursor() as cursor:
        cursor.execute(begin)
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _fill(archive: ZipFile) -> Manifest:
    migrations = tables.applied_migrations()
    if not migrations:
        raise BackupError("the database is empty. Check SEINHUIS_DATA and DATABASE_URL")
    found = sorted(tables.models_after(migrations).items())
    manifest = Manifest(
        format="seinhuis-backup-1",
        made_at=timezone.now(),
        migrations=migrations,
        tables={name: _write_table(archive, name, model) for name, model in found},
    )
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    for name in KEPT_FILES:
        if (settings.DATA_DIR / name).exists():
            archive.write(settings.DATA_DIR / name, name)
    return manifest


def _write_table(archive: ZipFile, name: str, model: tables.Model) -> Table:
    fields = tables.fields_of(model)
    rows = model._base_manager.order_by("pk").values_list(*(f.attname for f in fields.values()))
    count = 0
    with archive.open(member(name), "w", force_zip64=True) as file:
        for row in rows.iterator(chunk_size=500):
            file.write(tables.encode(row))
            count += 1
    return Table(columns=list(fields), rows=count)
