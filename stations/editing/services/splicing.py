"""Changes one entry of a YAML file, and leaves the author's comments and layout around it alone."""

import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from ruamel.yaml import YAML, nodes
from ruamel.yaml.scalarstring import LiteralScalarString

from stations.interlocking.errors import StationError
from stations.interlocking.schema.documents import read_document


def parse(text: str, name: str = "file.yaml") -> dict[str, Any]:
    return read_document({name: text}).data


def dump(data: Any, indent: int = 0) -> str:
    lines = _lines(_written(_in_blocks(data)))
    if isinstance(data, list):
        lines = [line.removeprefix("  ") for line in lines]
    return "".join(line if line == "\n" else " " * indent + line for line in lines)


def with_key(text: str, key: str, value: Any) -> str:
    """Set a top-level key, in its place or at the end. None removes it."""
    data, lines = parse(text), _lines(text)
    start = end = len(lines)
    if entry := _entry(text, key):
        start, end = entry[0].start_mark.line, _end(*entry)
    data[key] = value
    if value is None:
        del data[key]
    lines[start:end] = [] if value is None else [dump({key: value})]
    return proven("".join(lines), data)


def with_items(text: str, key: str, start: int, stop: int, items: Sequence[Any]) -> str:
    """Replace a slice of the top-level list under `key`."""
    data, lines, entry = parse(text), _lines(text), _entry(text, key)
    old = data.get(key) or []
    data[key] = [*old[:start], *items, *old[stop:]]
    if not (entry and old and data[key]):
        return with_key(text, key, data[key])
    found = entry[1].value
    first = found[start].start_mark.line if start < stop or not start else _end(found[start - 1])
    last = _end(found[stop - 1]) if start < stop else first
    lines[first:last] = [dump(list(items), entry[1].start_mark.column)] if items else []
    return proven("".join(lines), data)


def proven(text: str, data: dict[str, Any]) -> str:
    """The spliced text if it says what it should. An unusual layout is written afresh instead."""
    for candidate in (text, dump(data)):
        try:
            if parse(candidate) == data:
                return candidate
        except StationError:
            continue
    return _written(data, quotes='"')


def _written(data: Any, quotes: str | None = None) -> str:
    yaml, out = YAML(), io.StringIO()
    yaml.width, yaml.default_style = 10_000, quotes  # type: ignore[assignment]
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(data, out)
    return out.getvalue()


def _lines(text: str) -> list[str]:
    return re.findall(r".*\n", text if text.endswith("\n") else f"{text}\n")


def _entry(text: str, key: str) -> tuple[Any, Any] | None:
    root = YAML(typ="base").compose(text)
    entries = root.value if isinstance(root, nodes.MappingNode) else []
    return next((entry for entry in entries if entry[0].value == key), None)


def _end(*parts: Any) -> int:
    """The line after these nodes. A block's own end mark lies beyond the comments that follow."""
    marks = [leaf.end_mark for part in parts for leaf in _leaves(part)]
    return max(int(mark.line) + bool(mark.column) for mark in marks)


def _leaves(node: Any) -> Iterator[Any]:
    if isinstance(node, nodes.ScalarNode) or node.flow_style:
        yield node
    else:
        for child in node.value:
            for part in child if isinstance(child, tuple) else [child]:
                yield from _leaves(part)


def _in_blocks(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _in_blocks(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_in_blocks(item) for item in data]
    return LiteralScalarString(data) if "\n" in data else data
