"""What a qualification needs, and how much of that each person has today."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from stations.instruction.tables import tables
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.language import said
from training.competence.models import Entry, Kind, Qualification
from training.competence.services import register
from training.competence.services.amendments import Record
from training.exams.models import Attempt, Exam
from training.exams.services.results import gradebook
from training.exams.services.rules import disclosure
from training.study.models import Mastery, Stage
from training.study.services import mastery
from training.study.services.path import families

_OBSERVATION = Text("Observatie in de echte post", "Observation in the real box")


@dataclass(frozen=True)
class Need:
    """One requirement. `day` is when it was met, where that is known."""

    kind: str
    name: Text
    met: bool
    day: date | None = None
    note: str = ""
    url: str = ""
    attempts: Sequence[Attempt] = ()

    @property
    def title(self) -> str:
        return said(self.name)

    @property
    def label(self) -> str:
        labels = {"exam": _("Exam"), "procedure": _("Procedure"), "amendment": _("Amendment")}
        return labels.get(self.kind, "")

    def as_evidence(self) -> dict[str, Any]:
        day = self.day and self.day.isoformat()
        return {"kind": self.kind, "nl": self.name.nl, "en": self.name.en, "day": day}


def evidence_of(award: Entry) -> list[Need]:
    return [
        Need(
            kept["kind"],
            Text(kept["nl"], kept["en"]),
            True,
            kept["day"] and date.fromisoformat(kept["day"]),
        )
        for kept in (award.evidence if award.kind == Kind.AWARD else ())
    ]


def procedures_at(station: CompiledStation, post: str) -> dict[str, Text]:
    """The families of procedures that can be mastered at a post, with their titles."""
    dutch, english = tables(station, "nl"), tables(station, "en")
    return {name: Text(dutch[name].title, english[name].title) for name in families(station, post)}


class Checklists:
    """The needs of some people, in the same number of queries however many they are.

    For someone who has had an award, these are the needs of the next one.
    """

    def __init__(
        self, qualification: Qualification, people: Collection[int], record: Record
    ) -> None:
        self._qualification, self._record = qualification, record
        self._exams: dict[str, list[Exam]] = defaultdict(list)
        for required in qualification.exams.select_related("exam"):
            self._exams[required.title] += [required.exam] if required.exam else []
        listed = [exam for exams in self._exams.values() for exam in exams]
        self._attempts = _by(Attempt.objects.filter(exam__in=listed, user__in=people), "user_id")
        mastered = Mastery.objects.filter(
            station=qualification.station_id, post=qualification.post, stage=Stage.MASTERED
        )
        self._mastered = _by(mastered.filter(user__in=people), "user_id")
        entries = qualification.entries.filter(person__in=people).defer("evidence")
        self._entries = _by(entries, "person_id")
        self._signatures = register.signatures_of(people)

    def of(self, person: User, *, own: bool = False) -> list[Need]:
        """In a person's `own` list, no result shows that the exam still withholds."""
        qualification = self._qualification
        return [
            *(self._exam(person, title, exams, own) for title, exams in self._exams.items()),
            *self._procedures(person),
            *(self._amendments(person) if qualification.needs_signatures else ()),
            *([self._observation(person)] if qualification.needs_observation else ()),
        ]

    def _last(self, person: User, *kinds: Kind) -> Entry | None:
        return next((e for e in reversed(self._entries[person.pk]) if e.kind in kinds), None)

    def _exam(self, person: User, title: str, exams: list[Exam], own: bool) -> Need:
        name = _title_of(exams[0], title) if exams else Text.same(title)
        award = self._last(person, Kind.AWARD) if self._qualification.resits else None
        note = _("Not passed since the last award.") if award else _("Not passed yet.")
        for exam in exams:
            sat = [
                each
                for each in self._attempts[person.pk]
                if each.exam_id == exam.pk and not each.preview
                if not (award and each.submitted_at and each.submitted_at <= award.at)
            ]
            if sat and own and not disclosure.shows_marks(exam):
                note = _("The result has not been released.")
            elif gradebook.result_of(person, exam, sat).passed:
                counted = gradebook.counted_of(exam, sat)
                day = timezone.localdate(counted[-1].submitted_at)
                return Need("exam", name, True, day, attempts=counted)
        deleted = _("This exam has been deleted. An assessor must change the qualification.")
        return Need("exam", name, False, note=note if exams else deleted)

    def _procedures(self, person: User) -> Iterator[Need]:
        qualification, edition = self._qualification, self._record.in_force
        if not (edition and qualification.procedures):
            return
        station = edition.compiled()
        titles = procedures_at(station, qualification.post)
        rows = [row for row in self._mastered[person.pk] if row.procedure in station.procedures]
        url = reverse("study:path", args=[station.slug])
        for family in qualification.procedures:
            own = [row for row in rows if station.procedures[row.procedure].family == family]
            if family not in titles:
                note = _("No longer in the instruction. An assessor must change the qualification.")
                yield Need("procedure", Text.same(family), False, note=note)
            elif any(mastery.still_counts(row, station) for row in own):
                yield Need("procedure", titles[family], True)
            else:
                note = _("Amended since it was mastered.") if own else _("Not mastered yet.")
                yield Need("procedure", titles[family], False, note=note, url=url)

    def _amendments(self, person: User) -> Iterator[Need]:
        record, signatures = self._record, self._signatures.get(person.pk, {})
        for duty in record.duties(self._qualification.post, record.origin, signatures):
            edition = duty.amendment.edition
            if not record.has_begun(duty.amendment):
                continue
            name = Text(f"uitgave {edition.number}", f"edition {edition.number}")
            name = Text.same(edition.label) if edition.abv else name
            if duty.signed:
                yield Need("amendment", name, True, timezone.localdate(signatures[duty.signed.pk]))
            else:
                url = reverse("reader:sheet", args=[edition.slug, edition.number])
                yield Need("amendment", name, False, note=_("Not signed yet."), url=url)

    def _observation(self, person: User) -> Need:
        """The latest decides, and one that served an award does not serve another."""
        last = self._last(person, Kind.AWARD, Kind.WITHDRAWAL)
        seen = [
            (entry.observed_on, entry.pk, entry.satisfactory)
            for entry in self._entries[person.pk]
            if entry.observed_on
            and (last is None or (entry.pk > last.pk and entry.observed_on >= last.day))
        ]
        if not seen:
            note = _("A new observation is needed.") if last else _("Not observed yet.")
            return Need("observation", _OBSERVATION, False, note=note)
        day, _id, satisfactory = max(seen)
        if satisfactory:
            return Need("observation", _OBSERVATION, True, day)
        return Need("observation", _OBSERVATION, False, note=_("The last was not satisfactory."))


def _title_of(exam: Exam, title: str) -> Text:
    return Text(*(exam.translations.get(each, {}).get("title", title) for each in ("nl", "en")))


def _by(rows: Any, field: str) -> dict[int, list[Any]]:
    found = defaultdict(list)
    for row in rows:
        found[getattr(row, field)].append(row)
    return found
