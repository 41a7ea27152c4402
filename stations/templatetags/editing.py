"""What the first page of the admin lists."""

from typing import Any

from django import template
from django.db.models import QuerySet
from django.utils import timezone

from stations.models import Draft, Edition, Station

register = template.Library()


@register.simple_tag
def open_drafts() -> QuerySet[Draft]:
    drafts = Draft.objects.filter(published_as=None).defer("files", "history")
    return drafts.select_related("based_on", "changed_by")


@register.simple_tag
def amendable_stations() -> list[dict[str, Any]]:
    """Each station with its last edition that has begun, and the others that have a text."""
    records: dict[Station, list[Edition]] = {}
    for edition in Edition.objects.standing().exclude(content=None).select_related("station"):
        records.setdefault(edition.station, []).append(edition)
    today, rows = timezone.localdate(), []
    for station, texts in sorted(records.items(), key=lambda item: item[0].name):
        *earlier, last = [edition for edition in texts if edition.starts <= today] or texts[:1]
        others = {"earlier": earlier[::-1], "scheduled": texts[len(earlier) + 1 :]}
        rows.append({"station": station, "last": last, "coming": last.starts > today, **others})
    return rows
