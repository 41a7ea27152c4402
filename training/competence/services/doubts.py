"""Awards in doubt: their evidence has been undermined, or their holder was seen to work badly.

They stand until an assessor decides otherwise. A doubt is worked out when it is read, so no way of
changing a result can forget to raise one.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from django.db.models import Q
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from stations.services.editions import digest_of
from training.competence.models import CountedAttempt, Entry, Kind
from training.competence.services.register import Holding
from training.exams.models import Attempt, Counting, Exam
from training.exams.services.results import gradebook

# What an assessor can do about an unsatisfactory observation, short of ending the award.
_ACTIONS = (Kind.DEMAND, Kind.REASSESSMENT, Kind.SUSPENSION, Kind.REINSTATEMENT)


@dataclass(frozen=True)
class Doubt:
    """`key` changes with the attempts, so that upholding an award covers only what was seen."""

    holding: Holding
    exam: str
    cause: str
    key: str
    observed_on: date | None = None

    @property
    def label(self) -> str:
        return _("Unsatisfactory observation") if self.observed_on else _("Evidence undermined")

    def __str__(self) -> str:
        if self.observed_on:
            seen = _("The holder's work in the box on %(day)s was not satisfactory.")
            return seen % {"day": date_format(self.observed_on)}
        return {
            "deleted": _("An attempt at “%(exam)s” on which the award rests has been deleted."),
            "reopened": _("An attempt at “%(exam)s” on which the award rests has been reopened."),
            "failed": _("The result of “%(exam)s” on which the award rests is no longer a pass."),
        }[self.cause] % {"exam": self.exam}


def doubts_about(holdings: Iterable[Holding]) -> list[Doubt]:
    """List what speaks against running awards, and has not been upheld."""
    held = {each.standing.award.id: each for each in holdings if each.standing.is_held}
    qualifications = {each.qualification.pk for each in held.values()}
    upholdings = Entry.objects.filter(qualification__in=qualifications, kind=Kind.UPHOLDING)
    weighed = {key for keys in upholdings.values_list("evidence", flat=True) for key in keys}
    found = [*_undermined(held, qualifications), *_observed(held, qualifications)]
    return [doubt for doubt in found if doubt.key not in weighed]


def _observed(held: Mapping[int, Holding], qualifications: set[int]) -> Iterator[Doubt]:
    """Yield the unsatisfactory observations since each award on which nobody has acted."""
    holders = {(each.qualification.pk, each.person_id): each for each in held.values()}
    entries = Entry.objects.filter(
        Q(satisfactory=False) | Q(kind__in=_ACTIONS), qualification__in=qualifications
    )
    rows = entries.order_by("-pk").values_list("pk", "qualification", "person", "observed_on")
    for pk, qualification_id, person_id, day in rows:
        holding = holders.get((qualification_id, person_id))
        if holding is None or pk < holding.standing.award.id:
            continue
        if day:
            yield Doubt(holding, "", "observed", f"observation-{pk}", day)
        else:
            del holders[qualification_id, person_id]


def _undermined(held: Mapping[int, Holding], qualifications: set[int]) -> Iterator[Doubt]:
    counted = CountedAttempt.objects.filter(award__qualification__in=qualifications)
    if len(held) == 1:
        counted = counted.filter(award__in=held)
    suspect = counted.exclude(attempt__passed=True).values("award")
    attempts: dict[tuple[int, str], list[Attempt | None]] = defaultdict(list)
    rows = CountedAttempt.objects.filter(award__in=suspect).select_related("attempt__user")
    for row in rows.order_by("pk"):
        if row.award_id in held:
            attempts[row.award_id, row.title].append(row.attempt)
    for (award_id, title), own in attempts.items():
        if cause := _cause(own):
            yield Doubt(held[award_id], title, cause, _key(award_id, title, own))


def _cause(attempts: Sequence[Attempt | None]) -> str:
    left = [each for each in attempts if each]
    if len(left) < len(attempts):
        return "deleted"
    if any(each.open for each in left):
        return "reopened"
    # Several count only where they were averaged, whatever the exam has been set to since.
    result = gradebook.result_of(left[0].user, Exam(counting=Counting.AVERAGE), left)
    return "" if result.passed else "failed"


def _key(award_id: int, title: str, attempts: Sequence[Attempt | None]) -> str:
    facts = [each and [each.percent, each.passed, str(each.reopened_at)] for each in attempts]
    return digest_of([award_id, title, facts])[:24]
