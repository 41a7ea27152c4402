"""Answers people in their own language, which goes before the school's."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.utils import translation

from project.accounts.models import User
from project.school.current import follows_the_browser, has_chosen_a_language

Handler = Callable[[HttpRequest], HttpResponseBase]


def follow_account(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        # The health check has to answer without the database.
        personal = request.session.session_key and not request.path.startswith("/healthz")
        if personal and not follows_the_browser(request) and isinstance(request.user, User):
            _speak_to(request, request.user)
        return get_response(request)

    return middleware


def greet(request: HttpRequest, person: User) -> None:
    """Answer the holder of a password link in their language, unless they have switched it."""
    if not has_chosen_a_language(request):
        _speak_to(request, person)


def _speak_to(request: HttpRequest, person: User) -> None:
    if person.language:
        translation.activate(person.language)
        request.LANGUAGE_CODE = person.language
