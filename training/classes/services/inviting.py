"""Reaching those who have been put in a class. Without a mail server nothing is sent."""

import secrets
from collections.abc import Callable, Collection, Sequence

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from project.accounts.models import User, with_email
from project.administration.services import people
from project.administration.services.links import KEY
from project.mail import outbox
from project.mail import services as mail
from project.refusals import Refused
from project.school.models import the_school
from training.classes.models import Membership
from training.classes.permissions import open_class, open_membership
from training.classes.services import links

# So many rows are written in a few milliseconds, for which commands wait on SQLite.
_BATCH = 200


def welcome(actor: User, class_id: int, emails: Collection[str]) -> None:
    """Mail the newcomers with these addresses: a password link, or the request to accept."""
    if not mail.is_set_up():
        return
    members = [each for each in _members(actor, class_id) if each.user.email.lower() in emails]
    unclaimed = links.linkable(actor, [each for each in members if each.unclaimed])
    _send_links(actor, [each for each in members if each in unclaimed])
    asked = [each for each in members if not each.accepted and each not in unclaimed]
    if asked:
        names: dict[str, object] = {"sender": actor, "class": asked[0].classroom}
        _send(asked, f"class:{class_id}", lambda reader: _request_to_accept(names))


def send_links(actor: User, class_id: int, user_id: int | None = None) -> int:
    """Mail one member a link, or all who wait for a first password. Returns how many get one."""
    if user_id is None:
        members = [each for each in _members(actor, class_id) if each.unclaimed]
    else:
        members = list(_members(actor, class_id).filter(user=user_id))
    allowed = links.linkable(actor, members)
    return _send_links(actor, [each for each in members if each in allowed])


def may_readdress(actor: User, member: Membership) -> bool:
    """Whether the actor may correct this address: only while they could use its invitation too."""
    return member.accepted and member.unclaimed and links.may_link(actor, member)


@transaction.atomic
def correct_address(actor: User, class_id: int, user_id: int, email: str) -> bool:
    """Give an invited trainee another address. Returns whether a new invitation is mailed."""
    person = User.objects.select_for_update(no_key=True).filter(pk=user_id).first()
    member, address = open_membership(actor, class_id, user_id), email.strip().lower()
    if person is None or address == person.email.lower():
        return False
    if not may_readdress(actor, member):
        raise PermissionDenied(_("Only the administrator can correct this address."))
    if with_email(address).exists():
        message = _("%(email)s already has an account. Remove this trainee, and add that address.")
        raise Refused(message % {"email": address})
    old, person.email = person.email, address
    people.follow_address(person, old)
    people.save(person)
    return send_links(actor, class_id, user_id) > 0


def unreached(members: Sequence[Membership]) -> set[int]:
    """The ids of those whose latest password link could not be mailed."""
    if not mail.is_set_up():
        return set()
    sent = outbox.with_key([each.user_id for each in members], KEY)
    return {user for user, error in dict(sent.values_list("user", "error")).items() if error}


def _members(actor: User, class_id: int) -> QuerySet[Membership]:
    return open_class(actor, class_id).memberships.select_related("user").order_by("pk")


def _send_links(actor: User, members: Sequence[Membership]) -> int:
    by_user, school = {each.user_id: each for each in members}, the_school()

    def write(reader: User) -> mail.Letter:
        member = by_user[reader.pk]
        names: dict[str, object] = {"sender": actor, "class": member.classroom, "school": school}
        if member.unclaimed:
            subject, names["days"] = _("Invitation to %(class)s"), links.INVITATION_LASTS.days
            body = _(
                "%(sender)s has put you in the class %(class)s at %(school)s. Choose your "
                "password with this link. It works once, within %(days)s days."
            )
        else:
            subject, names["days"] = _("A new password for %(school)s"), links.RESET_LASTS.days
            body = _(
                "%(sender)s sends you this link to choose a new password. It works once, "
                "within %(days)s days."
            )
        path = reverse("classes:welcome", args=[links.token_for(actor, member)])
        return mail.Letter(subject % names, body % names, path)

    return _send(members, f"{KEY}{secrets.token_hex(8)}", write)


def _request_to_accept(names: dict[str, object]) -> mail.Letter:
    body = _("%(sender)s asks you to join the class %(class)s. You can accept or decline here:")
    return mail.Letter(_("Invitation to %(class)s") % names, body % names, reverse("classes:list"))


def _send(members: Sequence[Membership], key: str, write: Callable[[User], mail.Letter]) -> int:
    users = [each.user for each in members]
    batches = (users[start : start + _BATCH] for start in range(0, len(users), _BATCH))
    return sum(len(mail.send(batch, key, write).queued) for batch in batches)
