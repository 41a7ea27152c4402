"""Finds the lever movements that clear the way for an action, by working back from its locks."""

from collections.abc import Callable, Iterable

from stations.interlocking.engine import Engine
from stations.interlocking.logic import All, Expr, Is, holds
from stations.interlocking.model import Action
from stations.interlocking.parts import Catalogue, Part
from stations.interlocking.schema.apparatus import LeverSpec

MAX_DEPTH = 7
MAX_TRIES = 2000


def lays_road(part: Part) -> bool:
    return isinstance(part.spec, LeverSpec) and part.spec.works in ("points", "grendel")


class Planner:
    """Plans on a copy of the engine, moving only the parts that are `usable`."""

    def __init__(self, engine: Engine, parts: Catalogue, usable: Callable[[Part], bool]) -> None:
        self.engine = engine.copy()
        self.parts = parts
        self.usable = usable
        self.moves: list[Action] = []
        self._tries = 0

    def _part(self, var: int) -> Part:
        return self.parts[self.engine.model.vars[var].part]

    def concerns(self, expr: Expr) -> bool:
        """Whether usable parts could make a difference to this condition."""
        if isinstance(expr, Is):
            return self.usable(self._part(expr.var))
        return any(map(self.concerns, expr.terms))

    def achieve(self, goal: Expr, busy: frozenset[Action] = frozenset()) -> bool:
        """Extend the plan until `goal` holds. On failure the plan stays as it was."""
        if holds(goal, self.engine.values):
            return True
        self._tries += 1
        if len(busy) > MAX_DEPTH or self._tries > MAX_TRIES:
            return False
        if isinstance(goal, Is):
            return any(self._perform(action, busy) for action in self.leading_to(goal, busy))
        if not isinstance(goal, All):
            return any(self.achieve(term, busy) for term in goal.terms)
        saved, count = self.engine.copy(), len(self.moves)
        # Laying one lever can mean taking another back for a moment, so go round again.
        for _ in range(3):
            if not all(self.achieve(term, busy) for term in goal.terms):
                break
            if holds(goal, self.engine.values):
                return True
        self.engine, self.moves = saved, self.moves[:count]
        return False

    def leading_to(self, goal: Is, busy: frozenset[Action]) -> Iterable[Action]:
        part = self._part(goal.var)
        if not self.usable(part) or goal.var in self.engine.stuck:
            return []
        wanted = [
            action
            for action in part.actions
            if action not in busy
            and any(e.var == goal.var and goal.mask >> e.value & 1 for e in action.effects)
        ]
        return sorted(wanted, key=lambda action: not holds(action.start, self.engine.values))

    def needs(self, action: Action) -> Expr:
        return action.guard

    def _perform(self, action: Action, busy: frozenset[Action]) -> bool:
        if not self.achieve(self.needs(action), busy | {action}):
            return False
        self.engine.perform(action, 0)
        self.moves.append(action)
        return True


def restoring(engine: Engine, parts: Catalogue, controls: Iterable[Part]) -> list[Action]:
    """Movements that put as many of these controls back as the locking allows."""
    trial, moves = engine.copy(), []
    back = [
        a for part in controls for a in part.actions if not a.outward and not _stuck(engine, part)
    ]
    # Signals go back before the roads that they protect; only their locks could force that.
    back.sort(key=lambda action: lays_road(parts[action.part]))
    for _ in range(4 * len(back)):
        plans = (_put_back(trial, parts, action) for action in back)
        if not (plan := next((plan for plan in plans if plan), None)):
            break
        for action in plan:
            trial.perform(action, 0)
        moves += plan
    return moves


def _stuck(engine: Engine, part: Part) -> bool:
    return part.var.index in engine.stuck


def _put_back(engine: Engine, parts: Catalogue, action: Action) -> list[Action]:
    if not holds(action.start, engine.values):
        return []
    if engine.allows(action):
        return [action]
    pull = [a for a in parts[action.part].actions if a.verb == "pull" and not a.moves]
    if not pull:
        return []
    trial = engine.copy()
    trial.perform(pull[0], 0)
    return [pull[0], action] if trial.allows(action) else []
