"""What a proof found. Reports are stored as JSON, so fields may only be added."""

from enum import StrEnum
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict

from stations.interlocking.text import Text


class Verdict(StrEnum):
    PROVED = "proved"
    UNSAFE = "unsafe"
    UNDECIDED = "undecided"


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True)


class Property(_Record):
    """One kind of danger. `cases` counts the places in the layout where it was looked for.

    Once it is proved, `by_apparatus` of them hold whatever the staff do, and `by_staff` rest on the
    station's assumptions. The former include those `on_unused_ways`, which the locking never
    offers. The latter include places that an assumption keeps out of `cases`. All three are None in
    any other report, and in one from release 1.0.0.
    """

    code: str
    title: Text
    cases: int
    verdict: Verdict
    by_apparatus: int | None = None
    on_unused_ways: int | None = None
    by_staff: int | None = None


class Promise(_Record):
    """What the instruction says that the apparatus does. It is proved with no assumptions."""

    text: Text
    clause: str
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


class Remark(_Record):
    """Something that a reader of the report should know, with the parts that it concerns."""

    text: Text
    parts: tuple[str, ...] = ()
    clause: str = ""


class Safeguard(_Record):
    """A route's flank protection at one place, or its overlap.

    It is `held` if the apparatus keeps it for as long as the route's signal is off. `key` is the
    same in every edition that has the place.
    """

    key: str
    kind: Literal["flank", "overlap"]
    text: Text
    held: bool


class GuardedRoute(Route):
    """A signalled route with its safeguards. `key` is the same in every edition that has it."""

    key: str
    safeguards: tuple[Safeguard, ...]


class Report(_Record):
    """The verdict, and what it covers.

    `unsettable` are routes that some procedure takes and the apparatus never allows. `untried` are
    the signals that no train reaches and the boundaries by which none enters. `needless` are
    assumptions, or parts of them, without which the station is proved too. `not_covered` says what
    was not looked for. Only a proved report has `needless` and `routes`.
    """

    verdict: Verdict
    summary: Text
    properties: tuple[Property, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    counterexample: Counterexample | None = None
    unsettable: tuple[Route, ...] = ()
    promises: tuple[Promise, ...] = ()
    untried: tuple[Remark, ...] = ()
    needless: tuple[Remark, ...] = ()
    routes: tuple[GuardedRoute, ...] = ()
    not_covered: tuple[Text, ...] = ()

    @property
    def proved(self) -> bool:
        return self.verdict is Verdict.PROVED

    def safeguards_lost_since(self, earlier: "Report") -> list[tuple[GuardedRoute, Safeguard]]:
        """What the routes of both reports lack now, and did not lack in the `earlier` one."""
        lacked = {r.key: {s.key for s in r.safeguards if not s.held} for r in earlier.routes}
        return [
            (route, safeguard)
            for route in self.routes
            for safeguard in route.safeguards
            if route.key in lacked and not safeguard.held and safeguard.key not in lacked[route.key]
        ]

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    @classmethod
    def from_json(cls, data: Any) -> Self:
        return cls.model_validate(data)
