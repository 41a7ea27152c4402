"""Procedures as the staff, the hints and the grader use them."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NewType

from stations.interlocking.logic import Expr, Test
from stations.interlocking.model import Action, Source
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.schema.base import Direction
from stations.interlocking.text import Statement, Text
from stations.interlocking.track.graph import Mast
from stations.interlocking.track.routes import Route

Position = tuple[int, int]
"""A variable and one of its values."""


class StepKind(StrEnum):
    ACT = "act"
    CHECK = "check"
    SEND = "send"
    HEAR = "hear"
    WAIT = "wait"
    OBSERVE = "observe"


Milestone = NewType("Milestone", str)
"""Something that has happened to a train or a job. The module `milestones` makes them all."""
NO_MILESTONE = Milestone("")


@dataclass(frozen=True, slots=True)
class Gate:
    """Something to wait for: a state of the apparatus, or a `milestone` of the job's train."""

    wording: Statement
    expr: Expr | None = None
    test: Test | None = None
    milestone: Milestone = NO_MILESTONE
    state: str = ""
    """The key of the condition that `expr` stands for."""

    @property
    def gist(self) -> str:
        """What it waits for, apart from the wording."""
        return self.milestone or self.state


@dataclass(eq=False)
class Step:
    """One thing that one post does or waits for. Sets of steps are bit sets of their `index`.

    `line` is the step's place in the procedure as written; a line that names several parts becomes
    several steps. `behind` steps follow the train. `requires` are the steps that the instruction
    puts first; all other order is the staff's habit, and free to a trainee.
    """

    index: int
    line: int
    id: str
    row: str
    post: str
    kind: StepKind
    text: Text
    source: Source
    command: ParsedCommand | None = None
    part: Part | None = None
    actions: tuple[Action, ...] = ()
    goal: Test | None = None
    gate: Gate | None = None
    when: tuple[Gate, ...] = ()
    unless: Gate | None = None
    behind: bool = False
    early: bool = False
    minor: bool = False
    shared: bool = False
    breach: str = "out-of-order"
    pause: int | None = None
    requires: int = 0
    admits: bool = False
    """Whether it lets the train come: it clears a signal, or is the consent for that."""
    relies_on: tuple["Step", ...] = field(default=(), repr=False)
    """Earlier waits and checks whose state must still hold when this step is taken."""
    same_part: int = 0
    """The earlier steps of this post on the same part."""
    passes_over: int = 0
    """Earlier waits for a state that this step ends."""
    cites: tuple["Step", ...] = field(default=(), repr=False)
    """The steps of other posts that the source's table refers to from this row."""

    @property
    def bit(self) -> int:
        return 1 << self.index

    @property
    def gist(self) -> tuple[object, ...]:
        """What it asks, apart from the wording, for comparing editions."""
        parts = [part for action in self.actions for part in action.parts]
        return self.post, self.kind, str(self.command), self.gate and self.gate.gist, *parts

    @property
    def route(self) -> Route | None:
        """The NX route that it sets."""
        return self.command.request.routes[0] if self.command and self.command.request else None

    @property
    def is_work(self) -> bool:
        return self.command is not None


@dataclass(eq=False)
class Role:
    """One post's share of a procedure. Its `behind` steps open when the train reaches `pivot`."""

    post: str
    steps: list[Step] = field(default_factory=list)
    pivot: Mast | None = None
    all: int = 0
    before: int = 0
    early: int = 0
    """The steps up to the last one that need not wait for the movement's turn."""
    work: int = 0
    """The steps that others may have to wait for."""
    moves: frozenset[int] = frozenset()
    sets: frozenset[Position] = frozenset()
    minds: frozenset[Position] = frozenset()
    """The positions that its locks can tell from rest: one side of a handle may not matter."""

    def conflicts(self, other: "Role") -> bool:
        return bool(self.moves & other.moves or self.sets & other.minds or other.sets & self.minds)


@dataclass(eq=False)
class Procedure:
    """One column of a procedure's table. Work without a train has no `origin`."""

    id: str
    family: str
    column: str
    title: Text
    source: Source
    lead: str
    origin: str = ""
    destination: str = ""
    via: tuple[str, ...] = ()
    mast: Mast | None = None
    shunting: bool = False
    """Whether a shunting signal authorises it, so that its train heeds all such signals."""
    through: bool = True
    yard: bool = False
    """Whether it is for shunt movements only, and so joins up with no train's procedure."""
    fault: Part | None = None
    """The part whose failure it deals with."""
    on_demand: bool = False
    graded: bool = True
    claims: frozenset[str] = frozenset()
    steps: list[Step] = field(default_factory=list)
    roles: dict[str, Role] = field(default_factory=dict)
    rivals: frozenset[str] = frozenset()
    """The procedures that cannot be worked at the same time as this one."""
    work: int = 0
    """The steps that take a command."""
    awaited: int = 0
    """Those of them that others may have to wait for."""

    @property
    def direction(self) -> Direction | None:
        return self.mast.direction if self.mast else None

    @property
    def tracks(self) -> tuple[str, ...]:
        """The station tracks that its train runs onto."""
        return tuple(p for p in (*self.via, self.destination) if p.startswith("track "))
