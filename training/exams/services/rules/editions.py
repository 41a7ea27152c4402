"""The editions that an exam and its results rest on."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from django.db.models import Max
from django.utils import timezone

from stations.models import Edition
from training.exams.models import Allowance, Attempt, Choice, Exam


@dataclass(frozen=True)
class Superseded:
    pinned: Edition
    newer: Edition

    @property
    def to_come(self) -> bool:
        return self.newer.starts > timezone.localdate()


def of_attempt(attempt: Attempt) -> list[Edition]:
    asked = Edition.objects.filter(pk__in=attempt.responses.values("version__edition"))
    return list(asked.select_related("station").order_by("station__name", "number"))


def superseded(exams: Iterable[Exam]) -> dict[int, list[Superseded]]:
    """By exam that can still be sat: its editions that give way to another before it closes."""
    listed, now = list(exams), timezone.now()
    own_ends = (
        Allowance.objects.filter(exam__in=listed).values_list("exam").annotate(Max("closes_at"))
    )
    last_own, last_days = dict(own_ends), {}
    for exam in listed:
        end = exam.closes_at and max(exam.closes_at, last_own.get(exam.pk) or exam.closes_at)
        if end is None or end > now:
            last_days[exam.pk] = timezone.localdate(max(now, end or exam.opens_at or now))
    pins = Choice.objects.filter(slot__section__exam__in=last_days, version__edition__isnull=False)
    used = set(pins.order_by().values_list("slot__section__exam", "version__edition").distinct())
    if not used:
        return {}
    pinned = Edition.objects.select_related("station").in_bulk({pk for _exam, pk in used})
    stations = {edition.station_id for edition in pinned.values()}
    record = list(Edition.objects.standing().filter(station__in=stations, content__isnull=False))
    found = defaultdict(list)
    for exam_id, edition_id in sorted(used):
        edition = pinned[edition_id]
        own = (each for each in record if each.station_id == edition.station_id)
        due = [each for each in own if each.starts <= last_days[exam_id]]
        if due and due[-1] != edition and edition.starts <= last_days[exam_id]:
            found[exam_id].append(Superseded(edition, due[-1]))
    return dict(found)
