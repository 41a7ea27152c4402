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

MAX_FILE_CHARACTERS = 500_000
MAX_STATION_CHARACTERS = 2_000_000
MAX_DEPTH = 16

_STRAYS = {
    r"^ *\t": "the line is indented with a tab; use spaces",
    r"(^ *|:|^ *-)\xa0": "the line has a no-break space, as pasted text can; type a plain one",
    r"^```": "``` marks an example in a manual and is no part of the file; remove the line",
}

Where = tuple[str | int, ...]


@dataclass
class Document:
    """The merged content of a station's files."""

    data: dict[str, Any] = field(default_factory=dict)
    places: dict[Where, tuple[str, int]] = field(default_factory=dict)

    def problem(self, where: Where, message: str) -> Problem:
        while where and where not in self.places:
            where = where[:-1]
        file, line = self.places.get(where, ("station.yaml", 1))
        return Problem(file, line, message)


def read_document(files: Mapping[str, str]) -> Document:
    """Merge all YAML files: mappings combine and lists are joined, in order of file name."""
    document = Document()
    names = sorted(name for name in files if name.endswith(".yaml"))
    if sum(len(files[name]) for name in names) > MAX_STATION_CHARACTERS:
        message = f"the files hold more than {MAX_STATION_CHARACTERS} characters together"
        raise StationError([Problem(names[0], 1, message)])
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
            raise self._error(1, f"the file is longer than {MAX_FILE_CHARACTERS} characters")
        try:
            self.events = iter(YAML(typ="base").parse(text.removeprefix("\ufeff")))
            for event in self.events:
                if isinstance(event, events.MappingStartEvent):
                    self._mapping(self.document.data, ())
                elif isinstance(event, events.NodeEvent) and getattr(event, "value", None) != "":
                    usual = _line(event), "a file must consist of 'key: value' lines"
                    raise self._error(*_stray_character(text, event.start_mark) or usual)
        except MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            if stray := _stray_character(text, error.context_mark, error.problem_mark):
                raise self._error(*stray) from error
            hint = "check the indentation, and put quotes around text with ': ' in it"
            raise self._error(line, f"not valid YAML ({error.problem}); {hint}") from error
        except (YAMLError, UnicodeError, AssertionError) as error:
            raise self._error(1, f"not valid YAML ({str(error).splitlines()[:1]})") from error

    def _error(self, line: int, message: str) -> StationError:
        return StationError([Problem(self.name, line, message)])

    def _mapping(self, target: dict[str, Any], where: Where) -> dict[str, Any]:
        seen: set[str] = set()
        while not isinstance(key := next(self.events), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self._error(_line(key), "a key must be plain text")
            inner = (*where, key.value)
            if key.value in seen:
                raise self._error(_line(key), f"'{key.value}' is given twice")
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
            raise self._error(_line(event), f"nested deeper than {MAX_DEPTH} levels")
        if isinstance(event, events.AliasEvent):
            raise self._error(_line(event), "aliases (*name) are not allowed; write the value out")
        if isinstance(event, events.MappingStartEvent) and isinstance(earlier, dict | None):
            return self._mapping(earlier or {}, where)
        if isinstance(event, events.SequenceStartEvent) and isinstance(earlier, list | None):
            return self._sequence(earlier or [], where)
        if earlier is not None:
            other = self.document.places[where][0]
            raise self._error(_line(event), f"'{where[-1]}' is already given in {other}")
        if "\0" in event.value:
            raise self._error(_line(event), "text cannot hold the null character (\\0)")
        return event.value


def _stray_character(text: str, *marks: Any) -> tuple[int, str] | None:
    """What typing or pasting leaves on the lines in question, often unseen."""
    lines = text.split("\n")
    for mark in filter(None, marks):
        for pattern, message in _STRAYS.items():
            if re.search(pattern, "".join(lines[mark.line : mark.line + 1])):
                return mark.line + 1, message
    return None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
