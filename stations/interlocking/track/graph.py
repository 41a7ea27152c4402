"""The track as a graph. It knows nothing of the locking, so wrong locking has real consequences."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from stations.interlocking.logic import Values
from stations.interlocking.parts import Part
from stations.interlocking.schema.base import Direction

STANDING_ENTRY_METRES = 10.0

PLUS, MINUS = 0, 1


@dataclass(eq=False)
class Piece:
    """A stretch between two nodes. `rails` are the detectors that a train on it occupies."""

    id: str
    start: str
    end: str
    length: float
    speed: float
    track: str = ""
    crosses: list["Piece"] = field(default_factory=list)
    rails: list[Part] = field(default_factory=list)
    gates: list[Part] = field(default_factory=list)


@dataclass(eq=False)
class Mast:
    """The main signals at one node for one direction: a train may pass if any of them allows."""

    id: str
    node: str
    direction: Direction
    arms: list[Part] = field(default_factory=list)
    shunting: bool = False
    distants: list[Part] = field(default_factory=list)

    def aspect(self, values: Values) -> str:
        for arm in self.arms:
            if value := values[arm.var.index]:
                return arm.var.values[value]
        return "stop"


@dataclass(eq=False)
class Lane:
    """A piece as run over in one direction, with what a train meets at its far end.

    Beyond each boundary lie two lanes without a piece: trains wait in one and vanish in the other.
    Trains stop for `mast` at the end of this lane; `stands` is the mast that is physically there,
    which differs for a signal that several tracks share.
    """

    id: str
    piece: Piece | None
    direction: Direction
    length: float
    speed: float
    node: str
    next: list["Lane"] = field(default_factory=list)
    points: Part | None = None
    leg: int | None = None
    """The lie that trailing points or a derailer need for this lane. None for facing points."""
    mast: Mast | None = None
    stands: Mast | None = None
    distants: list[tuple[Part, Mast]] = field(default_factory=list)
    track: str = ""
    ends_track: bool = False
    boundary: str = ""
    reverse: "Lane | None" = None
    reaches: frozenset[str] = frozenset()

    @property
    def at_turnout(self) -> bool:
        """Whether tracks part or join at its end. At a derailer they do not."""
        return self.points is not None and not self.points.is_derailer

    def onward(self, values: Values) -> "Lane | None":
        """The next lane as the points lie now: None at a buffer stop or on moving points."""
        if len(self.next) == 2 and self.points:
            lie = values[self.points.var.index]
            return self.next[lie] if lie <= MINUS else None
        return self.next[0] if self.next else None


@dataclass(eq=False)
class Track:
    """Places are written as in drills: a neighbour's code, or `track X`."""

    pieces: dict[str, Piece] = field(default_factory=dict)
    lanes: dict[str, Lane] = field(default_factory=dict)
    masts: dict[str, Mast] = field(default_factory=dict)
    mast_of: dict[str, Mast] = field(default_factory=dict)
    entries: dict[str, list[Lane]] = field(default_factory=dict)
    places: list[str] = field(default_factory=list)
    aliases: dict[str, str] = field(default_factory=dict)

    def lane(self, piece: str, direction: Direction) -> Lane:
        return self.lanes[f"{piece}:{direction}"]

    def starts(self, place: str, direction: Direction) -> list[Lane]:
        """Where a train stands that sets out from this place in this direction."""
        lanes = self.entries.get(place) or [
            lane for lane in self.lanes.values() if lane.ends_track and lane.track == place
        ]
        return [lane for lane in lanes if lane.direction is direction]


def ahead(lane: Lane) -> Iterator[Lane]:
    """Every lane that some lie of the points leads to from here, itself included."""
    seen, queue = {lane}, [lane]
    for current in queue:
        yield current
        for following in current.next:
            if following not in seen:
                seen.add(following)
                queue.append(following)
