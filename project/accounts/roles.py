"""Who is asking, and whether they may."""

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.utils.translation import gettext as _

from project.accounts.models import Role, User


def actor_of(request: HttpRequest) -> User:
    """The signed-in user, typed as one."""
    if not isinstance(request.user, User):
        raise PermissionDenied(_("You are no longer signed in."))
    return request.user


def require_role(actor: User, role: Role) -> None:
    if not actor.has_role(role):
        reasons = {
            "trainee": _("Your account may not do this."),
            "instructor": _("Only an instructor can do this."),
            "editor": _("Only an editor can do this."),
            "administrator": _("Only an administrator can do this."),
        }
        raise PermissionDenied(reasons[role])
