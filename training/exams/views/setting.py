"""An exam's settings, and what can be done to it as a whole."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from project.accounts.roles import actor_of
from project.refusals import Refused
from training.classes.permissions import open_class, taught_by
from training.exams import forms, permissions
from training.exams.models import Allowance, Exam
from training.exams.services.rules.rescheduling import EndsAttempts
from training.exams.services.setting import authoring
from training.exams.views.common import explained, posted

form_page = require_http_methods(["GET", "HEAD", "POST"])


@form_page
def new(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = open_class(actor_of(request), class_id)
    form = forms.SettingsForm(posted(request))
    if form.is_valid():
        exam = authoring.create(actor_of(request), class_id, **form.cleaned_data)
        return redirect("exams:questions", exam.pk)
    return render(request, "exams/setting/new.html", {"classroom": classroom, "form": form})


@form_page
def settings(request: HttpRequest, exam_id: int) -> HttpResponse:
    actor = actor_of(request)
    # The form writes on its instance, and the page's heading should not show what was refused.
    form = forms.SettingsForm(posted(request), instance=permissions.own_exam(actor, exam_id))
    if form.is_valid() and not _goes_back(request):
        try:
            authoring.change(actor, exam_id, end_attempts=_sure(request), **form.cleaned_data)
        except EndsAttempts as ending:
            return _ask_first(request, permissions.own_exam(actor, exam_id), ending)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("The settings have been saved."))
            return redirect("exams:settings", exam_id)
    days = forms.DaysForm(initial={"days": request.GET.get("days", 0)})
    context = {"exam": permissions.own_exam(actor, exam_id), "form": form, "days": days}
    return render(request, "exams/setting/settings.html", context)


@require_POST
def publish(request: HttpRequest, exam_id: int) -> HttpResponse:
    with explained(request):
        authoring.publish(actor_of(request), exam_id, "hide" not in request.POST)
    return redirect("exams:questions", exam_id)


@require_POST
def release(request: HttpRequest, exam_id: int) -> HttpResponse:
    authoring.release(actor_of(request), exam_id, "withhold" not in request.POST)
    return redirect("exams:gradebook", exam_id)


@form_page
def copy(request: HttpRequest, exam_id: int) -> HttpResponse:
    actor = actor_of(request)
    exam, classes = (
        permissions.readable_exam(actor, exam_id),
        taught_by(actor).filter(archived=False),
    )
    form = forms.CopyForm(classes, posted(request), initial={"classroom": exam.classroom_id})
    if form.is_valid():
        chosen = form.cleaned_data
        made = authoring.copy(actor, exam_id, chosen["classroom"].pk, chosen["days"] or 0)
        messages.success(request, _("This is your copy. Trainees see it once you publish it."))
        return redirect("exams:questions", made.pk)
    return render(
        request, "exams/setting/copy.html", {"exam": exam, "form": form, "classes": classes}
    )


@require_POST
def postpone(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    with explained(request):
        days = forms.valid(forms.DaysForm, request)["days"] or 0
        if _goes_back(request):
            return redirect(reverse("exams:settings", args=[exam_id], query={"days": days}))
        try:
            authoring.postpone(actor_of(request), exam_id, days, end_attempts=_sure(request))
        except EndsAttempts as ending:
            return _ask_first(request, exam, ending)
        messages.success(request, _("The settings have been saved."))
    return redirect("exams:settings", exam_id)


@require_POST
def delete(request: HttpRequest, exam_id: int) -> HttpResponse:
    with explained(request, _("The exam has been deleted.")):
        authoring.delete(actor_of(request), exam_id)
        return redirect("exams:list")
    return redirect("exams:settings", exam_id)


@form_page
def allowances(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    granted = list(exam.allowances.select_related("user").order_by("user__name", "pk"))
    asked = request.GET.get("trainee")
    chosen = next((each for each in granted if str(each.user_id) == asked), None)
    initial = {name: getattr(chosen, name) for name in authoring.ALLOWED if chosen}
    form = forms.AllowanceForm(
        permissions.candidates(exam), posted(request), initial={"trainee": asked, **initial}
    )
    if form.is_valid() and _goes_back(request):
        if form.removes:
            return redirect("exams:allowances", exam_id)
    elif form.is_valid():
        trainee, reason = form.cleaned_data["trainee"], form.cleaned_data["reason"]
        try:
            if form.terms() or form.removes:
                changes = {"end_attempts": _sure(request), **form.terms()}
                authoring.allow(actor_of(request), exam_id, trainee.pk, reason, **changes)
        except EndsAttempts as ending:
            return _ask_first(request, exam, ending)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("Saved. An attempt under way gets the new time at once."))
            return redirect("exams:allowances", exam_id)
    present = {str(each.user_id): form.shown(each) for each in granted}
    context = {"exam": exam, "form": form, "granted": granted}
    context["present"] = {"": form.shown(Allowance()), **present}
    return render(request, "exams/setting/allowances.html", context)


def _sure(request: HttpRequest) -> bool:
    return "end_attempts" in request.POST


def _goes_back(request: HttpRequest) -> bool:
    """Say whether the instructor, asked first, wants their form again. If so, tell them."""
    if "go_back" in request.POST:
        messages.warning(request, _("Nothing has been saved yet."))
    return "go_back" in request.POST


def _ask_first(request: HttpRequest, exam: Exam, ending: EndsAttempts) -> HttpResponse:
    """A page that can send the same again, with the instructor's yes."""
    sent = [(name, value) for name, value in request.POST.items() if name != "csrfmiddlewaretoken"]
    context = {"exam": exam, "cuts": ending.cuts, "sent": sent}
    return render(request, "exams/setting/ends_attempts.html", context)
