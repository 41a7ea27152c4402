"""Replacing the database by a backup, in one transaction."""

from itertools import islice
from zipfile import ZipFile

from django.apps import apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from project.accounts.models import User
from project.db import schema
from project.ops.backups import tables
from project.ops.backups.archive import KEPT_FILES, BackupError, Manifest, Table, member

BATCH = 500


def has_accounts() -> bool:
    return User._meta.db_table in connection.introspection.table_names() and User.objects.exists()


def restore(archive: ZipFile, manifest: Manifest) -> None:
    """Build the tables as they were then, fill them, and migrate them to this release."""
    models = tables.models_after(manifest.migrations)
    _require_match(manifest, models)
    # SQLite changes tables inside a transaction only if its checks were switched off before it.
    with connection.constraint_checks_disabled(), transaction.atomic():
        _drop_tables()
        schema.create_tables(manifest.migrations, models.values())
        for name, table in manifest.tables.items():
            _load(archive, name, table, models[name])
        connection.check_constraints()
        _execute(connection.ops.sequence_reset_sql(no_style(), list(models.values())))
        ContentType.objects.clear_cache()
        _migrate()
    for name in {*KEPT_FILES} & {*archive.namelist()}:
        (settings.DATA_DIR / name).touch(mode=0o600)
        (settings.DATA_DIR / name).write_bytes(archive.read(name))


def _migrate() -> None:
    """Migrate the restored tables.

    PostgreSQL alters no table with checks pending, and here migrations share one transaction.
    """
    if connection.vendor == "postgresql":
        executor = MigrationExecutor(connection, lambda *_progress: connection.check_constraints())
        executor.migrate(executor.loader.graph.leaf_nodes())
    call_command("migrate", interactive=False, verbosity=0)


def _require_match(manifest: Manifest, models: dict[str, tables.Model]) -> None:
    held = {name: set(table.columns) for name, table in manifest.tables.items()}
    wanted = {name: set(tables.fields_of(model)) for name, model in models.items()}
    for name in sorted({*held, *wanted}):
        if held.get(name) != wanted.get(name):
            raise BackupError(f"its table {name} is not what its migrations describe")


def _drop_tables() -> None:
    """Drop our tables only: the database may hold others."""
    ours = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    ours |= {"django_migrations", *tables.models_after(tables.applied_migrations())}
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    present = sorted(ours & {*connection.introspection.table_names()})
    _execute([f"DROP TABLE {connection.ops.quote_name(name)}{cascade}" for name in present])


def _load(archive: ZipFile, name: str, table: Table, model: tables.Model) -> None:
    quote, known = connection.ops.quote_name, tables.fields_of(model)
    fields = [known[column] for column in table.columns]
    columns, places = ", ".join(map(quote, table.columns)), ", ".join(["%s"] * len(fields))
    insert = f"INSERT INTO {quote(name)} ({columns}) VALUES ({places})"
    try:
        with archive.open(member(name)) as file, connection.cursor() as cursor:
            while batch := [tables.decode(line, fields) for line in islice(file, BATCH)]:
                cursor.executemany(insert, batch)
    except (KeyError, TypeError, ValueError, ValidationError, DataError, IntegrityError) as error:
        raise BackupError(f"its table {name} cannot be loaded: {error}") from error
    if model._base_manager.count() != table.rows:
        raise BackupError(f"its table {name} is incomplete")


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
