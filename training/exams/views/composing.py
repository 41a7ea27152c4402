"""The page on which an exam gets its questions."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from project.accounts.roles import actor_of
from training.exams import forms, permissions
from training.exams.models import Choice
from training.exams.services.rules import soundness
from training.exams.services.setting import composing
from training.exams.views.common import explained
from training.formats.marking import normalise
from training.questions.models import Question, Type
from training.questions.permissions import usable_categories, usable_questions

PAGE_SIZE = 50


@require_safe
def questions(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.readable_exam(actor_of(request), exam_id)
    standings = soundness.slot_statuses(exam)
    slots = [each.slot for each in standings]
    context = {
        "exam": exam,
        "sections": [
            (section, [each for each in standings if each.slot.section_id == section.pk])
            for section in exam.sections.all()
        ],
        "size": sum(slot.count for slot in slots if slot.versions[0].type != Type.DESCRIPTION),
        "points": sum(slot.count * slot.points for slot in slots),
        "problems": soundness.problems(exam) if slots else [],
        "editable": exam.classroom_id is not None,
        "locked": exam.attempts.filter(preview=False).exists(),
    }
    return render(request, "exams/setting/questions.html", context)


@require_POST
def add_section(request: HttpRequest, exam_id: int) -> HttpResponse:
    with explained(request):
        return _back(exam_id, f"section-{composing.add_section(actor_of(request), exam_id).pk}")
    return _back(exam_id)


@require_POST
def section(request: HttpRequest, exam_id: int, section_id: int) -> HttpResponse:
    actor = actor_of(request)
    permissions.own_exam(actor, exam_id)
    with explained(request):
        if "remove" in request.POST:
            composing.remove_section(actor, exam_id, section_id)
        else:
            changes = forms.valid(forms.SectionForm, request)
            composing.change_section(actor, exam_id, section_id, **changes)
        return _back(exam_id, f"section-{section_id}")
    return _back(exam_id)


@require_POST
def slot(request: HttpRequest, exam_id: int, slot_id: int) -> HttpResponse:
    actor = actor_of(request)
    permissions.own_exam(actor, exam_id)
    if "place" in request.POST:
        where = forms.valid(forms.PlaceForm, request)
        composing.move_slot(actor, exam_id, slot_id, where["section"], where["place"])
        return HttpResponse(status=204)
    with explained(request):
        if "remove" in request.POST:
            composing.remove_slot(actor, exam_id, slot_id)
        elif "update" in request.POST:
            composing.update_slot(actor, exam_id, slot_id)
        else:
            composing.change_slot(actor, exam_id, slot_id, **forms.valid(forms.SlotForm, request))
        return _back(exam_id, f"slot-{slot_id}")
    return _back(exam_id)


@require_http_methods(["GET", "HEAD", "POST"])
def add(request: HttpRequest, exam_id: int, section_id: int) -> HttpResponse:
    actor = actor_of(request)
    exam = permissions.own_exam(actor, exam_id)
    target, categories = get_object_or_404(exam.sections, pk=section_id), usable_categories(actor)
    draw = forms.DrawForm(
        categories, request.POST if "pool" in request.POST else None, reader=actor
    )
    ticked = [int(pk) for pk in request.POST.getlist("question") if pk.isdecimal() and len(pk) < 12]
    with explained(request):
        if draw.is_valid():
            pool, count, points = (draw.cleaned_data[name] for name in ("pool", "count", "points"))
            composing.add_draw(actor, exam_id, pool.pk, count, section_id, points)
            return _back(exam_id)
        if ticked:
            shown = _as_listed(usable_questions(actor)).filter(pk__in=ticked)
            places = {pk: place for place, pk in enumerate(shown.values_list("pk", flat=True))}
            ticked.sort(key=lambda pk: places.get(pk, -1))
            composing.add_questions(actor, exam_id, ticked, section_id)
            return _back(exam_id)
        if request.method == "POST" and not draw.is_bound:
            messages.error(request, _("Tick the questions that you want to add."))
    named = Choice.objects.filter(slot__section__exam=exam, slot__category=None)
    found = usable_questions(actor).filter(archived=False)
    found = found.exclude(pk__in=named.values("version__question"))
    pick = forms.PickForm(categories, request.GET, reader=actor)
    if pick.is_valid():
        if category := pick.cleaned_data["category"]:
            found = found.filter(category__in=category.family())
        for word in normalise(pick.cleaned_data["q"]).split():
            found = found.filter(current__words__contains=word)
    page = Paginator(_as_listed(found), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"exam": exam, "section": target, "pick": pick, "draw": draw, "page": page}
    return render(request, "exams/setting/add.html", context)


@require_POST
def correct(request: HttpRequest, exam_id: int, question_id: int) -> HttpResponse:
    question = composing.correctable(actor_of(request), exam_id, question_id)
    return redirect("questions:edit", question.pk)


@require_POST
def use_newest(request: HttpRequest, exam_id: int, question_id: int) -> HttpResponse:
    told = _("New attempts get the newest version. Regrade to mark earlier ones by it.")
    with explained(request, told):
        composing.update_question(actor_of(request), exam_id, question_id)
    return redirect("questions:question", question_id)


def _as_listed(found: QuerySet[Question]) -> QuerySet[Question]:
    """As in the bank, with the instructor's own before the bundled ones."""
    return found.order_by(F("category__owner").asc(nulls_last=True), "category__path", "pk")


def _back(exam_id: int, anchor: str = "") -> HttpResponse:
    return redirect(reverse("exams:questions", args=[exam_id]) + (anchor and f"#{anchor}"))
