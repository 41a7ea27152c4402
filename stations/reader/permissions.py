"""Who may read, and finding what they asked for."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from project.web.middleware import SignInRequired

View = Callable[..., HttpResponse]


def readable(view: View) -> View:
    """A page that needs no account, unless the installation keeps its instructions private."""

    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        if settings.PUBLIC_READER or request.user.is_authenticated:
            return view(request, **kwargs)
        refusal: HttpResponse = SignInRequired(view).handle_no_permission(request, view)
        return refusal

    return login_not_required(require_safe(guarded))
