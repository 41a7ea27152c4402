"""An exam's window, time and attempts as they apply to one person."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from project.db.prepared import first, prepared
from training.exams.models import Allowance, Attempt, Exam


@dataclass(frozen=True)
class Terms:
    exam: Exam
    allowance: Allowance

    @property
    def opens_at(self) -> datetime | None:
        return self.allowance.opens_at or self.exam.opens_at

    @property
    def closes_at(self) -> datetime | None:
        """Extra time runs on past the exam's closing time, but not past a personal one."""
        extra = timedelta(minutes=self.allowance.extra_minutes)
        return self.allowance.closes_at or (self.exam.closes_at and self.exam.closes_at + extra)

    @property
    def minutes(self) -> int | None:
        return self.exam.minutes and self.exam.minutes + self.allowance.extra_minutes

    @property
    def max_attempts(self) -> int | None:
        return self.exam.max_attempts and self.exam.max_attempts + self.allowance.extra_attempts

    def task_factor(self, task_minutes: int) -> float:
        """Extra time lengthens a practical task in the proportion that it lengthens the exam."""
        return 1 + self.allowance.extra_minutes / (self.exam.minutes or task_minutes)

    def deadline(self, attempt: Attempt) -> datetime | None:
        if attempt.reopened_at:
            minutes = attempt.reopened_minutes + self.allowance.extra_minutes
            return attempt.reopened_at + timedelta(minutes=minutes) + attempt.credit
        limit = attempt.started_at + timedelta(minutes=self.minutes) if self.minutes else None
        ends = [end for end in (limit, None if attempt.preview else self.closes_at) if end]
        return min(ends) + attempt.credit if ends else None

    def obstacle(self, earlier: Sequence[Attempt]) -> str:
        """Why someone with these attempts, all handed in, cannot start another now."""
        now = timezone.now()
        if self.opens_at and now < self.opens_at:
            return _("This exam opens on %(moment)s.") % {"moment": written(self.opens_at)}
        if self.closes_at and now >= self.closes_at:
            return _("This exam closed on %(moment)s.") % {"moment": written(self.closes_at)}
        if self.max_attempts and len(earlier) >= self.max_attempts:
            return _("You have no attempts left.")
        last = max((each.submitted_at for each in earlier if each.submitted_at), default=None)
        wait = timedelta(minutes=self.exam.wait_minutes)
        if last and wait and now < (again := last + wait):
            return _("You can try again on %(moment)s.") % {"moment": written(again)}
        return ""


def terms_of(exam: Exam, user_id: int) -> Terms:
    return Terms(exam, first(_allowance(exam, user_id)) or Allowance())


@prepared
def _allowance(exam: Exam, user_id: int) -> QuerySet[Allowance]:
    return Allowance.objects.filter(exam=exam, user=user_id)


def written(moment: datetime) -> str:
    return date_format(timezone.localtime(moment), "DATETIME_FORMAT")
