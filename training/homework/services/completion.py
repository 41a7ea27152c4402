"""Who has done which homework, and when. Each report takes one query for any size of class."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import reduce
from operator import or_
from typing import Any
from uuid import UUID

from django.db import models
from django.db.models import Count, F, OuterRef, Q, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import pgettext_lazy

from training.classes.models import Classroom, Membership
from training.homework.models import TIME_TO_CATCH_UP, Assignment, Evidence, Kind
from training.homework.permissions import members_of
from training.homework.services.material import Material, Work
from training.study.models import ChapterProgress


class Status(models.TextChoices):
    OPEN = "open", pgettext_lazy("homework", "To do")
    OVERDUE = "overdue", pgettext_lazy("homework", "Overdue")
    DONE = "done", pgettext_lazy("homework", "Done")
    LATE = "late", pgettext_lazy("homework", "Done late")
    WITHDRAWN = "withdrawn", pgettext_lazy("homework", "No longer asked")

    @property
    def tone(self) -> str:
        return {"overdue": "error", "done": "success", "late": "warning"}.get(self, "")


@dataclass(frozen=True)
class Item:
    """An assignment with its work as that stands today: None if it is gone."""

    assignment: Assignment
    work: Work | None

    @property
    def title(self) -> str:
        return self.work.title if self.work else str(self.assignment)

    @property
    def place(self) -> str:
        """The station, and the post if there is one."""
        if self.work is None or self.work.edition is None:
            return ""
        names = {"station": self.work.edition.station.name, "post": self.work.post}
        return _("%(station)s, post %(post)s") % names if self.work.post else names["station"]

    @property
    def label(self) -> str:
        return f"{self.title} ({self.place})" if self.place else self.title

    @property
    def withdrawn(self) -> bool:
        return self.work is None

    @property
    def changed(self) -> bool:
        return self.work is not None and self.work.has_changed_since(self.assignment)


@dataclass(frozen=True)
class Standing:
    """One trainee's state with one assignment."""

    item: Item
    due: date
    done_at: datetime | None
    # Nothing is asked of someone who cannot sign in.
    active: bool = True

    @property
    def status(self) -> Status:
        if self.done_at:
            # Work from before it was set is never late, even for a date that had passed by then.
            set_at = self.item.assignment.set_at
            late = self.done_at > set_at and timezone.localdate(self.done_at) > self.due
            return Status.LATE if late else Status.DONE
        if self.item.work is None or not self.active:
            return Status.WITHDRAWN
        return Status.OVERDUE if self.due < timezone.localdate() else Status.OPEN

    @property
    def is_owed(self) -> bool:
        return self.status in (Status.OPEN, Status.OVERDUE)


def items_of(assignments: Iterable[Assignment]) -> list[Item]:
    listed = list(assignments)
    material = Material.behind(listed)
    return [Item(each, material.find(each.work)) for each in listed]


def plan_of(classroom: Classroom) -> list[Item]:
    return items_of(classroom.assignments.all())


def table(members: Iterable[Membership], items: Sequence[Item]) -> list[list[Standing]]:
    """A row for each member and a column for each item."""
    listed = list(members)
    firsts = map(_first_done, items)
    found = Membership.objects.filter(pk__in=[each.pk for each in listed])
    rows = found.values_list("pk", "user__is_active", *firsts)
    moments = {pk: row for pk, _active, *row in rows}
    deactivated = {pk for pk, active, *_row in rows if not active}
    return [
        [
            Standing(item, item.assignment.due_for(member), done_at, member.pk not in deactivated)
            for item, done_at in zip(
                items, moments.get(member.pk, [None] * len(items)), strict=True
            )
        ]
        for member in listed
    ]


def numbers_done(classroom: Classroom, items: Sequence[Item]) -> list[int]:
    counts = {f"n{at}": Count("pk", filter=_has_done(item)) for at, item in enumerate(items)}
    found = members_of(classroom).filter(user__is_active=True).aggregate(**counts)
    return [found[name] for name in counts]


def behind(classroom: Classroom, items: Sequence[Item]) -> QuerySet[Membership]:
    """The members who can still sign in and have overdue homework. An archived class has none."""
    return members_of(classroom).filter(_is_behind([] if classroom.archived else items))


def numbers_behind(items: Sequence[Item]) -> dict[Classroom, int]:
    """Count who is behind in each class that these items belong to, in one query."""
    plans: dict[Classroom, list[Item]] = defaultdict(list)
    for item in items:
        plans[item.assignment.classroom].append(item)
    in_each = (Q(classroom=each) & _is_behind(plan) for each, plan in plans.items())
    members = Membership.objects.filter(reduce(or_, in_each, Q(pk__in=[])), accepted=True)
    counts = Counter(members.order_by().values_list("classroom", flat=True))
    return {each: counts[each.pk] for each in plans}


def _is_behind(items: Sequence[Item]) -> Q:
    today = timezone.localdate()
    had_time = Q(joined_at__lt=_start_of(today - TIME_TO_CATCH_UP))
    overdue = (
        (had_time | Q(joined_at__lt=_start_of(item.assignment.due + timedelta(days=1))))
        & ~_has_done(item)
        for item in items
        if item.work and item.assignment.due < today
    )
    return Q(user__is_active=True) & reduce(or_, overdue, Q(pk__in=[]))


def runs_that_completed(member: Membership, row: Sequence[Standing]) -> list[UUID | None]:
    """For each of a member's standings, the run that completed it, if one did."""
    shown = Evidence.objects.filter(user=member.user_id).values_list("work", "done_at", "seat__run")
    runs: dict[tuple[str, datetime | None], UUID | None]
    runs = {(work, done_at): run for work, done_at, run in shown}
    return [runs.get((each.item.assignment.work, each.done_at)) for each in row]


def _first_done(item: Item) -> Subquery:
    own = _proof(item).filter(user=OuterRef("user"))
    return Subquery(own.order_by("done_at").values("done_at")[:1])


def _has_done(item: Item) -> Q:
    return Q(user__in=_proof(item).values("user"))


def _proof(item: Item) -> QuerySet[Any]:
    """The rows that complete an assignment, each with its `user` and `done_at`."""
    assignment = item.assignment
    if assignment.kind is Kind.CHAPTER:
        slug = assignment.work.partition("/")[2]
        rows = ChapterProgress.objects.filter(chapter=slug, completed_at__isnull=False)
        return rows.annotate(done_at=F("completed_at"))
    as_set = Q(version__in=assignment.versions)
    if assignment.afresh:
        as_set &= Q(done_at__gte=assignment.set_at)
    since = Q(begun_at__gte=assignment.set_at)
    return Evidence.objects.filter(as_set | since, work=assignment.work)


def _start_of(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time.min))
