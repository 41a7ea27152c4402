"""What a draft's files may be called and hold, and what they come to."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import Problem, StationError
from stations.interlocking.library import HEAD
from stations.interlocking.schema.decoding import DecodingError, decode
from stations.interlocking.schema.documents import (
    MAX_FILE_CHARACTERS,
    MAX_STATION_CHARACTERS,
    read_document,
)
from stations.interlocking.station import CompiledStation
from stations.language import language

FILE_NAME = re.compile(r"\w[\w .()-]{0,59}\.yaml|drills/\w[\w .()-]{0,59}\.drill")
MAX_FILES = 300
_EDITION_LINE = re.compile(r"^[ \t]*edition[ \t]+([^\s#]+).*\n?", re.IGNORECASE | re.MULTILINE)

Files = dict[str, str]


@dataclass(frozen=True)
class Reading:
    """`station` is None unless the files compile."""

    station: CompiledStation | None
    problems: tuple[Problem, ...] = ()


def read(files: Mapping[str, str], slug: str) -> Reading:
    reading = _read(tuple(sorted(item for item in files.items() if item[0].endswith(".yaml"))))
    if reading.station and reading.station.slug != slug:
        message = _("the short name (slug) must stay '%(slug)s'") % {"slug": slug}
        line = files[HEAD].partition("slug")[0].count("\n") + 1
        return Reading(None, (Problem(HEAD, line, message),))
    if reading.station and reading.station.spec.teaching:
        message = _("this is a teaching model; remove 'teaching' to make a station of it")
        return Reading(None, (Problem(*read_document(files).place(("teaching",)), message),))
    return reading


@lru_cache(maxsize=8)
def _read(files: tuple[tuple[str, str], ...]) -> Reading:
    try:
        return Reading(compile_station(dict(files)))
    except StationError as error:
        return Reading(None, tuple(error.problems))


def typed(text: str) -> str:
    """Text from a form as a file would hold it."""
    try:
        text = decode(text.encode("utf-8-sig", "replace"))
    except DecodingError as error:
        reason = error.nl if language().startswith("nl") else error.en
        message = _("Line %(line)s: %(reason)s") % {"line": error.line, "reason": reason}
        raise Refused(message, status=400) from error
    return text if text.endswith("\n") else f"{text}\n"


def require_within_limits(files: Mapping[str, str]) -> None:
    if len(files) > MAX_FILES:
        message = _("An edition has at most %(limit)s files.") % {"limit": MAX_FILES}
        raise Refused(message, status=400)
    for name, text in files.items():
        if len(text) > MAX_FILE_CHARACTERS:
            message = _("%(file)s is longer than the limit of %(limit)s characters.")
            raise Refused(message % {"file": name, "limit": MAX_FILE_CHARACTERS}, status=400)
    if sum(map(len, files.values())) > MAX_STATION_CHARACTERS:
        message = _("The files together are longer than the limit of %(limit)s characters.")
        raise Refused(message % {"limit": MAX_STATION_CHARACTERS}, status=400)


def drills_of(files: Mapping[str, str], abv: str, *, latest: bool) -> Files:
    """The drills that are about this edition. One that names no edition is about the latest."""
    named = {name: _EDITION_LINE.search(files[name]) for name in files if name.endswith(".drill")}
    return {
        name: files[name]
        for name, line in sorted(named.items())
        if (line[1] == abv if line else latest)
    }


def with_own_drills(files: Mapping[str, str], abv: str, *, latest: bool) -> Files:
    """An edition's files with only its own drills, freed of its number to serve the next one."""
    drills = drills_of(files, abv, latest=latest)
    kept = {name: text for name, text in files.items() if not name.endswith(".drill")}
    return kept | {name: _EDITION_LINE.sub("", text) for name, text in drills.items()}
