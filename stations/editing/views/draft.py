"""A draft as a whole: its contents, its comparison, a trial run, catching up and discarding."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.comparison import compare
from stations.editing import articles, changing, contents
from stations.editing.trials import simulator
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
    station = contents.read(draft.files, draft.slug).station
    if station is None:
        raise Refused(_("Mend the mistakes in the files first."))
    choice = request.POST.get("choice", "")
    return redirect(simulator().start_trial(actor_of(request), draft.files, station, choice))


@require_POST
@on_draft
@telling("change")
def catch_up(request: HttpRequest, draft: Draft) -> HttpResponse:
    if clashes := changing.catch_up(actor_of(request), draft.pk):
        message = _(
            "Both changed the same lines in %(files)s. There the draft's lines were kept: "
            "check below that it undoes nothing by accident."
        )
        messages.warning(request, message % {"files": ", ".join(clashes)})
    else:
        messages.success(request, _("The draft now includes the newer edition's changes."))
    return redirect(draft.url("changes"))


@require_POST
@on_draft
@telling("change")
def discard(request: HttpRequest, draft: Draft) -> HttpResponse:
    changing.discard(actor_of(request), draft.pk, version_seen(request))
    messages.success(request, _("The draft has been discarded."))
    return redirect("admin:index")
