"""Follows a part, procedure or the like that one side has moved to another file."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from stations.editing.services import splicing
from stations.editing.services.contents import Files
from stations.editing.services.merging import outline
from stations.editing.services.merging.files import Where, is_one_thing
from stations.editing.services.merging.outline import Entry, Outline
from stations.interlocking.errors import StationError


def follow_moves(base: Files, mine: Files, theirs: Files) -> tuple[Files, Files, Files]:
    """The three sides, with what one moved and the other changed or removed in one file."""
    sides = [dict(base), dict(mine), dict(theirs)]
    names = sorted({name for side in sides for name in side if name.endswith(".yaml")})
    changed = [name for name in names if len({side.get(name) for side in sides}) > 1]
    if len(changed) < 2:
        return base, mine, theirs
    old, *new = (_things(side, changed) for side in sides)
    for where, (file, value) in old.items():
        for mover, other in (new, new[::-1]):
            home = mover.get(where, (file,))[0]
            if home != file and other.get(where) != (file, value):
                # If the other removed it, that is settled in the file where it was.
                home = home if where in other else file
                for side, things in zip(sides, (old, *new), strict=True):
                    if where in things and things[where][0] != home:
                        _move(side, where, things[where][0], home)
                break
    return sides[0], sides[1], sides[2]


def _things(files: Files, names: list[str]) -> dict[Where, tuple[str, Any]]:
    """With its file and value, each thing that is described in one place."""
    found: dict[Where, list[tuple[str, Any]]] = {}
    for name in names:
        try:
            data = splicing.parse(files.get(name, ""))
        except StationError:
            continue
        for where, value in _within(data, ()):
            found.setdefault(where, []).append((name, value))
    return {where: places[0] for where, places in found.items() if len(places) == 1}


def _within(data: Any, where: Where) -> Iterator[tuple[Where, Any]]:
    if where and is_one_thing(where):
        yield where, data
    elif isinstance(data, dict):
        for key, inner in data.items():
            yield from _within(inner, (*where, key))


def _move(files: Files, where: Where, source: str, target: str) -> None:
    try:
        old, new = (outline.outline_of_file(files.get(name, "")) for name in (source, target))
    except StationError:
        return
    inner = old
    for key in where[:-1]:
        inner = outline.outline_of(_entry(inner, key))
    files[source] = outline.file_of(_with(old, where, None))
    if not files[source].strip():
        del files[source]
    files[target] = outline.file_of(_with(new, where, _entry(inner, where[-1])))


def _entry(around: Outline, key: str) -> Entry:
    return next((e for e in around.entries if e.key == key), Entry(key, {}, f"{key}:\n"))


def _with(around: Outline, where: Where, entry: Entry | None) -> Outline:
    """With the entry in that place, or without one. A section that is left empty goes too."""
    key = where[0]
    if where[1:]:
        old = _entry(around, key)
        is_section = old.value and isinstance(old.value, dict)
        inner = outline.outline_of(old) if is_section else Outline([], f"{key}:\n", 2)
        inner = _with(inner, where[1:], entry)
        value = outline.value_of(inner.entries, listed=False)
        entry = replace(outline.entry_of(key, inner, value), above=old.above) if value else None
    entries: dict[str | None, Entry | None] = {each.key: each for each in around.entries}
    return replace(around, entries=[each for each in (entries | {key: entry}).values() if each])
