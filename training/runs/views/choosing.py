"""The page on which a scenario and posts are chosen."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from project.accounts.guests.access import entrance, visitor_of
from project.accounts.models import User
from project.refusals import Refused
from stations.language import said
from stations.models import Edition, Station
from training.runs.models import Seat, Status
from training.runs.modes import GUIDED, PRACTICE, WATCH
from training.runs.services import starting
from training.runs.services.passes import Passes


@require_http_methods(["GET", "HEAD", "POST"])
@entrance
def choose(request: HttpRequest, slug: str) -> HttpResponse:
    edition = get_object_or_404(Station, slug=slug).current_edition()
    if edition is None:
        raise Http404
    actor, status = visitor_of(request), 200
    if request.method == "POST":
        try:
            return redirect(_start(request, actor, edition))
        except Refused as refusal:
            messages.error(request, str(refusal))
            status = refusal.status
    station = edition.compiled()
    posts = [(code, said(station.spec.posts[code].name)) for code in station.playable]
    context = {"edition": edition, "station": station, "posts": posts}
    context["scenarios"] = _scenarios(actor, edition)
    return render(request, "runs/choose.html", context, status=status)


def _start(request: HttpRequest, actor: User, edition: Edition) -> str:
    posts = request.POST.getlist("posts")
    mode = next((each for each in (WATCH, GUIDED) if each.name in request.POST), PRACTICE)
    if "choosing" in request.POST and mode.drives:
        starting.playable(edition.compiled(), posts)
    scenario = request.POST.get("scenario", "")
    return starting.start(actor, edition, scenario, posts, mode=mode, once=True).get_absolute_url()


def _scenarios(actor: User, edition: Edition) -> list[dict[str, Any]]:
    station = edition.compiled()
    seats = Seat.objects.filter(
        user=actor, run__edition__station=edition.station_id, run__mode=PRACTICE.name
    )
    passes = Passes(actor)
    live = seats.filter(run__status=Status.LIVE).order_by("run__started_at")
    unfinished = dict(live.values_list("run__scenario_key", "run_id"))
    return [
        {
            "key": key,
            "spec": spec,
            "title": said(spec.title),
            "brief": said(spec.brief),
            "posts": spec.posts or station.playable,
            "passed": bool(passes.posts(edition.station_id, key, spec)),
            "unfinished": unfinished.get(key),
        }
        for key, spec in sorted(station.spec.scenarios.items(), key=lambda item: item[1].level)
    ]
