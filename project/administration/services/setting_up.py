"""The one-time link that makes the first administrator.

It is kept in the database, so every server prints the same one, at every start until it is used.
"""

from django.contrib.auth.hashers import check_password
from django.db import transaction
from django.http import Http404
from django.urls import reverse
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from rest_framework.authtoken.models import Token

from project.accounts import demo, names
from project.accounts.models import User, with_email
from project.administration.models import Claim
from project.administration.permissions import administrators
from project.administration.services import people, school
from project.refusals import Blocked, Refused
from project.school.models import ONLY


@transaction.atomic
def offer() -> str:
    """Return the path of the link, or nothing if there is an administrator."""
    if administrators().exists():
        withdraw()
        return ""
    claim, _made = Claim.objects.get_or_create(pk=ONLY)
    return reverse("administration:set-up", args=[claim.token])


def withdraw() -> None:
    Claim.objects.all().delete()


def require_link(token: str) -> None:
    if administrators().exists():
        raise Blocked(
            _("This school has its administrator, so the link no longer works."),
            title=_("Already set up"),
            label=_("Sign in"),
            url=reverse("accounts:sign-in"),
        )
    claim = Claim.objects.first()
    if claim is None or not constant_time_compare(token, claim.token):
        raise Http404


def set_up(
    token: str,
    *,
    name: str,
    email: str,
    password: str,
    school_name: str,
    language: str = "",
    time_zone: str | None = None,
    logo: bytes | None = None,
    retire_demo: bool = False,
) -> User:
    """Make the first administrator and describe the school. The link stands in for the actor."""
    require_link(token)
    first = _account(name, email, password)
    with transaction.atomic():
        # Of two who race, the second waits here and then finds nothing to delete.
        taken, _rows = Claim.objects.filter(token=token).delete()
        if not taken:
            require_link(token)
        first.is_superuser = first.is_active = True
        people.save(first)
        Token.objects.filter(user=first).delete()
        school.change(first, name=school_name, language=language, time_zone=time_zone)
        if logo:
            school.set_logo(first, logo)
        # Without demo accounts too, so that no later start makes them.
        if retire_demo or not demo.accounts():
            school.retire_demo(first)
    return first


def _account(name: str, email: str, password: str) -> User:
    """A new account, or the one that has this address. Hashing is slow, so this comes first."""
    account = with_email(email.strip()).first() or people.new_account(name, email)
    if account.has_usable_password() and not check_password(password, account.password):
        message = _(
            "This address has an account. Give its present password to make it the "
            "administrator's, or use another address."
        )
        raise Refused(message, status=400)
    account.name = names.checked(name)
    # Also for an account that had it: its old sessions and links end.
    account.set_password(password)
    return account
