"""Marking, overriding and regrading."""

from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from project.accounts.roles import actor_of
from project.refusals import Refused
from training.exams import forms, permissions
from training.exams.models import Response
from training.exams.services.results import marking, regrading, reopening
from training.exams.views.common import explained
from training.exams.views.results import PAGE_SIZE
from training.questions.models import Type

ESSAYS_A_PAGE = 20


@require_safe
def essays(request: HttpRequest, exam_id: int) -> HttpResponse:
    """Show the essays to mark, question by question and without names."""
    exam = permissions.own_exam(actor_of(request), exam_id)
    written = Response.objects.filter(
        attempt__exam=exam, attempt__preview=False, attempt__submitted_at__isnull=False
    ).filter(version__type=Type.ESSAY, fraction=None)
    if "all" not in request.GET:
        written = written.filter(override=None)
    ordered = written.select_related("version").order_by(F("version__question"), "attempt_id")
    page = Paginator(ordered, ESSAYS_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "exams/marking/marking.html", {"exam": exam, "page": page})


@require_POST
def mark(request: HttpRequest, attempt_id: UUID, position: int) -> HttpResponse:
    """Save one mark. htmx gets the form back, so that what is typed in the others stays."""
    actor = actor_of(request)
    attempt = permissions.marked_attempt(actor, attempt_id)
    response, problem = get_object_or_404(attempt.responses, position=position), ""
    try:
        given = forms.valid(forms.MarkForm, request)
        response = marking.give_mark(actor, attempt_id, position, **given)
    except Refused as refusal:
        if "HX-Request" not in request.headers:
            raise
        problem = str(refusal)
    if "HX-Request" not in request.headers:
        return redirect(attempt)
    if not problem and "refresh" in request.POST:
        return HttpResponse(headers={"HX-Refresh": "true"})
    context = {"response": response, "problem": problem, "saved": not problem}
    context["refresh"] = "refresh" in request.POST
    return render(request, "exams/marking/mark_form.html", context)


@require_POST
def override(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = permissions.marked_attempt(actor_of(request), attempt_id)
    with explained(request, _("The result has been changed.")):
        marking.override(actor_of(request), attempt_id, **forms.valid(forms.OverrideForm, request))
    return redirect(attempt)


@require_POST
def end(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = permissions.marked_attempt(actor_of(request), attempt_id)
    with explained(request):
        marking.end(actor_of(request), attempt_id, **forms.valid(forms.ReasonForm, request))
    return redirect(attempt)


@require_POST
def reopen(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = permissions.marked_attempt(actor_of(request), attempt_id)
    with explained(request, _("The attempt is open again, and its new time is running.")):
        reopening.reopen(actor_of(request), attempt_id, **forms.valid(forms.ReopenForm, request))
    return redirect(attempt)


@require_POST
def accept(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = permissions.marked_attempt(actor_of(request), attempt_id)
    with explained(request, _("The late answer now counts.")):
        given = forms.valid(forms.AcceptForm, request)
        reopening.accept(actor_of(request), attempt_id, given["late"], given["reason"])
    return redirect(attempt)


@require_POST
def delete(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = permissions.marked_attempt(actor_of(request), attempt_id)
    with explained(request, _("The attempt has been deleted.")):
        marking.delete(actor_of(request), attempt_id, **forms.valid(forms.ReasonForm, request))
        return redirect("exams:gradebook", attempt.exam_id)
    return redirect(attempt)


@require_http_methods(["GET", "HEAD", "POST"])
def regrades(request: HttpRequest, exam_id: int) -> HttpResponse:
    actor = actor_of(request)
    exam = permissions.own_exam(actor, exam_id)
    if request.method == "POST":
        with explained(request):
            reason, dry = (
                forms.valid(forms.ReasonForm, request)["reason"],
                "apply" not in request.POST,
            )
            return redirect(regrading.begin(actor, exam_id, dry_run=dry, reason=reason))
    jobs = exam.regrades.select_related("actor")[:PAGE_SIZE]
    return render(request, "exams/marking/regrades.html", {"exam": exam, "jobs": jobs})


@require_safe
def regrade(request: HttpRequest, exam_id: int, regrade_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    job = get_object_or_404(exam.regrades, pk=regrade_id)
    changes = job.changes.select_related("attempt__user")
    page = Paginator(changes, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"exam": exam, "job": job, "page": page, "kept": regrading.kept_answers(job)}
    return render(request, "exams/marking/regrade.html", context)
