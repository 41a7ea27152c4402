"""Links with which a trainee sets a password: the first one, or one for a forgotten one.

The instructor can hand the link over, and so could use it too; that is why they get
one only for an account that opens nothing beyond their own classes.
"""

from collections.abc import Sequence
from datetime import timedelta

from django.contrib.auth.hashers import make_password
from django.core import signing
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.administration.services.links import Spent, replace_password
from training.classes.models import Membership
from training.classes.permissions import open_class, open_membership, taught_by
from training.classes.services.operations import account_named

INVITATION_LASTS = timedelta(days=30)
RESET_LASTS = timedelta(days=3)
_SALT = "classes.links"


def may_link(actor: User, membership: Membership) -> bool:
    return bool(linkable(actor, [membership]))


def linkable(actor: User, memberships: Sequence[Membership]) -> set[Membership]:
    """Select the accounts for which the actor may have a password link, in two queries."""
    taught = set(taught_by(actor).filter(archived=False).values_list("pk", flat=True))
    active = Membership.objects.filter(accepted=True, classroom__archived=False)
    others = active.filter(user__in=[each.user_id for each in memberships])
    elsewhere = set(others.exclude(classroom__in=taught).values_list("user", flat=True))
    return {
        each
        for each in memberships
        if each.user.is_active
        and not (each.user.is_instructor or each.user.is_editor or each.user.is_superuser)
        and (each.accepted or each.unclaimed)
        and each.classroom_id in taught
        and each.user_id not in elsewhere
    }


def issue(actor: User, class_id: int, user_id: int) -> str:
    membership = open_membership(actor, class_id, user_id)
    if not may_link(actor, membership):
        reason = _("This account reaches beyond your open classes. Ask the administrator.")
        raise PermissionDenied(reason)
    return token_for(actor, membership)


def invitations(actor: User, class_id: int) -> list[tuple[User, str]]:
    """A token for each member who waits for a first password, by name."""
    members = open_class(actor, class_id).memberships.select_related("user")
    waiting = [each for each in members.order_by("user__name", "pk") if each.unclaimed]
    allowed = linkable(actor, waiting)
    return [(each.user, token_for(actor, each)) for each in waiting if each in allowed]


def token_for(actor: User, membership: Membership) -> str:
    return signing.dumps(
        [membership.pk, actor.pk, _fingerprint(membership.user, actor)], salt=_SALT
    )


def holder_of(token: str) -> Membership:
    """Find the membership that a password link is for.

    A link stops working when it is used, runs out, or could no longer be given.
    """
    try:
        membership_id, actor_id, fingerprint = signing.loads(token, salt=_SALT)
        membership = Membership.objects.select_related("user", "classroom").get(pk=membership_id)
        lasts = INVITATION_LASTS if membership.unclaimed else RESET_LASTS
        signing.loads(token, salt=_SALT, max_age=lasts)
        actor = User.objects.get(pk=actor_id)
        if fingerprint == _fingerprint(membership.user, actor) and may_link(actor, membership):
            return membership
    except (signing.BadSignature, Membership.DoesNotExist, User.DoesNotExist):
        pass
    raise Spent


def redeem(token: str, password: str) -> User:
    """Set a password by a link, which stands in for the actor."""
    user_id, hashed = holder_of(token).user_id, make_password(password)
    with transaction.atomic():
        User.objects.select_for_update().get(pk=user_id)
        membership = holder_of(token)
        user = membership.user
        replace_password(user, hashed)
        user.memberships.filter(pk=membership.pk).update(accepted=True)
    return user


def ask_reset(name: str) -> None:
    """Shows the account's instructors that a link is wanted. Silent if there is no such account."""
    if user := account_named(name):
        user.memberships.update(reset_asked_at=timezone.now())


def _fingerprint(user: User, actor: User) -> str:
    state = f"{user.password}{user.email}{user.deactivations + actor.deactivations or ''}"
    return salted_hmac(_SALT, state, algorithm="sha256").hexdigest()[:16]
