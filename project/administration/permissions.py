"""Who administers, and whom."""

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from project.accounts.models import User
from project.accounts.roles import require_role
from project.school.models import ONLY, School


def administrators() -> QuerySet[User]:
    """Those who can sign in. An invitation may never be taken up."""
    active = User.objects.filter(is_superuser=True, is_active=True)
    return active.exclude(password__startswith=UNUSABLE_PASSWORD_PREFIX)


def people(actor: User) -> QuerySet[User]:
    """Without guests, and the nameless accounts that keep a deleted person's editions."""
    require_role(actor, "administrator")
    nameless = {"username__startswith": "deleted-", "name": "", "email": "", "is_active": False}
    return User.objects.filter(is_guest=False).exclude(**nameless)


def open_person(actor: User, user_id: int) -> User:
    return get_object_or_404(people(actor), pk=user_id)


def lock_school(actor: User) -> School:
    """Make administrators take turns, and check that this one still is one when it is theirs."""
    require_role(actor, "administrator")
    school, _made = School.objects.select_for_update().get_or_create(pk=ONLY)
    require_role(User.objects.filter(pk=actor.pk).first() or User(), "administrator")
    return school
