"""Who may see an exam or an attempt. Another's is as absent as one that never existed."""

from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.db.prepared import first, prepared
from training.classes.models import Membership
from training.classes.permissions import attended_by, taught_by
from training.exams.models import Attempt, Exam


def set_by(user: User) -> QuerySet[Exam]:
    return Exam.objects.filter(classroom__in=taught_by(user))


def set_for(user: User) -> QuerySet[Exam]:
    classes = attended_by(user).filter(archived=False)
    return Exam.objects.filter(classroom__in=classes, published=True)


def offered_exam(user: User, exam_id: int) -> Exam | None:
    """Load the exam with its class, if it is `set_for` the user."""
    return first(_offered(user, exam_id))


@prepared
def _offered(user: User, exam_id: int) -> QuerySet[Exam]:
    return set_for(user).select_related("classroom").filter(pk=exam_id)


def to_sit(user: User) -> QuerySet[Exam]:
    """List the exams that a user sees as a candidate.

    Those set for the user, and those they have sat: hiding an exam takes no result away.
    """
    sat = Attempt.objects.filter(user=user, preview=False).values("exam")
    return set_for(user) | Exam.objects.filter(pk__in=sat)


def ready_made(user: User) -> QuerySet[Exam]:
    bundled = Exam.objects.filter(classroom=None)
    return bundled if user.has_role("instructor") else bundled.none()


def visible_exams(user: User) -> QuerySet[Exam]:
    return set_by(user) | to_sit(user) | ready_made(user)


def teaches(user: User, exam: Exam) -> bool:
    """Whether the user may read the exam's questions. A ready-made one is every instructor's."""
    if not user.has_role("instructor"):
        return False
    return exam.classroom_id is None or taught_by(user).filter(pk=exam.classroom_id).exists()


def open_exam(actor: User, exam_id: int) -> Exam:
    """Load an exam that the actor may see, as a candidate or as an instructor."""
    return get_object_or_404(visible_exams(actor), pk=exam_id)


def readable_exam(actor: User, exam_id: int) -> Exam:
    """Load an exam whose questions the actor may read: their own, or a ready-made one."""
    require_role(actor, "instructor")
    readable = (set_by(actor) | ready_made(actor)).select_related("classroom")
    return get_object_or_404(readable, pk=exam_id)


def own_exam(actor: User, exam_id: int, *, lock: bool = False) -> Exam:
    exam = readable_exam(actor, exam_id)
    if exam.classroom_id is None:
        raise PermissionDenied(_("This exam comes with Seinhuis. Copy it to one of your classes."))
    return Exam.objects.select_for_update(no_key=True).get(pk=exam.pk) if lock else exam


def visible_attempts(user: User) -> QuerySet[Attempt]:
    mine = Q(user=user)
    if user.has_role("instructor"):
        mine |= Q(exam__in=set_by(user), preview=False)
    return Attempt.objects.filter(mine).select_related("exam", "user")


def open_attempt(actor: User, attempt_id: UUID, *, lock: bool = False) -> Attempt:
    if own := _own_attempt(actor, attempt_id, lock):
        return own[0]
    attempts = visible_attempts(actor)
    locked = attempts.select_for_update(of=["self"]) if lock else attempts
    return get_object_or_404(locked, pk=attempt_id)


@prepared
def _own_attempt(user: User, attempt_id: UUID, lock: bool) -> QuerySet[Attempt]:
    own = Attempt.objects.filter(user=user, pk=attempt_id).select_related("exam", "user")
    return own.select_for_update(of=["self"]) if lock else own


def own_attempt(actor: User, attempt_id: UUID, *, lock: bool = False) -> Attempt:
    attempt = open_attempt(actor, attempt_id, lock=lock)
    if attempt.user_id != actor.pk:
        raise PermissionDenied(_("Only the candidate can work on an attempt."))
    return attempt


def marked_attempt(actor: User, attempt_id: UUID, *, lock: bool = False) -> Attempt:
    require_role(actor, "instructor")
    attempt = open_attempt(actor, attempt_id, lock=lock)
    if not is_someone_elses(actor, attempt):
        raise PermissionDenied(_("Nobody marks their own attempt."))
    return attempt


def is_someone_elses(user: User, attempt: Attempt) -> bool:
    """Whether the user, who can open this attempt, does so as its instructor."""
    return attempt.user_id != user.pk


def candidates(exam: Exam) -> QuerySet[User]:
    """The class, and anyone who sat the exam before leaving it."""
    members = Membership.objects.filter(classroom=exam.classroom_id, accepted=True).values("user")
    sitters = exam.attempts.filter(preview=False).values("user")
    return User.objects.filter(Q(pk__in=members) | Q(pk__in=sitters)).order_by("name", "pk")
