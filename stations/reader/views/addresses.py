"""From an address to the edition meant, with what every page of an edition shows."""

from typing import Any

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import NoReverseMatch, reverse
from django.utils.translation import gettext as _

from project.accounts.models import User
from stations.models import Edition, Station
from stations.services.history import History
from stations.services.signing import asked_of


def history_of(slug: str) -> History:
    return History(get_object_or_404(Station, slug=slug))


def edition_of(history: History, number: int) -> Edition:
    if edition := history.numbered(number):
        return edition
    raise Http404


def edition_context(request: HttpRequest, slug: str, number: int, tab: str) -> dict[str, Any]:
    """For a page that extends reader/edition.html and needs the edition's text."""
    history = history_of(slug)
    edition = edition_of(history, number)
    if edition.lost:
        raise Http404
    return context_of(request, history, edition, tab)


def context_of(
    request: HttpRequest, history: History, edition: Edition, tab: str
) -> dict[str, Any]:
    status = history.status(edition)
    following = history.after(edition)
    return {
        "history": history,
        "edition": edition,
        "station": None if edition.lost else edition.compiled(),
        "slug": history.station.slug,
        "status": status,
        "successor": history.stand_in(edition) if status == "corrected" else following,
        "tabs": _tabs(edition),
        "tab": tab,
        "unsigned": _unsigned(request, history) if tab == "text" else [],
    }


def _tabs(edition: Edition) -> list[tuple[str, str, str]]:
    tabs = []
    for name, view, label in (
        ("text", "reader:edition", _("Instruction")),
        ("procedures", "reader:procedures", _("Procedures")),
        ("locking", "reader:locking", _("Locking table")),
        ("signals", "reader:signals", _("Signals")),
        ("proof", "reader:proof", _("Proof")),
        ("sources", "reader:sources", _("Sources")),
        ("sheet", "reader:sheet", _("Amendment sheet")),
    ):
        try:
            tabs.append((name, label, reverse(view, args=[edition.slug, edition.number])))
        except NoReverseMatch:
            continue  # The page belongs to an area that is not installed.
    return tabs[-1:] if edition.lost else tabs


def _unsigned(request: HttpRequest, history: History) -> list[Edition]:
    if not isinstance(request.user, User) or len(history.editions) < 2:
        return []
    return [each for each in asked_of(request.user) if each.station_id == history.station.pk]
