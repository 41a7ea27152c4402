"""How much of a result someone may see. Pages, API and runs all ask here."""

from dataclasses import dataclass

from django.db.models import Q
from django.utils import timezone

from project.accounts.models import User
from training.exams import permissions
from training.exams.models import Attempt, Exam, When
from training.exams.services.rules import closed_book
from training.exams.services.rules.terms import Terms
from training.runs.models import Status


@dataclass(frozen=True)
class Disclosure:
    marks: bool = False
    """The score, the verdict and the mark for each question."""
    key: bool = False
    """Right answers, feedback, findings and the replay."""


EVERYTHING = Disclosure(True, True)


def of_attempt(user: User, attempt: Attempt) -> Disclosure:
    if permissions.is_someone_elses(user, attempt):
        return EVERYTHING
    if attempt.open:
        return Disclosure()
    return EVERYTHING if attempt.preview else of_exam(user, attempt.exam)


def of_exam(user: User, exam: Exam) -> Disclosure:
    """Decide what a candidate sees of their attempts that have been handed in."""
    marks = shows_marks(exam)
    return Disclosure(
        marks, marks and _has_come(exam, exam.show_key) and not _is_sitting(user, exam)
    )


def shows_marks(exam: Exam) -> bool:
    return _has_come(exam, exam.show_marks)


def _has_come(exam: Exam, when: str) -> bool:
    if when == When.CLOSED:
        return exam.released or _closed_for_all(exam)
    return when == When.SUBMITTED or (when == When.RELEASED and exam.released)


def _closed_for_all(exam: Exam) -> bool:
    """Whether nobody can sit the exam any longer.

    Someone with extra time must not be handed the key by a classmate.
    """
    now = timezone.now()
    if exam.closes_at is None or exam.closes_at > now:
        return False
    ends = (Terms(exam, allowance).closes_at for allowance in exam.allowances.all())
    sitting = exam.attempts.filter(submitted_at=None, preview=False)
    return all(end and end <= now for end in ends) and not sitting.exists()


def _is_sitting(user: User, exam: Exam) -> bool:
    """Whether the user has an attempt under way that an earlier result would help.

    An earlier attempt holds the key and the failures of the one under way.
    """
    sitting = Attempt.objects.filter(user=user, submitted_at=None, preview=False)
    same_or_at_work = Q(exam=exam) | Q(responses__run__status=Status.LIVE)
    return sitting.filter(same_or_at_work).exists() or closed_book.sat_by(user) is not None
