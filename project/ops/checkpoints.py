"""Copies SQLite's write-ahead log into the database, at a moment when nobody writes.

SQLite would do that by itself, beside other writers. Before 3.51.3 a commit that meets the start
of such a checkpoint can corrupt the database: https://sqlite.org/wal.html#walresetbug.
"""

import sqlite3
from contextlib import closing
from functools import lru_cache
from pathlib import Path

from django.db import OperationalError, connection

from project.config.environment import SQLITE_LOG_BYTES


def checkpoint_if_due() -> None:
    """The next commit then starts the log anew, and cuts its file back to the limit."""
    if connection.vendor != "sqlite":
        return
    database = str(connection.settings_dict["NAME"])
    try:
        log = Path(f"{Path(database).resolve()}-wal").stat()
    except FileNotFoundError:
        return
    try:
        if log.st_size > SQLITE_LOG_BYTES:
            _checkpoint_once(database, log.st_mtime_ns)
    except OperationalError as error:
        # While somebody writes for long, it is left to the next call.
        if getattr(error.__cause__, "sqlite_errorcode", None) != sqlite3.SQLITE_BUSY:
            raise


@lru_cache(maxsize=1)
def _checkpoint_once(database: str, log_written_at: int) -> None:
    # A connection cannot checkpoint inside its own transaction. A FULL checkpoint takes the lock
    # by itself, but keeps it while it waits for readers, and a backup reads for a long time.
    with (
        connection.wrap_database_errors,
        closing(sqlite3.connect(database, timeout=2)) as locking,
        closing(sqlite3.connect(database, timeout=2)) as copying,
    ):
        copying.execute("PRAGMA checkpoint_fullfsync=ON")
        locking.execute("BEGIN IMMEDIATE")
        copying.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()
