import sqlite3
from contextlib import closing

import pytest
from django.db import connection

from project.ops import checkpoints


@pytest.mark.skipif(connection.vendor != "sqlite", reason="only SQLite has such a log")
def test_a_checkpoint_gives_way_to_a_long_write_and_is_made_afterwards(tmp_path, monkeypatch):
    path = tmp_path / "db.sqlite3"
    monkeypatch.setitem(connection.settings_dict, "NAME", path)
    monkeypatch.setattr(checkpoints, "SQLITE_LOG_BYTES", 0)
    with closing(sqlite3.connect(path, isolation_level=None)) as writer:
        writer.execute("PRAGMA journal_mode=WAL")
        writer.execute("CREATE TABLE answers AS SELECT zeroblob(100000)")
        writer.execute("BEGIN IMMEDIATE")
        checkpoints.checkpoint_if_due()
        assert path.stat().st_size < 100_000
        writer.execute("ROLLBACK")
        checkpoints.checkpoint_if_due()
        assert path.stat().st_size > 100_000
