"""Who may see a run, and what they may do with it."""

from dataclasses import dataclass
from functools import cached_property
from uuid import UUID

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import Http404
from django.urls import reverse

from project.accounts.models import User
from training.runs import hooks, sql
from training.runs.models import Pause, Run, Seat
from training.runs.modes import EXAM, Mode, mode_named


@dataclass
class Access:
    """One person's view of one run: from a seat, or without one as its supervisor."""

    user: User
    run: Run
    seat: Seat | None

    @property
    def mode(self) -> Mode:
        return mode_named(self.run.mode)

    @property
    def posts(self) -> list[str]:
        posts: list[str] = self.seat.posts if self.seat else self.run.posts
        return posts

    @cached_property
    def supervises(self) -> bool:
        return self.seat is None or supervised_runs(self.user).filter(pk=self.run.pk).exists()

    @cached_property
    def colleagues_posts(self) -> list[str]:
        """The posts at which other people are working now. None for a supervisor."""
        if self.seat is None or self.seat.posts == self.run.posts:
            return []
        others = self.run.seats.filter(away=False).exclude(pk=self.seat.pk)
        return [post for seat in others for post in seat.posts]

    @property
    def held(self) -> bool:
        """Whether a supervisor has stopped the run for this person.

        The pause of one who no longer supervises it binds nobody: it might never be ended.
        """
        if self.run.pause != Pause.SUPERVISOR or self.supervises:
            return False
        hold = self.run.holds.filter(ended_at=None).select_related("by").first()
        if hold is None:
            return True
        return hold.by is not None and supervised_runs(hold.by).filter(pk=self.run.pk).exists()

    @property
    def may_drive(self) -> bool:
        return self.seat is not None and self.mode.drives

    @property
    def may_clock(self) -> bool:
        return self.mode.clock or self.seat is None

    @property
    def may_hand_over(self) -> bool:
        """Whether finishing with work left hands a shift over to the next."""
        return self.mode.hands_over and self.mode.drives and self.run.spec.is_shift

    @property
    def may_direct(self) -> bool:
        return self.mode.directs or self.supervises

    @cached_property
    def sees_result(self) -> bool:
        return self.mode.open_result or self.seat is None or any(hooks.shows_result.call(self))

    @property
    def sees_past(self) -> bool:
        if self.run.live:
            return self.mode.rewinds or self.seat is None
        return self.sees_result

    @property
    def result_url(self) -> str:
        elsewhere = hooks.result_url.call(self)
        return elsewhere[0] if elsewhere else reverse("runs:result", args=[self.run.pk])


def open_run(user: User, run_id: UUID, *, lock: bool = False) -> Access:
    """Return this user's access to a run, or raise Http404.

    One query for someone seated. Another's run is as absent as one that never existed.
    """
    if seat := sql.seat_in(run_id, user.pk, lock=lock):
        if seat.maybe_barred and seat.run.mode != EXAM.name:
            hooks.require_may_practise.call(user)
        return Access(user, seat.run, seat)
    runs = supervised_runs(user).filter(pk=run_id)
    for run in runs.select_for_update() if lock else runs:
        return Access(user, run, None)
    raise Http404


def supervised_runs(user: User) -> QuerySet[Run]:
    condition = Q(pk__in=[])
    for granted in hooks.supervised.call(user):
        condition |= granted
    # Through a subquery, because a condition that joins the seats would repeat a shared run.
    # It is asked for each run, so that looking for a few does not list a whole school's.
    return Run.objects.filter(Exists(Run.objects.filter(condition, pk=OuterRef("pk"))))


def visible_runs(user: User) -> QuerySet[Run]:
    seated = Seat.objects.filter(user=user).values("run")
    return Run.objects.filter(pk__in=seated) | supervised_runs(user)
