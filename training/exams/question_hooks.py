"""A question that an exam uses is open to all the instructors of that exam's class."""

from django.db.models import Q
from django.urls import reverse

from project.accounts.models import User
from training.exams import access
from training.exams.models import Choice, Response
from training.questions.models import Question


def shared(user: User) -> Q:
    exams = access.set_by(user)
    pinned = Choice.objects.filter(slot__section__exam__in=exams).values("version__question")
    # A draw may have let go of a question that is still in somebody's attempt.
    asked = Response.objects.filter(attempt__exam__in=exams).values("version__question")
    return Q(pk__in=pinned) | Q(pk__in=asked)


def in_use(question: Question) -> bool:
    return any(
        each.objects.filter(version__question=question).exists() for each in (Choice, Response)
    )


def corrections(user: User, question: Question) -> list[tuple[str, str]]:
    pinned = Choice.objects.filter(version__question=question).values("slot__section__exam")
    asked = Response.objects.filter(version__question=question).values("attempt__exam")
    exams = access.set_by(user).filter(Q(pk__in=pinned) | Q(pk__in=asked))
    return [
        (f"{exam} ({exam.classroom})", reverse("exams:correct", args=[exam.pk, question.pk]))
        for exam in exams.select_related("classroom")
    ]
