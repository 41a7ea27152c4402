"""Gathering a crew in a lobby, and starting their run."""

from collections.abc import Iterator
from datetime import timedelta
from typing import NamedTuple
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.models import Edition
from stations.services.editions import current_editions
from training.classes.models import Classroom
from training.classes.permissions import attended_by, taught_by
from training.desk import permissions
from training.desk.models import Place, Shift
from training.desk.services import choices, scenarios
from training.runs.models import Run, Status
from training.runs.modes import TOGETHER
from training.runs.services import operations, seating, starting

LISTED_FOR = timedelta(days=1)
MAX_LOBBIES = 20


class Offer(NamedTuple):
    edition: Edition
    key: str
    spec: ScenarioSpec
    posts: list[str]

    @property
    def name(self) -> str:
        return f"{self.edition.slug}/{self.key}"


def offers(user: User) -> Iterator[Offer]:
    """The scenarios with work for two posts or more, those for several people first."""
    own = list(scenarios.usable(user))
    for edition in current_editions():
        station = edition.compiled()
        specs = {each.key: each.spec for each in own if each.station_id == edition.station_id}
        bundled = sorted(station.spec.scenarios.items(), key=lambda item: -len(item[1].posts))
        for key, spec in [*specs.items(), *bundled]:
            if len(posts := choices.busy_posts(station, spec)) > 1:
                yield Offer(edition, key, spec, posts)


def classes_of(user: User) -> QuerySet[Classroom]:
    theirs = Q(pk__in=taught_by(user)) | Q(pk__in=attended_by(user))
    return Classroom.objects.filter(theirs, archived=False)


def listed_for(user: User) -> QuerySet[Shift]:
    """Open lobbies and live runs: their own, and those that their classes were invited to."""
    placed = Place.objects.filter(user=user).values("shift")
    seated = Run.objects.filter(seats__user=user, status=Status.LIVE)
    invited = Q(classroom__in=classes_of(user), opened_at__gt=timezone.now() - LISTED_FOR)
    return (
        Shift.objects.filter(Q(host=user) | Q(pk__in=placed) | Q(run__in=seated) | invited)
        .exclude(run__status=Status.FINISHED)
        .select_related("host", "edition__station", "run")
        .defer("run__snapshot")
        .order_by("-opened_at")
    )


def open_lobby(actor: User, offer_name: str, classroom: Classroom | None = None) -> Shift:
    require_role(actor, "trainee")
    offer = next((each for each in offers(actor) if each.name == offer_name), None)
    if offer is None or (classroom and classroom not in classes_of(actor)):
        raise Refused(_("That scenario or class is not yours to choose."), status=400)
    for own in scenarios.usable(actor):
        if own.key == offer.key:
            scenarios.fit_edition(own)
    same = {"edition": offer.edition, "scenario_key": offer.key, "classroom": classroom}
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).get(pk=actor.pk)
        waiting = actor.shifts.filter(run=None)
        just_now = timezone.now() - starting.DOUBLE_CLICK, timezone.now() + starting.DOUBLE_CLICK
        if twin := waiting.filter(opened_at__range=just_now, **same).first():
            return twin
        if waiting.count() >= MAX_LOBBIES:
            raise Refused(_("You have too many open lobbies. Close one first."))
        scenario = offer.spec.model_dump(mode="json", by_alias=True)
        return actor.shifts.create(scenario=scenario, **same)


@transaction.atomic
def take(actor: User, shift_id: UUID, post: str) -> Shift:
    """Take a free post, in the lobby or from the automatic staff of the running shift."""
    shift = _locked(shift_id)
    if post not in choices.busy_posts(shift.edition.compiled(), shift.spec):
        raise Refused(_("There is no such post in this scenario."), status=400)
    if shift.run_id:
        seating.join(actor, shift.run_id, [post])
        return shift
    starting.require_room(actor, TOGETHER)
    place, _made = shift.places.get_or_create(post=post, defaults={"user": actor})
    if place.user != actor:
        raise Refused(_("Somebody else works %(posts)s.") % {"posts": post})
    return shift


@transaction.atomic
def give_up(actor: User, shift_id: UUID, post: str) -> None:
    """Free a post in the lobby: one's own, or as the host anybody's."""
    shift = _locked(shift_id)
    _require_waiting(shift)
    places = shift.places.filter(post=post)
    if places.exclude(user=actor).exists():
        permissions.require_host(actor, shift)
    places.delete()


@transaction.atomic
def begin(actor: User, shift_id: UUID) -> Shift:
    """Start the run for those who have a post. Doing so again changes nothing."""
    shift = _hosted(actor, shift_id)
    if shift.run_id:
        return shift
    crew: dict[User, list[str]] = {}
    for place in shift.places.select_related("user").order_by("user_id"):
        crew.setdefault(place.user, []).append(place.post)
    if not crew:
        raise Refused(_("Somebody must take a post first."))
    for user, posts in crew.items():
        try:
            shift.run = _seat(shift, user, posts)
        except Refused as refusal:
            raise Refused(f"{user}: {refusal}") from refusal
    assert shift.run is not None
    operations.set_clock(next(iter(crew)), shift.run.pk, paused=False)
    shift.save(update_fields=["run"])
    return shift


@transaction.atomic
def close(actor: User, shift_id: UUID) -> None:
    shift = _hosted(actor, shift_id)
    _require_waiting(shift)
    shift.delete()


def _seat(shift: Shift, user: User, posts: list[str]) -> Run:
    if shift.run:
        seating.join(user, shift.run.pk, posts)
        return shift.run
    key = shift.scenario_key
    seed = None if key in shift.edition.compiled().spec.scenarios else scenarios.SEED
    return starting.start(
        user, shift.edition, shift.spec, posts, mode=TOGETHER, key=key, seed=seed, paused=True
    )


def _locked(shift_id: UUID) -> Shift:
    return get_object_or_404(Shift.objects.select_for_update(), pk=shift_id)


def _hosted(actor: User, shift_id: UUID) -> Shift:
    shift = _locked(shift_id)
    permissions.require_host(actor, shift)
    return shift


def _require_waiting(shift: Shift) -> None:
    if shift.run_id:
        raise Refused(_("This run has already begun."))
