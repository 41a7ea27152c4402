"""Exams by person and by class."""

from django.core.paginator import Paginator
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from project.accounts.roles import actor_of
from training.classes.permissions import open_class, taught_by
from training.downloads import spreadsheet
from training.exams import permissions
from training.exams.models import Allowance, Exam
from training.exams.services.results import exports, gradebook
from training.exams.services.rules import disclosure
from training.exams.services.rules.terms import Terms
from training.exams.views.results import PAGE_SIZE


@require_safe
def exams(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    mine = list(permissions.to_sit(actor).select_related("classroom").order_by("-pk"))
    allowed = {each.exam_id: each for each in Allowance.objects.filter(user=actor)}
    rows = [
        {
            "result": result,
            "terms": Terms(result.exam, allowed.get(result.exam.pk) or Allowance()),
            "shown": disclosure.shows_marks(result.exam),
            "sitting": any(attempt.open for attempt in result.attempts),
        }
        for result in gradebook.table([actor], mine)[0]
    ]
    context = {
        "rows": rows,
        "teaches": actor.has_role("instructor"),
        "classes": taught_by(actor).filter(archived=False),
        "exams": _counted(permissions.set_by(actor).filter(classroom__archived=False)),
        "archived": _counted(permissions.set_by(actor).filter(classroom__archived=True)),
        "ready_made": permissions.ready_made(actor).order_by("key"),
    }
    return render(request, "exams/lists/list.html", context)


@require_safe
def class_exams(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = open_class(actor_of(request), class_id)
    context = {"classroom": classroom, "exams": _counted(classroom.exams.all())}
    return render(request, "exams/lists/class_exams.html", context)


@require_safe
def class_gradebook(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = open_class(actor_of(request), class_id)
    if "format" in request.GET:
        sheets = {_("Gradebook"): exports.of_class(classroom)}
        return spreadsheet(classroom.name, request.GET["format"], sheets)
    trainees = gradebook.searched(gradebook.of_class(classroom), request.GET.get("q", ""))
    page = Paginator(trainees, PAGE_SIZE).get_page(request.GET.get("page"))
    columns = list(classroom.exams.all())
    rows = list(zip(page, gradebook.table(page, columns), strict=True))
    context = {"classroom": classroom, "exams": columns, "page": page, "rows": rows}
    context["members"] = set(classroom.trainees().values_list("pk", flat=True))
    return render(request, "exams/lists/class_gradebook.html", context)


def _counted(listed: QuerySet[Exam]) -> QuerySet[Exam]:
    real = Q(attempts__preview=False)
    unmarked = real & Q(attempts__submitted_at__isnull=False, attempts__percent=None)
    counts = {"sat": Count("attempts", filter=real), "unmarked": Count("attempts", filter=unmarked)}
    return listed.select_related("classroom").annotate(**counts).order_by("-pk")
