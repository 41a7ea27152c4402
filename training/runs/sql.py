"""The statements of a turn, as SQL. Composing them anew took the ORM a third of a command's time.

Columns and conversions still come from the models, so a new field needs no change here.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Field, Model

from training.runs import hooks
from training.runs.models import Command, Run, Seat

Row = TypeVar("Row", bound=Model)
_Fields = Sequence["Field[Any, Any]"]


def seat_in(run_id: UUID, user_id: int, *, lock: bool) -> Seat | None:
    """Load a user's seat with its run, which is what gets locked, and with `maybe_barred`."""
    locking = " FOR UPDATE OF run" if lock and connection.features.has_select_for_update else ""
    values = _first(_seat_query() + locking, [_key(run_id), user_id])
    if values is None:
        return None
    middle = len(Seat._meta.concrete_fields)
    seat = _load(Seat, values[:middle])
    seat.run = _load(Run, values[middle:-1])
    seat.maybe_barred = bool(values[-1])
    return seat


def has_command(run_id: UUID, key: str) -> bool:
    query = f'SELECT 1 FROM {Command._meta.db_table} WHERE run_id = %s AND "key" = %s'
    return _first(query, [_key(run_id), key]) is not None


def insert(row: Model) -> None:
    """Insert a row, which does not learn its id."""
    fields = [field for field in row._meta.concrete_fields if not field.primary_key]
    columns = ", ".join(f'"{field.column}"' for field in fields)
    places = ", ".join(["%s"] * len(fields))
    _execute(f"INSERT INTO {row._meta.db_table} ({columns}) VALUES ({places})", _dump(row, fields))


def update(run: Run, names: Sequence[str]) -> None:
    fields = [field for field in Run._meta.concrete_fields if field.name in names]
    changes = ", ".join(f'"{field.column}" = %s' for field in fields)
    statement = f"UPDATE {Run._meta.db_table} SET {changes} WHERE id = %s"
    _execute(statement, [*_dump(run, fields), _key(run.pk)])


@cache
def _seat_query() -> str:
    columns = ", ".join(
        f'{alias}."{field.column}"'
        for alias, model in (("seat", Seat), ("run", Run))
        for field in model._meta.concrete_fields
    )
    barred = " OR ".join(hooks.maybe_barred_sql.call("seat.user_id")) or "FALSE"
    return (
        f"SELECT {columns}, {barred} FROM {Seat._meta.db_table} seat "
        f"JOIN {Run._meta.db_table} run ON run.id = seat.run_id "
        "WHERE seat.run_id = %s AND seat.user_id = %s"
    )


@cache
def _conversions(model: type[Model]) -> list[tuple[int, Callable[..., Any], Any]]:
    columns = [field.cached_col for field in model._meta.concrete_fields]
    return [
        (place, convert, column)
        for place, column in enumerate(columns)
        for convert in connection.ops.get_db_converters(column)
        + column.get_db_converters(connection)
    ]


def _load(model: type[Row], stored: Sequence[Any]) -> Row:
    values, database = list(stored), connections[DEFAULT_DB_ALIAS]
    for place, convert, column in _conversions(model):
        values[place] = convert(values[place], column, database)
    return model.from_db(DEFAULT_DB_ALIAS, (), values)


def _dump(row: Model, fields: _Fields) -> list[Any]:
    database = connections[DEFAULT_DB_ALIAS]
    return [field.get_db_prep_save(getattr(row, field.attname), database) for field in fields]


def _key(run_id: UUID) -> Any:
    return Run._meta.pk.get_db_prep_value(run_id, connections[DEFAULT_DB_ALIAS])


def _first(query: str, parameters: list[Any]) -> Sequence[Any] | None:
    with connection.cursor() as cursor:
        cursor.execute(query, parameters)
        values: Sequence[Any] | None = cursor.fetchone()
    return values


def _execute(statement: str, parameters: list[Any]) -> None:
    with connection.cursor() as cursor:
        cursor.execute(statement, parameters)
