from typing import Any, Literal

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.db.models.functions import Lower
from django.db.models.lookups import Exact
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

Role = Literal["trainee", "instructor", "editor", "administrator"]


class User(AbstractUser):
    """Everyone is a trainee. Instructor and editor are added roles, and can be combined."""

    # One field, because a Dutch name with a tussenvoegsel does not split into first and last.
    first_name = None  # type: ignore[assignment]
    last_name = None  # type: ignore[assignment]
    name = models.CharField(_("name"), max_length=200, blank=True)
    is_instructor = models.BooleanField(
        _("instructor"), default=False, help_text=_("Runs classes and sets exams.")
    )
    is_editor = models.BooleanField(
        _("editor"), default=False, help_text=_("Amends and publishes station instructions.")
    )
    # Somebody without an account, for a day. See `guests`.
    is_guest = models.BooleanField(default=False, db_default=False, editable=False)
    # Of their pages and mail. While it is empty, the school's language stands in.
    language = models.CharField(max_length=8, blank=True, default="", db_default="")
    wants_reminders = models.BooleanField(default=True, db_default=True)
    # Sessions and links are tied to this count, so that none outlives a deactivation.
    deactivations = models.PositiveIntegerField(default=0, db_default=0, editable=False)

    class Meta:
        verbose_name = _("account")
        verbose_name_plural = _("accounts")
        indexes = [
            models.Index(fields=["date_joined"], name="guests", condition=models.Q(is_guest=True))
        ]
        constraints = [
            models.UniqueConstraint(
                Lower("username"),
                name="username_in_any_case",
                violation_error_message=_("An account with this user name already exists."),
            ),
            models.UniqueConstraint(
                Lower("email"),
                condition=~models.Q(email=""),
                name="email_in_any_case",
                violation_error_message=_("An account with this email address already exists."),
            ),
        ]

    def __str__(self) -> str:
        return str(_("Guest")) if self.is_guest else self.name or self.username

    def save(self, **kwargs: Any) -> None:
        # Editors work in the admin, which admits staff only.
        self.is_staff = self.is_editor or self.is_superuser
        if kwargs.get("update_fields") and {"is_editor", "is_superuser"} & {
            *kwargs["update_fields"]
        }:
            kwargs["update_fields"] = {*kwargs["update_fields"], "is_staff"}
        super().save(**kwargs)

    def get_full_name(self) -> str:
        return str(self)

    def get_short_name(self) -> str:
        return str(self)

    def has_role(self, role: Role) -> bool:
        held = {"trainee": True, "instructor": self.is_instructor, "editor": self.is_editor}
        return self.is_active and (held.get(role) or self.is_superuser)

    @property
    def unclaimed(self) -> bool:
        """Whether the account was made for somebody who has yet to choose a password."""
        return not self.has_usable_password() and self.last_login is None

    def get_session_auth_hash(self) -> str:
        return f"{super().get_session_auth_hash()}{self.deactivations or ''}"


class Arrival(models.Model):
    """A guest, open registration or password reset of the last hour, kept to limit their rate."""

    # A keyed hash of the address.
    origin = models.CharField(max_length=32, db_index=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.origin


def with_username(name: str) -> models.QuerySet[User]:
    """In any case. Unlike `iexact`, this and `with_email` use the constraints' indexes."""
    return User.objects.filter(Exact(Lower("username"), Lower(models.Value(name))))


def with_email(address: str) -> models.QuerySet[User]:
    return User.objects.exclude(email="").filter(
        Exact(Lower("email"), Lower(models.Value(address)))
    )
