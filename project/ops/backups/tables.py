"""The tables as a given set of migrations left them, and their values as JSON."""

import json
import re
from base64 import b64encode
from collections.abc import Collection, Sequence
from datetime import timedelta
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.utils.duration import duration_iso_string

from project.db import schema
from project.ops.backups.archive import BackupError

Migration = schema.Migration
Model = schema.Model
_ESCAPE = re.compile(rb"\\(\\|u0000)")


def applied_migrations() -> list[Migration]:
    return sorted(MigrationLoader(connection).applied_migrations)


def models_after(migrations: Collection[Migration]) -> dict[str, Model]:
    """Return the models of a backup that was made after these migrations, by table name."""
    if unknown := sorted(set(migrations) - set(schema.known_migrations())):
        raise BackupError(
            f"it comes from a later release (migration {'.'.join(unknown[0])}). Upgrade first"
        )
    return schema.models_after(migrations)


def fields_of(model: Model) -> dict[str, "models.Field[Any, Any]"]:
    return {str(field.column): field for field in model._meta.local_concrete_fields}


def encode(row: Sequence[Any]) -> bytes:
    return json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def decode(line: bytes, fields: Sequence["models.Field[Any, Any]"]) -> list[Any]:
    """Turn a row of a backup into values for the database."""
    if connection.vendor == "postgresql" and rb"\u0000" in line:
        # SQLite stores the NUL character and PostgreSQL cannot.
        line = _ESCAPE.sub(lambda found: found[0].replace(b"u0000", b"ufffd"), line)
    return [_stored(field, value) for field, value in zip(fields, json.loads(line), strict=True)]


def _stored(field: "models.Field[Any, Any]", value: Any) -> Any:
    if value is None and isinstance(field, models.JSONField) and not field.null:
        return connection.ops.adapt_json_value(None, field.encoder)
    return field.get_db_prep_save(None if value is None else field.to_python(value), connection)


def _as_text(value: object) -> str:
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    return str(value)
