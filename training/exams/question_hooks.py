"""A question that an exam uses is open to all the instructors of that exam's class."""

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse

from project.accounts.models import User
from training.exams import permissions
from training.exams.models import Choice, Exam, Response
from training.questions.models import Question


def shared(user: User) -> Q:
    exams, about = permissions.set_by(user), Q(version__question=OuterRef("pk"))
    pinned = Choice.objects.filter(about, slot__section__exam__in=exams)
    # A draw may have let go of a question that is still in somebody's attempt.
    asked = Response.objects.filter(about, attempt__exam__in=exams)
    return Q(Exists(pinned)) | Q(Exists(asked))


def set_together(user: User, question: Question) -> bool:
    together = permissions.set_by(user).filter(classroom__instructors=question.category.owner_id)
    return _using(question, together).exists()


def in_use(question: Question) -> bool:
    return _using(question, Exam.objects.all()).exists()


def corrections(user: User, question: Question) -> list[tuple[str, str]]:
    return [
        (f"{exam} ({exam.classroom})", reverse("exams:correct", args=[exam.pk, question.pk]))
        for exam in _using(question, permissions.set_by(user)).select_related("classroom")
    ]


def _using(question: Question, exams: QuerySet[Exam]) -> QuerySet[Exam]:
    pinned = Choice.objects.filter(version__question=question).values("slot__section__exam")
    asked = Response.objects.filter(version__question=question).values("attempt__exam")
    return exams.filter(Q(pk__in=pinned) | Q(pk__in=asked))
