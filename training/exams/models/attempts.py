"""One person's sitting of an exam."""

import secrets
import uuid
from datetime import UTC, datetime, timedelta
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from training.exams.models.exams import Exam, Slot
from training.questions.models import Version
from training.runs.models import Run


def new_seed() -> str:
    return secrets.token_hex(16)


def scaled(mark: float, out_of: float, points: float) -> float:
    return min(points, mark if out_of in (0, points) else mark / out_of * points)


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
    # Once reopened, its time runs from then: these minutes, and the trainee's extra ones.
    reopened_at = models.DateTimeField(null=True)
    reopened_minutes = models.IntegerField(default=0)

    # The exam's rules when it started. Only a regrade changes them.
    pass_mark = models.FloatField()
    critical_fails = models.BooleanField()
    # Empty until everything has been marked: not graded yet is never zero.
    percent = models.FloatField(null=True)
    passed = models.BooleanField(null=True)
    critical = models.BooleanField(default=False)
    # Whether a required question, task or section was not passed.
    lacking = models.BooleanField(default=False)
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
    def vetoed(self) -> bool:
        """Whether it fails whatever its score."""
        return self.lacking or (self.critical and self.critical_fails)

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
    # What the candidate saw and answered. A regrade changes neither this nor the answer.
    version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    # The number of the question's newest version at the last regrade, up to which keys apply.
    regraded_to = models.PositiveIntegerField(default=0)
    # As the exam had them when the attempt started. Only a regrade changes these three.
    points = models.FloatField()
    required = models.BooleanField(default=False)
    required_section = models.PositiveBigIntegerField(null=True)
    # Decides the order of the options, and so must never reach the candidate.
    seed = models.CharField(max_length=32, default=new_seed)

    answer = models.JSONField(null=True)
    # When the answer was given, in server milliseconds. An older one never replaces it.
    sequence = models.BigIntegerField(default=0)
    flagged = models.BooleanField(default=False)
    run = models.OneToOneField(Run, models.SET_NULL, null=True, related_name="response")
    # Its run ended because the attempt did, and so can go on if the attempt gets new time.
    cut_short = models.BooleanField(default=False)

    fraction = models.FloatField(null=True)
    critical = models.BooleanField(default=False)
    # The instructor's mark, in points out of so many. It outlasts a regrade, and scales with it.
    override = models.FloatField(null=True)
    override_out_of = models.FloatField(default=0)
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
    def unfinished(self) -> bool:
        """Whether it is a task that was started, and is still running or was ended by the clock."""
        run = self.run
        return run is not None and (run.live or self.cut_short or run.time >= run.time_limit)

    @property
    def mark(self) -> float | None:
        if self.override is not None:
            return self.given_mark
        return None if self.fraction is None else self.fraction * self.points

    @property
    def given_mark(self) -> float | None:
        """The instructor's, out of the points as they are now."""
        return (
            None
            if self.override is None
            else scaled(self.override, self.override_out_of, self.points)
        )

    def give(self, answer: Any, sequence: int) -> None:
        """Set the answer.

        Without saving. A mark that was given for another answer does not carry over.
        """
        if answer != self.answer:
            self.fraction = self.override = None
        self.answer, self.sequence = answer, sequence


class LateAnswer(models.Model):
    """It arrived when the attempt was over, and counts only once an instructor accepts it."""

    response = models.ForeignKey(Response, models.CASCADE, related_name="late_answers")
    answer = models.JSONField(null=True)
    sequence = models.BigIntegerField()
    received_at = models.DateTimeField()
    # Whether the candidate could see their marks by then, and so perhaps the key.
    after_marks = models.BooleanField()
    accepted_at = models.DateTimeField(null=True)
    replaced = models.JSONField(null=True)

    class Meta:
        ordering = ["sequence", "pk"]

    def __str__(self) -> str:
        return f"{self.response}: {self.received_at}"

    @property
    def waiting(self) -> bool:
        return self.accepted_at is None and self.sequence > self.response.sequence

    @property
    def written_at(self) -> datetime:
        """As the sender says."""
        return datetime.fromtimestamp(self.sequence / 1000, UTC)


class Cause(models.TextChoices):
    """Why an attempt's clock stood still."""

    SERVER = "server", _("The server was down")
    BUSY = "busy", _("The server was slow to answer")
    PAUSE = "pause", _("Paused by an instructor")
    # Release 1.0.0 kept only the sum. It is filed as a stop that ends where the attempt begins.
    EARLIER = "earlier", _("Given back before the upgrade")


class Outage(models.Model):
    """A time in which the server could take nothing from this candidate."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="outages")
    cause = models.CharField(max_length=10, choices=Cause, default=Cause.SERVER)
    began_at = models.DateTimeField()
    ended_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.began_at} to {self.ended_at}"


class Pulse(models.Model):
    """One row: when a web server was last seen working while an attempt was open."""

    at = models.DateTimeField()

    def __str__(self) -> str:
        return str(self.at)
