"""Many questions at once: from a file, from a station, and out to a file."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_safe

from project.accounts.roles import actor_of, require_role
from project.web.lanes import marks
from stations.language import language
from stations.services.editions import current_editions
from training import importing
from training.formats.bank import Bank, join_category
from training.formats.detection import MAX_BYTES, read_questions
from training.formats.errors import InputError
from training.questions.items import Item
from training.questions.models import Question, Type
from training.questions.permissions import usable_categories, usable_questions
from training.questions.services import bank, generators, showing, transfer
from training.questions.services.categories import Path
from training.questions.views.common import number, own_paths, page_with_form, typed_category

PREVIEWED = 300
KINDS = {
    "frees": gettext_lazy("What frees this window"),
    "locks": gettext_lazy("What this locks"),
    "next": gettext_lazy("What comes next"),
    "order": gettext_lazy("The order of steps"),
    "find": gettext_lazy("Find this part"),
    "aspect": gettext_lazy("Which aspect"),
}
_FILES = {"gift": ("questions.gift.txt", "text/plain"), "xml": ("questions.xml", "application/xml")}


@marks.slow_when_posted
@page_with_form
def import_questions(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    context: dict[str, Any] = {"paths": own_paths(actor), "most_bytes": MAX_BYTES}
    if request.method != "POST":
        return render(request, "questions/import.html", context)
    below = typed_category(request)
    try:
        data, name = importing.received(request, MAX_BYTES)
        found = read_questions(data, name)
    except InputError as error:
        context["errors"] = [message.text(language()) for message in error.messages]
        return render(request, "questions/import.html", context, status=400)
    if "confirm" in request.POST:
        added = transfer.import_bank(actor, found, below)
        importing.forget(request)
        return _report(request, added)
    context = {"name": name, "ticket": importing.keep(request, data)}
    return render(request, "questions/import.html", context | _preview(request, found, below))


def _preview(request: HttpRequest, found: Bank, below: Path) -> dict[str, Any]:
    held, placed = bank.held_by(actor_of(request)), transfer.items_with_paths(found, below)
    rows = [
        {**_row(item), "category": " / ".join(path), "held": bank.identity(item, path) in held}
        for item, path in placed[:PREVIEWED]
    ]
    return {
        "rows": rows,
        "total": len(placed),
        "skipped": [each.message.text(language()) for each in found.skipped],
        "notices": [notice.text(language()) for notice in found.notices],
    }


def _row(item: Item) -> dict[str, Any]:
    return {
        "item": item,
        "type": Type(item.type).label,
        "title": item.worded(language()).title,
        "text": item.worded(language()).html(),
        "key": showing.key_in_words(item, language()),
    }


def _report(request: HttpRequest, added: list[Question]) -> HttpResponse:
    count = len(added)
    told = ngettext(
        "%(count)s question has been added.", "%(count)s questions have been added.", count
    )
    messages.success(request, told % {"count": count})
    homes = {question.category_id for question in added}
    query = {"category": homes.pop()} if len(homes) == 1 else None
    return redirect(reverse("questions:bank", query=query))


@marks.slow
@page_with_form
def generate(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    require_role(actor, "instructor")
    editions = {edition.slug: edition for edition in current_editions()}
    slug, kind = (
        request.GET.get("station", next(iter(editions), "")),
        request.GET.get("kind", "frees"),
    )
    if slug not in editions or kind not in KINDS:
        raise Http404
    edition, station = editions[slug], editions[slug].compiled()
    items = generators.generate(station, [kind])
    if request.method == "POST":
        chosen, path = set(request.POST.getlist("chosen")), typed_category(request)
        wanted = [(item, path) for item in items if item.key in chosen]
        if wanted:
            return _report(request, bank.add_new(actor, wanted, edition))
        messages.error(request, _("Tick one or more questions first."))
    own = usable_questions(actor).filter(category__owner=actor, archived=False)
    own = own.filter(current__edition__station=edition.station_id)
    held = set(own.values_list("current__content__key", flat=True))
    rows = [{**_row(item), "held": item.key in held} for item in items]
    for row, item in zip(rows, items, strict=True):
        row["key"] = [station.parts[part].full_name for part in item.targets] or row["key"]
    context = {
        "editions": editions.values(),
        "edition": edition,
        "kinds": KINDS.items(),
        "kind": kind,
        "rows": rows,
        "category": join_category((station.name, str(KINDS[kind]))),
        "paths": own_paths(actor),
    }
    return render(request, "questions/generate.html", context)


@marks.slow
@require_safe
def export(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    questions, category = usable_questions(actor).filter(archived=False), None
    if request.GET.get("category"):
        category = get_object_or_404(usable_categories(actor), pk=number(request.GET["category"]))
        questions = questions.filter(category__in=category.family())
    else:
        questions = questions.filter(category__owner=actor)
    if (chosen := request.GET.get("format", "")) in _FILES:
        name, content_type = _FILES[chosen]
        headers = {"Content-Disposition": content_disposition_header(True, name)}
        text = transfer.export(questions, chosen)
        return HttpResponse(text, f"{content_type}; charset=utf-8", headers=headers)
    fitting = set(transfer.exportable(questions))
    left_out = [question for question in questions if question not in fitting]
    context = {"category": category, "total": len(fitting), "left_out": left_out}
    return render(request, "questions/export.html", context)
