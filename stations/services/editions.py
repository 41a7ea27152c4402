"""Recording editions, and finding the ones in force."""

import datetime
import hashlib
import json
from collections.abc import Mapping
from typing import Any

from django.db.models import Max

from stations.interlocking.schema.base import Provenance
from stations.interlocking.schema.station import EditionSpec
from stations.interlocking.text import Text
from stations.models import Content, Edition, Station
from stations.models.editions import compiled

__all__ = ["compiled", "current_editions", "digest_of", "entry_of", "first_day", "record"]


def current_editions() -> list[Edition]:
    """The edition in force today of every station, by name, in one query."""
    editions = Edition.objects.in_force().select_related("station")
    latest = {edition.station_id: edition for edition in editions}
    return sorted(latest.values(), key=lambda edition: edition.station.name.casefold())


def digest_of(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def entry_of(edition: Edition) -> EditionSpec:
    """The reverse of `record`."""
    noted = edition.note_nl or edition.note_en
    return EditionSpec(
        abv=edition.abv,
        sheet=edition.sheet,
        date=edition.date,
        summary=Text(edition.summary_nl, edition.summary_en),
        lost=edition.lost,
        provenance=Provenance(edition.provenance),
        note=Text(edition.note_nl, edition.note_en) if noted else None,
    )


def first_day(date: str) -> datetime.date:
    """The earliest day that a day, a year or an unknown date can stand for."""
    if not date:
        return datetime.date.min
    return datetime.date.fromisoformat(date if len(date) > 4 else f"{date}-01-01")


def record(
    station: Station, entry: EditionSpec, files: Mapping[str, str], **fields: Any
) -> Edition:
    """Write the next edition. The caller has checked it and holds the lock on the station's row."""
    content = None
    if not entry.lost:
        kept = dict(files)
        content, _ = Content.objects.get_or_create(digest=digest_of(kept), defaults={"files": kept})
    if corrects := fields.get("corrects"):
        fields.setdefault("turn", corrects.turn_in_day)
    return Edition.objects.create(
        station=station,
        number=(station.editions.aggregate(last=Max("number"))["last"] or 0) + 1,
        content=content,
        abv=entry.abv,
        sheet=entry.sheet,
        date=entry.date,
        summary_nl=entry.summary.nl,
        summary_en=entry.summary.en,
        provenance=entry.provenance.value,
        note_nl=entry.note.nl if entry.note else "",
        note_en=entry.note.en if entry.note else "",
        **fields,
    )
