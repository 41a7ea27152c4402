"""Settings read from environment variables, with errors that name the variable."""

import os
import re
from typing import Any
from urllib.parse import SplitResult, quote, urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from project.config import folders
from project.config.broker_address import BrokerAddress

# Beyond this, `project.ops.checkpoints` empties SQLite's write-ahead log.
SQLITE_LOG_BYTES = 8 * 2**20
_SQLITE_PRAGMAS = (
    "journal_mode=WAL",
    # A commit returns when it is on the disk. On macOS that takes the second as well.
    "synchronous=FULL",
    "fullfsync=ON",
    "wal_autocheckpoint=0",
    f"journal_size_limit={SQLITE_LOG_BYTES}",
)


def flag(name: str, default: bool) -> bool:
    text = os.environ.get(name, "").strip().lower()
    if not text:
        return default
    if text not in {"1", "true", "yes", "on", "0", "false", "no", "off"}:
        raise ImproperlyConfigured(f"{name} must be 1 or 0, not {text!r}.")
    return text in {"1", "true", "yes", "on"}


def number(name: str, default: int, least: int = 1) -> int:
    text = os.environ.get(name, "").strip() or str(default)
    if not text.isdecimal() or int(text) < least:
        raise ImproperlyConfigured(f"{name} must be a whole number from {least} up, not {text!r}.")
    return int(text)


def cores() -> int:
    """Those that this process may use, where the system can tell."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def words(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def sites(name: str) -> list[str]:
    """Origins, as a content security policy names them."""
    found = [word.rstrip("/") for word in words(name)]
    for site in found:
        if not re.fullmatch(
            r"https?://(\*\.)?[a-z0-9-]+(\.[a-z0-9-]+)*(:([0-9]+|\*))?", site, re.I
        ):
            raise ImproperlyConfigured(
                f"{name} must hold addresses like https://museum.example.org, not {site!r}."
            )
    return found


def kiosk_offers(public_reader: bool) -> list[str]:
    offers = list(dict.fromkeys(words("SEINHUIS_KIOSK")))
    for offer in offers:
        if not re.fullmatch(r"[^/]+/[^/]+", offer):
            raise ImproperlyConfigured(
                f"SEINHUIS_KIOSK must hold names like STATION/SCENARIO, not {offer!r}."
            )
    if offers and not public_reader:
        raise ImproperlyConfigured(
            "SEINHUIS_KIOSK shows instructions to anyone, which SEINHUIS_PUBLIC_READER=0 forbids."
        )
    return offers


def public_address() -> SplitResult | None:
    text = os.environ.get("SEINHUIS_URL", "").strip().rstrip("/")
    if not text:
        return None
    address = urlsplit(text)
    if address.scheme not in {"http", "https"} or not address.hostname or address.path:
        raise ImproperlyConfigured(
            f"SEINHUIS_URL must look like https://seinhuis.example.org, not {text!r}."
        )
    return address


def database(connections: int) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    patience = number("SEINHUIS_DATABASE_TIMEOUT", 30)
    if not url:
        return _sqlite(str(folders.data() / "seinhuis.sqlite3"), patience)
    if not url.startswith(("postgres://", "postgresql://", "sqlite:///")):
        raise ImproperlyConfigured("DATABASE_URL must start with postgresql:// or sqlite:///.")
    try:
        parsed: dict[str, Any] = dict(dj_database_url.parse(url))
    except ValueError as error:
        raise ImproperlyConfigured(f"DATABASE_URL cannot be read: {error}") from error
    if url.startswith("sqlite"):
        return _sqlite(parsed["NAME"], patience)
    return _postgres(parsed, connections, patience)


def _postgres(parsed: dict[str, Any], connections: int, patience: int) -> dict[str, Any]:
    from project.config.postgres import ImpatientConnection

    ImpatientConnection.patience = patience
    # Left to itself the pool retries ever more slowly, for minutes after PostgreSQL is back.
    # Once it has given up, the next query makes it try at once.
    waits = {"timeout": min(5, patience), "reconnect_timeout": 2}
    pool = {"min_size": 1, "max_size": connections, "connection_class": ImpatientConnection} | waits
    # The threshold concerns only the statements under `project.db.sql.planned_once`.
    defaults = {"connect_timeout": 5, "prepare_threshold": 0}
    options = {**defaults, **parsed.get("OPTIONS", {}), "pool": pool}
    # The health check is what lets the pool outlive a restart of PostgreSQL.
    return {**parsed, "CONN_HEALTH_CHECKS": True, "OPTIONS": options}


def _sqlite(path: str, patience: int) -> dict[str, Any]:
    # IMMEDIATE takes the write lock at BEGIN, where SQLite can wait for it. Taken halfway
    # through a transaction, a busy lock is an instant "database is locked".
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": path,
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": patience,
            "init_command": "; ".join(f"PRAGMA {pragma}" for pragma in _SQLITE_PRAGMAS),
        },
    }


def redis_urls() -> tuple[str, str]:
    """The broker's address, as redis-py spells it and as Celery does."""
    url = os.environ.get("REDIS_URL", "").strip()
    address = BrokerAddress.read(url or f"unix://{quote(str(folders.broker_socket()))}")
    return address.for_redis(), address.for_celery()
