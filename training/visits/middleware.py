"""Sets the kiosk's addresses apart from the rest of the site.

They neither read nor set a cookie, so whoever is signed in in that browser plays no part. That is
why they need no CSRF token, and why they alone can safely be framed.
"""

from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponseBase
from django.utils import translation
from django.utils.deprecation import MiddlewareMixin

from project.web import visitors
from project.web.middleware import POLICY
from training.visits.services import kiosk


class Kiosk(MiddlewareMixin):
    """Stands before all that uses cookies. Templates can ask for `request.at_kiosk`."""

    def process_request(self, request: HttpRequest) -> None:
        if _is_at_kiosk(request):
            request.COOKIES = {}
            vars(request).update(at_kiosk=True, csrf_processing_done=True)

    def process_view(self, request: HttpRequest, view: Any, args: Any, kwargs: Any) -> None:
        if not (_is_at_kiosk(request) and request.path.startswith("/runs/")):
            return
        visit = kiosk.visit_with(kwargs["run_id"])
        if visit is None or not getattr(view, "open_to_guests", False):
            raise Http404
        request.user = visit.guest
        translation.activate(visit.language)

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> Any:
        if _is_at_kiosk(request):
            response.cookies.clear()
            response.headers.pop("X-Frame-Options")
            sites = " ".join(["frame-ancestors 'self'", *settings.KIOSK_SITES])
            response["Content-Security-Policy"] = POLICY.replace("frame-ancestors 'none'", sites)
        return response


def _is_at_kiosk(request: HttpRequest) -> bool:
    return bool(settings.KIOSK) and visitors.is_at_kiosk(request.META)
