"""Whose homework is whose. Another class's is as absent as one that never existed."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.classes.models import Classroom, Membership
from training.classes.permissions import attended_by, open_class, taught_by
from training.homework.models import Assignment


def members_of(classroom: Classroom) -> QuerySet[Membership]:
    """Those who have yet to accept their invitation are set nothing, and show nothing."""
    members = classroom.memberships.filter(accepted=True)
    return members.select_related("user").order_by("user__name", "user")


def open_member(actor: User, class_id: int, user_id: int) -> Membership:
    return get_object_or_404(members_of(open_class(actor, class_id)), user=user_id)


def open_assignment(actor: User, assignment_id: int) -> Assignment:
    """Load an assignment of a class that the actor attends or teaches."""
    listed = Assignment.objects.select_related("classroom")
    attended = listed.filter(classroom__in=attended_by(actor))
    taught = listed.filter(classroom__in=taught_by(actor))
    return get_object_or_404(attended | taught, pk=assignment_id)


def lock_running_class(actor: User, class_id: int) -> Classroom:
    classroom = open_class(actor, class_id, lock=True)
    require_running(classroom)
    return classroom


def require_running(classroom: Classroom) -> None:
    if classroom.archived:
        raise Refused(_("This class is archived, so its homework is closed."))
