"""The path through a station, its failures, and the buttons that start runs from them."""

from contextlib import suppress

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from project.accounts.arrivals import NEW_ACCOUNT
from project.accounts.guests.access import entrance, visitor_of
from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.lanes import marks
from stations.models import Edition, Station
from stations.services.editions import current_editions
from training.runs.models import Run
from training.runs.modes import GUIDED, PRACTICE, WATCH, Mode
from training.runs.services import starting as runs
from training.study.forms import FailureForm
from training.study.modes import LESSON
from training.study.services import starting
from training.study.services.path import Progress, first_lesson

MODES = (WATCH, GUIDED, PRACTICE)


def edition_in_force(slug: str) -> Edition:
    edition = get_object_or_404(Station, slug=slug).current_edition()
    if edition is None:
        raise Http404
    return edition


@require_safe
@entrance
def path(request: HttpRequest, slug: str) -> HttpResponse:
    edition, progress = edition_in_force(slug), Progress(visitor_of(request))
    station, paths = edition.compiled(), progress.paths(edition)
    asked = [each for each in paths if each.post == request.GET.get("post")]
    shown = next(iter(asked or paths), None)
    context = {
        "edition": edition,
        "station": station,
        "paths": sorted(paths, key=lambda each: station.playable.index(each.post)),
        "path": shown,
        "step": shown and shown.next_step,
        "modes": MODES,
    }
    return render(request, "study/path.html", context)


@require_POST
@entrance
def start(request: HttpRequest, slug: str) -> HttpResponse:
    edition = edition_in_force(slug)
    try:
        return redirect(_start(request, edition))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect("study:path", slug)


@require_safe
def begin(request: HttpRequest) -> HttpResponse:
    """Where a new account lands: in the first lesson, unless it has brought progress along."""
    actor = actor_of(request)
    just_made = request.session.pop(NEW_ACCOUNT, False)
    if just_made and Progress(actor).is_newcomer and (step := first_lesson(current_editions())):
        with suppress(Refused):
            return redirect(starting.start_lesson(actor, step.edition))
    return redirect("home")


@marks.slow_when_posted
@require_http_methods(["GET", "HEAD", "POST"])
@entrance
def failures(request: HttpRequest, slug: str) -> HttpResponse:
    edition, actor = edition_in_force(slug), visitor_of(request)
    station = edition.compiled()
    form = FailureForm(request.POST if request.method == "POST" else None).offer(station)
    if form.is_valid():
        key, kind, seed = (form.cleaned_data[name] for name in ("scenario", "kind", "seed"))
        try:
            mode = _mode(request)
            return redirect(starting.start_with_failure(actor, edition, key, mode, kind, seed))
        except Refused as refusal:
            messages.error(request, str(refusal))
    status = 400 if form.is_bound else 200
    context = {
        "edition": edition,
        "station": station,
        "form": form,
        "set_pieces": [shift for shift in Progress(actor).shifts(edition) if shift.spec.faults],
        "modes": MODES,
    }
    return render(request, "study/failures.html", context, status=status)


def _start(request: HttpRequest, edition: Edition) -> Run:
    actor, sent = actor_of(request), request.POST
    if sent.get("mode") == LESSON.name:
        return starting.start_lesson(actor, edition)
    if name := sent.get("procedure"):
        return starting.start_procedure(actor, edition, name, sent.get("post", ""), _mode(request))
    return runs.start(actor, edition, sent.get("scenario", ""), mode=_mode(request), once=True)


def _mode(request: HttpRequest) -> Mode:
    for mode in MODES:
        if mode.name == request.POST.get("mode"):
            return mode
    raise Refused(_("Choose whether to watch, be guided or practise."), status=400)
