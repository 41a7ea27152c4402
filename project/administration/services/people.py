"""Inviting people, changing their roles, and deactivating them."""

import secrets
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet
from django.db.models.expressions import Value
from django.db.models.functions import Coalesce, Lower, NullIf
from django.utils.translation import gettext as _
from rest_framework.authtoken.models import Token

from project.accounts import names
from project.accounts.models import User, with_email, with_username
from project.administration import hooks
from project.administration.permissions import administrators, lock_school, open_person, people
from project.administration.services import links
from project.mail import outbox
from project.refusals import Refused

ROLES = ("is_instructor", "is_editor", "is_superuser")
CHANGEABLE = ("name", "email", *ROLES, "is_active")
_STAFF = Q(is_instructor=True) | Q(is_editor=True) | Q(is_superuser=True)
GROUPS = {
    "staff": _STAFF & Q(is_active=True),
    "trainees": ~_STAFF & Q(is_active=True),
    "deactivated": Q(is_active=False),
}
_USERNAME_ROOM = 140


def find(actor: User, words: str = "", group: str = "") -> QuerySet[User]:
    """List people by name. Each word must occur in their name, user name or email address."""
    found = people(actor).filter(GROUPS.get(group, Q()))
    for word in words.replace("\0", " ").split()[:10]:
        found = found.filter(
            Q(name__icontains=word) | Q(username__icontains=word) | Q(email__icontains=word)
        )
    return found.order_by(Lower(Coalesce(NullIf("name", Value("")), "username")), "pk")


@transaction.atomic
def invite(actor: User, name: str, email: str, language: str = "", **roles: bool) -> User:
    """Make an account without a password, and mail its link if there is a mail server."""
    lock_school(actor)
    person = new_account(name, email)
    person.language = language
    for role in ROLES:
        setattr(person, role, roles.get(role, False))
    save(person)
    links.send(actor, person.pk)
    return person


def new_account(name: str, email: str) -> User:
    """Unsaved and without a password. Its user name is its address, unless that is taken."""
    address = email.strip().lower()
    username = User.normalize_username(address[:_USERNAME_ROOM])
    if with_username(username).exists():
        username += f"-{secrets.token_hex(3)}"
    person = User(username=username, email=address, name=names.checked(name))
    person.set_unusable_password()
    return person


def save(person: User) -> None:
    """Save an account, or refuse an address that is another's."""
    try:
        with transaction.atomic():
            person.save()
    except IntegrityError:
        owner = with_email(person.email).first() or person.email
        message = _("%(email)s is already the address of %(name)s. Change that account instead.")
        raise Refused(message % {"email": person.email, "name": owner}) from None


@transaction.atomic
def change(actor: User, user_id: int, *, successor_id: int | None = None, **changes: Any) -> User:
    """Change any of `CHANGEABLE`.

    If the person can then no longer teach, the classes that they taught alone go to the successor,
    who is the actor unless another is named. An invitation is sent again to a corrected address.
    """
    lock_school(actor)
    before = open_person(actor, user_id)
    person = User.objects.select_for_update(no_key=True).get(pk=user_id)
    for field in changes.keys() & CHANGEABLE:
        setattr(person, field, changes[field])
    if person.name != before.name:
        person.name = names.checked(person.name)
    if before.has_role("administrator") and not person.has_role("administrator"):
        require_another_administrator(before)
    if before.has_role("instructor") and not person.has_role("instructor"):
        _hand_over(before, successor_id or actor.pk)
    if before.is_active and not person.is_active:
        _shut_out(person)
    if person.email != before.email:
        follow_address(person, before.email)
    save(person)
    if person.email != before.email and person.unclaimed and person.is_active:
        links.send(actor, person.pk)
    return person


def require_another_administrator(person: User) -> None:
    if not administrators().exclude(pk=person.pk).exists():
        message = _("The school needs an administrator. First make another, who has a password.")
        raise Refused(message)


def taught_alone(person: User) -> list[str]:
    return [name for found in hooks.taught_alone.call(person) for name in found]


def successors(person: User) -> QuerySet[User]:
    teachers = User.objects.filter(Q(is_instructor=True) | Q(is_superuser=True), is_active=True)
    return teachers.exclude(pk=person.pk).order_by("name", "pk")


def _hand_over(person: User, successor_id: int) -> None:
    if classes := taught_alone(person):
        successor = successors(person).filter(pk=successor_id).first()
        if successor is None:
            message = _("Choose another instructor to take over %(classes)s.")
            raise Refused(message % {"classes": ", ".join(classes)})
        hooks.hand_over.call(person, successor)


def _shut_out(person: User) -> None:
    """End their sessions, token and links, so that reactivating brings none of them back."""
    person.deactivations += 1
    Token.objects.filter(user=person).delete()
    outbox.drop(person.mail.all())


def follow_address(person: User, old: str) -> None:
    """A mistyped address must not live on as the user name, where it would bar its real owner."""
    links.withdraw(person)
    username = User.normalize_username(person.email[:_USERNAME_ROOM].lower())
    if username and person.username == old.lower() and not with_username(username).exists():
        person.username = username
