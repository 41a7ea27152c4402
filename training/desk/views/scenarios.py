"""The pages on which an instructor writes scenarios, and from which anyone starts one."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from project.accounts.roles import actor_of, require_role
from project.refusals import Refused
from project.web.lanes import marks
from stations.models import Station
from stations.services.editions import current_editions
from training.desk.forms import ScenarioForm
from training.desk.models import Scenario
from training.desk.services import scenarios
from training.runs.modes import PRACTICE, WATCH


@require_safe
def listing(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    require_role(actor, "instructor")
    own = actor.scenarios.select_related("station").prefetch_related("classes")
    context = {"scenarios": own, "editions": current_editions()}
    return render(request, "desk/scenarios.html", context)


@marks.slow_when_posted
@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest, slug: str) -> HttpResponse:
    require_role(actor_of(request), "instructor")
    return _write(request, get_object_or_404(Station, slug=slug), None)


@marks.slow_when_posted
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, scenario_id: int) -> HttpResponse:
    scenario = scenarios.own(actor_of(request), scenario_id)
    return _write(request, scenario.station, scenario)


@require_POST
def delete(request: HttpRequest, scenario_id: int) -> HttpResponse:
    scenarios.delete(actor_of(request), scenario_id)
    messages.success(request, _("The scenario has been deleted. Its runs and grades are kept."))
    return redirect("desk:scenarios")


@require_POST
def start(request: HttpRequest, scenario_id: int) -> HttpResponse:
    mode = WATCH if "watch" in request.POST else PRACTICE
    return redirect(scenarios.start(actor_of(request), scenario_id, mode))


def _write(request: HttpRequest, station: Station, old: Scenario | None) -> HttpResponse:
    actor, edition = actor_of(request), station.current_edition()
    if edition is None:
        raise Http404
    posted = request.method == "POST"
    form = ScenarioForm(request.POST if posted else None, actor, edition.compiled(), old)
    if posted and form.is_valid():
        classes = form.cleaned_data["classes"]
        try:
            saved = scenarios.save(actor, edition, form.spec(), classes, old.pk if old else None)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            message = _("Saved. The automatic staff complete it in %(minutes)s min.")
            messages.success(request, message % {"minutes": saved.minutes})
            return redirect("desk:scenarios")
    context = {"form": form, "edition": edition, "scenario": old}
    return render(request, "desk/scenario.html", context, status=400 if posted else 200)
