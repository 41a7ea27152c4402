"""A candidate's pages, and what their script calls."""

from uuid import UUID

from django.db.models import Prefetch, Q, QuerySet, prefetch_related_objects
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.request import RawPostDataException
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from pydantic import BaseModel, ConfigDict, ValidationError

from project.accounts.roles import actor_of
from project.db.prepared import prepared
from project.refusals import Refused
from project.web import cached_markup
from project.web.lanes import marks
from training.exams import permissions
from training.exams.models import Attempt, Exam, Response, Slot
from training.exams.services import sitting
from training.exams.services.results import gradebook, reopening
from training.exams.services.rules import closing, disclosure, editions, scoring, timing
from training.exams.services.rules.terms import terms_of
from training.exams.views.common import explained
from training.questions.services import answering
from training.runs.models import Run, Seat
from training.runs.services.findings import worded_findings


class _Answer(BaseModel):
    model_config = ConfigDict(strict=True)
    values: list[str]
    sequence: int | None = None
    flagged: bool | None = None


@never_cache
@require_safe
def cover(request: HttpRequest, exam_id: int) -> HttpResponse:
    actor = actor_of(request)
    # A whole class comes at once, and for them this one cheap query is enough.
    offered = permissions.offered_exam(actor, exam_id)
    exam = offered or permissions.open_exam(actor, exam_id)
    if permissions.teaches(actor, exam):
        return redirect("exams:questions", exam_id)
    own = sitting.attempts_at(exam, actor)
    attempts = [sitting.current(actor, each.pk) if each.open else each for each in own]
    terms = terms_of(exam, actor.pk)
    context = {
        "exam": exam,
        "terms": terms,
        "result": gradebook.result_of(actor, exam, attempts),
        "running": next((each for each in attempts if each.open), None),
        "obstacle": terms.obstacle(attempts) if offered else _("This exam can no longer be sat."),
        "marks": disclosure.shows_marks(exam),
        "requires": bool(_required_slots(exam)),
        "grace": timing.GRACE.seconds,
    }
    return render(request, "exams/sitting/cover.html", context)


@prepared
def _required_slots(exam: Exam) -> QuerySet[Slot, int]:
    required = Slot.objects.filter(Q(required=True) | Q(section__required=True), section__exam=exam)
    return required.values_list("pk", flat=True)


@require_POST
def start(request: HttpRequest, exam_id: int) -> HttpResponse:
    with explained(request):
        return redirect(sitting.start(actor_of(request), exam_id, request.POST.get("code", "")))
    return redirect("exams:exam", exam_id)


@require_POST
def preview(request: HttpRequest, exam_id: int) -> HttpResponse:
    with explained(request):
        return redirect(sitting.preview(actor_of(request), exam_id))
    return redirect("exams:questions", exam_id)


@never_cache
@require_safe
def attempt(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    found = sitting.current(actor_of(request), attempt_id)
    if found.open and found.user == request.user:
        return _paper(request, found)
    return _result(request, closing.grade_tasks(found) if found.percent is None else found)


def _responses(found: Attempt) -> list[Response]:
    responses = _with_questions(found)
    for response in responses:
        response.attempt = found
    if started := [response for response in responses if response.run_id]:
        prefetch_related_objects(started, Prefetch("run", Run.objects.defer("snapshot")))
    return responses


@prepared
def _with_questions(attempt: Attempt) -> QuerySet[Response]:
    responses = Response.objects.filter(attempt=attempt)
    return responses.select_related("version", "slot__section").defer("version__words")


def _paper(request: HttpRequest, found: Attempt) -> HttpResponse:
    config = {"url": found.get_absolute_url(), "state": sitting.state(found)}
    responses, terms = _responses(found), terms_of(found.exam, found.user_id)
    questions = [(each, sitting.task_time(found, each, terms)) for each in responses]
    context = {"attempt": found, "exam": found.exam, "responses": responses, "questions": questions}
    return cached_markup.render(request, "exams/sitting/paper.html", {**context, "config": config})


def _result(request: HttpRequest, found: Attempt) -> HttpResponse:
    actor, responses = actor_of(request), _responses(found)
    shown, marker = disclosure.of_attempt(actor, found), permissions.is_someone_elses(actor, found)
    seats = Seat.objects.filter(run__response__attempt=found).select_related("grade")
    grades = {seat.run_id: seat.grade for seat in seats} if shown.key else {}
    rows = [
        (
            each,
            scoring.marked_as(each),
            grade,
            worded_findings(each.run, grade) if each.run and grade else [],
        )
        for each in responses
        for grade in [grades.get(each.run_id) if each.run_id else None]
    ]
    late_answers = list(reopening.late_answers(found).order_by("response__position", "sequence"))
    context = {
        "attempt": found,
        "exam": found.exam,
        "rows": rows,
        "shown": shown,
        "marks_known": marker and disclosure.shows_marks(found.exam),
        "editions": editions.of_attempt(found),
        "unmet": [] if found.open else scoring.unmet(found, responses),
        "stops": timing.stops(found, timezone.now()),
        "late_answers": late_answers,
        "late_waiting": any(late.waiting for late in late_answers),
        "marker": marker,
        "status": gradebook.result_of(found.user, found.exam, [found]).status,
        "entries": found.entries.select_related("actor") if marker else (),
        "back": reverse("exams:gradebook" if marker else "exams:exam", args=[found.exam_id]),
    }
    return render(request, "exams/sitting/result.html", context)


@marks.urgent
@never_cache
@require_safe
def state(request: HttpRequest, attempt_id: UUID) -> JsonResponse:
    return JsonResponse(sitting.state(sitting.current(actor_of(request), attempt_id)))


@marks.urgent
@require_POST
def answer(request: HttpRequest, attempt_id: UUID, position: int) -> JsonResponse:
    try:
        sent = _Answer.model_validate_json(request.body)
    except (ValidationError, RawPostDataException) as error:
        permissions.own_attempt(actor_of(request), attempt_id)
        message = _("Send a JSON object with these fields: %(fields)s.")
        raise Refused(message % {"fields": ", ".join(_Answer.model_fields)}, status=400) from error
    try:
        saved = sitting.save(
            actor_of(request),
            attempt_id,
            position,
            sent.values,
            sequence=sent.sequence,
            flagged=sent.flagged,
            read=answering.from_form,
        )
    except sitting.TooLate as refusal:
        return JsonResponse({"error": str(refusal), "late": True}, status=refusal.status)
    return JsonResponse({"sequence": saved.sequence, "answered": saved.answered})


@marks.urgent
@require_POST
def task(request: HttpRequest, attempt_id: UUID, position: int) -> HttpResponse:
    with explained(request):
        return redirect(sitting.start_task(actor_of(request), attempt_id, position))
    return redirect("exams:attempt", attempt_id)


@marks.urgent
@require_POST
def submit(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    with explained(request):
        sitting.submit(actor_of(request), attempt_id)
    return redirect("exams:attempt", attempt_id)
