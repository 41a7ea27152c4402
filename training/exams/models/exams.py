"""An exam as it is set: its rules, its sections, and the versions of questions that it can ask."""

from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from stations.language import language
from training.classes.models import Classroom
from training.questions.models import Category, Version

MAX_MINUTES = 7 * 24 * 60
MAX_POINTS = 1000


def _between(least: int, most: int) -> list[MinValueValidator | MaxValueValidator]:
    return [MinValueValidator(least), MaxValueValidator(most)]


class When(models.TextChoices):
    SUBMITTED = "submitted", _("As soon as the attempt is handed in")
    CLOSED = "closed", _("After the exam has closed")
    RELEASED = "released", _("When I release the results")
    NEVER = "never", _("Never")


class Counting(models.TextChoices):
    HIGHEST = "highest", _("The best attempt")
    AVERAGE = "average", _("The average of the attempts")
    FIRST = "first", _("The first attempt")
    LAST = "last", _("The last attempt")


class Titled(models.Model):
    # {"nl": {"title": ...}}, for what comes with Seinhuis in two languages.
    translations = models.JSONField(default=dict, blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.worded("title")

    def worded(self, field: str) -> str:
        return str(self.translations.get(language()[:2], {}).get(field, getattr(self, field)))

    def reword(self, field: str, text: str) -> None:
        """New words replace those of every language. The same words change nothing."""
        if text != self.worded(field):
            setattr(self, field, text)
            for texts in self.translations.values():
                texts.pop(field, None)


class Exam(Titled):
    """Without a class it comes with Seinhuis: any instructor can try it and copy it."""

    classroom = models.ForeignKey(Classroom, models.PROTECT, null=True, related_name="exams")
    key = models.CharField(max_length=100, blank=True)
    digest = models.CharField(max_length=64, blank=True)
    published = models.BooleanField(default=False)
    released = models.BooleanField(default=False)

    title = models.CharField(_("title"), max_length=200)
    intro = models.TextField(_("introduction"), blank=True, max_length=10_000)
    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    closes_at = models.DateTimeField(_("closes"), null=True, blank=True)
    minutes = models.PositiveIntegerField(
        _("time limit in minutes"), null=True, blank=True, validators=_between(1, MAX_MINUTES)
    )
    max_attempts = models.PositiveIntegerField(
        _("attempts allowed"), null=True, blank=True, default=1, validators=_between(1, 100)
    )
    wait_minutes = models.PositiveIntegerField(
        _("minutes between attempts"), default=0, validators=_between(0, MAX_MINUTES)
    )
    access_code = models.CharField(_("access code"), max_length=100, blank=True)
    closed_book = models.BooleanField(_("Hide the instruction in practical tasks"), default=True)
    pass_mark = models.FloatField(_("pass mark in %"), default=70, validators=_between(0, 100))
    critical_fails = models.BooleanField(_("A critical finding fails the exam"), default=True)
    counting = models.CharField(
        _("what counts"), max_length=10, choices=Counting, default=Counting.HIGHEST
    )
    show_marks = models.CharField(
        _("show the score"), max_length=10, choices=When, default=When.SUBMITTED
    )
    show_key = models.CharField(
        _("show right answers, feedback and findings"),
        max_length=10,
        choices=When,
        default=When.CLOSED,
    )
    feedback_passed = models.TextField(_("message on passing"), blank=True, max_length=10_000)
    feedback_failed = models.TextField(_("message on failing"), blank=True, max_length=10_000)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint("key", condition=models.Q(classroom=None), name="bundled_once")
        ]

    def get_absolute_url(self) -> str:
        return reverse("exams:exam", args=[self.pk])

    def clean(self) -> None:
        _check_window(self)

    @property
    def introduction(self) -> str:
        return self.worded("intro")


class Section(Titled):
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="sections")
    position = models.PositiveIntegerField(default=0)
    title = models.CharField(_("heading"), max_length=200, blank=True)
    shuffle = models.BooleanField(_("Shuffle the questions"), default=False)
    required = models.BooleanField(_("Required for a pass"), default=False)

    class Meta:
        ordering = ["position", "pk"]


class Slot(models.Model):
    """One question, or `count` of them drawn from a category. Each is worth `points`."""

    section = models.ForeignKey(Section, models.CASCADE, related_name="slots")
    position = models.PositiveIntegerField(default=0)
    category = models.ForeignKey(Category, models.PROTECT, null=True, related_name="+")
    count = models.PositiveIntegerField(default=1)
    points = models.FloatField()
    required = models.BooleanField(_("Required for a pass"), default=False)

    class Meta:
        ordering = ["section__position", "section_id", "position", "pk"]

    def __str__(self) -> str:
        return str(self.category or self.versions[0])

    @property
    def stakes(self) -> dict[str, Any]:
        """What an answer here counts for, as the fields of a `Response`."""
        section = self.section_id if self.section.required else None
        return {"points": self.points, "required": self.required, "required_section": section}

    @property
    def versions(self) -> list[Version]:
        return [choice.version for choice in self.choices.all()]


class Choice(models.Model):
    """Pins a slot to a version, and so to an edition: the bank can change, the exam does not."""

    slot = models.ForeignKey(Slot, models.CASCADE, related_name="choices")
    version = models.ForeignKey(Version, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.version)


class Allowance(models.Model):
    """Where one trainee's terms differ from the exam's."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="allowances")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    extra_minutes = models.PositiveIntegerField(
        _("extra minutes"), default=0, validators=_between(0, MAX_MINUTES)
    )
    extra_attempts = models.PositiveIntegerField(
        _("extra attempts"), default=0, validators=_between(0, 100)
    )
    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    closes_at = models.DateTimeField(_("closes"), null=True, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint("exam", "user", name="one_allowance_each")]

    def __str__(self) -> str:
        return f"{self.user}: {self.exam}"

    def clean(self) -> None:
        _check_window(self)


def _check_window(terms: Exam | Allowance) -> None:
    for name in ("opens_at", "closes_at"):
        if (moment := getattr(terms, name)) and not 2000 <= moment.year < 3000:
            raise ValidationError({name: _("Choose a year from 2000 to 2999.")})
    if terms.opens_at and terms.closes_at and terms.closes_at <= terms.opens_at:
        raise ValidationError({"closes_at": _("An exam must close after it opens.")})
