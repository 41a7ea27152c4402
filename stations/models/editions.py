"""Stations and their published editions."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from functools import lru_cache
from threading import Lock
from typing import Any

from django.conf import settings
from django.db import models
from django.db.models.functions import Coalesce
from django.urls import reverse
from django.utils import formats, timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.schema.base import Provenance
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.language import said
from stations.models.permanent import Permanent, PermanentQuerySet

# The `place` of amendments made here. They follow all bundled history, whenever that is loaded.
AFTER_LIBRARY = 10_000
RECORD_ORDER = ("place", "starts", Coalesce("turn", "number", output_field=models.FloatField()))
_compiling = Lock()


class Station(models.Model):
    slug = models.SlugField(_("short name"), max_length=60, unique=True)
    name = models.CharField(_("name"), max_length=100)

    class Meta:
        ordering = ["name"]
        verbose_name = _("station")
        verbose_name_plural = _("stations")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("reader:station", args=[self.slug])

    def current_edition(self) -> Edition | None:
        """The text in force today. None if the first edition is still to come."""
        return self.editions.in_force().last()


class Content(Permanent):
    """An edition's files, kept apart so that the many queries that join an edition stay light."""

    digest = models.CharField(max_length=64, primary_key=True)
    files = models.JSONField()

    objects = PermanentQuerySet.as_manager()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.digest


class Proof(models.Model):
    """The prover's report on these files, from when they were last proved or loaded."""

    content = models.OneToOneField(Content, models.PROTECT, primary_key=True, related_name="+")
    # Empty while the first proof is being tried in the background.
    report = models.JSONField(null=True)
    # Of the model that was proved: see `records.fingerprint`. Empty if that is not known.
    fingerprint = models.CharField(max_length=64, blank=True)
    # The tries at a new report that have begun since this one was kept, and when the last did.
    attempts = models.PositiveSmallIntegerField(default=0)
    attempted_at = models.DateTimeField(null=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)


class EditionQuerySet(PermanentQuerySet["Edition"]):
    def standing(self) -> EditionQuerySet:
        """The amendment record, oldest first: a correction stands in for what it corrects."""
        return self.filter(correction=None).order_by("station_id", *RECORD_ORDER)

    def in_force(self) -> EditionQuerySet:
        """Those with a text that have come into force. The last of a station is its current one."""
        return self.standing().filter(content__isnull=False, starts__lte=timezone.localdate())


class Edition(Permanent):
    """A station as it stood after one amendment, together with the record of that amendment."""

    station = models.ForeignKey(
        Station, models.PROTECT, related_name="editions", verbose_name=_("station")
    )
    # Counts up in order of recording, which need not be the order of history.
    number = models.PositiveIntegerField(_("number"))
    content = models.ForeignKey(Content, models.PROTECT, null=True, related_name="+")

    abv = models.CharField(_("abv number"), max_length=20, blank=True)
    sheet = models.CharField(_("sheet"), max_length=20, blank=True)
    # As far as it is known: 1955-04-06, 1955 or empty.
    date = models.CharField(_("in force from"), max_length=10, blank=True)
    summary_nl = models.TextField(_("summary in Dutch"))
    summary_en = models.TextField(_("summary in English"))
    provenance = models.CharField(max_length=20, default=Provenance.DOCUMENTED.value)
    note_nl = models.TextField(blank=True)
    note_en = models.TextField(blank=True)

    # History is ordered by these two. `starts` is the earliest day that `date` leaves possible.
    place = models.PositiveIntegerField(default=AFTER_LIBRARY)
    starts = models.DateField()
    # Editions of one day go by number, or by this where that would be wrong: for a correction.
    turn = models.FloatField(null=True)
    based_on = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    corrects = models.OneToOneField("self", models.PROTECT, null=True, related_name="correction")

    # Empty for the bundled library, whose records have a fingerprint to recognise them by.
    published_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        related_name="+",
        verbose_name=_("published by"),
    )
    published_at = models.DateTimeField(_("published at"), default=timezone.now)
    fingerprint = models.CharField(max_length=64, blank=True)

    objects = EditionQuerySet.as_manager()

    class Meta:
        default_permissions = ("view",)
        verbose_name = _("edition")
        verbose_name_plural = _("editions")
        constraints = [models.UniqueConstraint("station", "number", name="edition_number")]

    def __str__(self) -> str:
        return f"{self.station}, {self.label}"

    def save(self, **kwargs: Any) -> None:
        super().save(**kwargs)
        # SQLite hands out an id again if the transaction that took it was rolled back.
        compiled.cache_clear()

    def get_absolute_url(self) -> str:
        return reverse("reader:edition", args=[self.slug, self.number])

    def clause_url(self, clause_id: str) -> str:
        return f"{self.get_absolute_url()}#{clause_id}" if clause_id else self.get_absolute_url()

    def compiled(self) -> CompiledStation:
        if self.content_id is None:
            raise Content.DoesNotExist(f"the text of edition {self.pk} is lost")
        return _compile(self.content_id)

    @property
    def slug(self) -> str:
        """The station's, without a query once the edition has been compiled."""
        if self.lost or Edition.station.is_cached(self):
            return self.station.slug
        return self.compiled().slug

    @property
    def turn_in_day(self) -> float:
        return self.number if self.turn is None else self.turn

    @property
    def lost(self) -> bool:
        return self.content_id is None

    @property
    def files(self) -> dict[str, str]:
        return dict(self.content.files) if self.content else {}

    @property
    def summary(self) -> str:
        return said(Text(self.summary_nl, self.summary_en))

    @property
    def note(self) -> str:
        return said(Text(self.note_nl, self.note_en))

    @property
    def label(self) -> str:
        if self.abv:
            return f"abv {self.abv}"
        return gettext("edition %(number)s") % {"number": self.number}

    @property
    def date_shown(self) -> str:
        if len(self.date) > 4:
            return formats.date_format(datetime.date.fromisoformat(self.date), "j F Y")
        return self.date or gettext("date unknown")


@lru_cache(maxsize=48)
def _compile(digest: str) -> CompiledStation:
    # When a class starts together, one thread compiles and the others take its result.
    with _compiling:
        return compile_files(Content.objects.get(pk=digest).files)


def compile_files(files: Mapping[str, str]) -> CompiledStation:
    """Files that are checked with this are not compiled again when they have become an edition."""
    return _compile_alone(tuple(sorted(files.items())))


@lru_cache(maxsize=4)
def _compile_alone(files: tuple[tuple[str, str], ...]) -> CompiledStation:
    return compile_station(dict(files))


@lru_cache(maxsize=48)
def compiled(edition_id: int) -> CompiledStation:
    return Edition.objects.get(pk=edition_id).compiled()
