"""What the register asks of people: their lines on the to-do list, and an assessor's."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from project.accounts.models import User
from stations.models import Edition
from training.classes.services.signing_off import Deadlines
from training.competence import permissions
from training.competence.models import Qualification, State
from training.competence.services import concerns, register
from training.competence.services.amendments import records_on
from training.competence.services.doubts import doubts_about
from training.competence.services.register import Holding
from training.competence.services.standing import WARNING_DAYS
from training.todo import Line

MOST_DOUBTS = 10


def own_lines(user: User) -> Iterator[Line]:
    """Yield a person's amendments to sign, and their competences that need something."""
    people, records = User.objects.filter(pk=user.pk), records_on(timezone.localdate())
    held = register.holdings(permissions.open_to(user), people, records)
    if unsigned := concerns.to_sign(user, records):
        deadlines, barred = Deadlines(people), register.barred_from(held)
        for edition in unsigned:
            yield _to_sign(edition, deadlines.of(user.pk, edition), barred.get((user.pk, edition)))
    for holding in held:
        yield from _about(holding)


def _to_sign(edition: Edition, deadline: date, barred: date | None) -> Line:
    """For a holder it is due by the day from which it keeps them from their post."""
    due, note = _end_of(deadline), edition.summary
    if barred:
        begins = timezone.make_aware(datetime.combine(barred, time.min))
        due, note = min(due, begins), register.warning_of_bar(barred)
    url = reverse("reader:sheet", args=[edition.slug, edition.number])
    return Line("amendment", _("Amendment to sign"), str(edition), url, due, note)


def _about(holding: Holding) -> Iterator[Line]:
    standing, title, url = holding.standing, holding.qualification.title, holding.url
    last_day = standing.award.expires or date.max
    if standing.is_held and standing.state is State.SUSPENDED:
        yield Line("competence", _("Competence suspended"), title, url)
    if standing.is_held and standing.demands:
        yield Line("competence", _("To be reassessed"), title, url, note=_("Ask your assessor."))
    if holding.qualification.retired:
        return
    if standing.lapses_soon:
        yield Line("competence", _("Competence about to lapse"), title, url, _end_of(last_day))
    elif standing.state is State.LAPSED and (standing.record.day - last_day).days <= WARNING_DAYS:
        yield Line("competence", _("Competence has lapsed"), title, url, _end_of(last_day))


def assessor_lines(user: User) -> Iterator[Line]:
    """Yield awards in doubt, and for each qualification how many holders need something."""
    qualifications = list(permissions.assessed_by(user))
    if not qualifications:
        return
    away = set(User.objects.filter(is_active=False).values_list("pk", flat=True))
    held = register.holdings(qualifications)
    yield from _doubts(user, held)
    for qualification in qualifications:
        own = (h for h in held if h.qualification is qualification and h.person_id not in away)
        yield from _counts(qualification, list(own))


def _doubts(user: User, held: Sequence[Holding]) -> Iterator[Line]:
    """A suspended award waits for nobody, and an assessor's own is for a colleague."""
    doubts = doubts_about(
        each
        for each in held
        if each.person_id != user.pk and each.standing.state is not State.SUSPENDED
    )
    people = User.objects.in_bulk({doubt.holding.person_id for doubt in doubts[:MOST_DOUBTS]})
    for doubt in doubts[:MOST_DOUBTS]:
        title = f"{people[doubt.holding.person_id]}: {doubt.holding.qualification}"
        yield Line("assessment", doubt.label, title, doubt.holding.url, note=str(doubt))
    if (more := len(doubts) - MOST_DOUBTS) > 0:
        title = ngettext("%(count)s more award", "%(count)s more awards", more) % {"count": more}
        url = f"{reverse('competence:register')}?state={register.DOUBTED}"
        yield Line("assessment", _("In doubt"), title, url)


def _counts(qualification: Qualification, held: Sequence[Holding]) -> Iterator[Line]:
    labels = {
        State.UNSIGNED.value: _("Holders who have to sign"),
        State.REASSESS.value: _("Holders to reassess"),
        **({} if qualification.retired else {register.LAPSING: _("Awards about to lapse")}),
    }
    counts: Counter[str] = Counter(each.standing.state for each in held)
    counts[register.LAPSING] = sum(each.standing.lapses_soon for each in held)
    for state, label in labels.items():
        if count := counts[state]:
            url = f"{reverse('competence:register')}?qualification={qualification.pk}&state={state}"
            note = ngettext("%(count)s holder", "%(count)s holders", count) % {"count": count}
            yield Line("assessment", label, qualification.title, url, note=note)


def _end_of(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time.max))
