"""An empty database gets its tables at once. They must be those that the migrations make."""

from django.core.management import call_command
from django.db import connection

from project.db import schema

KINDS = ("primary_key", "unique", "foreign_key", "check", "index")


def described():
    """Each table with its columns, its constraints and indexes, and how many rows it has."""
    look, tables = connection.introspection, {}
    with connection.cursor() as cursor:
        for table in look.table_names(cursor):
            columns = look.get_table_description(cursor, table)
            rules = look.get_constraints(cursor, table).values()
            cursor.execute(f"SELECT count(*) FROM {table}")
            tables[table] = (
                {(c.name, c.type_code, c.display_size, c.null_ok, c.default) for c in columns},
                sorted(
                    str([rule["columns"], *(rule[k] or False for k in KINDS)]) for rule in rules
                ),
                cursor.fetchone(),
            )
    return tables


def created_at_once():
    schema.create_if_empty()
    created = described()
    call_command("migrate", verbosity=0)
    assert described()["django_migrations"] == created["django_migrations"]
    return described()


def test_the_tables_are_those_of_the_migrations(db, new_stack):
    new_stack.data.mkdir()
    assert new_stack.call(created_at_once) == described()
