import secrets

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from stations.models import Edition

CODE_LENGTH = 8
UNAMBIGUOUS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"


def new_code() -> str:
    return "".join(secrets.choice(UNAMBIGUOUS) for _place in range(CODE_LENGTH))


class Classroom(models.Model):
    name = models.CharField(_("name"), max_length=100)
    instructors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="classes_taught")
    code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_code)
    joinable = models.BooleanField(_("Trainees can join with the code"), default=True)
    archived = models.BooleanField(
        _("Archived"), default=False, help_text=_("Nobody can join. Results are kept.")
    )
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["archived", "name", "pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("classes:class", args=[self.pk])

    @property
    def code_shown(self) -> str:
        return f"{self.code[:4]}-{self.code[4:]}"

    def trainees(self) -> models.QuerySet[User]:
        members = User.objects.filter(memberships__classroom=self, memberships__accepted=True)
        return members.order_by("name", "pk")


class Membership(models.Model):
    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    # Listing an existing account on a roster must not be enough to read its work.
    accepted = models.BooleanField(default=True)
    joined_at = models.DateTimeField(default=timezone.now)
    reset_asked_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint("classroom", "user", name="member_once")]

    def __str__(self) -> str:
        return f"{self.user}: {self.classroom}"

    @property
    def unclaimed(self) -> bool:
        """Whether the account came from a roster and still waits for its first password."""
        return self.user.unclaimed


class SigningDeadline(models.Model):
    """The last day for a class to sign for an amendment, where it is not the usual one."""

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="signing_deadlines")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    day = models.DateField()

    class Meta:
        constraints = [models.UniqueConstraint("classroom", "edition", name="one_deadline_each")]

    def __str__(self) -> str:
        return f"{self.edition}: {self.day}"
