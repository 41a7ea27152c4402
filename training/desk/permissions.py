"""Who may comment on a run, step into it, and arrange a shared one."""

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from project.accounts.models import User
from training.desk.models import Shift
from training.runs.permissions import Access


def may_read_comments(access: Access) -> bool:
    """A remark would be a hint, so a candidate reads it only with the result."""
    if access.user.is_guest:
        return False
    if access.run.live:
        return access.mode.open_result or access.seat is None
    return access.sees_result


def require_supervisor(access: Access) -> None:
    if not access.supervises:
        raise PermissionDenied(_("Only an instructor can do this."))


def require_director(access: Access) -> None:
    if not access.may_direct:
        raise PermissionDenied(_("Only an instructor can do this."))


def require_host(actor: User, shift: Shift) -> None:
    if shift.host != actor:
        raise PermissionDenied(_("Only the host can do this."))
