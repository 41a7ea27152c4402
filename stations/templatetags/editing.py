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
    """Each station with its last edition, and the earlier ones that have a text."""
    records: dict[Station, list[Edition]] = {}
    for edition in Edition.objects.standing().exclude(content=None).select_related("station"):
        records.setdefault(edition.station, []).append(edition)
    today = timezone.localdate()
    return [
        {"station": station, "last": last, "earlier": earlier[::-1], "coming": last.starts > today}
        for station, (*earlier, last) in sorted(records.items(), key=lambda item: item[0].name)
    ]
