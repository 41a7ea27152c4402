"""What a proof found. Reports are stored as JSON, so fields may only be added."""

from enum import StrEnum
from typing import Any, Self

from pydantic import BaseModel, ConfigDict

from stations.interlocking.text import Text


class Verdict(StrEnum):
    PROVED = "proved"
    UNSAFE = "unsafe"
    UNDECIDED = "undecided"


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True)


class Property(_Record):
    """One kind of danger. `cases` counts the places in the layout where it was looked for."""

    code: str
    title: Text
    cases: int
    verdict: Verdict


class Assumption(_Record):
    """Something taken for granted. Those that a station declares are `declared`."""

    text: Text
    clause: str = ""
    parts: tuple[str, ...] = ()
    declared: bool = True


class Step(_Record):
    """One step towards the danger, with the schematic as it is afterwards.

    `parts` are those that the step works, `states` is `Station.appearance` for the parts that it
    changed, and `occupied` lists every piece of track that has a train on it.
    """

    text: Text
    parts: tuple[str, ...] = ()
    states: dict[str, str] = {}
    occupied: tuple[str, ...] = ()


class Counterexample(_Record):
    """A way from the normal position to a danger, in words and as a drill."""

    code: str
    text: Text
    parts: tuple[str, ...]
    steps: tuple[Step, ...]
    drill: str


class Route(_Record):
    """A way from a signal to a place."""

    text: Text
    parts: tuple[str, ...]


class Report(_Record):
    """`unsettable` are routes that some procedure takes and the apparatus never allows."""

    verdict: Verdict
    summary: Text
    properties: tuple[Property, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    counterexample: Counterexample | None = None
    unsettable: tuple[Route, ...] = ()

    @property
    def proved(self) -> bool:
        return self.verdict is Verdict.PROVED

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    @classmethod
    def from_json(cls, data: Any) -> Self:
        return cls.model_validate(data)
