"""Qualifications, and the entries of the register. An entry is written once."""

import secrets
from typing import Any, NoReturn

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from project.refusals import Refused
from stations.models import Edition, Station
from training.classes.models import UNAMBIGUOUS
from training.exams.models import Attempt, Exam

# Of 31 characters each: 79 bits.
CODE_LENGTH = 16
MAX_MONTHS = 240
MAX_REASON = 2000


def new_code() -> str:
    return "".join(secrets.choice(UNAMBIGUOUS) for _place in range(CODE_LENGTH))


class Qualification(models.Model):
    """What is needed to work a post. Changing it leaves earlier awards as they are."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="+")
    post = models.CharField(max_length=40)
    title = models.CharField(_("title"), max_length=200)
    months = models.PositiveSmallIntegerField(
        _("lasts for this many months"),
        null=True,
        blank=True,
        default=24,
        validators=[MinValueValidator(1), MaxValueValidator(MAX_MONTHS)],
        help_text=_("Leave it empty if an award never lapses."),
    )
    # Families of procedures: any one column of each must be mastered.
    procedures = models.JSONField(default=list, blank=True)
    needs_signatures = models.BooleanField(
        _("Has signed for the amendments that touch the post"), default=True
    )
    needs_observation = models.BooleanField(
        _("Has been observed in the real box by an assessor"), default=True
    )
    resits = models.BooleanField(_("A renewal needs the exams to be passed again"), default=True)
    retired = models.BooleanField(
        _("Retired"), default=False, help_text=_("No new awards. Those given run their course.")
    )
    assessors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="+")

    class Meta:
        ordering = ["retired", "title", "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("competence:qualification", args=[self.pk])

    def record_url(self, person_id: int) -> str:
        return reverse("competence:record", args=[self.pk, person_id])


class RequiredExam(models.Model):
    """Those of one title are one requirement, which a pass in any of them meets.

    It outlives its exam, so that deleting an exam does not make the qualification easier.
    """

    qualification = models.ForeignKey(Qualification, models.CASCADE, related_name="exams")
    exam = models.ForeignKey(Exam, models.SET_NULL, null=True, related_name="+")
    title = models.CharField(max_length=200)

    class Meta:
        ordering = ["title", "pk"]

    def __str__(self) -> str:
        return self.title


class Kind(models.TextChoices):
    OBSERVATION = "observation", _("Observed in the box")
    AWARD = "award", _("Awarded")
    SUSPENSION = "suspension", _("Suspended")
    REINSTATEMENT = "reinstatement", _("Reinstated")
    WITHDRAWAL = "withdrawal", _("Withdrawn")
    DEMAND = "demand", _("Reassessment demanded")
    WAIVER = "waiver", _("Demand for reassessment dropped")
    REASSESSMENT = "reassessment", _("Reassessed")
    UPHOLDING = "upholding", _("Award upheld")


class State(models.TextChoices):
    """Where a holder stands on a day. Only the first may work the post."""

    COMPETENT = "competent", _("Competent")
    UNSIGNED = "unsigned", _("Amendment to sign")
    REASSESS = "reassess", _("To be reassessed")
    DEACTIVATED = "deactivated", _("Account deactivated")
    LAPSED = "lapsed", _("Lapsed")
    SUSPENDED = "suspended", _("Suspended")
    WITHDRAWN = "withdrawn", _("Withdrawn")


def _refuse_change(*args: Any, **kwargs: Any) -> NoReturn:
    raise Refused(gettext("An entry in the register is never changed. Add a new one."))


class EntryQuerySet(models.QuerySet["Entry"]):
    update = delete = _refuse_change


class Entry(models.Model):
    """A line in the register. Only deleting its person's account removes it."""

    qualification = models.ForeignKey(Qualification, models.PROTECT, related_name="entries")
    # Empty for a demand or waiver that is for every holder whom an amendment touches.
    person = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+"
    )
    assessor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    kind = models.CharField(max_length=15, choices=Kind)
    at = models.DateTimeField()
    # In the school's time zone of that moment, so that another zone later moves no entry.
    day = models.DateField()
    reason = models.TextField(blank=True)
    # In force at an award; or the amendment that a demand, waiver or reassessment is about.
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")

    # Of an observation.
    observed_on = models.DateField(null=True)
    satisfactory = models.BooleanField(null=True)

    # Of an award: its last day, and what its certificate says.
    expires = models.DateField(null=True)
    code = models.CharField(max_length=CODE_LENGTH, null=True, unique=True)
    name = models.CharField(max_length=200, blank=True)
    title = models.CharField(max_length=200, blank=True)
    # What an award rested on, or the keys of the doubts that an upholding has weighed.
    evidence = models.JSONField(default=list)

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "entries"

    def __str__(self) -> str:
        return f"{self.qualification}: {self.get_kind_display()}"

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            _refuse_change()
        self.at = timezone.now()
        self.day = timezone.localdate(self.at)
        super().save(**{**kwargs, "force_insert": True})

    delete = _refuse_change

    @property
    def code_shown(self) -> str:
        code = self.code or ""
        return "-".join(code[start : start + 4] for start in range(0, len(code), 4))

    @property
    def verdict(self) -> str:
        return gettext("Satisfactory") if self.satisfactory else gettext("Not satisfactory")

    @property
    def signed_by(self) -> str:
        return str(self.assessor or gettext("an assessor whose account has been deleted"))


class CountedAttempt(models.Model):
    """An attempt on which an award rests, kept to notice what becomes of it."""

    award = models.ForeignKey(Entry, models.CASCADE, related_name="attempts")
    attempt = models.ForeignKey(Attempt, models.SET_NULL, null=True, related_name="+")
    title = models.CharField(max_length=200)

    def __str__(self) -> str:
        return self.title
