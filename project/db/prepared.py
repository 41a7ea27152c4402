"""Queries that the ORM composes once. Composing one takes longer than the database's answer.

    @prepared
    def attempts_of(user: User, exam_id: int) -> QuerySet[Attempt]:
        return Attempt.objects.filter(user=user, exam=exam_id)

Calling that gives a list. The function itself runs once, with a placeholder for each argument,
so it can only compare fields with them. A bool is passed as it is, and may shape the query.
"""

from collections.abc import Callable
from copy import copy
from datetime import datetime
from functools import wraps
from typing import Any, TypeVar, TypeVarTuple
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Expression, Field, Model, QuerySet
from django.db.transaction import TransactionManagementError

from project.db import sql

Arguments = TypeVarTuple("Arguments")
Row = TypeVar("Row")
_LARGEST_INTEGER = 2**63 - 1


def prepared(
    compose: Callable[[*Arguments], QuerySet[Any, Row]],
) -> Callable[[*Arguments], list[Row]]:
    statements: dict[tuple[bool | None, ...], _Statement] = {}

    @wraps(compose)
    def fetch(*arguments: *Arguments) -> list[Row]:
        shape = tuple(each if isinstance(each, bool) else None for each in arguments)
        if shape not in statements:
            given: Any = [_Placeholder(n) if flag is None else flag for n, flag in enumerate(shape)]
            statements[shape] = _Statement(compose(*given))
        return statements[shape].fetch(arguments)

    return fetch


def first(rows: list[Row]) -> Row | None:
    return rows[0] if rows else None


class _Placeholder(Expression):
    def __init__(self, place: int) -> None:
        super().__init__(Field())
        self.place = place

    def as_sql(self, compiler: Any, connection: BaseDatabaseWrapper) -> tuple[str, Any]:
        return "%s", [self]


class _Statement:
    """Threads share it, so each fetch works on copies."""

    def __init__(self, queryset: QuerySet[Any, Any]) -> None:
        self._queryset: Any = queryset
        self._compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._parameters = self._compiler.as_sql()
        self._locks = queryset.query.select_for_update and " FOR " in self._sql

    def fetch(self, arguments: tuple[Any, ...]) -> list[Any]:
        connection = connections[DEFAULT_DB_ALIAS]
        if self._locks and connection.get_autocommit():
            raise TransactionManagementError("A row can be locked only in a transaction.")
        # As in the ORM: no row has an id that the database cannot hold.
        if any(isinstance(each, int) and abs(each) > _LARGEST_INTEGER for each in arguments):
            return []
        parameters = [
            _stored(arguments[each.place], connection) if isinstance(each, _Placeholder) else each
            for each in self._parameters
        ]
        compiler, queryset = copy(self._compiler), self._queryset.all()
        vars(compiler).update(connection=connection, as_sql=lambda: (self._sql, parameters))
        queryset.query.get_compiler = lambda *_database, **_named: compiler
        with sql.planned_once(connection):
            return list(queryset)


def _stored(value: Any, connection: BaseDatabaseWrapper) -> Any:
    value = value.pk if isinstance(value, Model) else value
    if isinstance(value, UUID) and not connection.features.has_native_uuid_field:
        return value.hex
    if isinstance(value, datetime):
        return connection.ops.adapt_datetimefield_value(value)
    return value
