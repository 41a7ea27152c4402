"""Reading the register: everybody's standing on a day, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from project.accounts.models import User
from stations.models import Edition, Signature
from training.competence.models import Entry, Kind, Qualification, State
from training.competence.services.amendments import Record, records_on
from training.competence.services.standing import Fact, Standing, standing_on

People = QuerySet[User] | Iterable[int]
Signatures = Mapping[int, Mapping[int, datetime]]
LAPSING, DOUBTED = "lapsing", "doubted"
_FACT = ("pk", *Fact._fields[1:])


@dataclass(frozen=True, slots=True)
class Holding:
    qualification: Qualification
    person_id: int
    standing: Standing

    @property
    def url(self) -> str:
        return self.qualification.record_url(self.person_id)

    def is_in(self, state: str) -> bool:
        """Whether it has this State, or is LAPSING."""
        return self.standing.lapses_soon if state == LAPSING else self.standing.state == state


def holdings(
    qualifications: Iterable[Qualification],
    people: People | None = None,
    records: Mapping[int, Record] | None = None,
    signatures: Signatures | None = None,
) -> list[Holding]:
    """List what these people, or all, have been awarded. The day is that of `records`, or today."""
    by_id = {each.pk: each for each in qualifications}
    if not by_id:
        return []
    records = records_on(timezone.localdate()) if records is None else records
    signatures = signatures_of(people) if signatures is None else signatures
    entries = Entry.objects.filter(qualification__in=by_id).exclude(kind=Kind.OBSERVATION)
    if people is not None:
        entries = entries.filter(Q(person__in=people) | Q(person=None))
    facts: dict[tuple[int, int | None], list[Fact]] = defaultdict(list)
    deactivated = set()
    for row in entries.values_list("qualification", "person", "person__is_active", *_FACT):
        facts[row[:2]].append(Fact._make(row[3:]))
        if not row[2]:
            deactivated.add(row[1])
    found = []
    for (qualification_id, person_id), own in facts.items():
        if person_id is None:
            continue
        qualification, general = by_id[qualification_id], facts.get((qualification_id, None), ())
        record, signed = records[qualification.station_id], signatures.get(person_id, {})
        if standing := standing_on(record, qualification.post, own, general, signed):
            if person_id in deactivated:
                standing = _without_account(standing)
            found.append(Holding(qualification, person_id, standing))
    return found


def _without_account(standing: Standing) -> Standing:
    """No amendment reaches such a holder. Since when is not kept, so past days do not change."""
    if standing.may_work and standing.record.day >= timezone.localdate():
        return replace(standing, state=State.DEACTIVATED)
    return standing


def standing_of(qualification: Qualification, person_id: int) -> Standing | None:
    """One person's standing today."""
    return next((each.standing for each in holdings([qualification], [person_id])), None)


def barred_from(held: Iterable[Holding]) -> dict[tuple[int, Edition], date]:
    """By holder and unsigned amendment, the first day on which it keeps them from their post."""
    return {
        (each.person_id, edition): max(edition.starts, timezone.localdate(edition.published_at))
        for each in held
        if each.standing.is_held
        for edition in (amendment.edition for amendment in each.standing.unsigned)
    }


def warning_of_bar(day: date) -> str:
    if day <= timezone.localdate():
        return _("You may not work your post until you have signed.")
    warning = _("From %(day)s you may not work your post until you have signed.")
    return warning % {"day": date_format(day)}


def general_facts(qualification: Qualification) -> list[Fact]:
    return [*map(Fact._make, qualification.entries.filter(person=None).values_list(*_FACT))]


def signatures_of(people: People | None) -> Signatures:
    """By person, when they signed for each edition."""
    rows = Signature.objects.all() if people is None else Signature.objects.filter(user__in=people)
    found: dict[int, dict[int, datetime]] = defaultdict(dict)
    for person_id, edition_id, moment in rows.values_list("user", "edition", "signed_at"):
        found[person_id][edition_id] = moment
    return found
