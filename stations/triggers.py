"""The database's own refusal to change or delete what was published.

The triggers are installed after every `migrate` and not by one migration, because SQLite drops a
table's triggers whenever a later migration rebuilds that table.
"""

from typing import Any

from django.db import connections

TABLES = ("stations_edition", "stations_content")
MESSAGE = "a published edition cannot be changed or deleted"

_SQLITE = [
    f"CREATE TRIGGER IF NOT EXISTS {{table}}_{event.lower()} BEFORE {event} ON {{table}} "
    f"BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END"
    for event in ("UPDATE", "DELETE")
]
# SQLite's REPLACE deletes the row in its way without firing the trigger on deletion.
_SQLITE.append(
    "CREATE TRIGGER IF NOT EXISTS {table}_replace BEFORE INSERT ON {table} "
    "WHEN EXISTS (SELECT 1 FROM {table} WHERE {same}) "
    f"BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END"
)
_SAME_ROW = {
    "stations_edition": "id = NEW.id OR corrects_id = NEW.corrects_id "
    "OR (station_id = NEW.station_id AND number = NEW.number)",
    "stations_content": "digest = NEW.digest",
}
_POSTGRESQL = [
    "CREATE OR REPLACE FUNCTION stations_refuse() RETURNS trigger LANGUAGE plpgsql AS "
    f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{MESSAGE}'; END $$",
    "CREATE OR REPLACE TRIGGER {table}_kept BEFORE UPDATE OR DELETE ON {table} "
    "FOR EACH ROW EXECUTE FUNCTION stations_refuse()",
]


def after_migration(using: str, **kwargs: Any) -> None:
    connection = connections[using]
    statements = _POSTGRESQL if connection.vendor == "postgresql" else _SQLITE
    with connection.cursor() as cursor:
        for table in sorted({*TABLES} & {*connection.introspection.table_names(cursor)}):
            for statement in statements:
                cursor.execute(statement.format(table=table, same=_SAME_ROW[table]))
