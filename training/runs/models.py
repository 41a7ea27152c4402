"""A run is a log: its state follows from the station, the scenario, the seed and the commands."""

from __future__ import annotations

import json
import uuid
from collections.abc import Mapping
from functools import lru_cache

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.models import Edition
from stations.models.editions import compiled


class Sketch(models.Model):
    """Files that are no edition: a draft as it stood when it was tried, or a teaching model."""

    digest = models.CharField(max_length=64, primary_key=True)
    name = models.CharField(max_length=100)
    files = models.JSONField()

    def __str__(self) -> str:
        return self.name


class Status(models.TextChoices):
    LIVE = "live"
    FINISHED = "finished"


class Pause(models.TextChoices):
    """Why a clock stands still."""

    ASKED = "asked"
    SUPERVISOR = "supervisor"
    UNATTENDED = "unattended"
    FAULT = "fault"


class Run(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="runs")
    sketch = models.ForeignKey(Sketch, models.PROTECT, null=True, related_name="runs")
    mode = models.CharField(max_length=30)
    # For the app that started the run.
    options = models.JSONField(default=dict)
    scenario_key = models.CharField(max_length=100, blank=True)
    scenario = models.JSONField()
    seed = models.PositiveIntegerField()
    scheme = models.JSONField(default=dict)
    # Every post at which somebody sits or has sat.
    posts = models.JSONField()
    source = models.ForeignKey("self", models.SET_NULL, null=True, related_name="retries")
    resumed_from = models.PositiveIntegerField(default=0)
    # The live worker comes to a guest's run last.
    of_guest = models.BooleanField(default=False, db_default=False)

    status = models.CharField(max_length=10, choices=Status, default=Status.LIVE)
    started_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)
    behaviour = models.PositiveIntegerField()
    snapshot = models.JSONField()
    version = models.PositiveIntegerField(default=0)
    event_count = models.PositiveIntegerField(default=0)
    command_count = models.PositiveIntegerField(default=0)

    # The clock read `time` (simulated milliseconds) at `clocked_at`.
    time = models.PositiveIntegerField(default=0)
    clocked_at = models.DateTimeField()
    speed = models.PositiveSmallIntegerField(default=1)
    pause = models.CharField(max_length=10, choices=Pause, blank=True)
    # The simulated time at which the clock is to pause by itself.
    pause_at = models.PositiveIntegerField(null=True)
    due_at = models.DateTimeField(null=True)
    acted_at = models.DateTimeField()
    deadline = models.DateTimeField(null=True)
    time_limit = models.PositiveIntegerField()

    class Meta:
        indexes = [
            models.Index(
                fields=["due_at"], name="run_due", condition=models.Q(due_at__isnull=False)
            ),
            models.Index(fields=["started_at"], name="run_live", condition=models.Q(status="live")),
        ]
        constraints = [
            models.CheckConstraint(
                name="run_on_edition_or_sketch",
                condition=models.Q(edition=None, sketch__isnull=False)
                | models.Q(edition__isnull=False, sketch=None),
            )
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("runs:page", args=[self.pk])

    @property
    def live(self) -> bool:
        return self.status == Status.LIVE

    @property
    def station(self) -> CompiledStation:
        """Compiled once for each process."""
        return _sketched(self.sketch_id) if self.edition_id is None else compiled(self.edition_id)

    @property
    def station_name(self) -> str:
        """For lists, which select `edition__station` and should compile nothing."""
        return self.edition.station.name if self.edition else self.station.name

    @property
    def spec(self) -> ScenarioSpec:
        return read_scenario(self.scenario)

    @property
    def title(self) -> str:
        return said(self.spec.title)

    def clause_url(self, clause: str) -> str:
        """Return a clause's address in the reader: empty for a draft, which has no pages there."""
        if self.edition_id is None or not clause:
            return ""
        return _edition(self.edition_id, self.station).clause_url(clause)


class Seat(models.Model):
    """One person's place in a run, and what they are graded on."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="seats", db_index=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="seats")
    posts = models.JSONField()
    # While the automatic staff have the posts.
    away = models.BooleanField(default=False)
    absent_since = models.DateTimeField(null=True)
    # Set if they gave up the posts themselves. Opening the run does not give those back.
    left_at = models.DateTimeField(null=True)
    # The newest grade. Without one, a finished run is not graded yet; it has not scored zero.
    grade = models.OneToOneField("Grade", models.SET_NULL, null=True, related_name="+")
    grade_due_at = models.DateTimeField(null=True)
    # Not stored. False if no `require_may_practise` hook can object to this person.
    maybe_barred = True

    class Meta:
        constraints = [models.UniqueConstraint("run", "user", name="one_seat_each")]
        indexes = [
            models.Index(
                fields=["grade_due_at"],
                name="seat_ungraded",
                condition=models.Q(grade_due_at__isnull=False),
            )
        ]

    def __str__(self) -> str:
        return f"{self.user} at {', '.join(self.posts)}"

    def note_presence(self) -> None:
        if self.absent_since:
            Seat.objects.filter(pk=self.pk).update(absent_since=None)


class Hold(models.Model):
    """One time that a supervisor paused a run."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="holds")
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    time = models.PositiveIntegerField()
    began_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True)
    pause_before = models.CharField(max_length=10, choices=Pause, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.run_id} at {self.time}"


class Command(models.Model):
    """A line that was put to the simulation: a person's action, or a directive."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="commands", db_index=False)
    number = models.PositiveIntegerField()
    # Chosen by the sender, so that sending it again does nothing.
    key = models.CharField(max_length=64)
    time = models.PositiveIntegerField()
    text = models.CharField(max_length=200)
    actor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    accepted = models.BooleanField()
    refusals = models.JSONField(default=list)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint("run", "key", name="command_once")]

    def __str__(self) -> str:
        return self.text


class EventBatch(models.Model):
    """The events of one turn, numbered from `first`. A finished run has all of its in one."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="batches", db_index=False)
    first = models.PositiveIntegerField()
    events = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint("run", "first", name="batch_order")]

    def __str__(self) -> str:
        return f"{self.run_id} from {self.first}"


class Grade(models.Model):
    """A verdict with its evidence. It never changes: a regrade is a new record beside it."""

    seat = models.ForeignKey(Seat, models.CASCADE, related_name="grades")
    passed = models.BooleanField()
    score = models.FloatField()
    # How many of the steps at the seat's posts the automatic staff took.
    staff_steps = models.PositiveIntegerField(default=0)
    # Set if only that, or having hardly worked at all, stood in the way of a pass.
    too_little_work = models.BooleanField(default=False)
    findings = models.JSONField()
    scheme = models.JSONField()
    behaviour = models.PositiveIntegerField()
    graded_at = models.DateTimeField(default=timezone.now)
    regraded_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.score:g}"


def read_scenario(stored: object) -> ScenarioSpec:
    return _scenario(json.dumps(stored))


def compile_sketch(files: Mapping[str, str]) -> CompiledStation:
    """From a cache, which can so be filled before the sketch is stored."""
    return _compile_sketch(tuple(sorted(files.items())))


@lru_cache(maxsize=24)
def _compile_sketch(files: tuple[tuple[str, str], ...]) -> CompiledStation:
    return compile_station(dict(files))


@lru_cache(maxsize=24)
def _sketched(digest: str) -> CompiledStation:
    return compile_sketch(Sketch.objects.get(pk=digest).files)


@lru_cache(maxsize=256)
def _scenario(text: str) -> ScenarioSpec:
    return ScenarioSpec.model_validate(json.loads(text))


@lru_cache(maxsize=48)
def _edition(edition_id: int, station: CompiledStation) -> Edition:
    """Load an edition, from a cache.

    Keyed by the compiled station as well, so as to be forgotten together with it.
    """
    return Edition.objects.select_related("station").get(pk=edition_id)
