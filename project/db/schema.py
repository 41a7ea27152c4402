"""Creating the tables of an empty database."""

from collections.abc import Collection

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

Migration = tuple[str, str]
Model = type[models.Model]


def known_migrations() -> list[Migration]:
    return sorted(_loader().graph.nodes)


def models_after(migrations: Collection[Migration]) -> dict[str, Model]:
    """Return the models as these migrations leave them, by table name.

    They have fields only: no manager or `save` of ours stands in the way.
    """
    loader = _loader()
    state = loader.graph.make_state(list(migrations), real_apps=loader.unmigrated_apps)
    found = state.apps.get_models(include_auto_created=True)
    return {m._meta.db_table: m for m in found if m._meta.managed and not m._meta.proxy}


def create_tables(migrations: Collection[Migration], tables: Collection[Model]) -> None:
    """Create the `models_after` these migrations, and record the migrations as applied.

    Applying them one by one takes five times as long. So a migration may convert rows, but must
    not add any, nor change the schema by SQL of its own.
    """
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    with connection.schema_editor() as editor:
        for model in tables:
            if not model._meta.auto_created:
                editor.create_model(model)
        recorder.migration_qs.bulk_create(
            recorder.Migration(app=app, name=name) for app, name in migrations
        )


def create_if_empty() -> None:
    if not connection.introspection.table_names():
        migrations = known_migrations()
        create_tables(migrations, models_after(migrations).values())


def _loader() -> MigrationLoader:
    return MigrationLoader(None, replace_migrations=False)
