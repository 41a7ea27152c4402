"""What an assessor writes in the register. Each operation adds entries, and changes none."""

import calendar
from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.models import Edition
from training.competence import permissions
from training.competence.models import (
    MAX_REASON,
    CountedAttempt,
    Entry,
    Kind,
    Qualification,
    State,
    new_code,
)
from training.competence.services import mailing, register
from training.competence.services.amendments import Amendment, Record, records_on
from training.competence.services.doubts import Doubt, doubts_about
from training.competence.services.requirements import Checklists, Need
from training.competence.services.standing import Standing, demands_in

DECISIONS = (
    Kind.UPHOLDING,
    Kind.REASSESSMENT,
    Kind.REINSTATEMENT,
    Kind.DEMAND,
    Kind.SUSPENSION,
    Kind.WITHDRAWAL,
)
OLDEST_OBSERVATION = timedelta(days=3653)


def last_day(awarded: date, months: int | None) -> date | None:
    """The day before the same date so many months on, or the end of a month without that date."""
    if months is None:
        return None
    year, month = divmod(awarded.year * 12 + awarded.month - 1 + months, 12)
    length = calendar.monthrange(year, month + 1)[1]
    return date(year, month + 1, 1) + timedelta(days=min(awarded.day - 1, length) - 1)


def record_of(qualification: Qualification) -> Record:
    return records_on(timezone.localdate())[qualification.station_id]


def observe(
    actor: User, qualification_id: int, person_id: int, day: date, satisfactory: bool, notes: str
) -> Entry:
    """Sign for having watched someone work the real box. Sending it again adds nothing."""
    today = timezone.localdate()
    with transaction.atomic():
        qualification, person = permissions.assessed_record(
            actor, qualification_id, person_id, lock=True
        )
        if not today - OLDEST_OBSERVATION <= day <= today:
            raise Refused(_("Give a day in the last ten years, and not after today."), status=400)
        seen = {"observed_on": day, "satisfactory": satisfactory, "reason": _reason(notes)}
        own = qualification.entries.filter(person=person)
        if (last := own.last()) and own.filter(pk=last.pk, assessor=actor, **seen).exists():
            return last
        return _write(actor, qualification, person, Kind.OBSERVATION, **seen)


def obstacle(
    qualification: Qualification,
    person: User,
    record: Record,
    standing: Standing | None,
    needs: Sequence[Need],
) -> str:
    """Say why no award can be given today. Empty if one can."""
    edition = record.in_force
    if qualification.retired:
        return _("This qualification has been retired.")
    if not person.is_active:
        return _("This person's account has been deactivated.")
    if edition is None or qualification.post not in edition.compiled().spec.posts:
        return _("The edition in force does not have this post.")
    if standing and standing.state is State.SUSPENDED:
        return _("The award is suspended. Reinstate or withdraw it first.")
    if standing and standing.state is State.REASSESS:
        return _("Record the reassessment first.")
    if standing and standing.state is State.UNSIGNED:
        return _("The holder has to sign for an amendment first.")
    if lacking := [need.title for need in needs if not need.met]:
        return _("Still lacking: %(needs)s.") % {"needs": "; ".join(lacking)}
    if standing and standing.is_held and standing.award.day == record.day:
        return _("It has been awarded today already.")
    return ""


def award(actor: User, qualification_id: int, person_id: int, remark: str = "") -> Entry:
    """Award a qualification, or renew it, from today and on the edition in force."""
    # Once before the lock, so that no edition has to be compiled under it.
    _weigh(*permissions.assessed_record(actor, qualification_id, person_id))
    with transaction.atomic():
        qualification, person = permissions.assessed_record(
            actor, qualification_id, person_id, lock=True
        )
        record, needs = _weigh(qualification, person)
        entry = _write(
            actor,
            qualification,
            person,
            Kind.AWARD,
            reason=remark.strip() and _reason(remark),
            edition=record.in_force,
            expires=last_day(record.day, qualification.months),
            code=new_code(),
            name=str(person),
            title=qualification.title,
            evidence=[need.as_evidence() for need in needs],
        )
        CountedAttempt.objects.bulk_create(
            CountedAttempt(award=entry, attempt=attempt, title=need.title)
            for need in needs
            for attempt in need.attempts
        )
        return entry


def decisions(standing: Standing | None, doubts: Sequence[Doubt]) -> list[Kind]:
    """List what an assessor can decide about an award as it stands."""
    if standing is None or standing.state is State.WITHDRAWN:
        return []
    suspended = standing.state is State.SUSPENDED
    possible = {
        Kind.UPHOLDING: bool(doubts),
        Kind.REASSESSMENT: standing.is_held and bool(standing.demands),
        Kind.REINSTATEMENT: suspended,
        Kind.DEMAND: standing.is_held and None not in standing.demands,
        Kind.SUSPENSION: standing.is_held and not suspended,
        Kind.WITHDRAWAL: True,
    }
    return [kind for kind in DECISIONS if possible[kind]]


def decide(actor: User, qualification_id: int, person_id: int, kind: str, reason: str) -> Entry:
    """Take one of the DECISIONS about somebody's award, from today."""
    # Once before the lock, as for an award.
    register.standing_of(permissions.open_qualification(actor, qualification_id), person_id)
    with transaction.atomic():
        qualification, person = permissions.assessed_record(
            actor, qualification_id, person_id, lock=True
        )
        fields: dict[str, Any] = {"reason": _reason(reason)}
        held = register.holdings([qualification], [person_id])
        if not held:
            raise Refused(_("This person has no award of this qualification."))
        standing, doubts = held[0].standing, doubts_about(held)
        if kind not in decisions(standing, doubts):
            message = _("That cannot be done as the award now stands: %(state)s.")
            raise Refused(message % {"state": standing.state.label.lower()})
        if kind == Kind.UPHOLDING:
            fields["evidence"] = [doubt.key for doubt in doubts]
        editions = _reassessed_on(standing) if kind == Kind.REASSESSMENT else [None]
        for edition in editions:
            entry = _write(actor, qualification, person, kind, edition=edition, **fields)
        return entry


def amendments_for(qualification: Qualification, record: Record) -> list[tuple[Amendment, bool]]:
    """List those that touch some award's post, newest first, and whether each has a demand."""
    awards = qualification.entries.filter(kind=Kind.AWARD).order_by()
    touching = {
        duty.amendment
        for since in awards.values_list("edition", flat=True).distinct()
        for duty in record.duties(qualification.post, since, ())
    }
    demands = demands_in(record, register.general_facts(qualification))
    return [(each, each in demands) for each in reversed(record.amendments) if each in touching]


def demand_of_all(
    actor: User, qualification_id: int, number: int, reason: str, *, demanded: bool = True
) -> Entry:
    """Demand that every holder whom an amendment touches be reassessed, or drop that demand."""
    qualification = permissions.open_qualification(actor, qualification_id)
    amendments_for(qualification, record_of(qualification))
    with transaction.atomic():
        qualification = permissions.open_qualification(actor, qualification_id, lock=True)
        listed = amendments_for(qualification, record_of(qualification))
        found = {each.edition.number: (each.edition, was) for each, was in listed}
        if number not in found:
            raise Refused(_("That edition touches no holder of this qualification."))
        edition, was_demanded = found[number]
        if was_demanded == demanded:
            raise Refused(_("That has been decided already."))
        own = register.standing_of(qualification, actor.pk)
        if own and own.is_held and edition in [each and each.edition for each in own.demands]:
            raise Refused(_("Nobody assesses themselves. Ask another assessor."), status=403)
        kind = Kind.DEMAND if demanded else Kind.WAIVER
        return _write(actor, qualification, None, kind, edition=edition, reason=_reason(reason))


def _weigh(qualification: Qualification, person: User) -> tuple[Record, list[Need]]:
    record = record_of(qualification)
    needs = Checklists(qualification, [person.pk], record).of(person)
    standing = register.standing_of(qualification, person.pk)
    if problem := obstacle(qualification, person, record, standing, needs):
        raise Refused(problem)
    return record, needs


def _reassessed_on(standing: Standing) -> list[Edition | None]:
    """What a reassessment answers: the demands in force, or else the next that is to come."""
    due = [each for each in standing.demands if each is None or standing.record.has_begun(each)]
    due = due or [min(filter(None, standing.demands), key=lambda each: each.edition.starts)]
    if unsigned := [each.edition for each in standing.unsigned if each in due]:
        raise Refused(_("The holder has to sign for %(edition)s first.") % {"edition": unsigned[0]})
    return [each.edition if each else None for each in due]


def _reason(text: str) -> str:
    if not text.strip():
        raise Refused(_("Give a reason. It is kept in the register."), status=400)
    if len(text) > MAX_REASON or "\0" in text:
        message = _("Give plain text of at most %(most)s characters.")
        raise Refused(message % {"most": MAX_REASON}, status=400)
    return text.strip()


def _write(
    actor: User, qualification: Qualification, person: User | None, kind: str, **fields: Any
) -> Entry:
    entry = Entry.objects.create(
        qualification=qualification, person=person, assessor=actor, kind=kind, **fields
    )
    mailing.announce(entry)
    return entry
