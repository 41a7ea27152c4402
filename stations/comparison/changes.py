"""One difference, as a sentence."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from stations.interlocking.text import Text

K = TypeVar("K")
V = TypeVar("V")


class Kind(StrEnum):
    ADDED = "added"
    REMOVED = "removed"
    CHANGED = "changed"

    @classmethod
    def of(cls, was: object, is_now: object) -> "Kind":
        return cls.CHANGED if was and is_now else cls.ADDED if is_now else cls.REMOVED


class Topic(StrEnum):
    APPARATUS = "apparatus"
    LOCKING = "locking"
    TRACK = "track"
    PROCEDURES = "procedures"
    PROOF = "proof"
    OTHER = "other"


@dataclass(frozen=True, slots=True)
class Change:
    """`parts` are all that the sentence is about; `marked` are those that themselves differ."""

    topic: Topic
    kind: Kind
    text: Text
    parts: tuple[str, ...] = ()
    marked: tuple[str, ...] = ()
    clause: str = ""


def paired(old: Mapping[K, V], new: Mapping[K, V]) -> Iterator[tuple[K, V | None, V | None]]:
    """Every key with its value on each side: in the new order, and then what has gone."""
    for key in {**new, **old}:
        yield key, old.get(key), new.get(key)
