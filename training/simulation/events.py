"""What a run records. Events are stored as JSON rows, so kinds and keys may only be added."""

from enum import StrEnum
from typing import NamedTuple, TypedDict

from stations.interlocking.model import PartId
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


StoredText = list[str]
"""A `Text` as JSON: Dutch, then English."""


class EventData(TypedDict, total=False):
    """The details of an event. Which keys it has depends on its kind."""

    # Actions, messages and refusals
    command: str
    automatic: bool
    reasons: list[StoredText]
    jammed: bool
    """The refusal is due to a failure."""

    # Bells, faults and repairs
    part: PartId

    # News of a train, and completed procedures
    what: str
    """What the train did; for a missed step, the kind of step."""
    origin: str
    place: str
    signal: str
    procedure: str

    # What the grader judges
    code: str
    text: StoredText
    clause: str
    parts: list[PartId]
    step: str
    """As `JOB.INDEX`."""
    steps: list[str]
    """Those that should have come first."""
    seal: bool
    restoring: bool
    """The work left undone only puts controls back."""
    minor: bool
    ended_early: bool


class Event(NamedTuple):
    """`post` is who acted, or who answers for what happened."""

    time: int
    kind: str
    post: str
    train: str
    data: EventData

    @property
    def text(self) -> Text:
        return Text(*self.data.get("text", ("", "")))


def stored(text: Text) -> StoredText:
    return [text.nl, text.en]
