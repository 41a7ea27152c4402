"""What accounts add to the site."""

from typing import Any

from django.contrib.auth.signals import user_logged_in
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts import preferences
from project.accounts.models import User
from project.school.current import has_chosen_a_language
from project.school.models import the_school
from project.web.menu import Entry

MENU = [Entry(_("Editing"), "admin:index", order=90, audience="editor")]
site_hooks.menu.register(*MENU)


@receiver(user_logged_in)
def learn_language(request: HttpRequest, user: User, **kwargs: Any) -> None:
    """Mail is in the language in which a person reads the pages, unless it is the school's."""
    reads = getattr(request, "LANGUAGE_CODE", "")
    if (
        reads
        and not user.language
        and (has_chosen_a_language(request) or not the_school().language)
    ):
        preferences.change(user, language=reads)
