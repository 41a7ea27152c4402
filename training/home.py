"""The first page: where to start, and what was left unfinished."""

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from stations.editions import current_editions
from stations.language import said
from training.runs.models import Run, Status


@login_not_required
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    editions = current_editions() if request.user.is_authenticated or settings.PUBLIC_READER else []
    stations = [(each, said(each.compiled().spec.about)) for each in editions]
    live = Run.objects.filter(status=Status.LIVE, seats__user__in=[request.user.pk])
    unfinished = live.select_related("edition__station").order_by("-started_at")[:3]
    return render(request, "home.html", {"stations": stations, "unfinished": unfinished})
