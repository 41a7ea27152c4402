"""One person's sitting of an exam."""

import secrets
import uuid
from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse

from training.exams.models.exams import Exam, Slot
from training.questions.models import Version
from training.runs.models import Run


def new_seed() -> str:
    return secrets.token_hex(16)


class Attempt(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="attempts", db_index=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="attempts")
    number = models.PositiveIntegerField()
    preview = models.BooleanField(default=False)
    started_at = models.DateTimeField()
    deadline = models.DateTimeField(null=True)
    # Time given back for outages and stopped clocks. The deadline includes it.
    credit = models.DurationField(default=timedelta)
    submitted_at = models.DateTimeField(null=True)
    timed_out = models.BooleanField(default=False)

    # The exam's rules when it started. Only a regrade changes them.
    pass_mark = models.FloatField()
    critical_fails = models.BooleanField()
    # Empty until everything has been marked: not graded yet is never zero.
    percent = models.FloatField(null=True)
    passed = models.BooleanField(null=True)
    critical = models.BooleanField(default=False)
    percent_override = models.FloatField(null=True)
    passed_override = models.BooleanField(null=True)

    class Meta:
        ordering = ["started_at", "number"]
        indexes = [
            models.Index(
                fields=["deadline"], name="attempt_open", condition=models.Q(submitted_at=None)
            )
        ]
        constraints = [
            models.UniqueConstraint("exam", "user", "preview", "number", name="attempt_once"),
            models.UniqueConstraint(
                "exam", "user", condition=models.Q(submitted_at=None), name="one_open_attempt"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.user}: {self.exam} ({self.number})"

    def get_absolute_url(self) -> str:
        return reverse("exams:attempt", args=[self.pk])

    @property
    def open(self) -> bool:
        return self.submitted_at is None

    @property
    def overridden(self) -> bool:
        return self.percent_override is not None or self.passed_override is not None


class Response(models.Model):
    """A question as it was put in one attempt, with its answer and its mark."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="responses", db_index=False)
    position = models.PositiveIntegerField()
    # As the candidate sees it. A text without a question has none.
    number = models.PositiveIntegerField(null=True)
    slot = models.ForeignKey(Slot, models.CASCADE, related_name="responses")
    # Which of the slot's draws this is, from 0.
    draw = models.PositiveIntegerField(default=0)
    version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    points = models.FloatField()
    # Decides the order of the options, and so must never reach the candidate.
    seed = models.CharField(max_length=32, default=new_seed)

    answer = models.JSONField(null=True)
    # When the answer was given, in server milliseconds. An older one never replaces it.
    sequence = models.BigIntegerField(default=0)
    flagged = models.BooleanField(default=False)
    run = models.OneToOneField(Run, models.SET_NULL, null=True, related_name="response")

    fraction = models.FloatField(null=True)
    critical = models.BooleanField(default=False)
    # The instructor's mark, in points. It outlasts any regrade.
    override = models.FloatField(null=True)
    comment = models.TextField(blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint("attempt", "position", name="position_once")]

    def __str__(self) -> str:
        return f"{self.attempt_id}: {self.position}"

    @property
    def answered(self) -> bool:
        return self.answer is not None or self.run_id is not None

    @property
    def mark(self) -> float | None:
        if self.override is not None:
            return min(self.override, self.points)
        return None if self.fraction is None else self.fraction * self.points


class Pulse(models.Model):
    """One row: when the whole server was last seen working while an attempt was open."""

    at = models.DateTimeField()

    def __str__(self) -> str:
        return str(self.at)
