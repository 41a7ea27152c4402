import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from stations.interlocking.schema.procedures import ScenarioSpec
from stations.language import said
from stations.models import Edition, Station
from training.classes.models import Classroom
from training.runs.models import Run
from training.runs.services.turn import clock


class WithScenario(models.Model):
    scenario = models.JSONField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.title

    @property
    def spec(self) -> ScenarioSpec:
        return ScenarioSpec.model_validate(self.scenario)

    @property
    def title(self) -> str:
        return said(self.spec.title)


class Scenario(WithScenario):
    """An instructor's own. Runs and exam questions take a copy, so it is free to change."""

    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="scenarios")
    station = models.ForeignKey(Station, models.PROTECT, related_name="+")
    classes = models.ManyToManyField(Classroom, related_name="scenarios")
    # The edition on which the automatic staff last completed it, and how long they took.
    checked_on = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    minutes = models.PositiveIntegerField()

    class Meta:
        ordering = ["station__name", "pk"]

    @property
    def key(self) -> str:
        """Its runs' `scenario_key`. No station's own key has a colon."""
        return f"own:{self.pk}"


class Shift(WithScenario):
    """A lobby, and then the way into its run. Knowing the id is the invitation."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    host = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="shifts")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    scenario_key = models.CharField(max_length=100)
    # The class that sees it listed.
    classroom = models.ForeignKey(Classroom, models.SET_NULL, null=True, related_name="shifts")
    run = models.OneToOneField(Run, models.CASCADE, null=True, related_name="shift")
    opened_at = models.DateTimeField(default=timezone.now)

    def get_absolute_url(self) -> str:
        return reverse("desk:lobby", args=[self.pk])


class Place(models.Model):
    """A post taken in a lobby. Once the run has begun, its seats say who sits where."""

    shift = models.ForeignKey(Shift, models.CASCADE, related_name="places", db_index=False)
    post = models.CharField(max_length=40)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint("shift", "post", name="one_to_a_post")]

    def __str__(self) -> str:
        return f"{self.user} at {self.post}"


class Comment(models.Model):
    """An instructor's remark on a moment of a run."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="comments")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    time = models.PositiveIntegerField()
    text = models.TextField()
    written_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["time", "pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def reading(self) -> str:
        return clock.reading(self.time)
