"""The statements of a turn, as SQL. Composing them took the ORM a third of a command's time."""

from collections.abc import Sequence
from functools import cache
from typing import Any
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Model

from project.db import sql
from training.runs import hooks
from training.runs.models import Command, Run, Seat


def seat_in(run_id: UUID, user_id: int, *, lock: bool) -> Seat | None:
    """Load a user's seat with its run, which is what gets locked, and with `maybe_barred`."""
    locking = " FOR UPDATE OF run" if lock and connection.features.has_select_for_update else ""
    values = sql.first(_seat_query() + locking, [_key(run_id), user_id])
    if values is None:
        return None
    middle = len(Seat._meta.concrete_fields)
    seat = sql.load(Seat, values[:middle])
    seat.run = sql.load(Run, values[middle:-1])
    seat.maybe_barred = bool(values[-1])
    return seat


def has_command(run_id: UUID, key: str) -> bool:
    query = f'SELECT 1 FROM {Command._meta.db_table} WHERE run_id = %s AND "key" = %s'
    return sql.first(query, [_key(run_id), key]) is not None


def insert(row: Model) -> None:
    """Insert a row, which does not learn its id."""
    sql.PreparedRows(type(row), [row]).insert()


def update(run: Run, names: Sequence[str]) -> None:
    fields = [field for field in Run._meta.concrete_fields if field.name in names]
    changes = ", ".join(f'"{field.column}" = %s' for field in fields)
    statement = f"UPDATE {Run._meta.db_table} SET {changes} WHERE id = %s"
    sql.execute(statement, [[*sql.dump(run, fields), _key(run.pk)]])


@cache
def _seat_query() -> str:
    barred = " OR ".join(hooks.maybe_barred_sql.call("seat.user_id")) or "FALSE"
    return (
        f"SELECT {sql.columns(Seat, 'seat')}, {sql.columns(Run, 'run')}, {barred} "
        f"FROM {Seat._meta.db_table} seat JOIN {Run._meta.db_table} run ON run.id = seat.run_id "
        "WHERE seat.run_id = %s AND seat.user_id = %s"
    )


def _key(run_id: UUID) -> Any:
    return Run._meta.pk.get_db_prep_value(run_id, connections[DEFAULT_DB_ALIAS])
