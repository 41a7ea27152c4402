"""The pages on what changed, and signing for it."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.roles import actor_of
from project.web.lanes import marks
from stations.comparison import compare
from stations.models import Edition
from stations.reader.permissions import readable
from stations.reader.views.addresses import context_of, edition_of, history_of
from stations.services import signing
from stations.services.history import Correction, History


@readable
def timeline(request: HttpRequest, slug: str) -> HttpResponse:
    return history_page(request, history_of(slug))


def history_page(
    request: HttpRequest, history: History, problem: str = "", status: int = 200
) -> HttpResponse:
    entries = [
        {
            "edition": edition,
            "status": history.status(edition),
            "corrected": [
                e for e in history.editions if e != edition and history.stand_in(e) == edition
            ],
        }
        for edition in reversed(history.standing)
    ]
    context = {"history": history, "entries": entries, "problem": problem, **_pair(history)}
    return render(request, "reader/history/history.html", context, status=status)


def _pair(history: History) -> dict[str, Any]:
    """The editions that can be compared, and the two to offer first."""
    choices = [edition for edition in history.editions if not edition.lost]
    latest = history.texts if len(history.texts) > 1 else choices
    old, new = (latest[-2:] * 2)[:2] if latest else (None, None)
    return {"choices": choices, "old": old, "new": new}


@marks.slow
@readable
def comparison(request: HttpRequest, slug: str) -> HttpResponse:
    history = history_of(slug)
    context = {"history": history, **_pair(history)}
    by_number = {str(edition.number): edition for edition in context["choices"]}
    for side, name in (("old", "from"), ("new", "to")):
        if name in request.GET:
            context[side] = by_number.get(request.GET[name])
    if not (context["old"] and context["new"]):
        problem = _("Only two editions whose text survives can be compared.")
        return history_page(request, history, problem, status=404)
    context["result"] = compare(context["old"].compiled(), context["new"].compiled())
    return render(request, "reader/history/compare.html", context)


@readable
def clause(request: HttpRequest, slug: str, key: str) -> HttpResponse:
    """A clause's lasting address: its words today, and every amendment of them."""
    history = history_of(slug)
    if not (versions := history.versions(key)):
        raise Http404
    current = history.current.compiled().clauses.get(key) if history.current else None
    context = {
        "history": history,
        "clause": current or versions[-1].change.clause,
        "in_force": current is not None,
        "versions": [(version, history.status(version.edition)) for version in reversed(versions)],
    }
    return render(request, "reader/history/clause.html", context)


@readable
def sheet(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    history = history_of(slug)
    return sheet_page(request, history, edition_of(history, number))


def sheet_page(
    request: HttpRequest, history: History, edition: Edition, **asked: Any
) -> HttpResponse:
    before = history.before(edition)
    context = context_of(request, history, edition, "sheet") | {"before": before, **asked}
    if before and not (before.lost or edition.lost):
        context["result"] = compare(before.compiled(), edition.compiled())
    context["corrections"] = [_corrected(each) for each in history.corrections(edition)]
    if request.user.is_authenticated:
        if request.user.has_role("editor"):
            context["acknowledgements"] = history.acknowledgements(edition)
        context["signature"] = edition.signatures.filter(user=request.user).first()
    return render(request, "reader/history/sheet.html", context)


def _corrected(correction: Correction) -> dict[str, Any]:
    """What a correction changed in the text, and in the entry for the record."""
    old, new = correction.mends, correction.edition
    facts = (
        (_("abv number"), old.abv, new.abv),
        (_("sheet"), old.sheet, new.sheet),
        (_("in force from"), old.date_shown, new.date_shown),
        (_("summary"), old.summary, new.summary),
        (_("note"), old.note, new.note),
    )
    return {
        "edition": new,
        "mends": old,
        "facts": [(name, was, now) for name, was, now in facts if was != now],
        "result": None if old.lost or new.lost else compare(old.compiled(), new.compiled()),
    }


@require_POST
def sign(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    edition = edition_of(history_of(slug), number)
    signing.sign(actor_of(request), edition)
    messages.success(request, _("You have signed for %(edition)s.") % {"edition": edition})
    return redirect("reader:sheet", slug, number)


@require_safe
def amendments(request: HttpRequest) -> HttpResponse:
    signed = dict(actor_of(request).signatures.values_list("edition_id", "signed_at"))
    done = [edition for edition in signing.amendments() if edition.pk in signed]
    rows = [(each, signed.get(each.pk)) for each in signing.asked_of(actor_of(request)) + done]
    return render(request, "reader/history/amendments.html", {"rows": rows})
