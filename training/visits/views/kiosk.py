"""The kiosk's one page, which stays open all day, and what its script asks for."""

from uuid import UUID

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from pydantic import BaseModel, ValidationError

from project.refusals import Refused
from project.web import cached_markup, limits
from stations.language import language
from training.study.services.path import first_lesson
from training.visits.services import kiosk


class Choice(BaseModel):
    offer: str
    guided: bool = True
    language: str = ""


@login_not_required
@require_safe
def screen(request: HttpRequest) -> HttpResponse:
    _require_kiosk()
    offers = kiosk.offers()
    context = {
        "offers": offers,
        "lesson": first_lesson([offer.edition for offer in offers]),
        "idle": settings.KIOSK_IDLE,
    }
    translation.activate(_known(request.GET.get("language", "")))
    return cached_markup.render(request, "visits/kiosk.html", context)


@login_not_required
@require_POST
def start(request: HttpRequest) -> JsonResponse:
    """Takes JSON only, which no other site's page can send."""
    _require_kiosk()
    try:
        body = request.body if request.content_type == "application/json" else b""
        choice = Choice.model_validate_json(body)
    except ValidationError as error:
        message = _("Send a JSON object with these fields: %(fields)s.")
        raise Refused(message % {"fields": ", ".join(Choice.model_fields)}, status=400) from error
    translation.activate(_known(choice.language))
    run = kiosk.begin(limits.address(request), choice.offer, guided=choice.guided)
    leave_url = reverse("visits:leave", args=[run.pk])
    return JsonResponse({"url": run.get_absolute_url(), "leave": leave_url})


@login_not_required
@require_POST
def leave(request: HttpRequest, run_id: UUID) -> JsonResponse:
    _require_kiosk()
    kiosk.end(run_id)
    return JsonResponse({})


def _require_kiosk() -> None:
    if not settings.KIOSK:
        raise Http404


def _known(code: str) -> str:
    """This language if the site has it, and else the browser's."""
    return code if code in dict(settings.LANGUAGES) else language()
