"""Amendments that are still being written, and the checks that they have been put through."""

from __future__ import annotations

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.models.editions import Edition


class Draft(models.Model):
    """A station's files, open to change. They need not make sense yet."""

    slug = models.SlugField(_("short name"), max_length=60)
    name = models.CharField(_("station"), max_length=100)
    files = models.JSONField()
    version = models.PositiveIntegerField(default=1)

    based_on = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    # The edition that this draft is to come after. A later one must not be undone unseen.
    follows = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    # True once it holds changes from after `based_on`, which it then can no longer correct.
    took_in_later = models.BooleanField(default=False)
    # The digests of its files each time that they were tried in the simulator.
    tried = models.JSONField(default=list)
    # The amendment's entry for the record, as in station.yaml, once someone has given one.
    entry = models.JSONField(default=dict)
    # The other editions of an imported station, as [{"entry", "files", "earlier"}].
    history = models.JSONField(default=list)

    changed_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        null=True,
        related_name="+",
        verbose_name=_("last changed by"),
    )
    changed_at = models.DateTimeField(_("last changed at"), default=timezone.now)
    published_as = models.OneToOneField(Edition, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-changed_at"]
        verbose_name = _("draft")
        verbose_name_plural = _("drafts")

    def __str__(self) -> str:
        return gettext("%(station)s, draft %(number)s") % {"station": self.name, "number": self.pk}

    def get_absolute_url(self) -> str:
        return self.url("change")

    def url(self, page: str, *args: str | int) -> str:
        return reverse(f"admin:stations_draft_{page}", args=[self.pk, *args])


class Review(models.Model):
    """One pass of the checks over a copy of a draft. Only that copy can be published by it."""

    class Status(models.TextChoices):
        WAITING = "waiting", _("Waiting for its turn")
        RUNNING = "running", _("Being checked")
        PASSED = "passed", _("All checks passed")
        PUBLISHED = "published", _("Published")
        REFUSED = "refused", _("Not fit to publish")
        STOPPED = "stopped", _("Stopped")

    UNDER_WAY = (Status.WAITING, Status.RUNNING)

    draft = models.ForeignKey(Draft, models.CASCADE, related_name="reviews")
    version = models.PositiveIntegerField()
    files = models.JSONField()
    # Empty if the draft is only to be checked.
    entry = models.JSONField(default=dict)
    corrects = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    # How clashes with scheduled editions are settled, by the key of the clash.
    choices = models.JSONField(default=dict)
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    asked_at = models.DateTimeField(default=timezone.now)
    language = models.CharField(max_length=10)

    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    heard_at = models.DateTimeField(default=timezone.now)
    # {stage: [done, total]}, and the reasons for a refusal as [{"stage", "text", "file", "line"}].
    progress = models.JSONField(default=dict)
    objections = models.JSONField(default=list)
    proof = models.JSONField(null=True)
    # Of the model that `proof` is about: see `records.fingerprint`.
    fingerprint = models.CharField(max_length=64, blank=True, db_index=True)
    # Each edition's safeguards against those of the one before, as `safeguards.Compared`.
    compared = models.JSONField(default=list)
    # The keys of the losses that `asked_by` has ticked.
    acknowledged = models.JSONField(default=list)

    class Meta:
        default_permissions = ()
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.draft}: {self.get_status_display()}"

    def get_absolute_url(self) -> str:
        return self.draft.url("review", self.pk)

    @property
    def under_way(self) -> bool:
        return self.status in self.UNDER_WAY
