"""What must hold, and what must be done, before the servers start."""

import fcntl
import socket
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection
from django.utils import timezone

from project import hooks
from project.db import schema
from project.school.models import the_school

_ADVISORY_LOCK = 0x5E1A


def require_free_port(host: str, port: int) -> None:
    """Refuse a port that is in use.

    The web server shares ports willingly, so it would not notice a second one by itself.
    """
    if not 0 < port < 65536:
        raise CommandError(f"A port is a number from 1 to 65535, not {port}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error.strerror}. "
            "Choose another with --host or --port."
        ) from error


@contextmanager
def lock_embedded_broker() -> Iterator[None]:
    """Hold the data folder's lock on the broker.

    A second embedded broker would take the socket away from the first.
    """
    with (settings.DATA_DIR / "serve.lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise CommandError(
                f"Seinhuis is already running on {settings.DATA_DIR}. Stop it first, "
                "or set SEINHUIS_DATA to another folder."
            ) from None
        yield


@contextmanager
def lock_database_preparation() -> Iterator[None]:
    """Hold a lock, so that servers that start together prepare the database in turn."""
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise CommandError(f"The database cannot be opened: {error}") from error
    if connection.vendor != "postgresql":
        with (settings.DATA_DIR / "prepare.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield
        return
    # A migration may take long, and so may waiting for another server's.
    connection.connection.patience = None
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_ADVISORY_LOCK])


def prepare_database() -> None:
    """Migrate, then let each app load what it ships. Repeating it changes nothing."""
    schema.create_if_empty()
    call_command("migrate", interactive=False, verbosity=0)
    with timezone.override(the_school().zone):
        hooks.load_bundled_data.call()
