from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from project.db.prepared import first, prepared

ONLY = 1
"""The id of the one row of each table here."""


class School(models.Model):
    name = models.CharField(_("Name of the school"), max_length=80, blank=True)
    # Empty until it is chosen: each browser then gets the language that it asks for.
    language = models.CharField(_("Language"), max_length=8, blank=True)
    time_zone = models.CharField(_("Time zone"), max_length=64, blank=True)
    # Of the logo's content, so that its address changes with it. Empty without a logo.
    logo_digest = models.CharField(max_length=16, blank=True)
    demo_retired = models.BooleanField(default=False)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name or "Seinhuis"

    @property
    def zone(self) -> ZoneInfo:
        try:
            return ZoneInfo(self.time_zone or settings.TIME_ZONE)
        except ZoneInfoNotFoundError:
            # A backup may come from a machine that knows more zones.
            return ZoneInfo(settings.TIME_ZONE)


class Logo(models.Model):
    """In the database, so that backups and every server have it."""

    png = models.BinaryField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return "logo"


def the_school() -> School:
    return first(_school()) or School(pk=ONLY)


@prepared
def _school() -> models.QuerySet[School]:
    return School.objects.filter(pk=ONLY)
