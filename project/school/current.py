"""Puts every request in the school's time zone and language.

A page reads the school's row, so it is right at once on every server. An urgent request takes the
row that its process read last, which a web server does every second.
"""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone, translation

from project.school.models import ONLY, School, the_school
from project.web.lanes import marks

Handler = Callable[[HttpRequest], HttpResponseBase]
_last_read = School(pk=ONLY)


def refresh() -> School:
    global _last_read
    _last_read = the_school()
    return _last_read


def follow() -> None:
    """Put this thread, which handles no requests, in the school's time zone."""
    timezone.activate(refresh().zone)


def localise(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        school = _last_read if marks.kind_of(request.META) is marks.Kind.URGENT else refresh()
        speak(request, school)
        with timezone.override(school.zone):
            return get_response(request)

    return middleware


def speak(request: HttpRequest, school: School) -> None:
    """Answer in the school's language, unless the visitor has chosen one."""
    if school.language and not has_chosen_a_language(request):
        translation.activate(school.language)
        request.LANGUAGE_CODE = school.language


def has_chosen_a_language(request: HttpRequest) -> bool:
    return asks_for_a_language(request) or settings.LANGUAGE_COOKIE_NAME in request.COOKIES


def asks_for_a_language(request: HttpRequest) -> bool:
    """A program means its Accept-Language. Many people never chose their browser's."""
    return request.path.startswith("/api/") and "Accept-Language" in request.headers


def follows_the_browser(request: HttpRequest) -> bool:
    """Whether the request alone decides the language, as it does until the school has one."""
    return asks_for_a_language(request) or not _last_read.language


def school(request: HttpRequest) -> dict[str, Any]:
    """Give templates the school. A context processor."""
    return {"school": _last_read}
