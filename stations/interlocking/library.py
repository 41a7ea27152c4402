"""Station folders on disk: the bundled library, or any other.

The top of a folder holds the latest edition. An earlier one names a `folder` under `editions/`,
whose files replace those of the same name. An empty file there stands for one that it lacks.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.schema.base import validate
from stations.interlocking.schema.decoding import DecodingError, decode
from stations.interlocking.schema.documents import (
    MAX_FILE_CHARACTERS,
    TOO_LONG,
    mistake,
    read_document,
)
from stations.interlocking.schema.station import EditionSpec, HeadSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text

LIBRARY = Path(__file__).resolve().parent.parent / "library"
HEAD = "station.yaml"
_ENDING = re.compile(r"\.(?:(ya?ml)|drill)(?:\.txt)?$", re.IGNORECASE)
_FIXED_NAMES = re.compile(r"(?<![^/])(station\.yaml$|drills/)", re.IGNORECASE)


@dataclass(frozen=True)
class StationFolder:
    path: Path
    head: HeadSpec

    @classmethod
    def open(cls, path: Path) -> "StationFolder":
        if HEAD not in (paths := _paths(path)):
            raise mistake(HEAD, 1, Text(f"{path} bevat geen {HEAD}", f"{path} has no {HEAD}"))
        document = read_document({HEAD: _read(paths[HEAD], HEAD)})
        head = {key: value for key, value in document.data.items() if key in HeadSpec.model_fields}
        return cls(path, validate(HeadSpec, head, document))

    def edition(self, abv: str = "") -> EditionSpec:
        """The edition brought in by this abv number; without one, the latest."""
        for edition in reversed(self.head.editions):
            if abv and edition.abv == abv and edition.lost:
                raise WordingError(
                    f"the text of edition {abv} is lost", f"de tekst van uitgave {abv} is verloren"
                )
            if not edition.lost and abv in ("", edition.abv):
                return edition
        raise unknown("edition", abv, [e.abv for e in self.head.editions if e.abv and not e.lost])

    def files(self, edition: EditionSpec) -> dict[str, str]:
        """Everything that makes up an edition, drills included, by file name."""
        roots = [self.path] + ([self.path / "editions" / edition.folder] if edition.folder else [])
        if not roots[-1].is_dir():
            absent = Text("er is geen map editions/{name}", "there is no folder editions/{name}")
            raise mistake(HEAD, 1, absent.fill(name=edition.folder))
        paths = {name: path for root in roots for name, path in _paths(root).items()}
        texts = {name: _read(path, name) for name, path in sorted(paths.items())}
        return {name: text for name, text in texts.items() if text or name == HEAD}

    @property
    def bundled(self) -> bool:
        return self.path.parent == LIBRARY

    def compile(self, abv: str = "") -> CompiledStation:
        return self.compiled(self.edition(abv))

    def compiled(self, edition: EditionSpec) -> CompiledStation:
        return _compile(tuple(self.files(edition).items()))


def proper_name(name: str) -> str:
    """A path without what saving does to it: Notepad's added .txt, .yml, and capitals."""
    name = _ENDING.sub(lambda found: ".yaml" if found[1] else ".drill", name)
    return _FIXED_NAMES.sub(lambda found: found[0].lower(), name)


def _paths(root: Path) -> dict[str, Path]:
    paths: dict[str, Path] = {}
    for path in sorted([*root.glob("*"), *root.glob("[Dd]*/*")]):
        given = path.relative_to(root).as_posix()
        name = proper_name(given)
        wanted = re.fullmatch(r"[^./][^/]*\.yaml|drills/[^./][^/]*\.drill", name)
        if wanted and paths.setdefault(name, path) != path:
            twice = Text("dit bestand is er ook als {name}", "this file is also there as {name}")
            raise mistake(paths[name].name, 1, twice.fill(name=given))
    return paths


def _read(path: Path, name: str) -> str:
    try:
        if path.stat().st_size > 4 * MAX_FILE_CHARACTERS:
            raise mistake(name, 1, TOO_LONG)
        return _decode(path.read_bytes())
    except DecodingError as error:
        raise mistake(name, error.line, Text(error.nl, error.en)) from error
    except OSError as error:
        raise mistake(name, 1, Text.same(str(error))) from error


# Every drill reads its station's folder again.
_decode = lru_cache(maxsize=256)(decode)


@lru_cache(maxsize=16)
def _compile(files: tuple[tuple[str, str], ...]) -> CompiledStation:
    return compile_station(dict(files))


def bundled_slugs() -> list[str]:
    return sorted(path.parent.name for path in LIBRARY.glob(f"*/{HEAD}"))


def find_folder(name: str, base: Path = Path()) -> StationFolder:
    """A bundled station by slug, or a folder by its path from `base` or the working directory."""
    if name.lower() in bundled_slugs():
        return StationFolder.open(LIBRARY / name.lower())
    for path in (base / name, Path(name)):
        try:
            if path.is_dir():
                return StationFolder.open(path)
        except OSError:
            break
    raise unknown("station", name, bundled_slugs())


def load_station(name: str, abv: str = "") -> CompiledStation:
    return find_folder(name).compile(abv)
