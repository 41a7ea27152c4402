"""The course on principles: its contents, a chapter, and the buttons on them."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from project.accounts.guests.access import entrance, open_to_guests
from project.accounts.models import User
from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.reader.permissions import readable
from training.runs import hooks as run_hooks
from training.study.forms import ChapterAnswerForm, ChapterPartForm
from training.study.models import ChapterProgress, Part
from training.study.services import course
from training.study.services.chapters import Chapter, chapter_named

SECTIONS = {Part.ACCIDENT: "idea", Part.LOCK: "lock", Part.QUESTIONS: "real"}


@open_to_guests
@readable
def contents(request: HttpRequest) -> HttpResponse:
    rows = course.progress_of(_reader(request))
    left = [each for each, row in rows if not row.completed_at]
    context = {"rows": rows, "next": left[0] if left else None, "done": len(rows) - len(left)}
    return render(request, "study/course/contents.html", context)


@open_to_guests
@never_cache
@readable
def chapter(request: HttpRequest, chapter: str) -> HttpResponse:
    shown, user = _chapter(chapter), _reader(request)
    if user:
        run_hooks.require_may_practise.call(user)
        # An experiment that has reached its end counts, by whichever way it was left.
        if course.live_runs(user, shown).exists():
            course.settle(user, shown)
    rows = course.progress_of(user)
    row = rows[shown.number - 1][1]
    live = {course.place_of(run)[1]: run for run in course.live_runs(user, shown)} if user else {}
    tries = [
        {"part": part, "box": shown.box(locked=part is Part.LOCK), "run": live.get(part)}
        for part in (Part.ACCIDENT, Part.LOCK)
    ]
    later = rows[shown.number :] + rows[: shown.number - 1]
    context = {
        "chapter": shown,
        "station": shown.box(),
        "progress": row,
        "rows": rows,
        "without_lock": tries[0],
        "with_lock": tries[1],
        "questions": _questions(shown, row) if row.reached == Part.QUESTIONS else [],
        "following": next((each for each, its in later if not its.completed_at), None),
    }
    return render(request, "study/course/chapter.html", context)


@require_POST
@entrance
def start(request: HttpRequest, chapter: str) -> HttpResponse:
    shown, form = _chapter(chapter), ChapterPartForm(request.POST)
    if not form.is_valid():
        raise Refused(_("This chapter has no such part."), status=400)
    part, afresh = Part(form.cleaned_data["part"]), form.cleaned_data["afresh"]
    try:
        return redirect(course.work_box(actor_of(request), shown, part, afresh=afresh))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(shown.url)


@open_to_guests
@require_POST
def read_on(request: HttpRequest, chapter: str) -> HttpResponse:
    """From the end of an experiment, back to the text that follows it."""
    shown = _chapter(chapter)
    reached = course.settle(actor_of(request), shown)
    return redirect(f"{shown.url}#{SECTIONS[reached]}")


@open_to_guests
@require_POST
def answer(request: HttpRequest, chapter: str) -> HttpResponse:
    shown, form = _chapter(chapter), ChapterAnswerForm(request.POST)
    try:
        if not form.is_valid():
            raise Refused(_("Choose one of the answers."), status=400)
        key = form.cleaned_data["question"]
        course.answer(actor_of(request), shown, key, form.cleaned_data["answer"])
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(shown.url)
    return redirect(f"{shown.url}#question-{key}")


@open_to_guests
@require_POST
def skip(request: HttpRequest) -> HttpResponse:
    course.skip(actor_of(request))
    messages.info(request, _("The course is off your path. You can still take it at any time."))
    return redirect("home")


def _reader(request: HttpRequest) -> User | None:
    return request.user if isinstance(request.user, User) else None


def _chapter(slug: str) -> Chapter:
    if (found := chapter_named(slug)) is None:
        raise Http404
    return found


def _questions(chapter: Chapter, row: ChapterProgress) -> list[dict[str, Any]]:
    return [
        {
            "key": key,
            "spec": spec,
            "chosen": row.answers.get(key),
            "solved": course.is_solved(chapter, row, key),
        }
        for key, spec in chapter.questions.items()
    ]
