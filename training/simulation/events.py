"""What a run records. Events are stored as JSON rows, so kinds and keys may only be added."""

from enum import StrEnum
from typing import Any, NamedTuple

from stations.interlocking.text import Text


class Kind(StrEnum):
    ACTION = "action"
    MESSAGE = "message"
    BELL = "bell"
    TRAIN = "train"
    FAULT = "fault"
    REPAIR = "repair"
    HANDOVER = "handover"
    TAKEOVER = "takeover"
    RELIEVED = "relieved"
    COMPLETED = "completed"
    REFUSED = "refused"
    BREACH = "breach"
    MISSED = "missed"
    LATE = "late"
    INCIDENT = "incident"
    HELD = "held"
    MISROUTED = "misrouted"
    UNDONE = "undone"


class Event(NamedTuple):
    """`post` is who acted, or who answers for what happened."""

    time: int
    kind: str
    post: str
    train: str
    data: dict[str, Any]

    @property
    def text(self) -> Text:
        return Text(*self.data.get("text", ("", "")))


def stored(text: Text) -> list[str]:
    return [text.nl, text.en]
