"""An account for each role, to try a new installation with."""

import json
import secrets
from pathlib import Path

from django.conf import settings
from django.db import transaction

from project import hooks
from project.accounts.models import User
from project.school.models import the_school

ROLES = ("trainee", "instructor", "editor")
_UNAMBIGUOUS = "abcdefghjkmnpqrstuvwxyz23456789"


def passwords() -> dict[str, str]:
    """The demo passwords that still work. A database without accounts gets the accounts first."""
    if the_school().demo_retired:
        return {}
    record = _record()
    with transaction.atomic():
        if not User.objects.filter(is_superuser=False, is_guest=False).exists():
            free = [r for r in ROLES if not User.objects.filter(username__iexact=r).exists()]
            record.touch(mode=0o600)
            record.write_text(json.dumps({role: _create(role) for role in free}))
            hooks.demo_made.call({role: User.objects.get(username=role) for role in free})
    if not record.exists():
        return {}
    stored = dict(User.objects.filter(username__in=ROLES).values_list("username", "password"))
    return {
        role: made["password"]
        for role, made in json.loads(record.read_text()).items()
        if stored.get(role) == made["hash"]
    }


def accounts() -> list[User]:
    """The demo accounts that are still active. Another server may hold the record of them."""
    recorded = json.loads(_record().read_text()) if _record().exists() else {}
    named = User.objects.filter(username__in=ROLES, is_active=True, is_superuser=False)
    return [
        user
        for user in named.order_by("pk")
        if user.username in recorded or user.name == f"Demo {user.username}"
    ]


def _record() -> Path:
    return settings.DATA_DIR / "demo-accounts.json"


def _create(role: str) -> dict[str, str]:
    password = "-".join("".join(secrets.choice(_UNAMBIGUOUS) for _ in range(4)) for _ in range(3))
    user = User.objects.create_user(
        role,
        password=password,
        name=f"Demo {role}",
        is_instructor=role == "instructor",
        is_editor=role == "editor",
    )
    return {"password": password, "hash": user.password}
