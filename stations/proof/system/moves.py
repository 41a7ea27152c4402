"""The steps of the system that is proved: hands, timers and trains."""

from dataclasses import dataclass
from enum import Enum, auto
from math import inf

from stations.interlocking.logic import FALSE, Expr
from stations.interlocking.model import Action, Effect
from stations.proof.system.occupation import Passage, Position


class MoveKind(Enum):
    HAND = auto()
    TIMER = auto()
    PASS = auto()
    HEAD = auto()
    TAIL = auto()
    FORM = auto()
    TURN = auto()
    STABLE = auto()


AT_ONCE = (MoveKind.HAND, MoveKind.FORM)
RUNNING = (MoveKind.PASS, MoveKind.HEAD, MoveKind.TAIL)


@dataclass(eq=False)
class Move:
    """One step of a hand, a timer or a train.

    A train's move leaves it at `position` of `passage`, and suits trains of these `lengths`.

    One that changes ends comes `off` another passage. One that only a mutant can make is a `breach`
    of the missing lock.
    """

    doing: MoveKind
    guard: Expr
    effects: tuple[Effect, ...]
    action: Action | None = None
    delay: int = 0
    passage: Passage | None = None
    position: Position = (0, 0)
    off: Passage | None = None
    lengths: tuple[float, float] = (0.0, inf)
    breach: Expr = FALSE

    def suits(self, length: float) -> bool:
        return self.lengths[0] <= length <= self.lengths[1]
