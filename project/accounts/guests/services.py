"""Making a guest, giving their progress to an account, and deleting them."""

import secrets
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project import hooks
from project.accounts import arrivals
from project.accounts.deletion import erase
from project.accounts.models import User
from project.refusals import Refused

LIFETIME = timedelta(days=1)
KIOSK_KIND = "kiosk"
"""Begins the user name of a guest at the kiosk, which keeps its own count."""


def are_welcome() -> bool:
    return bool(settings.GUESTS and settings.PUBLIC_READER)


@transaction.atomic
def admit(address: str) -> User:
    """Make a guest for whoever asks from this address."""
    if not are_welcome():
        raise Refused(_("You need an account to practise here."), status=403)
    present = User.objects.filter(is_guest=True).exclude(username__startswith=KIOSK_KIND)
    if present.count() >= settings.MAX_GUESTS:
        message = _("There is no room for more guests just now. Sign in, or try again later.")
        raise Refused(message, status=429)
    arrivals.count(address)
    return create("guest")


def create(kind: str) -> User:
    """Make a guest, who has no password. The caller has checked that there is room."""
    guest = User(username=f"{kind}-{secrets.token_hex(12)}", is_guest=True)
    guest.date_joined = timezone.now()
    guest.set_unusable_password()
    guest.save()
    return guest


def has_expired(guest: User) -> bool:
    return guest.date_joined + LIFETIME <= timezone.now()


@transaction.atomic
def adopt(actor: User, guest: User) -> bool:
    """Give the actor all that they did as this guest, who then goes.

    Returns False if the guest had gone already.
    """
    both = User.objects.filter(pk__in=[actor.pk, guest.pk]).order_by("pk")
    if guest not in both.select_for_update(no_key=True):
        return False
    hooks.adopt_guest.call(actor, guest)
    erase(guest)
    return True


def dismiss(guest: User) -> None:
    """Delete a guest and all that they did, unless that has happened already."""
    with transaction.atomic():
        if User.objects.select_for_update().filter(pk=guest.pk, is_guest=True).first():
            erase(guest)


def dismiss_expired() -> None:
    """One transaction each, so that no command waits for more than one."""
    for guest in User.objects.filter(is_guest=True, date_joined__lte=timezone.now() - LIFETIME):
        dismiss(guest)
