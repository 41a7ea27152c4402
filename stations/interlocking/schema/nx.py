"""An entrance-exit (NX) panel. Its routes are not written down: they follow from the track."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from stations.interlocking.schema.apparatus import Locks, PartSpec
from stations.interlocking.schema.base import Direction, Fact, Name, Seconds, Strings, as_list

Lie = Literal["+", "-"]


class EntranceSpec(PartSpec):
    """`approach` is the length in metres that must be empty for a cancelled route to come free."""

    turns: Annotated[tuple[Literal["down", "up"], ...], BeforeValidator(as_list)] = ()
    approach: Annotated[float, Field(ge=0, le=50_000)] = 0


class ExitSpec(PartSpec):
    """An exit at a boundary or a buffer stop. Those at signals need no entry."""

    at: str
    last: bool = False
    only_if: Locks = ()


class MachineSpec(Fact):
    """Points that the panel works. Those that go `with` them move as one, as in a crossover."""

    together: Strings = Field((), alias="with")
    sends: dict[Name, Lie] = {}


class CrossingSpec(Fact):
    signals: Strings
    delays: dict[Name, Seconds] = {}


class ReleaseSpec(Fact):
    """A shunting release: any of its `switches` hands the `sections` over to the shunter."""

    switches: Strings
    sections: Strings
    white: Strings = ()
    holds: dict[Name, Lie] = {}
    local: Strings = ()
    shunter: str = ""


class CancellingSpec(Fact):
    seconds: Annotated[float, Field(gt=0, le=3600)] = 120


class NxSpec(Fact):
    entrances: Annotated[dict[Name, EntranceSpec], Field(max_length=200)]
    exits: dict[Name, ExitSpec] = {}
    points: dict[Name, MachineSpec] = {}
    cancelling: CancellingSpec = CancellingSpec()
    crossings: dict[Name, CrossingSpec] = {}
    releases: tuple[ReleaseSpec, ...] = ()
    through: dict[Direction, Strings] = {}
