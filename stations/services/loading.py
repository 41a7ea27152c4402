"""Brings the bundled library into the database, as often as you like.

Nothing is changed in place: a bundled edition that differs from its record gets a new record that
corrects the old one, and runs stay on the one they began with. Whatever editors have published
keeps the last word.
"""

import datetime
import logging
from dataclasses import dataclass
from pathlib import Path

from django.db import transaction

from stations.interlocking.library import HEAD, LIBRARY, StationFolder
from stations.interlocking.schema.documents import read_document
from stations.interlocking.schema.station import EditionSpec
from stations.models import Edition, Station
from stations.models.editions import AFTER_LIBRARY, compile_files
from stations.proof import records
from stations.services import proofs, signing
from stations.services.editions import digest_of, first_day, record

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Bundled:
    """One entry of a folder's amendment record."""

    entry: EditionSpec
    files: dict[str, str]
    place: int
    starts: datetime.date
    fingerprint: str


def load_library(library: Path = LIBRARY) -> list[Edition]:
    """Returns the new records. A station that cannot be read is logged and left as it was."""
    known = set(Edition.objects.standing().values_list("fingerprint", flat=True))
    recorded = []
    for head in sorted(library.glob(f"*/{HEAD}")):
        try:
            folder = StationFolder.open(head.parent)
            entries = read_folder(folder)
            if fresh := [bundled for bundled in entries if bundled.fingerprint not in known]:
                recorded += _check_and_store(folder, entries, fresh)
        except ValueError as error:
            logger.error("The bundled station %s was not loaded:\n%s", head.parent.name, error)
    return recorded


def _check_and_store(
    folder: StationFolder, entries: list[Bundled], fresh: list[Bundled]
) -> list[Edition]:
    """Each edition takes its recorded proof along, since a later library will have dropped it."""
    texts = [bundled for bundled in fresh if not bundled.entry.lost]
    reports = {each.fingerprint: records.bundled(compile_files(each.files)) for each in texts}
    with transaction.atomic():
        editions = store(folder, entries)
        for edition in editions:
            signing.carry_over(edition)
    for edition in editions:
        if report := reports.get(edition.fingerprint):
            proofs.keep(edition, report)
    return editions


def read_folder(folder: StationFolder) -> list[Bundled]:
    entries = []
    starts = datetime.date.min
    for place, entry in enumerate(folder.head.editions):
        files = {} if entry.lost else folder.files(entry)
        starts = max(starts, first_day(entry.date))
        facts = [folder.head.slug, place, str(starts), entry.model_dump(exclude={"folder"})]
        entries.append(Bundled(entry, files, place, starts, digest_of([facts, _essence(files)])))
    return entries


def _essence(files: dict[str, str]) -> dict[str, object]:
    """The files without the amendment record, which grows without changing earlier editions."""
    if not files:
        return {}
    return {**files, HEAD: {**read_document({HEAD: files[HEAD]}).data, "editions": None}}


@transaction.atomic
def store(folder: StationFolder, entries: list[Bundled]) -> list[Edition]:
    stations = Station.objects.select_for_update()
    station, _ = stations.get_or_create(slug=folder.head.slug, defaults={"name": folder.head.name})
    standing = list(station.editions.standing())
    earlier = [edition for edition in standing if edition.place < AFTER_LIBRARY]
    if standing and not earlier:
        return []  # An editor's own station had this name first.
    if all(edition.fingerprint for edition in standing):
        stations.filter(pk=station.pk).update(name=folder.head.name)
    return [
        record(
            station,
            bundled.entry,
            bundled.files,
            place=bundled.place,
            starts=bundled.starts,
            fingerprint=bundled.fingerprint,
            corrects=old,
        )
        for bundled, old in _pair(entries, earlier)
        # A record without a fingerprint is an editor's correction, which stays.
        if old is None or old.fingerprint not in ("", bundled.fingerprint)
    ]


def _pair(entries: list[Bundled], records: list[Edition]) -> list[tuple[Bundled, Edition | None]]:
    """Each entry with its record: by fingerprint, else by abv and sheet, else by place."""
    left = list(records)
    found: dict[int, Edition] = {}
    for same in (_same_fingerprint, _same_amendment, _same_place):
        for bundled in entries:
            match = next((old for old in left if same(bundled, old)), None)
            if match and bundled.place not in found:
                found[bundled.place] = match
                left.remove(match)
    return [(bundled, found.get(bundled.place)) for bundled in entries]


def _same_fingerprint(bundled: Bundled, old: Edition) -> bool:
    return bundled.fingerprint == old.fingerprint


def _same_amendment(bundled: Bundled, old: Edition) -> bool:
    entry = bundled.entry
    return (entry.abv, entry.sheet, entry.lost) == (old.abv, old.sheet, old.lost)


def _same_place(bundled: Bundled, old: Edition) -> bool:
    return bundled.place == old.place
