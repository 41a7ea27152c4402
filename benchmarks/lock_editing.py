"""Takes one lock out of a station's files, as an editor would, to check the mutation tool by."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.conditions import Condition, parse_condition
from stations.interlocking.parts import Part
from stations.interlocking.schema.base import as_list
from stations.interlocking.station import CompiledStation


def locks_of(station: CompiledStation) -> set[str]:
    return {term.lock for action in station.model.actions for term in action.terms} - {""}


def compiled_without(
    files: Mapping[str, str], station: CompiledStation, lock: str
) -> CompiledStation | None:
    """None unless the lock is written in a row of the locking table, and only that one goes.

    Those that a block system or an NX panel brings along have no line of their own.
    """
    owner, _, statement = lock.partition(": ")
    part = next((part for part in station.parts if part.full_name == owner), None)
    if part is None or not part.where:
        return None
    edited = dict(files)
    for name in (name for name in files if name.endswith(".yaml")):
        entry = data = yaml.load(files[name], yaml.CBaseLoader)
        for key in part.where:
            entry = entry.get(key) if isinstance(entry, dict) else None
        if isinstance(entry, dict):
            for row in (entry, entry.get("L") or {}, entry.get("R") or {}):
                for key in {"needs", "only_if", "back_only_if", "bars"}.intersection(row):
                    row[key] = list(_others(station, part, key, row[key], statement))
            edited[name] = json.dumps(data, indent=1, ensure_ascii=False)
    found = compile_station(edited) if edited != files else station
    return found if locks_of(found) == locks_of(station) - {lock} else None


def _others(
    station: CompiledStation, part: Part, key: str, locks: Any, statement: str
) -> Iterator[dict[str, Any]]:
    """The row's entries, one for each condition but that which reads as `statement`."""
    for lock in as_list(locks):
        entry = lock if isinstance(lock, dict) else {"if": lock}
        text = entry["if"]
        if key == "bars":
            names, joint, period = text.replace(",", " ").partition(" while ")
            text = f"{names} normal{joint}{period}"
        for need in parse_condition(text, station.parts, (part.worked_by,)).conjuncts():
            if need.key(part.worked_by) != statement:
                written = _written(need)
                yield entry | {
                    "if": written.replace(" normal", "", 1) if key == "bars" else written
                }


def _written(condition: Condition) -> str:
    if ref := condition.ref:
        return f"{ref.part.full_name}{ref.side}{' not' * condition.negated} {condition.word}"
    if not condition.branches:
        return condition.key()
    parts = (f"({_written(b)})" if b.branches else _written(b) for b in condition.branches)
    return f" {condition.shape} ".join(parts)
