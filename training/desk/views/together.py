"""The list of shared runs, and the lobby of one."""

from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.language import said
from stations.services.editions import digest_of
from training.desk.models import Shift
from training.desk.services import crews, shifts
from training.runs.permissions import supervised_runs


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def together(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    classes = shifts.classes_of(actor)
    if request.method == "POST":
        chosen = next((c for c in classes if str(c.pk) == request.POST.get("classroom")), None)
        return redirect(shifts.open_lobby(actor, request.POST.get("offer", ""), chosen))
    context = {
        "shifts": [(shift, crews.of_shift(shift)) for shift in shifts.listed_for(actor)],
        "offers": [
            {"offer": offer, "station": offer.edition.station, "title": said(offer.spec.title)}
            for offer in shifts.offers(actor)
        ],
        "classes": classes,
    }
    return render(request, "desk/together.html", context)


@never_cache
@require_safe
def lobby(request: HttpRequest, shift_id: UUID) -> HttpResponse:
    shift = Shift.objects.filter(pk=shift_id).first()
    if shift is None:
        messages.info(request, _("The lobby has been closed."))
        url = reverse("desk:together")
        return HttpResponseClientRedirect(url) if "HX-Request" in request.headers else redirect(url)
    crew = crews.of_shift(shift)
    seated = any(berth.user == request.user for berth in crew)
    context = {
        "shift": shift,
        "crew": crew,
        "seated": seated,
        "hosting": shift.host == request.user,
        "anyone": any(berth.user for berth in crew),
        "watches": shift.run_id and supervised_runs(actor_of(request)).filter(shift=shift).exists(),
        "seen": digest_of([str(shift.run and shift.run.status), *map(repr, crew)]),
        "brief": said(shift.spec.brief),
        "link": request.build_absolute_uri(shift.get_absolute_url()),
    }
    if "HX-Request" not in request.headers:
        return render(request, "desk/lobby.html", context)
    if request.GET.get("seen") == context["seen"]:
        return HttpResponse(status=204)
    if shift.run and seated and "waiting" in request.GET:
        return HttpResponseClientRedirect(shift.run.get_absolute_url())
    return render(request, "desk/lobby.html#crew", context)


@require_POST
def take(request: HttpRequest, shift_id: UUID) -> HttpResponse:
    post = request.POST.get("post", "")
    return _in_lobby(request, shift_id, lambda: shifts.take(actor_of(request), shift_id, post))


@require_POST
def give_up(request: HttpRequest, shift_id: UUID) -> HttpResponse:
    post = request.POST.get("post", "").replace("\0", "")
    return _in_lobby(request, shift_id, lambda: shifts.give_up(actor_of(request), shift_id, post))


@require_POST
def begin(request: HttpRequest, shift_id: UUID) -> HttpResponse:
    return _in_lobby(request, shift_id, lambda: shifts.begin(actor_of(request), shift_id))


@require_POST
def close(request: HttpRequest, shift_id: UUID) -> HttpResponse:
    shifts.close(actor_of(request), shift_id)
    messages.success(request, _("The lobby has been closed."))
    return redirect("desk:together")


def _in_lobby(
    request: HttpRequest, shift_id: UUID, act: Callable[[], Shift | None]
) -> HttpResponse:
    try:
        shift = act()
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        if shift and shift.run and shift.run.seats.filter(user=actor_of(request)).exists():
            return redirect(shift.run)
    return redirect(reverse("desk:lobby", args=[shift_id]))
