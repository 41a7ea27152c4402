"""What the coach beside the frame, and the debrief, fetch."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from project.accounts.guests.access import open_to_guests
from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.lanes import marks
from stations.interlocking.procedures.commands import parse_command
from stations.language import said
from training.runs.permissions import Access, open_run
from training.runs.services.turn import log, states
from training.runs.services.turn.clock import MAX_SPEED
from training.simulation.directives import is_directive
from training.study import permissions
from training.study.modes import CHAPTER
from training.study.services import course, hints
from training.study.services.coaching.experiment import Standing
from training.study.services.coaching.gestures import Gesture, gestures
from training.study.services.coaching.model_run import side_by_side
from training.study.services.coaching.tips import Tip, worked_outdoors

SHORTEST_WAIT = 5000
MILLISECONDS_A_LETTER = 60


@open_to_guests
@never_cache
@require_safe
def guide(request: HttpRequest, run_id: UUID) -> JsonResponse:
    access = open_run(actor_of(request), run_id)
    if access.mode is CHAPTER and access.run.live:
        return JsonResponse(_experimenting(access))
    return JsonResponse(_coaching(access, *hints.guidance(access)))


@open_to_guests
@require_POST
def hint(request: HttpRequest, run_id: UUID) -> JsonResponse:
    tips, count = hints.ask(actor_of(request), run_id)
    return JsonResponse(_coaching(open_run(actor_of(request), run_id), tips, []) | {"count": count})


@open_to_guests
@marks.slow
@require_POST
def back(request: HttpRequest, run_id: UUID) -> HttpResponse:
    try:
        run, line = hints.go_back(actor_of(request), run_id)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(open_run(actor_of(request), run_id).run)
    if line and not is_directive(line):
        step = said(parse_command(line, run.station.parts).wording)
        message = _("You are back before the step that locked the box up: %(step)s.")
        messages.info(request, message % {"step": step})
    return redirect(run)


@open_to_guests
@marks.slow
@never_cache
@require_safe
def steps(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = open_run(actor_of(request), run_id)
    run = access.run
    permissions.require_model_run(access)
    rows = side_by_side(run.station, run.spec, run.seed, log.commands_of(run), access.posts)
    context = {
        "rows": rows,
        "differences": sum(row.verdict in ("extra", "missing") for row in rows),
        "several_posts": len(access.posts) > 1,
    }
    return render(request, "study/debrief/steps.html", context)


def _coaching(access: Access, tips: list[Tip], told: list[Tip]) -> dict[str, Any]:
    stuck = hints.is_stuck(access, tips)
    context = {"tips": tips, "told": told, "station": access.run.station, "access": access}
    context |= {"stuck": stuck, "may_go_back": permissions.may_go_back(access)}
    first = next(iter(tips if access.mode.drives else told), None)
    clicks = _clicks(access, first)
    context |= {"gestures": clicks, "mistake": hints.unsafe_act(access)}
    return _pointing(access, first, clicks) | {
        "html": render_to_string("study/tips.html", context),
        "outdoors": worked_outdoors(access.run.station, first) if first else [],
        "waiting": bool(tips) and tips[0].command is None and not stuck,
        "done": not tips,
    }


def _experimenting(access: Access) -> dict[str, Any]:
    """The coach in a teaching model. It also says how the `clock` is to be set."""
    run = access.run
    standing = course.experiment_of(run).standing()
    chapter, part = course.place_of(run)
    clicks = _clicks(access, standing.tip)
    context = {"standing": standing, "tips": [standing.tip], "gestures": clicks, "access": access}
    context |= {"station": run.station, "chapter": chapter, "part": part}
    return _pointing(access, standing.tip, clicks) | {
        "html": render_to_string("study/course/coaching.html", context),
        "waiting": standing.until is not None,
        "done": standing.tip is None,
        "clock": _clock_for(standing, run.time),
    }


def _clock_for(standing: Standing, now: int) -> dict[str, int]:
    """Stand still while there is something to do, and make a wait last long enough to read."""
    if standing.until is None or standing.tip is None:
        return {"paused": True, "speed": 1}
    lasts = max(SHORTEST_WAIT, MILLISECONDS_A_LETTER * len(said(standing.tip.why)))
    speed = min(max(round((standing.until - now) / lasts), 1), MAX_SPEED)
    return {"paused": False, "speed": speed, "pause_at": standing.until}


def _pointing(access: Access, first: Tip | None, clicks: list[Gesture]) -> dict[str, Any]:
    return {
        "version": access.run.version,
        "command": str(first.command) if first and first.command else "",
        "parts": first.parts if first else [],
        "clause": first.clause if first else "",
        "gestures": [
            {"part": each.part, "command": str(each.command), "grip": each.grip} for each in clicks
        ],
    }


def _clicks(access: Access, tip: Tip | None) -> list[Gesture]:
    if not (tip and tip.command and tip.command.refs and access.mode.drives):
        return []
    return gestures(tip.command, access.run.station, states.simulation_of(access.run).engine)
