"""Reads a station that someone hands in, as a folder or a zip. Nothing in it is trusted."""

import re
import stat
import tempfile
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.editing.services import contents
from stations.interlocking.errors import StationError
from stations.interlocking.library import HEAD, StationFolder, proper_name
from stations.interlocking.schema.documents import MAX_FILE_CHARACTERS, read_document
from stations.interlocking.schema.station import EditionSpec, HeadSpec
from stations.language import said

MAX_ZIP_BYTES = 10_000_000
MAX_UNPACKED_BYTES = 20_000_000
MAX_FILE_BYTES = 4 * MAX_FILE_CHARACTERS
MAX_ENTRIES = 1000
MAX_EDITIONS = 100

_WANTED = re.compile(rf"(editions/[\w-]{{1,40}}/)?({contents.FILE_NAME.pattern})")
_LITTER = re.compile(r"(^|/)(\.|__MACOSX/|Thumbs\.db$|desktop\.ini$)")
_ESCAPES = re.compile(r"^/|^\w:|(^|/)\.\.(/|$)")
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)

Entry = tuple[str, Callable[[], IO[bytes]]]


@dataclass(frozen=True)
class Packed:
    """`left_out` names the files that are no part of a station, `empty` those with no text."""

    head: HeadSpec
    editions: list[tuple[EditionSpec, contents.Files]]
    left_out: list[str]
    empty: list[str]


def from_path(path: Path) -> Packed:
    try:
        if not path.is_dir():
            with path.open("rb") as file:
                return from_zip(file)
        paths = (p for p in path.rglob("*") if not _LITTER.search(p.relative_to(path).as_posix()))
        return from_files(_on_disk(path, each) for each in paths if each.is_file())
    except OSError as error:
        raise _refusal(f"{error.filename}: {error.strerror}") from error


def _on_disk(root: Path, path: Path) -> Entry:
    if path.is_symlink():
        raise _refusal(_("%(file)s is a link, not a file.") % {"file": path.name})
    return path.relative_to(root).as_posix(), lambda: path.open("rb")


def from_zip(file: IO[bytes]) -> Packed:
    if file.seek(0, 2) > MAX_ZIP_BYTES:
        raise _too_large(_("The zip file"), MAX_ZIP_BYTES)
    try:
        with zipfile.ZipFile(file) as archive:
            members = (each for each in archive.infolist() if not each.filename.endswith("/"))
            return from_files(_checked_zip_entry(archive, member) for member in members)
    except _BROKEN as error:
        raise _refusal(_("This is not a zip file, or it is damaged.")) from error


def _checked_zip_entry(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Entry:
    name = {"file": member.filename[:100]}
    if stat.S_ISLNK(member.external_attr >> 16):
        raise _refusal(_("%(file)s is a link, not a file.") % name)
    # Python unpacks the other methods without a bound on memory.
    if member.flag_bits & 1 or member.compress_type not in (0, zipfile.ZIP_DEFLATED):
        raise _refusal(_("%(file)s has a password or an unusual compression.") % name)
    return member.filename, partial(archive.open, member)


def from_files(entries: Iterable[Entry]) -> Packed:
    """Each entry is a path and a way to open it. The station may lie in a folder of its own."""
    named = _inside_station(_by_name(entries))
    wanted = [name for name in named if _WANTED.fullmatch(name)]
    room = MAX_UNPACKED_BYTES
    with tempfile.TemporaryDirectory() as scratch:
        for name in wanted:
            with named[name]() as file:
                data = file.read(MAX_FILE_BYTES + 1)
            if len(data) > MAX_FILE_BYTES:
                raise _too_large(name, MAX_FILE_BYTES)
            if (room := room - len(data)) < 0:
                raise _too_large(_("The station"), MAX_UNPACKED_BYTES)
            Path(scratch, name).parent.mkdir(parents=True, exist_ok=True)
            Path(scratch, name).write_bytes(data)
        try:
            return _read(StationFolder.open(Path(scratch)), sorted({*named} - {*wanted}))
        except StationError as error:
            lines = (f"{p.file}:{p.line}: {said(p.text)}" for p in error.problems[:20])
            raise _refusal("\n".join(lines)) from error


def _by_name(entries: Iterable[Entry]) -> dict[str, Callable[[], IO[bytes]]]:
    named, seen = {}, set()
    for count, (given, opener) in enumerate(entries, 1):
        name = unicodedata.normalize("NFC", given.replace("\\", "/")).removeprefix("./")
        name = proper_name(name)
        if count > MAX_ENTRIES:
            raise _refusal(_("There are more than %(limit)s files.") % {"limit": MAX_ENTRIES})
        if _ESCAPES.search(name):
            raise _refusal(_("%(file)s points outside the folder.") % {"file": name[:100]})
        if name.casefold() in seen:
            raise _refusal(_("%(file)s is there twice.") % {"file": name[:100]})
        seen.add(name.casefold())
        if not _LITTER.search(name) and not name.endswith("/"):
            named[name] = opener
    return named


def _inside_station(
    named: dict[str, Callable[[], IO[bytes]]],
) -> dict[str, Callable[[], IO[bytes]]]:
    roots = sorted((n.removesuffix(HEAD) for n in named if n.rpartition("/")[2] == HEAD), key=len)
    if not roots and (inner := [name for name in named if name.lower().endswith(".zip")]):
        message = _("This holds another zip file, %(file)s. Take it out and import that one.")
        raise _refusal(message % {"file": inner[0][:100]})
    if not roots:
        raise _refusal(_("There is no station.yaml, so this is not a station's folder."))
    if not all(root.startswith(roots[0]) for root in roots):
        raise _refusal(_("This holds more than one station. Import them one at a time."))
    inside = {n: opener for n, opener in named.items() if n.startswith(roots[0])}
    outside = {f"../{n}": opener for n, opener in named.items() if n not in inside}
    return outside | {name.removeprefix(roots[0]): opener for name, opener in inside.items()}


def _read(folder: StationFolder, left_out: list[str]) -> Packed:
    if len(folder.head.editions) > MAX_EDITIONS:
        raise _refusal(_("There are more than %(limit)s editions.") % {"limit": MAX_EDITIONS})
    if all(entry.lost for entry in folder.head.editions):
        raise _refusal(_("Every edition is marked as lost, so there is no text to import."))
    editions, room = [], MAX_UNPACKED_BYTES
    for entry in folder.head.editions:
        editions.append((entry, files := {} if entry.lost else folder.files(entry)))
        contents.require_within_limits(files)
        if (room := room - sum(map(len, files.values()))) < 0:
            raise _too_large(_("The station"), MAX_UNPACKED_BYTES)
    for file in dict.fromkeys(file for _entry, files in editions for file in files.items()):
        read_document(dict([file]))
    top = (*folder.path.glob("*.yaml"), *folder.path.glob("drills/*"))
    return Packed(folder.head, editions, left_out, [p.name for p in top if not p.stat().st_size])


def _too_large(what: str, limit: int) -> Refused:
    message = _("%(what)s is larger than the limit of %(limit)s MB.")
    return _refusal(message % {"what": what, "limit": limit // 1_000_000})


def _refusal(message: str) -> Refused:
    return Refused(message, status=400)
