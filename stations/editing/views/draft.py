"""A draft as a whole: its contents, its comparison, a trial run, catching up and discarding."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.roles import actor_of
from stations.comparison import compare
from stations.editing.services import articles, changing, contents, taking_in
from stations.editing.services.merging.clashes import MINE
from stations.editing.views import clashes
from stations.editing.views.common import on_draft, show, telling, version_seen
from stations.models import Draft


@require_safe
@on_draft
def overview(request: HttpRequest, draft: Draft) -> HttpResponse:
    before = draft.based_on.compiled().clauses if draft.based_on else None
    rows = [
        {
            "clause": article.clause,
            "added": before is not None and key not in before,
            "changed": before is not None and before.get(key, article.clause) != article.clause,
        }
        for key, article in articles.articles_of(draft.files).items()
    ]
    return show(request, draft, "text", "overview", articles=rows)


@require_safe
@on_draft
def changes(request: HttpRequest, draft: Draft) -> HttpResponse:
    station, old = contents.read(draft.files, draft.slug).station, draft.follows
    if request.GET.get("with") == "origin":
        old = draft.based_on
    result = compare(old.compiled(), station) if old and station else None
    return show(request, draft, "changes", "changes", result=result, old=old)


@on_draft
@telling("try")
def trial(request: HttpRequest, draft: Draft) -> HttpResponse:
    if request.method != "POST":
        return show(request, draft, "try", "try")
    return redirect(changing.try_out(actor_of(request), draft.pk, request.POST.get("choice", "")))


@on_draft
@telling("change")
def catch_up(request: HttpRequest, draft: Draft) -> HttpResponse:
    """Takes in an edition at once if nothing clashes, and otherwise asks."""
    asked = request.GET.get("edition")
    news = next((n for n in taking_in.news_for(draft) if asked in (None, str(n.edition.pk))), None)
    choices, merged = clashes.choices_in(request), None
    if news and request.method == "POST":
        merged = changing.take_in(actor_of(request), draft.pk, news.edition.pk, choices)
        if merged and not merged.unsettled:
            messages.success(request, _("The draft now includes the newer edition's changes."))
            return redirect(draft.url("changes"))
        if not choices:
            return redirect(f"{draft.url('catch_up')}?edition={news.edition.pk}")
    elif news:
        merged = news.merged(draft, {})
    if not (news and merged and merged.clashes):
        return redirect(draft.url("changes"))
    sections = [(news.edition, clashes.rows(merged, news.edition.label, draft_is=MINE))]
    return show(request, draft, "", "clashes", 400 if choices else 200, sections=sections)


@require_POST
@on_draft
@telling("change")
def discard(request: HttpRequest, draft: Draft) -> HttpResponse:
    changing.discard(actor_of(request), draft.pk, version_seen(request))
    messages.success(request, _("The draft has been discarded."))
    return redirect("admin:index")
