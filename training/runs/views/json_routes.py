"""The run page's routes to `api.endpoints`. Plain views, because a command should cost little."""

from typing import TypeVar
from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from project.accounts.guests.access import open_to_guests
from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.lanes import marks
from project.web.streams.tickets import stream_url
from stations.language import language
from training.runs.api import endpoints
from training.runs.permissions import Access, open_run
from training.runs.services import operations
from training.runs.services.turn import channels, states

Body = TypeVar("Body", bound=endpoints.Endpoint)


def full_state(request: HttpRequest, access: Access) -> states.State:
    """Return the state now, with the address of the stream that tells of its changes."""
    names = [channels.of_run(access.run.pk, language())]
    if access.seat:
        names.append(channels.of_seat(access.seat.pk))
    return {**endpoints.current_state(access), "stream": stream_url(request, *names)}


@open_to_guests
@marks.urgent
@never_cache
@require_safe
def state(request: HttpRequest, run_id: UUID) -> JsonResponse:
    return JsonResponse(full_state(request, open_run(actor_of(request), run_id)))


@open_to_guests
@marks.slow
@never_cache
@require_safe
def past(request: HttpRequest, run_id: UUID) -> JsonResponse:
    access = open_run(actor_of(request), run_id)
    return JsonResponse(endpoints.past_state(access, request.GET.get("time", "")))


@open_to_guests
@marks.urgent
@require_POST
def commands(request: HttpRequest, run_id: UUID) -> JsonResponse:
    return JsonResponse(_read(request, endpoints.SendCommand).carry_out(actor_of(request), run_id))


@marks.slow
@require_POST
def directives(request: HttpRequest, run_id: UUID) -> JsonResponse:
    return JsonResponse(
        _read(request, endpoints.SendDirective).carry_out(actor_of(request), run_id)
    )


@open_to_guests
@marks.urgent
@require_POST
def clock(request: HttpRequest, run_id: UUID) -> JsonResponse:
    return JsonResponse(_read(request, endpoints.SetClock).carry_out(actor_of(request), run_id))


@open_to_guests
@marks.urgent
@require_POST
def finish(request: HttpRequest, run_id: UUID) -> HttpResponse:
    access = operations.finish(actor_of(request), run_id)
    url = reverse("runs:left", args=[run_id]) if access.run.live else access.result_url
    from_a_form = request.headers.get("Accept", "").startswith("text/html")
    return redirect(url) if from_a_form else JsonResponse({"url": url})


def _read(request: HttpRequest, shape: type[Body]) -> Body:
    try:
        return shape.model_validate_json(request.body)
    except ValidationError as error:
        message = _("Send a JSON object with these fields: %(fields)s.")
        raise Refused(message % {"fields": ", ".join(shape.model_fields)}, status=400) from error
