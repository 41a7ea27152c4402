"""Correcting the name of an account. Its user name and email address stay as they are."""

from django import forms
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from project.refusals import Refused

MAX_NAME = 200


class NameForm(forms.Form):
    name = forms.CharField(label=_("Full name"), max_length=MAX_NAME)


def tidy(name: str) -> str:
    return " ".join(name.split())


def checked(name: str) -> str:
    if not 0 < len(tidy(name)) <= MAX_NAME:
        raise Refused(_("A name has 1 to %(most)s characters.") % {"most": MAX_NAME}, status=400)
    return tidy(name)


def rename(user: User, name: str) -> None:
    """Change the name on an account.

    The caller vouches that it is the owner who asks, or their instructor.
    """
    user.name = checked(name)
    user.save(update_fields=["name"])
