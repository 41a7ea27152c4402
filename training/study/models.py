"""What a trainee has shown, asked for and remembers.

Rows keep the edition on which they were earned. Whether an amendment has undone one is worked out
when it is read, so an edition that comes into force overnight needs no job.
"""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from stations.models import Edition, Station
from training.runs.models import Run


class Stage(models.IntegerChoices):
    NEW = 0, _("Not started")
    WATCHED = 1, _("Watched")
    GUIDED = 2, _("Done with guidance")
    PRACTISED = 3, _("Passed, with hints or findings")
    MASTERED = 4, _("Mastered")


class Learning(models.Model):
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    station = models.ForeignKey(Station, models.CASCADE, related_name="+")

    class Meta:
        abstract = True


class Mastery(Learning):
    """How far someone has come with one column of a procedure at one post."""

    procedure = models.CharField(max_length=200)
    post = models.CharField(max_length=40)
    stage = models.PositiveSmallIntegerField(choices=Stage)
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint("user", "station", "procedure", "post", name="mastery_once")
        ]

    def __str__(self) -> str:
        return f"{self.procedure} at {self.post}: {self.get_stage_display()}"


class Hint(models.Model):
    """Help that was asked for in a run that offers none unasked."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="hints")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    time = models.PositiveIntegerField()
    # The number of commands given before it.
    after = models.PositiveIntegerField()
    text = models.JSONField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.text["en"])


class Card(Learning):
    """The memory of one generated question. A card that was never answered has no row."""

    key = models.CharField(max_length=300)
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    # As the fsrs library writes it.
    memory = models.JSONField()
    due = models.DateTimeField()
    reviews = models.PositiveIntegerField(default=0)
    first_seen = models.DateTimeField(default=timezone.now)
    last_seen = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint("user", "station", "key", name="card_once")]

    def __str__(self) -> str:
        return self.key


class Mistake(Learning):
    """A finding whose cards have not all been answered since."""

    code = models.CharField(max_length=40)
    clause = models.CharField(max_length=60, blank=True)
    parts = models.JSONField()
    made_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.code


class Part(models.IntegerChoices):
    """The parts of a chapter, in their order."""

    ACCIDENT = 0
    LOCK = 1
    QUESTIONS = 2


class ChapterProgress(models.Model):
    """How far someone has come with one chapter of the course. It never goes back."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    chapter = models.SlugField(max_length=60, db_index=False)
    reached = models.PositiveSmallIntegerField(choices=Part, default=Part.ACCIDENT)
    # For each question's key, the number of the answer chosen last.
    answers = models.JSONField(default=dict)
    # Left off the path. The chapter can still be taken.
    skipped = models.BooleanField(default=False)
    completed_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint("user", "chapter", name="chapter_once")]

    def __str__(self) -> str:
        return f"{self.user}: {self.chapter}"
