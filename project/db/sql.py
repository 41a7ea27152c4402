"""For the few statements that are written out, because the ORM took too long to compose them.

Columns and conversions still come from the models, so a new field needs no change here.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper
from django.db.models import Field, Model

Row = TypeVar("Row", bound=Model)


def columns(model: type[Model], alias: str) -> str:
    return ", ".join(f'{alias}."{field.column}"' for field in model._meta.concrete_fields)


def load(model: type[Row], stored: Sequence[Any]) -> Row:
    """From the values of its `columns`."""
    values, database = list(stored), connections[DEFAULT_DB_ALIAS]
    for place, convert, column in _conversions(model):
        values[place] = convert(values[place], column, database)
    return model.from_db(DEFAULT_DB_ALIAS, (), values)


def dump(row: Model, fields: Sequence["Field[Any, Any]"]) -> list[Any]:
    database = connections[DEFAULT_DB_ALIAS]
    return [field.get_db_prep_save(getattr(row, field.attname), database) for field in fields]


@contextmanager
def planned_once(database: BaseDatabaseWrapper) -> Iterator[None]:
    """Have PostgreSQL keep the plan of the statements inside, which is most of its work on them.

    Not for all statements: these can have at most 65,535 parameters, and none in a GROUP BY.
    """
    # The driver does not say which statement it has run by a plan, so it could not be logged.
    if database.vendor != "postgresql" or database.queries_logged:
        yield
        return
    from django.db.backends.postgresql.base import ServerBindingCursor

    database.ensure_connection()
    driver = database.connection
    usual, driver.cursor_factory = driver.cursor_factory, ServerBindingCursor
    try:
        yield
    finally:
        driver.cursor_factory = usual


@contextmanager
def _cursor() -> Iterator[CursorWrapper]:
    database = connections[DEFAULT_DB_ALIAS]
    with planned_once(database), database.cursor() as cursor:
        yield cursor


def first(query: str, parameters: list[Any]) -> Sequence[Any] | None:
    with _cursor() as cursor:
        cursor.execute(query, parameters)
        values: Sequence[Any] | None = cursor.fetchone()
    return values


def execute(statement: str, rows: Sequence[Sequence[Any]]) -> None:
    """Once for each row of parameters."""
    with _cursor() as cursor:
        if len(rows) == 1:
            cursor.execute(statement, rows[0])
        elif rows:
            cursor.executemany(statement, rows)


class PreparedRows:
    """New rows, which do not learn their ids.

    `bulk_create` spends most of its time converting values, and on SQLite every command would
    wait for that. Here it can be done before the transaction begins.
    """

    def __init__(self, model: type[Model], rows: Iterable[Model]) -> None:
        self._statement, self._fields = _insertion(model)
        self._rows = [dump(row, self._fields) for row in rows]

    def insert(self, **ids: Sequence[int]) -> None:
        """`ids` gives, by field, a foreign key for each row that was not known beforehand."""
        for name, values in ids.items():
            place = [field.name for field in self._fields].index(name)
            for row, value in zip(self._rows, values, strict=True):
                row[place] = value
        execute(self._statement, self._rows)


def set_texts(model: type[Model], column: str, texts: Mapping[int, str]) -> None:
    """Give rows, by id, each a text of their own."""
    statement = f'UPDATE {model._meta.db_table} SET "{column}" = %s WHERE id = %s'
    execute(statement, [(text, pk) for pk, text in texts.items()])


@cache
def _insertion(model: type[Model]) -> tuple[str, list["Field[Any, Any]"]]:
    fields = [field for field in model._meta.concrete_fields if not field.primary_key]
    names = ", ".join(f'"{field.column}"' for field in fields)
    places = ", ".join(["%s"] * len(fields))
    return f"INSERT INTO {model._meta.db_table} ({names}) VALUES ({places})", fields


@cache
def _conversions(model: type[Model]) -> list[tuple[int, Callable[..., Any], Any]]:
    read = [field.cached_col for field in model._meta.concrete_fields]
    return [
        (place, convert, column)
        for place, column in enumerate(read)
        for convert in connection.ops.get_db_converters(column)
        + column.get_db_converters(connection)
    ]
