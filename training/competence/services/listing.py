"""The register as it is looked up: by name, on a page or in a spreadsheet."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from training.classes.services.signing_off import Deadlines
from training.competence import permissions
from training.competence.models import Entry, Kind, State
from training.competence.services import register
from training.competence.services.amendments import records_on
from training.competence.services.doubts import doubts_about
from training.competence.services.register import Holding
from training.competence.services.requirements import evidence_of
from training.formats.spreadsheets import Value

Rows = Iterator[Sequence[Value]]


@dataclass(slots=True)
class Row:
    """A holding under its holder's present name. `open` if the reader may see its record."""

    holding: Holding
    name: str
    active: bool
    open: bool
    doubts: Sequence[str]

    @property
    def doubted(self) -> bool:
        return bool(self.doubts)

    @property
    def warnings(self) -> list[str]:
        """What the standing leaves unsaid. The page, the spreadsheet and the API all give these."""
        unsaid = not self.active and self.holding.standing.state is not State.DEACTIVATED
        return [*self.doubts, *([str(State.DEACTIVATED.label)] if unsaid else [])]


def look_up(
    actor: User, on: date, qualification: int | None = None, state: str = "", q: str = ""
) -> list[Row]:
    """List the register as it stood on a day. A trainee gets their own lines only."""
    qualifications = permissions.listed_for(actor)
    if qualification is not None:
        qualifications = qualifications.filter(pk=qualification)
    people = None if actor.has_role("instructor") else [actor.pk]
    held = register.holdings(qualifications, people, records_on(on))
    assessed = set(permissions.assessed_by(actor).values_list("pk", flat=True))
    # Results are known only as they are now.
    watched = [h for h in held if h.qualification.pk in assessed and h.person_id != actor.pk]
    doubted: dict[int, set[str]] = defaultdict(set)
    for doubt in doubts_about(watched if on >= timezone.localdate() else []):
        doubted[doubt.holding.standing.award.id].add(doubt.label)
    if state == register.DOUBTED:
        held = [each for each in held if each.standing.award.id in doubted]
    elif state:
        held = [each for each in held if each.is_in(state)]
    holders = Entry.objects.filter(qualification__in=qualifications).values("person")
    accounts = User.objects.filter(pk__in=holders, is_guest=False)
    if people:
        accounts = accounts.filter(pk__in=people)
    words = q.casefold().split()[:8]
    names = {
        pk: (name or login, active)
        for pk, name, login, active in accounts.values_list("pk", "name", "username", "is_active")
        if all(word in (name or login).casefold() for word in words)
    }
    rows = [
        Row(
            each,
            *names[each.person_id],
            each.qualification.pk in assessed or each.person_id == actor.pk,
            sorted(doubted.get(each.standing.award.id, ())),
        )
        for each in held
        if each.person_id in names
    ]
    return sorted(rows, key=lambda row: (row.name.casefold(), row.holding.qualification.title))


def sheets(actor: User, on: date, rows: Sequence[Row]) -> dict[str, Rows]:
    """Make the spreadsheet of these rows, with the entries of those whose record is open."""
    listed = {row.holding.qualification.pk for row in rows}
    entries = Entry.objects.filter(qualification__in=listed, day__lte=on)
    found = list(entries.select_related("assessor", "edition"))
    holders = User.objects.filter(pk__in=entries.values("person"))
    shown = entries.filter(Q(qualification__in=permissions.assessed_by(actor)) | Q(person=actor))
    return {
        _("Register"): _standings(on, rows, {each.pk: each for each in found}, Deadlines(holders)),
        _("Entries"): _entries(rows, found, set(shown.values_list("pk", flat=True))),
    }


def _standings(
    on: date, rows: Sequence[Row], awards: dict[int, Entry], deadlines: Deadlines
) -> Rows:
    yield [
        *(_("Day"), _("Name"), _("Qualification"), _("Station"), _("Post"), _("May work")),
        *(_("Standing"), _("Warnings"), _("Edition"), _("Awarded"), _("Valid through")),
        *(_("Assessor"), _("To sign"), _("Sign by")),
    ]
    for row in rows:
        qualification, standing = row.holding.qualification, row.holding.standing
        award = awards[standing.award.id]
        unsigned = [each.edition for each in standing.unsigned if standing.is_held]
        yield [
            *(on, row.name, qualification.title, qualification.station.name, qualification.post),
            *(_("Yes") if standing.may_work else _("No"), str(standing.state.label)),
            "; ".join(row.warnings + ([_("About to lapse")] if standing.lapses_soon else [])),
            standing.edition.label if standing.edition else "",
            *(award.day, award.expires, award.signed_by),
            "; ".join(each.label for each in unsigned),
            min((deadlines.of(row.holding.person_id, each) for each in unsigned), default=None),
        ]


def _entries(rows: Sequence[Row], entries: Sequence[Entry], shown: set[int]) -> Rows:
    yield [
        *(_("Day"), _("Name"), _("Qualification"), _("Entry"), _("Assessor"), _("Edition")),
        *(_("Valid through"), _("Reason"), _("Evidence"), _("Certificate")),
    ]
    titles = {row.holding.qualification.pk: row.holding.qualification.title for row in rows}
    names: dict[tuple[int, int | None], str] = {(pk, None): _("All holders") for pk in titles}
    names |= {(row.holding.qualification.pk, row.holding.person_id): row.name for row in rows}
    for entry in entries:
        if entry.pk in shown and (name := names.get((entry.qualification_id, entry.person_id))):
            edition = entry.edition.label if entry.edition else ""
            evidence = [need.title for need in evidence_of(entry)]
            if entry.kind == Kind.OBSERVATION:
                evidence = [f"{entry.observed_on}: {entry.verdict}"]
            yield [
                *(entry.day, name, entry.title or titles[entry.qualification_id]),
                *(entry.get_kind_display(), entry.signed_by, edition),
                *(entry.expires, entry.reason, "; ".join(evidence), entry.code_shown),
            ]
