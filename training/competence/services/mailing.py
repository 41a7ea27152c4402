"""The register's mail. A key names each occasion, so looking again repeats nothing."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from functools import partial

from django.db.models import Q
from django.urls import reverse
from django.utils import formats, timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.mail import services as mail
from project.mail.services import Letter
from stations.models import Edition
from training.classes.models import Classroom
from training.classes.services.signing_off import Deadlines
from training.competence.models import Entry, Kind, Qualification, State
from training.competence.services import concerns, register
from training.competence.services.amendments import Record, records_on
from training.competence.services.doubts import Doubt, doubts_about
from training.competence.services.register import Holding

_ANNOUNCED = (Kind.AWARD, Kind.SUSPENSION, Kind.REINSTATEMENT, Kind.WITHDRAWAL, Kind.DEMAND)


def announce(entry: Entry) -> None:
    """Tell a person of an entry that changes whether they may work."""
    if entry.person and entry.kind in _ANNOUNCED:
        mail.send([entry.person], f"competence:{entry.pk}", partial(_announcement, entry))


def send_due() -> None:
    """Write about amendments to sign, reassessments, lapsing awards and awards in doubt."""
    if not mail.is_set_up():
        return
    records = records_on(timezone.localdate())
    held = register.holdings(Qualification.objects.all(), None, records)
    people = User.objects.filter(is_guest=False).in_bulk()
    held = [each for each in held if each.person_id in people]
    _ask_to_sign(people, records, held)
    _warn_holders(people, held)
    _tell_assessors(people, held)


def _ask_to_sign(
    people: Mapping[int, User], records: Mapping[int, Record], held: Iterable[Holding]
) -> None:
    """A trainee without a password could not sign, and is asked once they have one."""
    everybody, classes = (
        User.objects.filter(is_guest=False),
        Classroom.objects.filter(archived=False),
    )
    deadlines, today = Deadlines(everybody), timezone.localdate()
    barred = register.barred_from(held)
    groups: dict[tuple[Edition, date, date | None], list[User]] = defaultdict(list)
    for edition, person, signed_at in concerns.signers(everybody, classes, records):
        bar = barred.get((person, edition))
        if signed_at is None and person in people and (bar or not people[person].unclaimed):
            groups[edition, deadlines.of(person, edition), bar].append(people[person])
    for (edition, deadline, bar), readers in groups.items():
        letter = partial(_request_to_sign, edition, deadline, bar)
        mail.send(readers, f"amendment:{edition.pk}", letter)
        if deadline < today:
            # Whoever was first asked after the deadline has just been told of it.
            asked = Q(mail__key=f"amendment:{edition.pk}", mail__queued_at__date__lte=deadline)
            late = User.objects.filter(asked, pk__in=[each.pk for each in readers])
            mail.send(late, f"amendment:{edition.pk}:{deadline}", letter, reminder=True)


def _warn_holders(people: Mapping[int, User], held: Iterable[Holding]) -> None:
    lapsing: dict[tuple[Qualification, date], list[User]] = defaultdict(list)
    demanded: dict[tuple[Qualification, Edition], list[User]] = defaultdict(list)
    for each in held:
        qualification, standing, reader = each.qualification, each.standing, people[each.person_id]
        if standing.lapses_soon and standing.award.expires and not qualification.retired:
            lapsing[qualification, standing.award.expires].append(reader)
        for amendment in filter(None, standing.demands if standing.is_held else ()):
            demanded[qualification, amendment.edition].append(reader)
    for (qualification, day), readers in lapsing.items():
        letter = partial(_warning, qualification, day)
        mail.send(readers, f"lapsing:{qualification.pk}:{day}", letter, reminder=True)
    for (qualification, edition), readers in demanded.items():
        letter = partial(_demand, qualification, edition)
        mail.send(readers, f"reassessment:{qualification.pk}:{edition.pk}", letter)


def _tell_assessors(people: Mapping[int, User], held: Iterable[Holding]) -> None:
    """The administrators hear of it if no assessor but the holder is left."""
    assessors: dict[int, list[User]] = defaultdict(list)
    for qualification_id, user_id in Qualification.objects.values_list("pk", "assessors"):
        if user_id in people and people[user_id].has_role("instructor"):
            assessors[qualification_id].append(people[user_id])
    administrators = [each for each in people.values() if each.is_superuser]
    for doubt in doubts_about(h for h in held if h.standing.state is not State.SUSPENDED):
        holder = people[doubt.holding.person_id]
        readers = [each for each in assessors[doubt.holding.qualification.pk] if each != holder]
        readers = readers or [each for each in administrators if each != holder]
        mail.send(readers, f"doubt:{doubt.key}", partial(_doubt, doubt, holder))


def _announcement(entry: Entry, reader: User) -> Letter:
    news: dict[str, str] = {
        Kind.AWARD: _("%(assessor)s has awarded you the qualification “%(title)s”."),
        Kind.SUSPENSION: _(
            "%(assessor)s has suspended your award of “%(title)s”. You may not work the post "
            "until it is reinstated."
        ),
        Kind.REINSTATEMENT: _(
            "%(assessor)s has lifted the suspension of your award of “%(title)s”."
        ),
        Kind.WITHDRAWAL: _(
            "%(assessor)s has withdrawn your award of “%(title)s”. You may no longer work the post."
        ),
        Kind.DEMAND: _(
            "%(assessor)s wants you to be reassessed for “%(title)s”. Until then you may not work "
            "the post."
        ),
    }
    lines = [
        news[entry.kind] % {"assessor": entry.signed_by, "title": entry.qualification},
        entry.reason if entry.kind == Kind.AWARD else f"{_('Reason')}: {entry.reason}",
        _("Your certificate is on this page.") if entry.kind == Kind.AWARD else "",
    ]
    subject = f"{entry.get_kind_display()}: {entry.qualification}"
    path = entry.qualification.record_url(reader.pk)
    return Letter(subject, "\n\n".join(filter(None, lines)), path)


def _request_to_sign(edition: Edition, deadline: date, barred: date | None, reader: User) -> Letter:
    body = _(
        "%(edition)s (in force from: %(date)s) concerns a post that you work or are learning. "
        "Read what it changes, and sign for it."
    )
    lines = [body % {"edition": edition, "date": edition.date_shown}, edition.summary]
    if barred:
        lines.insert(0, register.warning_of_bar(barred))
    if barred is None or deadline < barred:
        lines.append(_("The deadline is %(deadline)s.") % {"deadline": _written(deadline)})
    return Letter(
        f"{_('Amendment to sign')}: {edition}",
        "\n\n".join(filter(None, lines)),
        reverse("reader:sheet", args=[edition.slug, edition.number]),
    )


def _warning(qualification: Qualification, day: date, reader: User) -> Letter:
    body = _(
        "Your award of %(title)s is valid through %(day)s. This page says what a renewal needs."
    )
    return Letter(
        f"{_('Competence about to lapse')}: {qualification}",
        body % {"title": qualification, "day": _written(day)},
        qualification.record_url(reader.pk),
    )


def _demand(qualification: Qualification, edition: Edition, reader: User) -> Letter:
    body = _("To work by %(edition)s you have to be reassessed. Ask your assessor.")
    subject = f"{_('To be reassessed')}: {qualification}"
    return Letter(subject, body % {"edition": edition}, qualification.record_url(reader.pk))


def _doubt(doubt: Doubt, holder: User, reader: User) -> Letter:
    advice = _("The award stands until an assessor upholds, suspends or withdraws it.")
    subject = f"{doubt.label}: {holder}, {doubt.holding.qualification}"
    return Letter(subject, f"{doubt} {advice}", doubt.holding.url)


def _written(day: date) -> str:
    return formats.date_format(day, "j F Y")
