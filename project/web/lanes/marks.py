"""Decorators by which a view, or an API view's class, says in which lane its requests wait."""

from collections.abc import Callable, Mapping
from enum import Enum, auto
from functools import lru_cache
from typing import Any, TypeVar
from urllib.parse import parse_qs

from django.conf import settings
from django.urls import Resolver404, resolve

from project.web.visitors import is_guest

View = TypeVar("View", bound=Callable[..., Any])
Condition = Callable[[Mapping[str, Any]], bool]


class Kind(Enum):
    URGENT = auto()
    PAGES = auto()
    PASSWORDS = auto()
    SLOW = auto()
    FILES = auto()
    GUESTS = auto()


def _marker(kind: Kind, when: Condition = lambda environ: True) -> Callable[[View], View]:
    def mark(view: View) -> View:
        view.lanes = ((kind, when), *getattr(view, "lanes", ()))  # type: ignore[attr-defined]
        return view

    return mark


def _posted(environ: Mapping[str, Any]) -> bool:
    return environ["REQUEST_METHOD"] not in ("GET", "HEAD")


urgent = _marker(Kind.URGENT)
"""For what a clock does not wait for. Its cost must be small, whatever is asked."""

slow = _marker(Kind.SLOW)
"""For what can take more than a few tenths of a second."""

slow_when_posted = _marker(Kind.SLOW, _posted)
hashes_a_password = _marker(Kind.PASSWORDS, _posted)


def slow_with(parameter: str) -> Callable[[View], View]:
    return _marker(Kind.SLOW, lambda environ: parameter in parse_qs(environ["QUERY_STRING"], True))


def kind_of(environ: Mapping[str, Any]) -> Kind:
    """The outermost mark that applies decides. A view without one is an ordinary page."""
    path = environ["PATH_INFO"]
    if path.startswith(settings.STATIC_URL):
        return Kind.FILES
    return next((kind for kind, when in _marks(path[:500]) if when(environ)), Kind.PAGES)


def lane_of(environ: Mapping[str, Any]) -> Kind:
    """As `kind_of`, but a guest never takes a place in a lane that a candidate needs."""
    kind = kind_of(environ)
    return Kind.GUESTS if kind in (Kind.URGENT, Kind.PAGES) and is_guest(environ) else kind


@lru_cache(maxsize=4096)
def _marks(path: str) -> tuple[tuple[Kind, Condition], ...]:
    try:
        view = resolve(path).func
    except Resolver404:
        return ()
    return getattr(getattr(view, "view_class", view), "lanes", ())
