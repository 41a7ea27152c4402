"""The instructor's desk, and the instructor's tools on the pages of a run."""

import re
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from project.accounts.roles import actor_of
from project.refusals import Refused
from training.classes.permissions import open_class, taught_by
from training.desk.forms import TrainForm
from training.desk.services import comments, supervising
from training.desk.services.notes import notes_on
from training.runs.permissions import open_run
from training.runs.services import operations

_READING = re.compile(r"(?:([0-9]{1,2})[:.])?([0-9]{1,3})[:.]([0-5][0-9])")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def desk(request: HttpRequest, class_id: int | None = None) -> HttpResponse:
    actor = actor_of(request)
    classroom = None if class_id is None else open_class(actor, class_id)
    if request.method == "POST":
        _hold(request, class_id)
    rows = supervising.rows(actor, classroom)
    context = {"rows": rows, "classroom": classroom, "teaches": taught_by(actor).exists()}
    if "HX-Request" in request.headers:
        return render(request, "desk/live.html", context)
    return render(request, "desk/class.html" if classroom else "desk/desk.html", context)


def _hold(request: HttpRequest, class_id: int | None) -> None:
    actor, paused = actor_of(request), "pause" in request.POST
    classroom = None if class_id is None else open_class(actor, class_id)
    which = request.POST.get("pause" if paused else "resume", "")
    if which == "all":
        supervising.hold_all(actor, classroom, paused)
        return
    listed = supervising.live_runs(actor, classroom).values_list("pk", flat=True)
    if (run_id := next((each for each in listed if str(each) == which), None)) is None:
        raise Refused(_("This run is over."))
    operations.hold(actor, run_id, paused)


@never_cache
@require_safe
def notes(request: HttpRequest, run_id: UUID) -> HttpResponse:
    return _notes(request, run_id)


@require_POST
def fail(request: HttpRequest, run_id: UUID) -> HttpResponse:
    supervising.fail(actor_of(request), run_id, request.POST.get("part", ""))
    return _notes(request, run_id)


@require_POST
def repair(request: HttpRequest, run_id: UUID) -> HttpResponse:
    supervising.repair(actor_of(request), run_id, request.POST.get("part", ""))
    return _notes(request, run_id)


@require_POST
def train(request: HttpRequest, run_id: UUID) -> HttpResponse:
    station = open_run(actor_of(request), run_id).run.station
    form = TrainForm(request.POST, station=station, extra=True)
    if not form.is_valid():
        problems = [f"{field.label}: {field.errors[0]}" for field in form if field.errors]
        raise Refused(" ".join(problems), status=400)
    supervising.add_train(actor_of(request), run_id, form.spec())
    return _notes(request, run_id)


@require_POST
def withdraw(request: HttpRequest, run_id: UUID) -> HttpResponse:
    supervising.withdraw_train(actor_of(request), run_id, request.POST.get("number", ""))
    return _notes(request, run_id)


@require_POST
def comment(request: HttpRequest, run_id: UUID) -> HttpResponse:
    moment = _moment(request.POST.get("time", "").strip())
    added = comments.add(actor_of(request), run_id, request.POST.get("text", ""), moment)
    if not added.run.live:
        messages.success(request, _("The comment is on the timeline."))
    return _after_comment(request, run_id)


@require_POST
def remove_comment(request: HttpRequest, run_id: UUID, comment_id: int) -> HttpResponse:
    comments.remove(actor_of(request), run_id, comment_id)
    return _after_comment(request, run_id)


def _moment(reading: str) -> int | None:
    if not reading:
        return None
    if not (match := _READING.fullmatch(reading)):
        raise Refused(_("Write the moment as the clock shows it, such as 0:02:30."), status=400)
    hours, minutes, seconds = (int(number or 0) for number in match.groups())
    return ((hours * 60 + minutes) * 60 + seconds) * 1000


def _after_comment(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = open_run(actor_of(request), run_id).run
    if "HX-Request" not in request.headers:
        return redirect(run)
    return _notes(request, run_id) if run.live else HttpResponseClientRefresh()


def _notes(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = open_run(actor_of(request), run_id)
    context = {"desk": notes_on(access), "access": access, "run": access.run}
    return render(request, "desk/notes.html", context)
