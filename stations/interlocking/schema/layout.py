"""The track and what stands beside it."""

from typing import Annotated, Literal

from pydantic import Field

from stations.interlocking.schema.apparatus import Locks, PartSpec
from stations.interlocking.schema.base import (
    Direction,
    Fact,
    Name,
    Point,
    Seconds,
    Spec,
    Strings,
    Wording,
)

Speed = Annotated[float, Field(ge=5, le=200)]


class PieceSpec(Spec):
    start: Name = Field(alias="from")
    end: Name = Field(alias="to")
    length: Annotated[float, Field(ge=1, le=50_000)]
    speed: Speed | None = None
    track: str = ""
    bends: tuple[Point, ...] = ()
    crosses: Strings = ()
    shortened: bool = False


class BoundarySpec(Spec):
    """Where trains enter and leave. A double line has one node for each."""

    nodes: Strings
    name: str = ""
    aliases: Strings = ()
    running: bool = False


class MarkSpec(Spec):
    """Scenery: it is drawn, and nothing else."""

    kind: Literal["label", "post", "platform", "water", "road", "baak"]
    at: Point
    size: Point = (0, 0)
    text: Wording | None = None


class LayoutSpec(Fact):
    speed: Speed = 100
    nodes: dict[Name, Point]
    pieces: dict[Name, PieceSpec]
    boundaries: dict[Name, BoundarySpec] = {}
    marks: tuple[MarkSpec, ...] = ()


class OutdoorSpec(PartSpec):
    post: str = ""
    km: str = ""


class SignalSpec(OutdoorSpec):
    type: Literal["arm", "distant", "light", "lantern"] = "arm"
    at: str = ""
    facing: Direction = Direction.RIGHT
    waits_at: Strings = ()
    announces: str = ""
    shunting: bool = False
    shows: dict[Literal["clear", "caution", "restricted", "white"], str] = {}
    put_back: str = ""


class PointsSpec(OutdoorSpec):
    at: str = ""
    legs: tuple[str, str] | None = None
    thrown: str = ""
    seconds: Seconds = 0
    locked: str = ""
    local: str = ""
    derailer: bool = False


class GrendelSpec(OutdoorSpec):
    at: str = ""
    locked: str = ""
    local: str = ""


class RailSpec(OutdoorSpec):
    pieces: Strings


class GateSpec(OutdoorSpec):
    """A level crossing or a movable bridge."""

    pieces: Strings
    seconds: Seconds = 12
    closes: str = ""
    needs: Locks = ()
    only_if: Locks = ()
    back_only_if: Locks = ()
