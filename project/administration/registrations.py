"""What administration adds to the site."""

from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts.models import User
from project.administration import hooks
from project.administration.permissions import administrators
from project.web.menu import Entry

site_hooks.menu.register(
    Entry(_("School"), "administration:people", order=95, audience="administrator")
)


@site_hooks.erase_user.register
def leave_no_class_without_an_instructor(user: User) -> None:
    if user.is_instructor or user.is_superuser:
        successor = administrators().exclude(pk=user.pk).order_by("pk").first()
        if successor:
            hooks.hand_over.call(user, successor)
