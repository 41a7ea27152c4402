"""Signing in by user name or email address, and what editors may do in the admin."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.http import HttpRequest

from project.accounts.models import User, with_email, with_username

EDITED_APP = "stations"


class AccountBackend(ModelBackend):
    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> User | None:
        return super().authenticate(request, username and _username(username), password, **kwargs)

    def has_perm(self, user_obj: Any, perm: str, obj: Any = None) -> bool:
        return _edits(user_obj, perm.partition(".")[0]) or super().has_perm(user_obj, perm, obj)

    def has_module_perms(self, user_obj: Any, app_label: str) -> bool:
        return _edits(user_obj, app_label) or super().has_module_perms(user_obj, app_label)


def throttled_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """One count of failures for an account, however its name is spelt."""
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return _username(typed.replace("\0", "")[:254]).lower()


def _username(typed: str) -> str:
    typed = typed.strip()
    found = with_username(typed).values_list("username", flat=True).first()
    if found is None and "@" in typed:
        found = with_email(typed).values_list("username", flat=True).first()
    return found or typed


def _edits(user: Any, app_label: str) -> bool:
    return app_label == EDITED_APP and isinstance(user, User) and user.has_role("editor")
