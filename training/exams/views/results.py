"""An exam's gradebook, statistics, audit trail and spreadsheets."""

from typing import Any

from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from project.accounts.roles import actor_of
from project.web.lanes import marks
from training.downloads import spreadsheet
from training.exams import permissions
from training.exams.models import When
from training.exams.services.results import analysis, answers_given, exports, gradebook, regrading
from training.exams.services.rules import disclosure

PAGE_SIZE = 50
# The plot of scores, in the units of its drawing.
BAR, TALLEST, FLOOR = 50, 130, 160


@require_safe
def grades(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    users = gradebook.narrowed(exam, request.GET.get("only", ""))
    users = gradebook.searched(users, request.GET.get("q", ""))
    users = gradebook.with_membership(users, exam)
    page = Paginator(users, PAGE_SIZE).get_page(request.GET.get("page"))
    counts = exam.attempts.filter(preview=False).aggregate(
        trainees=Count("user", distinct=True),
        sitting=Count("pk", filter=Q(submitted_at=None)),
        unmarked=Count("pk", filter=Q(submitted_at__isnull=False, percent=None)),
    )
    context = {
        "exam": exam,
        "page": page,
        "results": gradebook.results(exam, page),
        "counts": counts,
        "late": gradebook.with_late_answers(exam),
        "outdated": regrading.outdated(exam),
        "marks_shown": disclosure.shows_marks(exam),
        "releasable": {exam.show_marks, exam.show_key} & {When.CLOSED, When.RELEASED},
    }
    return render(request, "exams/results/gradebook.html", context)


@marks.slow
@require_safe
def statistics(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    sample, question = request.GET.get("sample", ""), request.GET.get("question", "")
    sample = sample if sample in analysis.SAMPLES else "counted"
    if question.isdecimal() and len(question) < 10:
        given = answers_given.tally(exam, int(question), sample)
        page = Paginator(given, PAGE_SIZE).get_page(request.GET.get("page"))
        return render(request, "exams/results/answers_given.html", {"exam": exam, "page": page})
    found = analysis.analyse(exam, sample)
    context = {
        "exam": exam,
        "analysis": found,
        "figures": found.figures,
        "uncounted": answers_given.UNCOUNTED,
        "bars": _bars(found.bands),
        "pass_x": round(exam.pass_mark / 100 * BAR * analysis.BANDS),
    }
    return render(request, "exams/results/statistics.html", context)


def _bars(bands: list[int]) -> list[dict[str, Any]]:
    heights = [round(TALLEST * count / max(*bands, 1)) for count in bands]
    return [
        {"x": band * BAR, "y": FLOOR - height, "height": height, "count": count, "low": band * 10}
        for band, (count, height) in enumerate(zip(bands, heights, strict=True))
    ]


@require_safe
def trail(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    entries = exam.entries.select_related("actor", "trainee")
    page = Paginator(entries, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "exams/results/audit.html", {"exam": exam, "page": page})


@marks.slow
@require_safe
def export(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = permissions.own_exam(actor_of(request), exam_id)
    sheets = {
        _("Attempts"): exports.attempts(exam),
        _("Gradebook"): exports.results(exam),
        _("Answers"): exports.answers(exam),
        _("Statistics"): exports.statistics(exam),
    }
    return spreadsheet(str(exam), request.GET.get("format", "xlsx"), sheets)
