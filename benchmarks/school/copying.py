"""Copies of a run that was really worked, because working thousands would take an hour."""

from collections.abc import Sequence
from typing import Any, TypeVar
from uuid import UUID, uuid4

from django.db import connection
from django.db.models import Model

from project.accounts.models import User
from training.runs.models import Command, EventBatch, Grade, Run, Seat

Row = TypeVar("Row", bound=Model)


def twin(row: Row, **changes: Any) -> Row:
    """Unsaved, and without the original's primary key."""
    fields = (field for field in row._meta.concrete_fields if not field.primary_key)
    made = type(row)(**{field.attname: getattr(row, field.attname) for field in fields})
    for name, value in changes.items():
        setattr(made, name, value)
    return made


def copy_run(
    run_id: UUID,
    users: Sequence[User],
    *,
    with_log: bool = True,
    options: Sequence[dict[str, Any]] = (),
) -> list[Run]:
    """One for each user, with its seat and its grade."""
    seat = Seat.objects.select_related("run", "grade").get(run=run_id)
    runs = Run.objects.bulk_create(
        twin(seat.run, id=uuid4(), options=each) for each in options or [{}] * len(users)
    )
    seats = Seat.objects.bulk_create(
        twin(seat, run=run, user=user, grade=None) for run, user in zip(runs, users, strict=True)
    )
    if seat.grade:
        grades = Grade.objects.bulk_create(twin(seat.grade, seat=each) for each in seats)
        with connection.cursor() as cursor:
            link = f"UPDATE {Seat._meta.db_table} SET grade_id = %s WHERE id = %s"
            cursor.executemany(link, [(grade.pk, grade.seat_id) for grade in grades])
    for model in (Command, EventBatch) if with_log else ():
        _copy_log(model, run_id, runs)
    return runs


def _copy_log(model: type[Model], run_id: UUID, runs: Sequence[Run]) -> None:
    """Inside the database: these are the many rows."""
    table, quote = model._meta.db_table, connection.ops.quote_name
    fields = (field for field in model._meta.concrete_fields if field.name not in ("id", "run"))
    columns = ", ".join(quote(str(field.column)) for field in fields)
    stored = [
        Run._meta.pk.get_db_prep_value(pk, connection) for pk in (run_id, *(r.pk for r in runs))
    ]
    with connection.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {table} (run_id, {columns}) "
            f"SELECT %s, {columns} FROM {table} WHERE run_id = %s",
            [(pk, stored[0]) for pk in stored[1:]],
        )
