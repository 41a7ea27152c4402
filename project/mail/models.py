from django.conf import settings
from django.db import models
from django.utils import timezone

WIPED = {"subject": "", "body": "", "path": "", "error": ""}


class Message(models.Model):
    """One mail to one person. Once it is sent its words are wiped, and the row bars a repeat."""

    class State(models.TextChoices):
        WAITING = "waiting"
        SENDING = "sending"
        SENT = "sent"
        FAILED = "failed"
        # No longer wanted: its reader was deactivated, say, or the administrator discarded it.
        DROPPED = "dropped"

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="mail")
    key = models.CharField(max_length=200)
    is_reminder = models.BooleanField(default=False)
    language = models.CharField(max_length=8)
    subject = models.CharField(max_length=200)
    body = models.TextField()
    path = models.TextField(blank=True)
    state = models.CharField(max_length=8, choices=State, default=State.WAITING)
    queued_at = models.DateTimeField(default=timezone.now)
    # When to try next. While it is being sent, when to conclude that the worker was cut off.
    due_at = models.DateTimeField(default=timezone.now)
    tries = models.PositiveSmallIntegerField(default=0)
    error = models.CharField(max_length=300, blank=True)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint("user", "key", name="mail_once")]
        indexes = [models.Index(fields=["state", "due_at"], name="mail_due")]

    def __str__(self) -> str:
        return self.key
