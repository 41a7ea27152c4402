"""A YAML file as entries within entries, each with its own lines and the comments above them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from ruamel.yaml import YAML, nodes
from ruamel.yaml.error import YAMLError

from stations.editing.services import splicing
from stations.interlocking.errors import StationError


@dataclass(frozen=True)
class Entry:
    """A key with its value, or with no `key` an item of a list. Its text starts at the margin."""

    key: str | None
    value: Any
    text: str
    above: str = ""

    @classmethod
    def written(cls, key: str | None, value: Any, above: str = "") -> "Entry":
        return cls(key, value, splicing.dump([value] if key is None else {key: value}), above)


@dataclass(frozen=True)
class Outline:
    """The entries of one mapping or list, and what stands around them."""

    entries: list[Entry]
    opening: str = ""
    indent: int = 0
    closing: str = ""


def outline_of_file(text: str) -> Outline:
    """Raises StationError if it is not YAML. What stands above the first entry stays on top."""
    value = splicing.parse(text)
    outline = _split(text, value) or _afresh(value)
    if not outline.entries:
        return outline
    first, *rest = outline.entries
    return replace(outline, opening=first.above, entries=[replace(first, above=""), *rest])


def entries_in(text: str, value: Any) -> list[Entry]:
    return (_split(text, value) or _afresh(value)).entries


def outline_of(entry: Entry) -> Outline:
    """What is inside a mapping or list. One that is written on a line is spread out first."""
    for text in (entry.text, Entry.written(entry.key, entry.value).text):
        first, _newline, rest = text.partition("\n")
        opening, body = ("", f" {text[1:]}") if entry.key is None else (f"{first}\n", rest)
        if inner := _split(body, entry.value):
            return Outline(inner.entries, opening, inner.indent, inner.closing)
    return _afresh(entry.value)


def lines_of(outline: Outline) -> str:
    body = "".join(entry.above + entry.text for entry in outline.entries)
    return outline.opening + _indented(body, outline.indent) + outline.closing


def file_of(outline: Outline) -> str:
    """The reverse of `outline_of_file`."""
    return splicing.proven(lines_of(outline), value_of(outline.entries, listed=False))


def entry_of(key: str | None, outline: Outline, value: Any) -> Entry:
    """The reverse of `outline_of`. Lines that would not say `value` are written afresh."""
    text = lines_of(outline)
    if key is None:
        text = re.sub(r"(?m)^ (?= +[^\s#])", "-", text, count=1)
    try:
        if read_entries(text, listed=key is None) == ([value] if key is None else {key: value}):
            return Entry(key, value, text)
    except StationError:
        pass
    return Entry.written(key, value)


def read_entries(text: str, *, listed: bool) -> Any:
    """The value of some entries of a mapping, or of a list."""
    if not listed:
        return splicing.parse(text)
    try:
        items = splicing.parse(f"items:\n{_indented(text, 1)}")["items"]
    except StationError as error:
        raise StationError([replace(p, line=p.line - 1) for p in error.problems]) from error
    return items or []


def value_of(entries: Iterable[Entry], *, listed: bool) -> Any:
    return [e.value for e in entries] if listed else {e.key: e.value for e in entries}


def _afresh(value: Any) -> Outline:
    pairs = value.items() if isinstance(value, dict) else ((None, item) for item in value)
    return Outline([Entry.written(key, inner) for key, inner in pairs])


def _split(text: str, value: Any) -> Outline | None:
    """None unless the text is this value, with each entry on lines of its own."""
    # YAML counts these as line breaks, and nothing else here does.
    if re.search("[\r\x85\u2028\u2029]", text):
        return None
    try:
        root = YAML(typ="base").compose(text)
    except YAMLError:
        return None
    lines = re.findall(r".*\n", text if text.endswith("\n") or not text else f"{text}\n")
    if root is None:
        return None if value else Outline([], closing="".join(lines))
    listed = isinstance(value, list)
    kind = nodes.SequenceNode if listed else nodes.MappingNode
    if not isinstance(root, kind) or root.flow_style or len(root.value) != len(value):
        return None
    indent = root.start_mark.column
    if listed:
        starts = [at for at, line in enumerate(lines) if re.match(rf" {{{indent}}}-\s", line)]
    else:
        starts = [key.start_mark.line for key, _inner in root.value]
    if len(set(starts)) != len(value):
        return None
    between = re.compile(rf"\s*$| {{0,{indent}}}#|\.\.\.\s*$")
    pairs = ((None, item) for item in value) if listed else value.items()
    entries, done = [], 0
    for (key, inner), start, stop in zip(pairs, starts, [*starts[1:], len(lines)], strict=True):
        while between.match(lines[stop - 1]):
            stop -= 1
        own, above = (_dedented(lines[a:b], indent) for a, b in ((start, stop), (done, start)))
        entries.append(Entry(key, inner, own, above))
        done = stop
    return Outline(entries, indent=indent, closing="".join(lines[done:]))


def _dedented(lines: list[str], indent: int) -> str:
    return "".join(re.sub(rf"^ {{0,{indent}}}", "", line) for line in lines)


def _indented(text: str, indent: int) -> str:
    return re.sub(r"(?m)^(?=.)", " " * indent, text)
