"""The first page for somebody who has no account, or has only just come as a guest."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from project.web import cached_markup
from stations.services.editions import current_editions
from training.study.services.path import by_size, first_lesson


def welcome(request: HttpRequest) -> HttpResponse:
    editions = by_size(current_editions()) if settings.PUBLIC_READER else []
    context = {
        "editions": editions,
        "lesson": first_lesson(editions),
        "open_registration": settings.OPEN_REGISTRATION,
    }
    return cached_markup.render(request, "visits/home.html", context)
