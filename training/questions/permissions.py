"""An instructor's bank is their own, beside what comes with Seinhuis and what colleagues share."""

from functools import reduce
from operator import or_

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from training.questions import hooks
from training.questions.models import Category, Question


def usable_categories(actor: User) -> QuerySet[Category]:
    require_role(actor, "instructor")
    return Category.objects.filter(Q(owner=actor) | Q(owner=None) | Q(pk__in=_shared_with(actor)))


def is_open_to_any(category: Category, instructors: QuerySet[User]) -> bool:
    """Whether any of these instructors may use a category."""
    if category.owner_id is None or instructors.filter(pk=category.owner_id).exists():
        return True
    shared = Category.objects.filter(owner=category.owner_id, shared_with__in=instructors)
    return any(each.holds(category) for each in shared)


def _shared_with(actor: User) -> list[int]:
    tops = list(actor.shared_categories.all())
    near = Category.objects.filter(owner__in={top.owner_id for top in tops})
    return [each.pk for each in near if any(top.holds(each) for top in tops)]


def usable_questions(actor: User) -> QuerySet[Question]:
    """List the actor's own, the shared and the bundled questions, archived ones included."""
    questions = Question.objects.filter(category__in=usable_categories(actor))
    return questions.select_related("current", "category__owner")


def open_question(actor: User, question_id: int) -> Question:
    """Load a question of the actor's bank, or of an exam that they set with a colleague."""
    if question := usable_questions(actor).filter(pk=question_id).first():
        return question
    shared = Question.objects.filter(reduce(or_, hooks.shared_with.call(actor), Q(pk__in=[])))
    return get_object_or_404(shared.select_related("current", "category"), pk=question_id)


def correctable_question(actor: User, question_id: int, *, lock: bool = False) -> Question:
    """Load a question to which the actor may add a version."""
    if lock:
        # Apart from the joins: PostgreSQL rechecks those against the row it waited for.
        Question.objects.select_for_update().filter(pk=question_id).first()
    question = open_question(actor, question_id)
    if question.category.owner_id is None:
        raise PermissionDenied(_("This question comes with Seinhuis. Make a copy to change it."))
    if not may_correct(actor, question):
        raise PermissionDenied(_("This question is in a colleague's bank."))
    return question


def may_correct(actor: User, question: Question) -> bool:
    """Whether the actor may add a version to this question.

    Copying a colleague's exam to a class of one's own gives no say over their bank.
    """
    owner_id = question.category.owner_id
    if owner_id is None:
        return False
    return owner_id == actor.pk or any(hooks.set_with_owner.call(actor, question))


def own_question(actor: User, question_id: int, *, lock: bool = False) -> Question:
    """Load a question that the actor may also move, archive and delete."""
    question = correctable_question(actor, question_id, lock=lock)
    if question.category.owner_id != actor.pk:
        raise PermissionDenied(_("This question is in a colleague's bank."))
    return question
