"""Instructors' own scenarios: accepted only if the automatic staff complete them."""

from collections.abc import Collection
from math import ceil

from django.db import transaction
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.models import Edition
from training.classes.models import Classroom
from training.classes.permissions import attended_by, taught_by
from training.desk.models import Scenario
from training.grading.model_runs import Trial, run_automatically
from training.runs.models import Run
from training.runs.modes import PRACTICE, Mode
from training.runs.services import starting

MINUTE = 60_000
FINDINGS_NAMED = 3
# Runs get the seed of the check, so that what is worked is what was shown to be possible.
SEED = 0


def usable(user: User) -> QuerySet[Scenario]:
    """List a user's own scenarios, and those offered to a class that they teach or attend."""
    theirs = Q(classes__in=taught_by(user)) | Q(classes__in=attended_by(user))
    offered = Scenario.objects.filter(theirs, classes__archived=False).values("pk")
    return Scenario.objects.filter(Q(author=user) | Q(pk__in=offered)).select_related("station")


def own(actor: User, scenario_id: int) -> Scenario:
    require_role(actor, "instructor")
    return get_object_or_404(Scenario, pk=scenario_id, author=actor)


def save(
    actor: User,
    edition: Edition,
    spec: ScenarioSpec,
    classes: Collection[Classroom] = (),
    scenario_id: int | None = None,
) -> Scenario:
    require_role(actor, "instructor")
    scenario = Scenario(author=actor) if scenario_id is None else own(actor, scenario_id)
    if set(classes) - set(taught_by(actor)):
        raise Refused(_("A scenario can be offered only to your own classes."), status=400)
    # Before the transaction: the trial of a long shift would keep every other writer waiting.
    scenario.minutes = require_completable(edition.compiled(), spec)
    scenario.station_id, scenario.checked_on = edition.station_id, edition
    scenario.scenario = spec.model_dump(mode="json", by_alias=True)
    with transaction.atomic():
        scenario.save()
        scenario.classes.set(classes)
    return scenario


def delete(actor: User, scenario_id: int) -> None:
    own(actor, scenario_id).delete()


def start(actor: User, scenario_id: int, mode: Mode = PRACTICE) -> Run:
    scenario = get_object_or_404(usable(actor), pk=scenario_id)
    edition = fit_edition(scenario)
    return starting.start(
        actor, edition, scenario.spec, mode=mode, key=scenario.key, seed=SEED, once=True
    )


def fit_edition(scenario: Scenario) -> Edition:
    """The edition in force. After an amendment the automatic staff try the scenario anew."""
    edition = scenario.station.current_edition() or scenario.checked_on
    if edition.pk != scenario.checked_on_id:
        try:
            minutes = require_completable(edition.compiled(), scenario.spec)
        except Refused as refusal:
            message = _("An amendment has broken this scenario; its author must change it. %(why)s")
            raise Refused(message % {"why": refusal}) from refusal
        unchanged = Scenario.objects.filter(pk=scenario.pk, checked_on=scenario.checked_on_id)
        unchanged.update(checked_on=edition, minutes=minutes)
    return edition


def require_completable(station: CompiledStation, spec: ScenarioSpec) -> int:
    """Refuse a scenario that the automatic staff fail; return the minutes that they need."""
    if not spec.posts or not (spec.trains or spec.tasks):
        raise Refused(_("A scenario needs a post, and a train or other work."), status=400)
    try:
        check_scenario(station, spec)
    except WordingError as error:
        raise Refused(said(error.text.sentence()), status=400) from error
    trial = run_automatically(station, spec, SEED)
    if problem := _problem(trial, spec):
        raise Refused(problem, status=400)
    return ceil(trial.time / MINUTE)


def _problem(trial: Trial, spec: ScenarioSpec) -> str:
    named = trial.grade.findings[:FINDINGS_NAMED]
    found = " ".join(said(finding.text.sentence()) for finding in named)
    if not trial.done:
        stuck = _("The automatic staff cannot complete this scenario, so a trainee cannot either.")
        advice = _("A failure without a way round needs an end, and a track must be left free.")
        return f"{stuck} {found} {advice}"
    if not trial.grade.passed:
        return _("The automatic staff fail this scenario: %(findings)s") % {"findings": found}
    working = {command.split()[0] for _time, command in trial.commands}
    if idle := [post for post in spec.posts if post not in working]:
        return _("Post %(posts)s has nothing to do in this scenario.") % {"posts": ", ".join(idle)}
    return ""
