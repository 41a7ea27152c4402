"""A person's to-do list: the line, and the hook by which each app adds its own."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from django.utils import timezone

from project.accounts.models import User
from project.hooks import Hook


@dataclass(frozen=True)
class Line:
    """One thing that a person has still to do. Its words are in the reader's language."""

    kind: str
    """A fixed word for programs, such as `homework`, `exam`, `amendment` or `competence`."""
    label: str
    """The kind in the reader's words, such as "Amendment to sign"."""
    title: str
    url: str
    """The path of the page where the work is done."""
    due: datetime | None = None
    note: str = ""
    """What else the reader should know, such as who set it or what is still lacking."""
    start: str = ""
    """A path that starts the work's run when it is posted to."""

    @property
    def overdue(self) -> bool:
        return self.due is not None and self.due < timezone.now()


lines: Hook[[User], Iterable[Line]] = Hook()
"""Gives what an account has still to do, in a fixed number of queries. Guests are not asked."""


def to_do(user: User) -> list[Line]:
    """Return every app's lines, the soonest due first and those without a date last."""
    if user.is_guest:
        return []
    found = [line for some in lines.call(user) for line in some]
    return sorted(found, key=lambda line: line.due.timestamp() if line.due else float("inf"))
