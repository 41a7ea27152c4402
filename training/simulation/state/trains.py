"""A train as plain data."""

from dataclasses import dataclass, field
from enum import StrEnum

from stations.interlocking.procedures.procedure import Milestone
from stations.interlocking.track.graph import Lane
from training.simulation.state.motion import STOCK, Phases, Stock, after


class Status(StrEnum):
    WAITING = "waiting"
    STANDING = "standing"
    RUNNING = "running"
    ARRIVED = "arrived"
    GONE = "gone"
    WRECKED = "wrecked"


@dataclass(eq=False, slots=True)
class Train:
    """`lanes` run from tail to head, and positions count from the start of the first of them.

    `head` and `speed` were true at `since`. While it runs, `phases` take it to `target` by `due`.
    Masts and places are held by id.
    """

    number: str
    origin: str
    destination: str
    via: str
    stop: bool
    kind: str
    booked_at: int
    stabled_after: int | None = None
    status: str = Status.WAITING
    lanes: list[Lane] = field(default_factory=list)
    head: float = 0.0
    speed: float = 0.0
    since: int = 0
    phases: Phases = field(default_factory=list)
    target: float = 0.0
    final_speed: float = 0.0
    due: int | None = None
    ready_at: int = 0
    held_since: int | None = None

    booked: list[str] = field(default_factory=list)
    """The places on its timetable that it has still to reach."""
    halts: list[str] = field(default_factory=list)
    has_called: bool = False
    on_sight: bool = False
    facing: str = ""
    at_signal: bool = False
    turned: bool = False
    """It has changed ends, and stays where it is until its signal clears."""
    warned: str = ""
    promised: str = ""
    authorised: str = ""
    told_to_halt: str = ""
    """`at once`, or `head` or `tail` and the piece on which that end is to stop."""
    counting_on: list[str] = field(default_factory=list)
    passing: list[str] = field(default_factory=list)
    let_in_by: str = ""
    seen: set[Milestone] = field(default_factory=set)
    watch: set[int] = field(default_factory=set)
    """The variables whose change makes the driver look again."""
    minutes_held: int = 0
    owed: dict[str, int] = field(default_factory=dict)
    """For each post, the minutes that it has kept this train waiting."""

    @property
    def stock(self) -> Stock:
        return STOCK[self.kind]

    @property
    def track(self) -> str:
        """The station track under its head."""
        return self.lanes[-1].track if self.lanes else ""

    @property
    def stands(self) -> bool:
        return self.status in (Status.STANDING, Status.ARRIVED)

    def position(self, now: int) -> tuple[float, float, Phases]:
        """Its head, its speed and the rest of its phases, at a moment before `due`."""
        if self.status != Status.RUNNING:
            return self.head, 0.0, []
        distance, speed, rest = after((now - self.since) / 1000, self.speed, self.phases)
        return min(self.head + distance, self.target), speed, rest
