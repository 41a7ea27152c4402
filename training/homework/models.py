"""Who has done an assignment is not stored: it follows from the evidence whenever it is read.

So joining a class, setting homework and moving its date need no work on anybody's record.
"""

from datetime import date, timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from stations.interlocking.text import Text
from stations.language import said
from stations.models import Edition
from training.classes.models import Classroom, Membership
from training.runs.models import Seat

TIME_TO_CATCH_UP = timedelta(days=7)


class Kind(models.TextChoices):
    CHAPTER = "chapter", _("Chapter")
    ARTICLE = "article", _("Article")
    PROCEDURE = "procedure", _("Procedure")
    SCENARIO = "scenario", _("Scenario")


def name_work(kind: str, slug: str, post: str, key: str) -> str:
    """Name a piece of work, as `procedure/STATION/POST/KEY`, without the parts that it lacks."""
    return "/".join(filter(None, (kind, slug, post, key)))


class Assignment(models.Model):
    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="assignments")
    work = models.TextField()
    # To the end of this day in the school's time zone.
    due = models.DateField()
    set_at = models.DateTimeField(default=timezone.now)
    # As it was set, for when the work itself is gone: {"nl", "en"}.
    title = models.JSONField()
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    # The versions that ask what was set. Evidence from before `set_at` counts only for these.
    versions = models.JSONField(default=list)
    # Set if no evidence from before `set_at` counts.
    afresh = models.BooleanField(default=False)

    class Meta:
        ordering = ["due", "pk"]
        constraints = [models.UniqueConstraint("classroom", "work", name="assignment_once")]

    def __str__(self) -> str:
        return said(Text(**self.title))

    def get_absolute_url(self) -> str:
        return reverse("homework:assignment", args=[self.pk])

    @property
    def kind(self) -> Kind:
        return Kind(self.work.partition("/")[0])

    @property
    def post(self) -> str:
        """Empty for what is only read."""
        return self.work.split("/")[2] if self.kind in (Kind.PROCEDURE, Kind.SCENARIO) else ""

    def due_for(self, member: Membership) -> date:
        """Whoever joins the class after the due date has some days to catch up."""
        joined = timezone.localdate(member.joined_at)
        return joined + TIME_TO_CATCH_UP if joined > self.due else self.due


class Evidence(models.Model):
    """A person has done a piece of work, whether or not anybody had set it."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    work = models.TextField()
    # Of a procedure its edition and column; otherwise a digest of what was read or worked.
    version = models.TextField()
    # When that version was the current one. For a run that repeats another, when the first began.
    begun_at = models.DateTimeField()
    done_at = models.DateTimeField()
    seat = models.ForeignKey(Seat, models.CASCADE, null=True, related_name="+")

    class Meta:
        # It holds all that a class's reports ask, so that they need not read the rows.
        indexes = [
            models.Index(
                fields=["work", "user", "done_at", "begun_at", "version"], name="evidence_of_work"
            )
        ]

    def __str__(self) -> str:
        return f"{self.user}: {self.work}"


class Reminder(models.Model):
    """The last time that a trainee was told that they are behind in a class."""

    member = models.OneToOneField(Membership, models.CASCADE, related_name="reminder")
    day = models.DateField()

    def __str__(self) -> str:
        return f"{self.member}, {self.day}"
