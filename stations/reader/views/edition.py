"""The pages of one edition."""

import json
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext as _

from project.web.cached_markup import render
from project.web.lanes import marks
from stations.instruction import lists
from stations.instruction.tables import tables
from stations.interlocking.station import CompiledStation
from stations.language import language
from stations.models import Edition
from stations.reader.forms import DayForm
from stations.reader.permissions import readable
from stations.reader.views.addresses import context_of, edition_context, edition_of, history_of
from stations.reader.views.history import history_page, sheet_page
from stations.services.history import History
from stations.services.proofs import is_renewed, outdated, report_of


@readable
def station(request: HttpRequest, slug: str) -> HttpResponse:
    """The edition in force today, or on the day asked for."""
    history = history_of(slug)
    if not request.GET.get("on"):
        shown = history.current or next(iter(history.texts), None)
        return _text(request, history, shown) if shown else history_page(request, history)
    form = DayForm(request.GET)
    if not form.is_valid():
        return history_page(request, history, str(form.errors["on"][0]), status=400)
    day = form.cleaned_data["on"]
    if found := history.on(day):
        return _text(request, history, found.edition, day=day, certain=found.certain)
    problem = _("No edition on record was in force on that day.")
    return history_page(request, history, problem, status=404)


@readable
def edition(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    history = history_of(slug)
    return _text(request, history, edition_of(history, number))


def _text(request: HttpRequest, history: History, shown: Edition, **asked: Any) -> HttpResponse:
    if shown.lost:
        return sheet_page(request, history, shown, **asked)
    context = context_of(request, history, shown, "text")
    context |= {"clauses": _clauses(history, shown), **asked}
    return render(request, "reader/edition/instruction.html", context)


def _clauses(history: History, shown: Edition) -> list[dict[str, Any]]:
    compiled = shown.compiled()
    all_tables = tables(compiled, language()).values()
    return [
        {
            "clause": clause,
            "amendments": history.amendments_up_to(shown, clause.id),
            "doubts": [doubt for doubt in compiled.spec.doubts if doubt.clause == clause.id],
            "tables": [table for table in all_tables if clause.id in table.clauses],
        }
        for clause in compiled.spec.clauses
    ]


@readable
def part(request: HttpRequest, slug: str, number: int, key: str) -> HttpResponse:
    context = edition_context(request, slug, number, "")
    compiled: CompiledStation = context["station"]
    if key not in compiled.parts:
        raise Http404
    context["facts"] = lists.part_facts(compiled, compiled.parts[key])
    context["marks"] = json.dumps({"lit": [key]})
    fragment = "HX-Request" in request.headers
    return render(request, f"reader/apparatus/part{'_facts' if fragment else ''}.html", context)


@readable
def procedures(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    context = edition_context(request, slug, number, "procedures")
    context["tables"] = tables(context["station"], language()).values()
    return render(request, "reader/procedures/procedures.html", context)


@readable
def procedure(request: HttpRequest, slug: str, number: int, family: str) -> HttpResponse:
    context = edition_context(request, slug, number, "procedures")
    compiled: CompiledStation = context["station"]
    if not (table := tables(compiled, language()).get(family)):
        raise Http404
    doubts = [doubt for doubt in compiled.spec.doubts if doubt.clause in table.clauses]
    return render(
        request, "reader/procedures/procedure.html", context | {"table": table, "doubts": doubts}
    )


@readable
def play(request: HttpRequest, slug: str, number: int, key: str) -> HttpResponse:
    context = edition_context(request, slug, number, "procedures")
    if not (chosen := context["station"].procedures.get(key)):
        raise Http404
    table = tables(context["station"], language())[chosen.family]
    return render(
        request, "reader/procedures/play.html", context | {"procedure": chosen, "table": table}
    )


@readable
def locking(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    context = edition_context(request, slug, number, "locking")
    context["locking"] = lists.locking_table(context["station"])
    return render(request, "reader/apparatus/locking.html", context)


@readable
def signals(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    context = edition_context(request, slug, number, "signals")
    context["signals"] = lists.signals(context["station"])
    return render(request, "reader/apparatus/signals.html", context)


@readable
def proof(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    context = edition_context(request, slug, number, "proof")
    report = context["report"] = report_of(context["edition"])
    context["outdated"] = outdated(context["edition"])
    context["renewed"] = is_renewed(context["edition"])
    assumptions = report.assumptions if report else ()
    context["declared"] = [each for each in assumptions if each.declared]
    context["standing"] = [each for each in assumptions if not each.declared]
    return render(request, "reader/edition/proof.html", context)


@readable
def sources(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    context = edition_context(request, slug, number, "sources")
    context["reconstructions"] = lists.reconstructions(context["station"])
    return render(request, "reader/edition/sources.html", context)


@marks.slow
@readable
def booklet(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    context = edition_context(request, slug, number, "booklet")
    compiled: CompiledStation = context["station"]
    context |= {
        "tables": tables(compiled, language()).values(),
        "locking": lists.locking_table(compiled),
        "signals": SimpleLazyObject(lambda: lists.signals(compiled)),
        "drawings": [[post] for post in compiled.playable] or [[]],
    }
    return render(request, "reader/edition/booklet.html", context)
