"""The first page: where to start, what is next, and how far one has come at each station."""

from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from project.accounts.guests.access import open_to_guests
from project.accounts.models import User
from stations.models import Edition
from stations.services.editions import current_editions
from training import todo
from training.runs.models import Run, Status
from training.study.services.path import Progress, by_size
from training.study.services.recall import Deck
from training.visits.views.home import welcome


@open_to_guests
@login_not_required
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not isinstance(user, User) or (user.is_guest and _has_not_begun(Progress(user))):
        return welcome(request)
    return render(request, "home.html", _dashboard(user, by_size(current_editions())))


def _has_not_begun(progress: Progress) -> bool:
    return progress.is_newcomer and not progress.next_chapter()


def _dashboard(user: User, editions: list[Edition]) -> dict[str, Any]:
    progress, decks = Progress(user), Deck.all_of(user, editions)
    live = Run.objects.filter(status=Status.LIVE, seats__user=user).defer("snapshot")
    lines = todo.to_do(user)
    must_sign = any(line.kind == "amendment" and line.overdue for line in lines)
    return {
        "to_do": lines,
        "lesson_first": progress.is_newcomer and not (must_sign or user.has_role("instructor")),
        "newcomer": progress.is_newcomer,
        "next_chapter": progress.next_chapter(),
        "next_step": progress.next_step(editions),
        "unfinished": live.select_related("edition__station").order_by("-started_at")[:3],
        "decks": [deck for deck in decks if deck.waiting],
        "stations": [{"edition": each, "paths": progress.paths(each)} for each in editions],
    }
