"""One article in a form, beside its preview."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.once import changes_nothing
from stations.editing.forms import ArticleForm
from stations.editing.services import articles, changing, contents, splicing, starting
from stations.editing.views.common import difference, on_draft, show, telling
from stations.instruction.markup import render_markdown
from stations.interlocking.library import StationFolder
from stations.interlocking.schema.station import Clause
from stations.interlocking.station import CompiledStation
from stations.models import Draft

PREVIEW_CHARACTERS = 50_000


@on_draft
def article(request: HttpRequest, draft: Draft, clause_id: str = "") -> HttpResponse:
    known, posted = articles.articles_of(draft.files), request.method == "POST"
    if clause_id and clause_id not in known and not posted:
        raise Http404
    form = ArticleForm(request.POST if posted else None, known, clause_id)
    stamp = changing.article_stamp(draft.files, clause_id)
    context: dict[str, Any] = {"seen": request.POST.get("seen", stamp), "clause_id": clause_id}
    if form.is_valid():
        clause, after = form.clause(), form.cleaned_data["after"]
        # Unless this editor moved it, the article stays wherever it stands by now.
        moved = not clause_id or after != request.POST.get("was_after")
        try:
            actor, seen = actor_of(request), context["seen"]
            changing.save_article(actor, draft.pk, clause, seen, after if moved else None)
        except changing.Conflict:
            context |= _conflict(draft, clause)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("The article is saved in the draft."))
            return redirect(draft.url("article", clause.id))
    status = 409 if "conflict" in context else 400 if form.errors else 200
    context["was_after"] = request.POST.get("was_after", form.initial["after"])
    context["previews"] = _previews(draft, {name: form[name].value() for name in form.fields})
    return show(request, draft, "text", "article", status, form=form, **context)


@changes_nothing
@require_POST
@on_draft
def preview(request: HttpRequest, draft: Draft) -> HttpResponse:
    context = {"previews": _previews(draft, request.POST.dict())}
    return render(request, "editing/article.html#preview", context)


@require_POST
@on_draft
@telling("change")
def remove(request: HttpRequest, draft: Draft, clause_id: str) -> HttpResponse:
    changing.remove_article(actor_of(request), draft.pk, clause_id, request.POST.get("seen", ""))
    messages.success(request, _("The article is removed from the draft."))
    return redirect(draft)


def _conflict(draft: Draft, typed: Clause) -> dict[str, Any]:
    draft.refresh_from_db()
    saved = articles.articles_of(draft.files).get(typed.id)
    lines = difference(_written(saved.clause) if saved else "", _written(typed))
    return {"conflict": lines, "seen": saved.stamp if saved else ""}


def _written(clause: Clause) -> str:
    return splicing.dump(clause.model_dump(mode="json", exclude_defaults=True))


def _previews(draft: Draft, values: dict[str, Any]) -> dict[str, dict[str, str]]:
    station, previews = _nearest_station(draft), {}
    for language in ("nl", "en"):
        source = (values.get(language) or "")[:PREVIEW_CHARACTERS]
        previews[language] = {
            "heading": f"{values.get('number') or ''} {values.get(f'title_{language}') or ''}",
            "html": mark_safe(render_markdown(station, source, language).html),
        }
    return previews


def _nearest_station(draft: Draft) -> CompiledStation:
    """Articles can be written while the apparatus has a mistake in it."""
    if station := contents.read(draft.files, draft.slug).station:
        return station
    if draft.based_on:
        return draft.based_on.compiled()
    return StationFolder.open(starting.STARTER).compile()
