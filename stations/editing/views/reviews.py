"""Asking for the checks, and following them to an edition or a refusal."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.comparison.claims import claim_changes
from stations.editing.forms import PublishForm
from stations.editing.services import (
    articles,
    contents,
    placing,
    publishing,
    safeguards,
    submitting,
)
from stations.editing.services.checking import STAGES
from stations.editing.services.merging.clashes import THEIRS
from stations.editing.views import clashes, proofs
from stations.editing.views.common import on_draft, show, telling, version_seen
from stations.language import language
from stations.models import Draft, Review
from stations.proof import DEFAULT_SECONDS, Report


@on_draft
def publish(request: HttpRequest, draft: Draft) -> HttpResponse:
    form = PublishForm(request.POST if request.method == "POST" else None, draft)
    if form.is_valid():
        options = {"correction": form.cleaned_data["correction"], "language": language()}
        options["choices"] = clashes.choices_in(request)
        try:
            actor, version = actor_of(request), version_seen(request)
            return redirect(submitting.submit(actor, draft.pk, version, form.entry(), **options))
        except placing.Unsettled as unsettled:
            return _settling(request, draft, unsettled.carried)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    reviews = draft.reviews.defer("files", "proof").select_related("asked_by")[:5]
    status = 400 if form.errors else 200
    return show(request, draft, "publish", "publish", status, form=form, reviews=reviews)


def _settling(request: HttpRequest, draft: Draft, carried: list[placing.Carried]) -> HttpResponse:
    """Asks about the clashes with scheduled editions, and sends the same entry again."""
    earlier = draft.reviews.exclude(choices={}).values_list("choices", flat=True).first()
    sections = [
        (c.edition, clashes.rows(c.merged, c.edition.label, draft_is=THEIRS, earlier=earlier))
        for c in carried
        if c.merged.clashes
    ]
    names = (*PublishForm.base_fields, "version")
    passed_on = [(name, request.POST[name]) for name in names if name in request.POST]
    context = {"sections": sections, "passed_on": passed_on, "publishing": True}
    return show(request, draft, "publish", "clashes", 409, **context)


@require_POST
@on_draft
@telling("publish")
def check(request: HttpRequest, draft: Draft) -> HttpResponse:
    actor = actor_of(request)
    return redirect(submitting.submit(actor, draft.pk, draft.version, language=language()))


@require_POST
@on_draft
@telling("publish")
def stop(request: HttpRequest, draft: Draft) -> HttpResponse:
    submitting.stop(actor_of(request), draft.pk)
    return redirect(draft.url("publish"))


@require_POST
@on_draft
def acknowledge(request: HttpRequest, draft: Draft, review_id: int) -> HttpResponse:
    actor, ticked = actor_of(request), request.POST.getlist("loss")
    try:
        again = submitting.acknowledge(actor, draft.pk, review_id, ticked, language=language())
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(draft.url("review", review_id))
    return redirect(again)


@require_safe
def review(request: HttpRequest, object_id: int, review_id: int) -> HttpResponse:
    found = get_object_or_404(Review.objects.defer("files"), draft=object_id, pk=review_id)
    context: dict[str, Any] = {"review": found, "stages": _stages(found)}
    if "HX-Request" in request.headers:
        if not found.under_way:
            return HttpResponseClientRefresh()
        return render(request, "editing/review/stages.html", context)
    draft = found.draft
    context["other_objections"] = [each for each in found.objections if not each["stage"]]
    if draft.published_as:
        context["still_to_come"] = draft.published_as.starts > timezone.localdate()
        context["issued_again"] = [
            (later, articles.sharing_a_number(later.files))
            for later in publishing.issued_again(draft.published_as)
        ]
    if found.proof and not found.under_way:
        context["report"] = report = Report.from_json(found.proof)
        context["station"] = station = contents.read(found.files, draft.slug).station
        context["story"] = proofs.story_of(report)
        context |= _losses(found)
        if station and (old := found.corrects or draft.follows):
            context["claims"] = list(claim_changes(old.compiled(), station))
    return show(request, draft, "publish", "review/page", **context)


@require_safe
def accident_drill(request: HttpRequest, object_id: int, review_id: int) -> HttpResponse:
    reviews = Review.objects.filter(proof__counterexample__has_key="drill")
    found = get_object_or_404(reviews, draft=object_id, pk=review_id)
    return proofs.drill_of(Report.from_json(found.proof))


def _losses(review: Review) -> dict[str, Any]:
    refused = review.status == Review.Status.REFUSED and bool(review.entry)
    asking, draft = refused and safeguards.unacknowledged(review), review.draft
    return {
        "compared": safeguards.compared_in(review),
        "loses": bool(safeguards.keys_of(review)),
        "asking": asking,
        "can_tick": asking and review.version == draft.version and not draft.published_as,
    }


def _stages(review: Review) -> list[dict[str, Any]]:
    titles = {
        "files": _("The files make sense"),
        "drills": _("Every drill holds"),
        "procedures": _("Every procedure and scenario can be worked"),
        "proof": _("The interlocking is proved safe"),
    }
    rows = []
    for stage in STAGES:
        done, total = review.progress.get(stage, (0, None))
        objections = [each for each in review.objections if each["stage"] == stage]
        state = "failed" if objections else "passed"
        if done != total:
            busy = total is not None and review.status == Review.Status.RUNNING
            state = "busy" if busy else "waiting" if review.under_way else "skipped"
        row: dict[str, Any] = {"title": titles[stage], "done": done, "total": total, "state": state}
        counted = stage in ("drills", "procedures") and not objections
        if (stage, state) == ("proof", "busy") and review.heard_at:
            # The proof cannot tell how far it is, but it has a time limit.
            taken = (timezone.now() - review.heard_at).total_seconds()
            row["patience"] = (int(taken), int(DEFAULT_SECONDS))
        rows.append(row | {"objections": objections, "counted": counted})
    return rows
