"""YAML files to plain data, remembering where each value stood.

Every scalar stays text, so `no`, `+`, `010` and `67.560` mean what was typed; the schema
decides what is a number. Aliases are refused, which also disarms alias bombs.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from stations.interlocking.errors import Problem, StationError
from stations.interlocking.text import Text

MAX_FILE_CHARACTERS = 500_000
MAX_STATION_CHARACTERS = 2_000_000
MAX_DEPTH = 16

_STRAYS = {
    re.compile(r"^ *\t"): Text(
        "de regel springt in met een tab; gebruik spaties",
        "the line is indented with a tab; use spaces",
    ),
    re.compile(r"(^ *|:|^ *-)\xa0"): Text(
        "de regel bevat een harde spatie, zoals geplakte tekst soms; typ een gewone",
        "the line has a no-break space, as pasted text can; type a plain one",
    ),
    re.compile(r"^```"): Text(
        "``` markeert een voorbeeld in een handleiding en hoort niet in het bestand",
        "``` marks an example in a manual and is no part of the file; remove the line",
    ),
}
TOO_LONG = Text(
    f"het bestand is langer dan {MAX_FILE_CHARACTERS} tekens",
    f"the file is longer than {MAX_FILE_CHARACTERS} characters",
)
_TOO_LONG_TOGETHER = Text(
    f"de bestanden bevatten samen meer dan {MAX_STATION_CHARACTERS} tekens",
    f"the files hold more than {MAX_STATION_CHARACTERS} characters together",
)
_NOT_YAML = Text(
    "dit is niet te lezen; kijk het inspringen en de haken na, hier en op de regel erboven, "
    "en zet tekst met ': ' erin tussen aanhalingstekens (YAML: {why})",
    "this cannot be read; check the indentation and the brackets, here and on the line above, "
    "and put quotes around text with ': ' in it (YAML: {why})",
)
_NO_KEYS = Text(
    "een bestand bestaat uit regels 'sleutel: waarde'", "a file must consist of 'key: value' lines"
)
_ODD_KEY = Text("een sleutel moet gewone tekst zijn", "a key must be plain text")
_TWICE = Text("'{key}' staat er twee keer", "'{key}' is given twice")
_ELSEWHERE = Text("'{key}' staat al in {file}", "'{key}' is already given in {file}")
_TOO_DEEP = Text(f"meer dan {MAX_DEPTH} niveaus diep", f"nested deeper than {MAX_DEPTH} levels")
_ALIAS = Text(
    "aliassen (*naam) zijn niet toegestaan; schrijf de waarde uit",
    "aliases (*name) are not allowed; write the value out",
)
_NULL = Text("tekst kan geen nulteken (\\0) bevatten", "text cannot hold the null character (\\0)")

Where = tuple[str | int, ...]


@dataclass
class Document:
    """The merged content of a station's files."""

    data: dict[str, Any] = field(default_factory=dict)
    places: dict[Where, tuple[str, int]] = field(default_factory=dict)

    def place(self, where: Where) -> tuple[str, int]:
        """The file and line of this value, or of the nearest thing around it."""
        while where and where not in self.places:
            where = where[:-1]
        return self.places.get(where, ("station.yaml", 1))

    def problem(self, where: Where, text: Text) -> Problem:
        return Problem(*self.place(where), text.en, text.nl)


def mistake(file: str, line: int, text: Text) -> StationError:
    return StationError([Problem(file, line, text.en, text.nl)])


def read_document(files: Mapping[str, str]) -> Document:
    """Merge all YAML files: mappings combine and lists are joined, in order of file name."""
    document = Document()
    names = sorted(name for name in files if name.endswith(".yaml"))
    if sum(len(files[name]) for name in names) > MAX_STATION_CHARACTERS:
        raise mistake(names[0], 1, _TOO_LONG_TOGETHER)
    problems: list[Problem] = []
    for name in names:
        try:
            _FileReader(document, name).read(files[name])
        except StationError as error:
            problems += error.problems
    if problems:
        raise StationError(problems)
    return document


class _FileReader:
    def __init__(self, document: Document, name: str) -> None:
        self.document = document
        self.name = name
        self.events: Iterator[Any] = iter(())

    def read(self, text: str) -> None:
        if len(text) > MAX_FILE_CHARACTERS:
            raise self._error(1, TOO_LONG)
        try:
            self.events = iter(YAML(typ="base").parse(text.removeprefix("\ufeff")))
            for event in self.events:
                if isinstance(event, events.MappingStartEvent):
                    self._mapping(self.document.data, ())
                elif isinstance(event, events.NodeEvent) and getattr(event, "value", None) != "":
                    usual = _line(event), _NO_KEYS
                    raise self._error(*_stray_line(text, event.start_mark) or usual)
        except MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            if stray := _stray_line(text, error.context_mark, error.problem_mark):
                raise self._error(*stray) from error
            raise self._error(line, _NOT_YAML.fill(why=str(error.problem))) from error
        except (YAMLError, UnicodeError, AssertionError) as error:
            raise self._error(1, _NOT_YAML.fill(why=str(error).partition("\n")[0])) from error

    def _error(self, line: int, text: Text) -> StationError:
        return mistake(self.name, line, text)

    def _mapping(self, target: dict[str, Any], where: Where) -> dict[str, Any]:
        seen: set[str] = set()
        while not isinstance(key := next(self.events), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self._error(_line(key), _ODD_KEY)
            if stray := _stray_character(key.value):
                raise self._error(_line(key), stray)
            inner = (*where, key.value)
            if key.value in seen:
                raise self._error(_line(key), _TWICE.fill(key=key.value))
            seen.add(key.value)
            self.document.places.setdefault(inner, (self.name, _line(key)))
            target[key.value] = self._value(next(self.events), inner, target.get(key.value))
        return target

    def _sequence(self, target: list[Any], where: Where) -> list[Any]:
        while not isinstance(item := next(self.events), events.SequenceEndEvent):
            inner = (*where, len(target))
            self.document.places[inner] = (self.name, _line(item))
            target.append(self._value(item, inner, None))
        return target

    def _value(self, event: Any, where: Where, earlier: Any) -> Any:
        if len(where) > MAX_DEPTH:
            raise self._error(_line(event), _TOO_DEEP)
        if isinstance(event, events.AliasEvent):
            raise self._error(_line(event), _ALIAS)
        if isinstance(event, events.MappingStartEvent) and isinstance(earlier, dict | None):
            return self._mapping(earlier or {}, where)
        if isinstance(event, events.SequenceStartEvent) and isinstance(earlier, list | None):
            return self._sequence(earlier or [], where)
        if earlier is not None:
            other = self.document.places[where][0]
            raise self._error(_line(event), _ELSEWHERE.fill(key=str(where[-1]), file=other))
        if "\0" in event.value:
            raise self._error(_line(event), _NULL)
        return event.value


def _stray_line(text: str, *marks: Any) -> tuple[int, Text] | None:
    """The line with a stray character, and what to say about it.

    The parser may stumble only on the line after the one with the stray character.
    """
    lines = text.split("\n")
    suspects = [mark.line - back for back in (0, 1) for mark in marks if mark]
    for at in suspects:
        if 0 <= at < len(lines) and (stray := _stray_character(lines[at])):
            return at + 1, stray
    return None


def _stray_character(line: str) -> Text | None:
    """What typing or pasting leaves behind, often unseen."""
    return next((text for pattern, text in _STRAYS.items() if pattern.search(line)), None)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
