"""The kiosk's offers, and the visits to it.

A visit has no cookie, which a browser may refuse to a page in another site's frame. Knowing the
address of one of its runs is what makes somebody its guest.
"""

from dataclasses import dataclass
from datetime import timedelta
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models import Max, Q, QuerySet
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts import arrivals
from project.accounts.guests import services as guests
from project.refusals import Refused
from project.web import visitors
from stations.interlocking.text import Text
from stations.language import language
from stations.models import Edition
from stations.services.editions import current_editions
from training.runs.models import Run
from training.runs.modes import GUIDED, PRACTICE
from training.runs.services import starting
from training.study.services.starting import start_lesson
from training.visits.models import KioskVisit

LESSON = "lesson"
"""Stands for a station's first lesson where the setting has the key of a scenario."""
MOST_VISITS = 200
MOST_AT_ONE_ADDRESS = 40
# A screen ends its own visit. This is for a page that was closed.
ABANDONED = timedelta(minutes=30)


@dataclass(frozen=True)
class Offer:
    name: str
    edition: Edition
    title: Text
    about: Text | None
    scenario: str
    """Empty for the lesson."""


def offers() -> list[Offer]:
    """What the setting names, in its order, as far as it is in force."""
    editions = {each.slug: each for each in current_editions()} if settings.KIOSK else {}
    named = ((name, editions.get(name.partition("/")[0])) for name in settings.KIOSK)
    return [offer for name, edition in named if edition and (offer := _offer(name, edition))]


def unknown_names() -> list[str]:
    known = {offer.name for offer in offers()}
    return [name for name in settings.KIOSK if name not in known]


def begin(address: str, name: str, *, guided: bool) -> Run:
    """Start a visit, in the active language, for whoever asks from this address."""
    offer = next((each for each in offers() if each.name == name), None)
    if offer is None:
        raise Refused(_("This is not on offer here."), status=400)
    origin = arrivals.origin_of(address)
    with transaction.atomic():
        _make_room(origin)
        guest = guests.create(guests.KIOSK_KIND)
        KioskVisit.objects.create(guest=guest, origin=origin, language=language())
    run_id = visitors.new_kiosk_run_id()
    if not offer.scenario:
        return start_lesson(guest, offer.edition, run_id)
    mode = GUIDED if guided else PRACTICE
    return starting.start(guest, offer.edition, offer.scenario, mode=mode, run_id=run_id)


def visit_with(run_id: UUID) -> KioskVisit | None:
    return KioskVisit.objects.select_related("guest").filter(guest__seats__run=run_id).first()


def end(run_id: UUID) -> None:
    """Delete the visit to which this run belongs, if it is still there."""
    if visit := visit_with(run_id):
        guests.dismiss(visit.guest)


def end_abandoned() -> None:
    for visit in _idle_for(ABANDONED + timedelta(seconds=settings.KIOSK_IDLE)):
        guests.dismiss(visit.guest)


def _offer(name: str, edition: Edition) -> Offer | None:
    spec, key = edition.compiled().spec, name.partition("/")[2]
    if key == LESSON and spec.lesson:
        return Offer(name, edition, spec.lesson.title, spec.lesson.about, "")
    scenario = spec.scenarios.get(key)
    return Offer(name, edition, scenario.title, scenario.brief, key) if scenario else None


def _make_room(origin: str) -> None:
    """An address with too many visits loses its idlest, so a museum's screen is never refused."""
    if KioskVisit.objects.filter(origin=origin).count() >= MOST_AT_ONE_ADDRESS:
        guests.dismiss(_idlest_first().filter(origin=origin)[0].guest)
    elif KioskVisit.objects.count() >= MOST_VISITS:
        if not (idlest := _idle_for(timedelta(seconds=settings.KIOSK_IDLE)).first()):
            raise Refused(_("All the boxes are staffed. Try again in a moment."), status=429)
        guests.dismiss(idlest.guest)


def _idlest_first() -> QuerySet[KioskVisit]:
    active_at = Coalesce(Max("guest__seats__run__acted_at"), "guest__date_joined")
    return KioskVisit.objects.annotate(active_at=active_at).order_by("active_at", "pk")


def _idle_for(time: timedelta) -> QuerySet[KioskVisit]:
    return _idlest_first().filter(Q(active_at__lt=timezone.now() - time))
