"""Making and changing classes, and getting in and out of them."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import ProtectedError, Q
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts import names
from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from training.classes.models import Classroom, Membership, new_code
from training.classes.permissions import open_class, open_membership


@transaction.atomic
def create(actor: User, name: str, *, joinable: bool = True, archived: bool = False) -> Classroom:
    require_role(actor, "instructor")
    classroom = Classroom.objects.create(name=name, joinable=joinable, archived=archived)
    classroom.instructors.add(actor)
    return classroom


@transaction.atomic
def change(
    actor: User,
    class_id: int,
    *,
    name: str | None = None,
    joinable: bool | None = None,
    archived: bool | None = None,
) -> Classroom:
    classroom = open_class(actor, class_id, lock=True)
    classroom.name = name or classroom.name
    classroom.joinable = classroom.joinable if joinable is None else joinable
    classroom.archived = classroom.archived if archived is None else archived
    classroom.save()
    return classroom


@transaction.atomic
def delete(actor: User, class_id: int) -> None:
    """Delete a class, but only an empty one, so that nobody's results go with it."""
    classroom = open_class(actor, class_id, lock=True)
    if classroom.memberships.exists():
        raise Refused(_("This class still has trainees. Remove them first, or archive it."))
    try:
        classroom.delete()
    except ProtectedError:
        raise Refused(_("This class still has exams. Delete them first, or archive it.")) from None


@transaction.atomic
def replace_code(actor: User, class_id: int) -> Classroom:
    classroom = open_class(actor, class_id, lock=True)
    classroom.code = new_code()
    classroom.save(update_fields=["code"])
    return classroom


@transaction.atomic
def add_instructor(actor: User, class_id: int, name: str) -> None:
    classroom = open_class(actor, class_id, lock=True)
    colleague = account_named(name)
    if colleague is None or not colleague.has_role("instructor"):
        raise Refused(_("No instructor has that user name or email address."), status=400)
    if classroom.memberships.filter(user=colleague).exists():
        raise Refused(_("That instructor is a trainee in this class. Remove them first."))
    classroom.instructors.add(colleague)


@transaction.atomic
def remove_instructor(actor: User, class_id: int, user_id: int) -> None:
    classroom = open_class(actor, class_id, lock=True)
    if not classroom.instructors.exclude(pk=user_id).exists():
        raise Refused(_("A class needs at least one instructor."))
    classroom.instructors.remove(user_id)


@transaction.atomic
def remove_trainee(actor: User, class_id: int, user_id: int) -> None:
    """Take a trainee out of a class. Their account and their work stay."""
    open_membership(actor, class_id, user_id).delete()


def may_rename(user: User, *, accepted: bool) -> bool:
    """Whether an instructor may correct this member's name.

    Listing an account on a roster gives no say over it, and staff correct their own names.
    """
    return accepted and not (user.has_role("instructor") or user.has_role("editor"))


def open_for_renaming(actor: User, class_id: int, user_id: int) -> Membership:
    membership = open_membership(actor, class_id, user_id)
    if not may_rename(membership.user, accepted=membership.accepted):
        raise PermissionDenied(_("Only the owner of this account can correct its name."))
    return membership


@transaction.atomic
def rename_trainee(actor: User, class_id: int, user_id: int, name: str) -> Membership:
    membership = open_for_renaming(actor, class_id, user_id)
    names.rename(membership.user, name)
    return membership


def class_with_code(code: str) -> Classroom:
    typed = "".join(letter for letter in code[:100].upper() if letter.isalnum())
    classroom = Classroom.objects.filter(code=typed, joinable=True, archived=False).first()
    if classroom is None:
        raise Refused(_("No open class has this code. Check it with your instructor."), status=404)
    return classroom


@transaction.atomic
def join(actor: User, code: str) -> Classroom:
    require_role(actor, "trainee")
    classroom = class_with_code(code)
    if classroom.instructors.filter(pk=actor.pk).exists():
        raise Refused(_("You teach this class, so you cannot be a trainee in it."))
    invited = classroom.memberships.filter(user=actor, accepted=False)
    invited.update(accepted=True, joined_at=timezone.now())
    classroom.memberships.get_or_create(user=actor)
    return classroom


@transaction.atomic
def answer_invitation(actor: User, class_id: int, *, accept: bool) -> None:
    own = Membership.objects.filter(user=actor, classroom__archived=False)
    membership = get_object_or_404(own, classroom=class_id)
    if membership.accepted:
        return
    if accept:
        membership.accepted, membership.joined_at = True, timezone.now()
        membership.save()
    else:
        membership.delete()


def account_named(name: str) -> User | None:
    """Find an account by user name or email address, as when signing in."""
    typed = name.replace("\0", "").strip()
    found = User.objects.filter(Q(username__iexact=typed) | Q(email__iexact=typed))
    return found.order_by("pk").first() if typed else None
