"""The pages of a run: working it, its result, and the list of them."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from project.accounts.guests.access import open_to_guests
from project.accounts.roles import actor_of
from project.web import cached_markup
from project.web.lanes import marks
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.station import CompiledStation
from stations.interlocking.vocabulary import name_text
from stations.language import said
from stations.services.editions import current_editions
from training.runs import hooks
from training.runs.api.endpoints import parse_moment
from training.runs.models import Seat
from training.runs.modes import all_modes, mode_named
from training.runs.permissions import Access, open_run
from training.runs.services import downloads, grades, operations, seating, starting
from training.runs.services.findings import worded_findings
from training.runs.services.retrying import moment_before_finding
from training.runs.services.turn import clock
from training.runs.views import json_routes
from training.simulation.directives import RELIEVE

PAGE_SIZE = 25
_LEFT = "runs/left.html"
_URLS = ("state", "past", "commands", "directives", "clock", "finish")


@open_to_guests
@never_cache
@require_safe
def page(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = open_run(actor_of(request), run_id)
    if not access.run.live:
        return redirect(access.result_url)
    if access.seat and access.seat.left_at:
        return redirect("runs:left", run_id)
    if access.seat and access.seat.away:
        seating.come_back(access.user, run_id)
        access = open_run(access.user, run_id)
    urls = {name: reverse(f"runs:{name}", args=[run_id]) for name in _URLS}
    config = {
        "urls": {**urls, "result": access.result_url},
        "mode": access.mode.name,
        "posts": access.posts,
        "names": _spoken_names(access.run.station),
        "explains": access.mode.explains,
        "may_drive": access.may_drive,
        "may_clock": access.may_clock,
        "may_finish": access.seat is not None,
        "max_speed": clock.MAX_SHARED_SPEED if access.colleagues_posts else clock.MAX_SPEED,
        "initial": json_routes.full_state(request, access),
    }
    context = {
        **hooks.context_of_addons(hooks.page_addons.call(access)),
        **_about(access),
        "config": config,
    }
    return cached_markup.render(request, "runs/run.html", context)


@open_to_guests
@never_cache
@require_safe
def result(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = open_run(actor_of(request), run_id)
    run = access.run
    if run.live:
        return redirect(run)
    if access.mode.demonstration:
        return redirect(access.result_url)
    context = {**_about(access), "duration": clock.reading(run.time)}
    context["handed_over"] = run.commands.filter(text=RELIEVE).exists()
    if access.sees_result:
        grades.grade_run(run_id)
        seats = run.seats.select_related("user", "grade").order_by("pk")
        context["results"] = [
            {"seat": seat, "findings": worded_findings(run, seat.grade) if seat.grade else []}
            for seat in (seats.filter(user=access.user) if access.seat else seats)
        ]
        context = {**hooks.context_of_addons(hooks.result_addons.call(access)), **context}
    return render(request, "runs/result.html", context)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def left(request: HttpRequest, run_id: UUID) -> HttpResponse:
    """Where someone who has left waits for the grade, or takes their post back."""
    access = open_run(actor_of(request), run_id)
    if request.method == "POST":
        if access.seat is None:
            raise PermissionDenied(_("You are only watching this run."))
        if access.run.live and access.seat.away:
            seating.come_back(access.user, run_id)
        return redirect(access.run)
    if access.run.live and access.seat and access.seat.away:
        polled = "HX-Request" in request.headers
        return HttpResponse(status=204) if polled else render(request, _LEFT, _about(access))
    url = access.run.get_absolute_url() if access.run.live else access.result_url
    return HttpResponseClientRedirect(url) if "HX-Request" in request.headers else redirect(url)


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
        "brief": said(scenario.brief),
        "posts": access.posts,
    }


@open_to_guests
@marks.slow
@never_cache
@require_safe
def drill(request: HttpRequest, run_id: UUID) -> HttpResponse:
    file = downloads.as_drill(open_run(actor_of(request), run_id))
    disposition = {"Content-Disposition": content_disposition_header(True, file.name)}
    return HttpResponse(file.content, content_type=file.media_type, headers=disposition)


@open_to_guests
@marks.slow
@require_POST
def again(request: HttpRequest, run_id: UUID) -> HttpResponse:
    time = parse_moment(request.POST.get("time", ""))
    actor = actor_of(request)
    earlier = moment_before_finding(open_run(actor, run_id), time) if time else None
    run = starting.start_from(actor, run_id, time if earlier is None else earlier, once=True)
    if earlier is not None:
        message = _("You are back at %(clock)s, when this could still be avoided.")
        messages.info(request, message % {"clock": clock.reading(earlier)})
    return redirect(run)


@open_to_guests
@require_POST
def discard(request: HttpRequest, run_id: UUID) -> HttpResponse:
    operations.discard(actor_of(request), run_id)
    messages.success(request, _("The run has been discarded."))
    return redirect("runs:list")


@open_to_guests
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


def _spoken_names(station: CompiledStation) -> dict[str, str]:
    """What the page's own sentences call the posts and the tracks."""
    posts = {code: said(station.parts.names.post(code)) for code in station.spec.posts}
    return posts | {p.name: said(name_text(p)) for p in station.parts.of_kind(PartKind.TRACK, "")}
