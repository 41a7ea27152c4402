"""A station's assumptions, cut into the smallest items that the proof could do without."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from stations.interlocking.parts import Part
from stations.interlocking.station import Assumed, CompiledStation

_OF_PARTS = ("left_alone", "behind", "seen_free", "unlocked", "switched_out", "hand_shunting")
_OF_PLACES = ("no_stock", "no_entry")


@dataclass(frozen=True, slots=True)
class Item:
    """What one `key` of the assumption at place `entry` says of one part or place."""

    entry: int
    key: str
    subject: Part | str = ""


FORBIDDEN = Item(-1, "forbidden")
"""All the rules without a lock. They are the instruction's, whether the proof needs them or not."""


def items_of(station: CompiledStation) -> Iterator[Item]:
    for entry, assumed in enumerate(station.assumptions):
        if station.spec.assumptions[entry].seals:
            yield Item(entry, "seals")
        else:
            worked = dict.fromkeys(station.parts[action.part] for action in assumed.actions)
            yield from (Item(entry, "actions", part) for part in worked)
        for key in (*_OF_PARTS, *_OF_PLACES):
            yield from (Item(entry, key, each) for each in dict.fromkeys(getattr(assumed, key)))


def without(station: CompiledStation, item: Item) -> CompiledStation:
    """The same station, but that it does not assume this."""
    assumptions = list(station.assumptions)
    assumptions[item.entry] = _reduced(station, assumptions[item.entry], item)
    return replace(station, assumptions=tuple(assumptions))


def _reduced(station: CompiledStation, assumed: Assumed, item: Item) -> Assumed:
    if item.key == "seals":
        return replace(assumed, actions=())
    if item.key == "actions":
        kept = (a for a in assumed.actions if station.parts[a.part] is not item.subject)
        return replace(assumed, actions=tuple(kept))
    rest = {item.key: tuple(each for each in getattr(assumed, item.key) if each != item.subject)}
    if rest == {"behind": ()}:
        rest["left_alone"] = ()
    return replace(assumed, **rest)  # type: ignore[arg-type]
