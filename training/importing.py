"""What the imports of rosters and questions share: their preview pages, and their commands."""

import json
import secrets
import sys
import time
from argparse import ArgumentParser
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError
from django.db.models import Q
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

from project.accounts.models import User
from project.accounts.roles import actor_of
from project.refusals import Refused
from training.formats.errors import InputError, Message

KEPT_SECONDS = 24 * 3600


def received(request: HttpRequest, limit: int) -> tuple[bytes, str]:
    """The content and the name of the file that was confirmed, chosen or pasted."""
    if "confirm" in request.POST:
        try:
            return _kept(request, request.POST["confirm"]).read_bytes(), request.POST.get(
                "name", ""
            )
        except FileNotFoundError:
            raise InputError(
                "This preview has been imported already, or has run out. Choose the file again.",
                "Dit voorbeeld is al ingelezen of is verlopen. Kies het bestand opnieuw.",
            ) from None
    if file := request.FILES.get("file"):
        return file.read(limit + 1), file.name or ""
    if pasted := request.POST.get("pasted", "").rstrip():
        return pasted.encode(), ""
    raise InputError("Choose a file, or paste its text.", "Kies een bestand, of plak de tekst.")


def keep(request: HttpRequest, data: bytes) -> str:
    """Hold a previewed file until the ticket comes back as `confirm`, for a day at most."""
    ticket = secrets.token_hex(16)
    path = _kept(request, ticket)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    for old in path.parent.iterdir():
        with suppress(FileNotFoundError):
            if old.stat().st_mtime < time.time() - KEPT_SECONDS:
                old.unlink()
    path.write_bytes(data)
    return ticket


def forget(request: HttpRequest) -> None:
    _kept(request, request.POST["confirm"]).unlink(missing_ok=True)


def _kept(request: HttpRequest, ticket: str) -> Path:
    name = salted_hmac("previews", f"{actor_of(request).pk} {request.path} {ticket}").hexdigest()
    return Path(settings.DATA_DIR) / "previews" / name


class ImportCommand(BaseCommand):
    """Results go to stdout, and notices and errors to stderr. A dry run opens no database."""

    requires_system_checks = []
    max_bytes: int

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="the file to import, or - for stdin")
        parser.add_argument("--dry-run", action="store_true", help="read the file, change nothing")
        parser.add_argument("--json", action="store_true", help="print what was read as JSON")
        parser.add_argument(
            "--instructor",
            metavar="NAME",
            help="user name or email address; needed if there is more than one instructor",
        )

    def run(self, data: bytes, options: dict[str, Any]) -> tuple[dict[str, Any], list[str]]:
        """The result as JSON and as lines."""
        raise NotImplementedError

    def handle(self, *args: Any, **options: Any) -> None:
        name = options["file"]
        try:
            result, lines = self.run(self._read(name), options)
        except InputError as error:
            raise CommandError(f"Nothing was imported from {name}.\n{error}") from None
        except (Refused, PermissionDenied) as error:
            raise CommandError(f"Nothing was imported from {name}. {error}") from None
        except DatabaseError as error:
            advice = "If it is not set up yet, run `migrate` or `serve` first."
            raise CommandError(f"The database cannot be used ({error}). {advice}") from None
        encoding = sys.stdout.encoding or "utf-8"
        for line in [json.dumps(result, indent=2)] if options["json"] else lines:
            self.stdout.write(line.encode(encoding, "backslashreplace").decode(encoding))

    def notify(self, notices: Iterable[Message]) -> None:
        for notice in notices:
            self.stderr.write(notice.text(), style_func=self.style.WARNING)

    def instructor(self, name: str | None) -> User:
        found = User.objects.filter(is_instructor=True, is_active=True)
        if name:
            found = User.objects.filter(Q(username__iexact=name) | Q(email__iexact=name))
        if len(found) == 1:
            return found[0]
        if name:
            raise CommandError(f"No one account has the user name or email address {name!r}.")
        if not found:
            raise CommandError("There is no instructor yet. Make one, or use --dry-run.")
        raise CommandError("There are several instructors. Name one with --instructor.")

    def _read(self, name: str) -> bytes:
        try:
            with sys.stdin.buffer if name == "-" else open(name, "rb") as file:
                return file.read(self.max_bytes + 1)
        except OSError as error:
            raise CommandError(f"{name} cannot be opened: {error.strerror}.") from None
