"""Awards whose evidence has been undermined. They stand until an assessor decides otherwise.

A doubt is worked out when it is read, so no way of changing a result can forget to raise one.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from stations.services.editions import digest_of
from training.competence.models import CountedAttempt, Entry, Kind
from training.competence.services.register import Holding
from training.exams.models import Attempt, Counting, Exam
from training.exams.services.results import gradebook


@dataclass(frozen=True)
class Doubt:
    """`key` changes with the attempts, so that upholding an award covers only what was seen."""

    holding: Holding
    exam: str
    cause: str
    key: str

    def __str__(self) -> str:
        return {
            "deleted": _("An attempt at “%(exam)s” on which the award rests has been deleted."),
            "reopened": _("An attempt at “%(exam)s” on which the award rests has been reopened."),
            "failed": _("The result of “%(exam)s” on which the award rests is no longer a pass."),
        }[self.cause] % {"exam": self.exam}


def doubts_about(holdings: Iterable[Holding]) -> list[Doubt]:
    """List what has happened to the evidence of running awards, and has not been upheld."""
    held = {each.standing.award.id: each for each in holdings if each.standing.is_held}
    qualifications = {each.qualification.pk for each in held.values()}
    counted = CountedAttempt.objects.filter(award__qualification__in=qualifications)
    if len(held) == 1:
        counted = counted.filter(award__in=held)
    suspect = counted.exclude(attempt__passed=True).values("award")
    attempts: dict[tuple[int, str], list[Attempt | None]] = defaultdict(list)
    rows = CountedAttempt.objects.filter(award__in=suspect).select_related("attempt__user")
    for row in rows.order_by("pk"):
        if row.award_id in held:
            attempts[row.award_id, row.title].append(row.attempt)
    upholdings = Entry.objects.filter(qualification__in=qualifications, kind=Kind.UPHOLDING)
    weighed = {key for keys in upholdings.values_list("evidence", flat=True) for key in keys}
    found = (
        Doubt(held[award_id], title, cause, _key(award_id, title, own))
        for (award_id, title), own in attempts.items()
        if (cause := _cause(own))
    )
    return [doubt for doubt in found if doubt.key not in weighed]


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
