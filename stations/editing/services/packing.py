"""Writes a station or a draft as a folder in the library's format, or as a zip of one."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from typing import Any

from stations.editing.services import splicing
from stations.editing.services.contents import Files
from stations.interlocking.errors import StationError
from stations.interlocking.library import HEAD
from stations.interlocking.schema.station import EditionSpec
from stations.models import Draft, Station
from stations.services.editions import entry_of

Record = Sequence[tuple[EditionSpec, Mapping[str, str]]]


def station_folder(station: Station) -> Files:
    """The whole amendment record. A corrected edition is represented by its correction."""
    editions = station.editions.standing().select_related("content")
    return _folder([(entry_of(edition), edition.files) for edition in editions])


def draft_folder(draft: Draft) -> Files:
    try:
        return _folder(record_of(draft, draft.entry or {"summary": ""}, draft.files))
    except StationError:
        return dict(draft.files)  # Its station.yaml cannot be read, and goes out as it is.


def record_of(draft: Draft, entry: Mapping[str, Any], files: Mapping[str, str]) -> Record:
    """The draft as an edition, among those that were imported with it."""
    record = [(EditionSpec.model_validate(past["entry"]), past["files"]) for past in draft.history]
    place = sum(past["earlier"] for past in draft.history)
    record.insert(place, (EditionSpec.model_validate(entry), files))
    return record


def zipped(slug: str, folder: Mapping[str, str]) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in sorted(folder.items()):
            archive.writestr(f"{slug}/{name}", text)
    return out.getvalue()


def _folder(record: Record) -> Files:
    bare = [_with_record(files, None) for _, files in record]
    top = next(files for files in reversed(bare) if files)
    entries, changes = [], {}
    for place, ((entry, _), files) in enumerate(zip(record, bare, strict=True), 1):
        written = entry.model_dump(mode="json", exclude_defaults=True, exclude={"folder"})
        if entry.lost:
            written["lost"] = "true"
        elif files != top:
            written["folder"] = folder = str(place)
            names = [name for name in {*top, *files} if files.get(name) != top.get(name)]
            changes[folder] = {name: files.get(name, "") for name in names}
        entries.append(written)
    whole = _with_record(top, entries)
    for folder, changed in changes.items():
        for name, text in _with_record(changed, entries).items():
            whole[f"editions/{folder}/{name}"] = text
    return whole


def _with_record(files: Mapping[str, str], entries: list[dict[str, Any]] | None) -> Files:
    if HEAD not in files:
        return dict(files)
    return {**files, HEAD: splicing.with_key(files[HEAD], "editions", entries)}
