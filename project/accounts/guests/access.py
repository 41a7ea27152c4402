"""Where a guest may go.

A view sees a guest only if it is marked `open_to_guests` or `entrance`. To every other view, the
API included, they are not signed in. So a new view is closed to guests until it says otherwise.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any, Literal, TypeVar, cast
from urllib.parse import urlsplit

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.models import AnonymousUser
from django.contrib.sessions.backends.db import SessionStore
from django.http import HttpRequest, HttpResponseBase
from django.urls import Resolver404, resolve
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from project.accounts.guests import services
from project.accounts.models import User
from project.web import limits, visitors
from project.web.middleware import SignInRequired

View = TypeVar("View", bound=Callable[..., Any])


def open_to_guests(view: View) -> View:
    """Mark a view that takes a guest for signed in."""
    view.open_to_guests = True  # type: ignore[attr-defined]
    return view


def entrance(view: View) -> View:
    """Mark a view that is open to guests, and makes one of a stranger who posts to it.

    A stranger who only looks stays one: see `visitor_of`.
    """

    @wraps(view)
    def entered(request: HttpRequest, **kwargs: Any) -> Any:
        if not request.user.is_authenticated:
            if not services.are_welcome():
                return SignInRequired(view).handle_no_permission(request, view)
            if request.method == "POST":
                _sign_in(request, services.admit(limits.address(request)))
        return view(request, **kwargs)

    return cast(View, open_to_guests(login_not_required(entered)))


def visitor_of(request: HttpRequest) -> User:
    """Who looks at an entrance. A stranger is a guest who is not stored and has done nothing."""
    return request.user if isinstance(request.user, User) else User(pk=0, is_guest=True)


def guest_of(request: HttpRequest) -> User | None:
    """The guest who sent this request, also if the view takes them for a stranger."""
    guest: User | None = request.META.get(visitors.GUEST)
    return guest


def needed_for(url: str) -> Literal["nothing", "guest", "account"]:
    """What a stranger has to become to see this page."""
    try:
        view, _args, named = resolve(urlsplit(url).path)
    except (Resolver404, ValueError):
        return "nothing"
    # A run is somebody's already: becoming anything else would not open it.
    if not getattr(view, "login_required", True) or "run_id" in named:
        return "nothing"
    return "guest" if getattr(view, "open_to_guests", False) else "account"


def guests(request: HttpRequest) -> dict[str, Any]:
    """Tell templates whether guests are welcome, and if this is one. A context processor."""
    guest = guest_of(request)
    until = guest and guest.date_joined + services.LIFETIME
    return {"guests_welcome": services.are_welcome(), "guest_until": until}


class Guests(MiddlewareMixin):
    """Hides a guest from the views that are not open to them, and keeps their progress."""

    def process_request(self, request: HttpRequest) -> None:
        user = request.user
        if not (request.session.session_key and isinstance(user, User) and user.is_guest):
            return
        if services.are_welcome() and not services.has_expired(user):
            request.META[visitors.GUEST] = user
        else:
            request.user = AnonymousUser()

    def process_view(self, request: HttpRequest, view: Any, *args: Any) -> None:
        if guest_of(request) and not getattr(view, "open_to_guests", False):
            request.user = AnonymousUser()

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> Any:
        # Here, so that it holds for every way of signing in.
        guest, user = guest_of(request), request.user
        if guest and isinstance(user, User) and not user.is_guest and services.adopt(user, guest):
            messages.success(request, _("What you did as a guest has been kept."))
        return response


class _GuestSession(SessionStore):
    """Its key shows that it is a guest's, so that a lane is chosen without the database."""

    key_salt = SessionStore().key_salt

    def _get_new_session_key(self) -> str:
        return visitors.GUEST_KEY + str(super()._get_new_session_key())  # type: ignore[misc]


def _sign_in(request: HttpRequest, guest: User) -> None:
    """Not by `auth.login`, whose new CSRF token would spoil the forms in their other tabs."""
    request.session = session = _GuestSession()
    session[auth.SESSION_KEY] = str(guest.pk)
    session[auth.BACKEND_SESSION_KEY] = "project.accounts.backends.AccountBackend"
    session[auth.HASH_SESSION_KEY] = guest.get_session_auth_hash()
    session.set_expiry(guest.date_joined + services.LIFETIME)
    request.user = request.META[visitors.GUEST] = guest
