"""The page on which a trainee does an assignment, and its buttons."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.roles import actor_of
from project.refusals import Blocked, Refused
from training.homework.models import Kind
from training.homework.services import working
from training.runs.modes import GUIDED, PRACTICE, WATCH


@require_safe
def assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    actor = actor_of(request)
    item = working.open_item(actor, assignment_id)
    if item.work and item.work.kind is Kind.CHAPTER:
        return redirect("study:chapter", item.work.key)
    context = {"item": item, "work": item.work, "standing": working.standing_of(actor, item)}
    return render(request, "homework/assignment.html", context)


@require_POST
def start(request: HttpRequest, assignment_id: int) -> HttpResponse:
    mode = next((each for each in (WATCH, GUIDED) if each.name in request.POST), PRACTICE)
    try:
        return redirect(working.start(actor_of(request), assignment_id, mode))
    except Blocked:
        raise
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect("homework:assignment", assignment_id)


@require_POST
def read(request: HttpRequest, assignment_id: int) -> HttpResponse:
    try:
        working.confirm_reading(actor_of(request), assignment_id, request.POST.get("version", ""))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect("homework:assignment", assignment_id)
    messages.success(request, _("The article is ticked off your list."))
    return redirect("home")
