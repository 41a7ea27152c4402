"""What instructors did to results."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from training.exams.models.attempts import Attempt
from training.exams.models.exams import Exam


class Action(models.TextChoices):
    MARK = "mark", _("Mark given")
    RESULT = "result", _("Result overridden")
    REGRADE = "regrade", _("Regraded")
    ALLOWANCE = "allowance", _("Extra time or attempts")
    CLOSE = "close", _("Attempt ended")
    REOPEN = "reopen", _("Attempt reopened")
    LATE = "late", _("Late answer accepted")
    DELETE = "delete", _("Attempt deleted")
    RELEASE = "release", _("Results released")
    WITHHOLD = "withhold", _("Results withheld")


class Entry(models.Model):
    """A line in the audit trail. Nothing changes or removes it, short of deleting its trainee."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="entries")
    attempt = models.ForeignKey(Attempt, models.SET_NULL, null=True, related_name="entries")
    trainee = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+"
    )
    actor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    at = models.DateTimeField(default=timezone.now)
    action = models.CharField(max_length=10, choices=Action)
    # The number of the question in the attempt, if it is about one.
    question = models.PositiveIntegerField(null=True)
    before = models.JSONField(default=dict)
    after = models.JSONField(default=dict)
    reason = models.TextField(blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.get_action_display()


class Regrade(models.Model):
    """A job that goes through the attempts handed in before it began, in order of their id."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="regrades")
    actor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    dry_run = models.BooleanField()
    reason = models.TextField(blank=True)
    # By question id, the version to mark by: fixed at the start, whatever the bank does next.
    versions = models.JSONField(default=dict)
    started_at = models.DateTimeField()
    worked_at = models.DateTimeField()
    finished_at = models.DateTimeField(null=True)
    cursor = models.UUIDField(null=True)
    total = models.PositiveIntegerField()
    done = models.PositiveIntegerField(default=0)
    # Attempts that could not be graded again, and answers that kept their version.
    failed = models.PositiveIntegerField(default=0)
    kept = models.PositiveIntegerField(default=0)
    # The ids of those answers.
    kept_responses = models.JSONField(default=list)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.exam}: {self.done}/{self.total}"

    def get_absolute_url(self) -> str:
        return reverse("exams:regrade", args=[self.exam_id, self.pk])


class Change(models.Model):
    """An attempt whose result a regrade changes, as {percent, passed}."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="changes")
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="+")
    before = models.JSONField()
    after = models.JSONField()
    # For each question that fares differently: its number, its marks and points, a changed
    # requirement, and findings come and gone.
    questions = models.JSONField(default=list)
    # The exam's rules that differ, each as [before, after].
    rules = models.JSONField(default=dict)

    class Meta:
        ordering = ["attempt__user__name", "attempt__number", "pk"]

    def __str__(self) -> str:
        return f"{self.before} → {self.after}"
