"""Merging what a guest has learnt with what their account knew already."""

from project.accounts.models import User
from training.study.models import Card, Hint, Mastery, Mistake
from training.study.services import course, mastery, recall


def adopt(actor: User, guest: User) -> None:
    """The account ends up as if it had done the guest's work itself."""
    for kind in (Hint, Mistake):
        kind.objects.filter(user=guest).update(user=actor)
    for row in Mastery.objects.filter(user=guest).select_related("edition"):
        mastery.raise_stage(actor.pk, row.edition, row.procedure, row.post, row.stage)
    for card in Card.objects.filter(user=guest):
        recall.take_over(actor, card)
    course.take_over(actor, guest)
