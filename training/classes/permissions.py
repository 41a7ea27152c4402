"""Whose classes are whose. Another instructor's class is as absent as one that never existed."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from project.accounts.models import User
from project.accounts.roles import require_role
from training.classes.models import Classroom, Membership

# An exam belongs to the class that sets it, the next two show what is not published yet,
# and in a chapter of the course the accidents are caused on purpose.
PRIVATE_MODES = ("exam", "trial", "preview", "chapter")


def taught_by(user: User) -> QuerySet[Classroom]:
    if not user.has_role("instructor"):
        return Classroom.objects.none()
    return Classroom.objects.filter(instructors=user)


def attended_by(user: User) -> QuerySet[Classroom]:
    return Classroom.objects.filter(memberships__user=user, memberships__accepted=True)


def trainees_of(instructor: User) -> QuerySet[User]:
    members = Membership.objects.filter(classroom__in=taught_by(instructor), accepted=True)
    return User.objects.filter(pk__in=members.values("user"))


def open_class(actor: User, class_id: int, *, lock: bool = False) -> Classroom:
    require_role(actor, "instructor")
    classes = taught_by(actor)
    return get_object_or_404(
        classes.select_for_update(of=["self"]) if lock else classes, pk=class_id
    )


def open_membership(actor: User, class_id: int, user_id: int) -> Membership:
    members = open_class(actor, class_id).memberships.select_related("user")
    return get_object_or_404(members, user=user_id)
