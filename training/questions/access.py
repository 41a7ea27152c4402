"""An instructor's bank is their own, beside the questions that come with Seinhuis."""

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from training.questions.models import Category, Question


def usable_categories(actor: User) -> QuerySet[Category]:
    require_role(actor, "instructor")
    return Category.objects.filter(Q(owner=actor) | Q(owner=None))


def usable_questions(actor: User) -> QuerySet[Question]:
    """Archived ones included."""
    questions = Question.objects.filter(category__in=usable_categories(actor))
    return questions.select_related("current", "category")


def open_question(actor: User, question_id: int) -> Question:
    return get_object_or_404(usable_questions(actor), pk=question_id)


def own_question(actor: User, question_id: int, *, lock: bool = False) -> Question:
    if lock:
        # Apart from the joins: PostgreSQL rechecks those against the row it waited for.
        Question.objects.select_for_update().filter(pk=question_id).first()
    question = open_question(actor, question_id)
    if question.category.owner_id != actor.pk:
        raise PermissionDenied(_("This question comes with Seinhuis. Make a copy to change it."))
    return question
