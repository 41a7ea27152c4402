"""The pages around a run: choosing one, working it, its result, and the list of them."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from project.accounts.models import User
from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.editions import current_editions
from stations.models import Edition, Station
from training.runs import clock, endpoints, hooks, operations, seating, starting
from training.runs.access import Access, open_run
from training.runs.findings import worded_findings
from training.runs.models import Seat, Status
from training.runs.modes import PRACTICE, WATCH, all_modes, mode_named

PAGE_SIZE = 25
_URLS = ("state", "past", "commands", "directives", "clock", "finish")


@require_http_methods(["GET", "HEAD", "POST"])
def choose(request: HttpRequest, slug: str) -> HttpResponse:
    edition = get_object_or_404(Station, slug=slug).current_edition()
    if edition is None:
        raise Http404
    actor, status = actor_of(request), 200
    if request.method == "POST":
        try:
            return redirect(_start(request, actor, edition))
        except Refused as refusal:
            messages.error(request, str(refusal))
            status = refusal.status
    station, language = edition.compiled(), get_language()
    posts = [(code, station.spec.posts[code].name.get(language)) for code in station.playable]
    context = {"edition": edition, "station": station, "posts": posts}
    context["scenarios"] = _scenarios(actor, edition)
    return render(request, "runs/choose.html", context, status=status)


def _start(request: HttpRequest, actor: User, edition: Edition) -> str:
    posts = request.POST.getlist("posts")
    mode = WATCH if "watch" in request.POST else PRACTICE
    if "choosing" in request.POST and mode.drives:
        starting.playable(edition.compiled(), posts)
    scenario = request.POST.get("scenario", "")
    return starting.start(actor, edition, scenario, posts, mode=mode).get_absolute_url()


def _scenarios(actor: User, edition: Edition) -> list[dict[str, Any]]:
    station, language = edition.compiled(), get_language()
    seats = Seat.objects.filter(
        user=actor, run__edition__station=edition.station_id, run__mode=PRACTICE.name
    )
    passed = set(seats.filter(grade__passed=True).values_list("run__scenario_key", flat=True))
    live = seats.filter(run__status=Status.LIVE).order_by("run__started_at")
    unfinished = dict(live.values_list("run__scenario_key", "run_id"))
    return [
        {
            "key": key,
            "spec": spec,
            "title": spec.title.get(language),
            "brief": spec.brief.get(language) if spec.brief else "",
            "posts": spec.posts or station.playable,
            "passed": key in passed,
            "unfinished": unfinished.get(key),
        }
        for key, spec in sorted(station.spec.scenarios.items(), key=lambda item: item[1].level)
    ]


@never_cache
@require_safe
def page(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = open_run(actor_of(request), run_id)
    if not access.run.live:
        return redirect(access.result_url)
    if access.seat and access.seat.away:
        seating.come_back(access.user, run_id)
        access = open_run(access.user, run_id)
    urls = {name: reverse(f"runs:{name}", args=[run_id]) for name in _URLS}
    config = {
        "urls": {**urls, "result": access.result_url},
        "mode": access.mode.name,
        "posts": access.posts,
        "explains": access.mode.explains,
        "may_drive": access.may_drive,
        "may_clock": access.may_clock,
        "may_finish": access.seat is not None,
        "max_speed": clock.MAX_SPEED,
        "initial": endpoints.full_state(request, access),
    }
    context = {**hooks.addon_context("page_addons", access), **_about(access), "config": config}
    return render(request, "runs/run.html", context)


@never_cache
@require_safe
def result(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = open_run(actor_of(request), run_id)
    run = access.run
    if run.live:
        return redirect(run)
    context = {**_about(access), "duration": clock.reading(run.time)}
    if access.sees_result:
        seats = run.seats.select_related("user", "grade").order_by("pk")
        context["results"] = [
            {"seat": seat, "findings": worded_findings(run, seat.grade) if seat.grade else []}
            for seat in (seats.filter(user=access.user) if access.seat else seats)
        ]
        context = {**hooks.addon_context("result_addons", access), **context}
    return render(request, "runs/result.html", context)


def _about(access: Access) -> dict[str, Any]:
    run, scenario = access.run, access.run.spec
    return {
        "access": access,
        "run": run,
        "mode": access.mode,
        "edition": run.edition,
        "station": run.station,
        "scenario": scenario,
        "title": run.title,
        "brief": scenario.brief.get(get_language()) if scenario.brief else "",
        "posts": access.posts,
    }


@require_POST
def again(request: HttpRequest, run_id: UUID) -> HttpResponse:
    time = endpoints.moment(request.POST.get("time", ""))
    return redirect(starting.start_from(actor_of(request), run_id, time))


@require_POST
def discard(request: HttpRequest, run_id: UUID) -> HttpResponse:
    operations.discard(actor_of(request), run_id)
    messages.success(request, _("The run has been discarded."))
    return redirect("runs:list")


@require_safe
def my_runs(request: HttpRequest) -> HttpResponse:
    listed = [name for name, mode in all_modes().items() if mode.listed]
    seats = (
        Seat.objects.filter(user=actor_of(request), run__mode__in=listed)
        .select_related("run__edition__station", "grade")
        .defer("run__snapshot", "grade__findings")
        .order_by("-run__status", "-run__started_at")
    )
    shown = Paginator(seats, PAGE_SIZE).get_page(request.GET.get("page"))
    rows = [{"seat": seat, "run": seat.run, "mode": mode_named(seat.run.mode)} for seat in shown]
    context = {"page": shown, "rows": rows, "editions": current_editions()}
    return render(request, "runs/list.html", context)
