"""A run written out as a drill, which `manage.py drill` replays without a database."""

import io
import re
from collections.abc import Mapping
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.exceptions import PermissionDenied
from django.utils import timezone
from django.utils.translation import gettext as _

from stations.interlocking.errors import WordingError
from stations.interlocking.library import bundled_slugs, find_folder
from training.drills.writing import write_drill
from training.runs.models import Run
from training.runs.permissions import Access
from training.runs.services.turn import log

_DEFINITION = re.compile(r"[^/\\]+\.yaml")


class Download(NamedTuple):
    name: str
    content: bytes
    media_type: str


def as_drill(access: Access) -> Download:
    """The drill alone if the bundled station will replay it, or else zipped with its station."""
    # A drill lists every train and failure of the scenario, also those still to come.
    if not access.sees_past or (access.run.live and not access.may_direct):
        raise PermissionDenied(_("This run cannot be downloaded yet."))
    run, slug = access.run, access.run.station.slug
    abv = run.edition.abv if run.edition else ""
    name = f"{slug}-{timezone.localtime(run.started_at):%Y%m%d-%H%M%S}"
    files = _definition(_files_of(run))
    if files == _bundled(slug, abv):
        text = _drill(run, slug, abv)
        return Download(f"{name}.drill", text.encode(), "text/plain; charset=utf-8")
    return Download(f"{name}.zip", _zipped(run, name, files), "application/zip")


def _drill(run: Run, station: str, abv: str = "") -> str:
    commands = log.commands_of(run)
    return write_drill(station, abv, run.spec, run.seed, commands, run.time, run.station)


def _files_of(run: Run) -> Mapping[str, str]:
    source = run.edition or run.sketch
    assert source is not None
    files: Mapping[str, str] = source.files
    return files


def _definition(files: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in files.items() if _DEFINITION.fullmatch(name)}


def _bundled(slug: str, abv: str) -> dict[str, str] | None:
    if slug not in bundled_slugs():
        return None
    folder = find_folder(slug)
    try:
        return _definition(folder.files(folder.edition(abv)))
    except WordingError:
        return None


def _zipped(run: Run, name: str, files: Mapping[str, str]) -> bytes:
    buffer = io.BytesIO()
    with ZipFile(buffer, "w", ZIP_DEFLATED) as archive:
        archive.writestr(f"{name}/run.drill", _drill(run, "./station"))
        for file, text in files.items():
            archive.writestr(f"{name}/station/{file}", text)
        # The files are complete as they stand, but a folder that an edition names must exist.
        for folder in {edition.folder for edition in run.station.spec.editions} - {""}:
            archive.mkdir(f"{name}/station/editions/{folder}")
    return buffer.getvalue()
