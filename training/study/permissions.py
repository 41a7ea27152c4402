"""Who gets hints in a run, may wind it back, and sees the model run beside it."""

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from training.runs.permissions import Access
from training.study.modes import is_coached


def require_hints(access: Access) -> None:
    if not access.mode.hints:
        raise PermissionDenied(_("This run gives no hints."))


def require_coach(access: Access) -> None:
    if not is_coached(access.mode):
        raise PermissionDenied(_("This run gives a hint only when you ask for one."))


def require_worker(access: Access) -> None:
    if not access.may_drive:
        raise PermissionDenied(_("You are only watching this run."))


def may_go_back(access: Access) -> bool:
    return access.may_drive and access.mode.rewinds and not access.mode.shared


def require_going_back(access: Access) -> None:
    if not may_go_back(access):
        raise PermissionDenied(_("This run cannot be wound back."))


def require_model_run(access: Access) -> None:
    if access.run.live or not access.sees_past:
        raise PermissionDenied(_("The model run is shown with the result."))
