"""Each trainee's result for an exam, out of their attempts."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean
from uuid import UUID

from django.db.models import Exists, F, OuterRef, Q, QuerySet

from project.accounts.models import User
from training.classes.models import Classroom, Membership
from training.exams import permissions
from training.exams.models import Attempt, Counting, Exam, LateAnswer

FILTERS = ("sitting", "unmarked", "absent")


@dataclass(frozen=True)
class Result:
    """`percent` and `passed` are None while there is nothing to count, or it is not graded yet."""

    user: User
    exam: Exam
    attempts: Sequence[Attempt]
    percent: float | None = None
    passed: bool | None = None

    @property
    def status(self) -> str:
        if self.passed is not None:
            return "passed" if self.passed else "failed"
        if any(not attempt.open for attempt in self.attempts):
            return "ungraded"
        return "sitting" if self.attempts else "absent"


def result_of(user: User, exam: Exam, attempts: Sequence[Attempt]) -> Result:
    counted = counted_of(exam, attempts)
    scores = [attempt.percent for attempt in counted if attempt.percent is not None]
    if not counted or any(attempt.passed is None for attempt in counted):
        return Result(user, exam, attempts)
    if len(counted) == 1:
        return Result(user, exam, attempts, counted[0].percent, counted[0].passed)
    mean = round(fmean(scores), 2) if scores else None
    # The instructor's verdict on an attempt, and what fails one outright, cannot be averaged away.
    ruled = [each.passed_override for each in counted if each.passed_override is not None]
    vetoed = any(each.vetoed for each in counted)
    passed = ruled[-1] if ruled else (mean or 0) >= counted[-1].pass_mark and not vetoed
    return Result(user, exam, attempts, mean, passed)


def counted_of(exam: Exam, attempts: Sequence[Attempt]) -> list[Attempt]:
    """The attempts on which the result rests. They are given oldest first."""
    done = [attempt for attempt in attempts if not attempt.open]
    if exam.counting == Counting.HIGHEST and done:
        # One that is not graded yet may still beat a fail, but cannot undo a pass.
        rank = {True: 2, None: 1, False: 0}
        return [max(done, key=lambda each: (rank[each.passed], each.percent or 0))]
    if exam.counting == Counting.AVERAGE:
        return done
    return done[:1] if exam.counting == Counting.FIRST else done[-1:]


def table(users: Iterable[User], exams: Sequence[Exam]) -> list[list[Result]]:
    """A row for each user and a column for each exam, in one query."""
    listed, found = list(users), defaultdict(list)
    for attempt in Attempt.objects.filter(exam__in=exams, user__in=listed, preview=False):
        found[attempt.user_id, attempt.exam_id].append(attempt)
    return [[result_of(user, exam, found[user.pk, exam.pk]) for exam in exams] for user in listed]


def results(exam: Exam, users: Iterable[User]) -> list[Result]:
    return [row[0] for row in table(users, [exam])]


def with_late_answers(exam: Exam) -> set[UUID]:
    """The attempts in which one waits for an instructor."""
    late = LateAnswer.objects.filter(response__attempt__exam=exam, accepted_at=None)
    waiting = late.filter(sequence__gt=F("response__sequence"))
    return set(waiting.values_list("response__attempt", flat=True))


def of_class(classroom: Classroom) -> QuerySet[User]:
    """Its trainees, and anyone who sat one of its exams before leaving it."""
    sat = Attempt.objects.filter(exam__classroom=classroom, preview=False).values("user")
    listed = Q(pk__in=classroom.trainees().values("pk")) | Q(pk__in=sat)
    return User.objects.filter(listed).order_by("name", "pk")


def with_membership(users: QuerySet[User], exam: Exam) -> QuerySet[User]:
    """Give each user `in_class`: whether they are still in the exam's class."""
    members = Membership.objects.filter(classroom=exam.classroom_id, accepted=True)
    return users.annotate(in_class=Exists(members.filter(user=OuterRef("pk"))))


def searched(users: QuerySet[User], words: str) -> QuerySet[User]:
    for word in words.replace("\0", "").split()[:8]:
        users = users.filter(Q(name__icontains=word) | Q(email__icontains=word))
    return users


def narrowed(exam: Exam, only: str) -> QuerySet[User]:
    """The exam's candidates, or those of one of the FILTERS."""
    users, attempts = permissions.candidates(exam), exam.attempts.filter(preview=False)
    if only == "absent":
        return users.filter(is_active=True).exclude(pk__in=attempts.values("user"))
    conditions = {
        "sitting": Q(submitted_at=None),
        "unmarked": Q(submitted_at__isnull=False, percent=None),
    }
    if only in conditions:
        return users.filter(pk__in=attempts.filter(conditions[only]).values("user"))
    return users
