"""What becomes of classes when their instructor can no longer teach."""

from collections.abc import Sequence

from django.db.models import QuerySet

from project.accounts.models import User
from project.administration.services.people import successors
from training.classes.models import Classroom, Membership


def taught_alone(person: User) -> QuerySet[Classroom]:
    return Classroom.objects.filter(instructors=person).exclude(instructors__in=successors(person))


def hand_over(person: User, successor: User) -> None:
    """The person stays among the instructors, and so has the class again if they come back."""
    classes = list(taught_alone(person))
    # Nobody teaches a class in which they are a trainee.
    Membership.objects.filter(classroom__in=classes, user=successor).delete()
    successor.classes_taught.add(*classes)


def archive_demo_classes(accounts: Sequence[User]) -> None:
    """Archive the classes that hold nobody but demo accounts."""
    others = User.objects.exclude(pk__in=[account.pk for account in accounts])
    classes = Classroom.objects.filter(instructors__in=accounts).exclude(instructors__in=others)
    classes.exclude(memberships__user__in=others).update(archived=True)
