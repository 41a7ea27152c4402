"""A job is one procedure being worked, for one train or for none."""

from dataclasses import dataclass, field

from stations.interlocking.logic import Values
from stations.interlocking.procedures.milestones import ARRIVED, GONE
from stations.interlocking.procedures.procedure import Gate, Milestone, Procedure, Role, Step


@dataclass(eq=False, slots=True)
class Job:
    """`done` and `missed` are bit sets of steps. A missed message may still be sent, late.

    `seen` holds the milestones of the train and of the job itself.
    """

    id: int
    procedure: Procedure
    train: str = ""
    done: int = 0
    missed: int = 0
    turn: int = 0
    """Its place in the order in which jobs were given the go-ahead; 0 until then."""
    voluntary: bool = False
    by_order: bool = False
    begun: set[str] = field(default_factory=set)
    behind: set[str] = field(default_factory=set)
    seen: set[Milestone] = field(default_factory=set)
    due: dict[str, int] = field(default_factory=dict)
    stalled: dict[str, int] = field(default_factory=dict)

    def left(self, steps: int) -> int:
        return steps & ~(self.done | self.missed)

    def cursor(self, role: Role) -> Step | None:
        """The first step that this post has still to take."""
        left = role.all & ~(self.done | self.missed)
        return self.procedure.steps[(left & -left).bit_length() - 1] if left else None

    def in_phase(self, step: Step) -> bool:
        return step.behind == (step.post in self.behind)

    def passes(self, gate: Gate, values: Values) -> bool:
        if gate.test:
            return bool(gate.test(values))
        return gate.milestone in self.seen or GONE in self.seen

    def passes_all(self, gates: tuple[Gate, ...], values: Values) -> bool:
        return not gates or all(self.passes(gate, values) for gate in gates)

    @property
    def busy(self) -> bool:
        """Whether others may still have to wait for it."""
        return bool(self.left(self.procedure.awaited))

    @property
    def finished(self) -> bool:
        if self.train and ARRIVED not in self.seen:
            return False
        return not self.left(self.procedure.work)
