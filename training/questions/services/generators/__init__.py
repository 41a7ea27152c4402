"""Questions made from a station's data, with answers computed by its engine. Plain Python.

A key starts with its kind, and names the same question in every edition that still has it.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from stations.interlocking.station import CompiledStation
from training.questions.items import Item
from training.questions.services.generators import apparatus, working

KINDS: dict[str, Callable[[CompiledStation], Iterator[Item]]] = {
    "frees": apparatus.what_frees,
    "locks": apparatus.what_locks,
    "find": apparatus.find_part,
    "next": working.what_next,
    "order": working.in_order,
    "aspect": working.which_aspect,
}


def generate(station: CompiledStation, kinds: Iterable[str] | None = None) -> list[Item]:
    chosen = KINDS if kinds is None else kinds
    return [item for kind in chosen for item in _of_kind(station, kind).values()]


def by_key(station: CompiledStation, key: str) -> Item | None:
    return _of_kind(station, kind_of(key)).get(key) if kind_of(key) else None


def kind_of(key: str) -> str:
    """The generator that made the question with this key, or empty if none did."""
    kind, colon, _ = key.partition(":")
    return kind if colon and kind in KINDS else ""


@lru_cache(maxsize=16 * len(KINDS))
def _of_kind(station: CompiledStation, kind: str) -> dict[str, Item]:
    items: dict[str, Item] = {}
    for item in KINDS[kind](station):
        items.setdefault(item.key, item)
    return items
