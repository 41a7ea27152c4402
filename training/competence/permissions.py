"""Who may read the register, and who may write in it.

Every instructor sees who may work where. Evidence and reasons are for the holder and the assessors.
"""

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from training.classes.permissions import attended_by, trainees_of
from training.competence.models import Entry, Qualification

_QUALIFICATIONS = Qualification.objects.select_related("station")


def assessed_by(user: User) -> QuerySet[Qualification]:
    """An administrator assesses them all, so that none is left without an assessor."""
    if not user.has_role("instructor"):
        return _QUALIFICATIONS.none()
    return _QUALIFICATIONS.all() if user.is_superuser else _QUALIFICATIONS.filter(assessors=user)


def open_to(user: User) -> QuerySet[Qualification]:
    """Those in which the user has an entry, and those that one of their instructors assesses."""
    taught = Qualification.objects.filter(
        retired=False, assessors__classes_taught__in=attended_by(user).filter(archived=False)
    )
    entered = Entry.objects.filter(person=user).values("qualification")
    return _QUALIFICATIONS.filter(Q(pk__in=taught.values("pk")) | Q(pk__in=entered))


def listed_for(user: User) -> QuerySet[Qualification]:
    return _QUALIFICATIONS.all() if user.has_role("instructor") else open_to(user)


def open_qualification(actor: User, qualification_id: int, *, lock: bool = False) -> Qualification:
    require_role(actor, "instructor")
    own = assessed_by(actor)
    return get_object_or_404(
        own.select_for_update(of=["self"]) if lock else own, pk=qualification_id
    )


def candidates(actor: User, qualification: Qualification) -> QuerySet[User]:
    """The assessor's own active trainees, and everybody who has an entry, in a class or not."""
    entered = qualification.entries.values("person")
    listed = Q(pk__in=trainees_of(actor).values("pk"), is_active=True) | Q(pk__in=entered)
    return User.objects.filter(listed, is_guest=False).order_by("name", "pk")


def open_record(actor: User, qualification_id: int, person_id: int) -> tuple[Qualification, User]:
    """Load one person's record, for that person or for an assessor."""
    if person_id == actor.pk:
        own = open_to(actor)
        return get_object_or_404(own, pk=qualification_id), actor
    qualification = open_qualification(actor, qualification_id)
    return qualification, get_object_or_404(candidates(actor, qualification), pk=person_id)


def assessed_record(
    actor: User, qualification_id: int, person_id: int, *, lock: bool = False
) -> tuple[Qualification, User]:
    qualification = open_qualification(actor, qualification_id, lock=lock)
    if person_id == actor.pk:
        raise PermissionDenied(_("Nobody assesses themselves. Ask another assessor."))
    return qualification, get_object_or_404(candidates(actor, qualification), pk=person_id)
