"""Links with which anyone sets a password: from the administrator, or asked for by mail."""

import secrets
from datetime import timedelta

from django.contrib.auth.hashers import make_password
from django.core import signing
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _
from rest_framework.authtoken.models import Token

from project.accounts import arrivals
from project.accounts.models import User, with_email, with_username
from project.administration import hooks
from project.administration.permissions import open_person
from project.mail import outbox
from project.mail import services as mail
from project.refusals import Blocked, Refused
from project.school.models import the_school

INVITATION_LASTS = timedelta(days=30)
RESET_LASTS = timedelta(days=3)
# Longer than the hour in which an account's resets are counted. So whoever uses them up for
# another leaves that person with links that work.
OWN_RESET_LASTS = timedelta(hours=2)
RESETS_PER_HOUR = 3
KEY = "link:"
"""Begins the key of every mail that holds a password link."""
_SALT = "administration.links"


class Spent(Blocked):
    """A password link no longer works. Most who meet this have used it, and need only sign in."""

    def __init__(self) -> None:
        super().__init__(
            _(
                "If you have chosen your password, you only need to sign in. If not, ask your "
                "instructor or the administrator for a new link."
            ),
            title=_("This link has been used or has run out"),
            label=_("Sign in"),
            url=reverse("accounts:sign-in"),
            status=410,
        )


def lasts(person: User) -> timedelta:
    return INVITATION_LASTS if person.unclaimed else RESET_LASTS


def issue(actor: User, user_id: int) -> str:
    """Return the path of a link, for the administrator to hand over."""
    person = open_person(actor, user_id)
    if not person.is_active:
        raise Refused(_("This account has been deactivated."))
    return _path(person, lasts(person), actor)


def send(actor: User, user_id: int) -> bool:
    """Mail a link. Returns False if there is no mail server, or the person has no address."""
    person, path = open_person(actor, user_id), issue(actor, user_id)

    def write(reader: User) -> mail.Letter:
        names = {"sender": actor, "school": the_school(), "days": lasts(reader).days}
        if reader.unclaimed:
            subject = _("Invitation to %(school)s")
            body = _(
                "%(sender)s has made an account for you at %(school)s. Choose your password "
                "with this link. It works once, within %(days)s days."
            )
        else:
            subject = _("A new password for %(school)s")
            body = _(
                "%(sender)s sends you this link to choose a new password. It works once, "
                "within %(days)s days."
            )
        return mail.Letter(subject % names, body % names, path)

    return bool(mail.send([person], f"{KEY}{secrets.token_hex(8)}", write).queued)


@transaction.atomic
def ask_reset(address: str, name: str) -> None:
    """Mail a link to the account with this user name or email address, for whoever asks.

    Nothing tells the asker whether there is one: they are counted, and refused, alike.
    """
    if not mail.is_set_up():
        return
    refusal = _("Too many links have been asked for from your network. Try again later.")
    arrivals.count(address, purpose="reset", refusal=refusal)
    typed = name.strip()
    person = with_username(typed).first() or with_email(typed).first()
    if person is None:
        return
    now = timezone.now()
    recent = outbox.with_key([person.pk], f"{KEY}own:").filter(queued_at__gt=now - arrivals.PERIOD)
    if recent.count() < RESETS_PER_HOUR:
        # Asking twice in a minute, while the password is the same, gives one mail.
        mail.send([person], f"{KEY}own:{now:%Y%m%d%H%M}:{_fingerprint(person)}", _reset_letter)


def _reset_letter(person: User) -> mail.Letter:
    body = _(
        "Somebody, we hope you, has asked for a new password for your account. If it was not you, "
        "you need do nothing. This link works once, within two hours."
    )
    subject = _("A new password for %(school)s") % {"school": the_school()}
    return mail.Letter(subject, body, _path(person, OWN_RESET_LASTS, person))


def _path(person: User, lifetime: timedelta, giver: User) -> str:
    until = int((timezone.now() + lifetime).timestamp())
    content = [person.pk, _fingerprint(person), giver.pk, giver.deactivations, until]
    token = signing.Signer(salt=_SALT).sign_object(content)
    return reverse("administration:password", args=[token])


def _fingerprint(person: User) -> str:
    state = f"{person.password} {person.email} {person.deactivations}"
    return salted_hmac(_SALT, state, algorithm="sha256").hexdigest()[:16]


def holder_of(token: str) -> User:
    """Find whose link it is. It stops working when it is used, runs out, or could not be given."""
    try:
        content = signing.Signer(salt=_SALT).unsign_object(token)
        user_id, fingerprint, giver_id, deactivations, until = content
        person = User.objects.get(pk=user_id, is_active=True)
        giver = User.objects.get(pk=giver_id, deactivations=deactivations)
        in_time = timezone.now().timestamp() < until
        may_give = giver == person or giver.has_role("administrator")
        if in_time and may_give and fingerprint == _fingerprint(person):
            return person
    except (signing.BadSignature, User.DoesNotExist):
        pass
    raise Spent


def redeem(token: str, password: str) -> User:
    """Set a password by a link, which stands in for the actor."""
    user_id, hashed = holder_of(token).pk, make_password(password)
    with transaction.atomic():
        User.objects.select_for_update().get(pk=user_id)
        person = holder_of(token)
        replace_password(person, hashed)
    return person


def replace_password(person: User, hashed: str) -> None:
    """End all that the old password gave. The caller has checked a link, and holds the lock."""
    person.password = hashed
    person.save(update_fields=["password"])
    Token.objects.filter(user=person).delete()
    withdraw(person)
    hooks.password_set.call(person)


def withdraw(person: User) -> None:
    """Take the links that no longer work out of the outbox."""
    outbox.drop(outbox.with_key([person.pk], KEY))
