"""The main menu, made of the entries that apps register with `hooks.menu`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, Literal

from django.http import HttpRequest
from django.urls import reverse

from project import hooks
from project.web import visitors

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


@dataclass(frozen=True)
class Entry:
    label: StrOrPromise
    url_name: str
    order: int
    audience: Literal["anyone", "guest", "trainee", "instructor", "editor", "administrator"] = (
        "trainee"
    )
    section: str = ""
    """Where its other pages are, if they are not under its own address."""

    def is_for(self, user: Any) -> bool:
        if self.audience == "anyone":
            return True
        if not (user and user.is_authenticated):
            return False
        return self.audience == "guest" or (not user.is_guest and user.has_role(self.audience))


def menu(request: HttpRequest) -> dict[str, Any]:
    """Give templates the main menu.

    A context processor. The template calls the function, so fragments do not pay for it.
    """
    return {"menu": lambda: _links(request)}


def _links(request: HttpRequest) -> list[dict[str, Any]]:
    user = request.META.get(visitors.GUEST) or getattr(request, "user", None)
    links = [(entry, url) for entry, url in _entries() if entry.is_for(user)]
    above = [
        url
        for entry, url in links
        if (under := entry.section or url) != "/" and request.path.startswith(under)
    ]
    current = max(above, key=len, default=request.path)
    return [{"label": each.label, "url": url, "current": url == current} for each, url in links]


@cache
def _entries() -> list[tuple[Entry, str]]:
    return [(each, reverse(each.url_name)) for each in sorted(hooks.menu, key=lambda e: e.order)]
