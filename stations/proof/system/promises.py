"""Turns promises into dangers. One that spans time gets a variable that says how far it has got."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stations.interlocking.logic import FALSE, TRUE, Expr, both, negate
from stations.interlocking.model import Action, Effect, Rule, Var
from stations.interlocking.station import Promised
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move

IDLE, OVER = "idle", "over"


class PromiseMonitors:
    """The variables and rules that watch a run, and change nothing in it.

    A monitor is idle, waits for the nth of `until`, or is over until `after` has ceased to hold.
    """

    def __init__(self, promises: Sequence[Promised], first_index: int) -> None:
        self.vars: list[Var] = []
        self.rules: list[Rule] = []
        self.dangers: list[Danger] = []
        self.bindings: list[tuple[Promised, Expr]] = []
        """Each promise, with the condition that it binds."""
        self._effects: dict[Action, list[Effect]] = {}
        for promise in promises:
            binding = self._monitor(promise, first_index) if promise.until else TRUE
            self.bindings.append((promise, binding))
            broken = both(binding, negate(promise.keeps.expr))
            self.dangers.append(Danger("promise", "broken", broken, promise=promise))

    def _monitor(self, promise: Promised, first_index: int) -> Expr:
        """Add a promise's monitor, and give the condition that the promise binds."""
        stages = list(map(str, range(len(promise.until))))
        index = first_index + len(self.vars)
        var = Var(index, f"promise {index}", "", (IDLE, *stages, OVER))
        self.vars.append(var)
        self.rules += _rules(promise, var)
        for now, then, awaited in zip(stages, var.values[2:], promise.until, strict=True):
            for action in awaited.actions:
                self._effects.setdefault(action, []).append(var.becomes(then, var.is_(now)))
        return var.is_(*stages)

    def watched(self, move: Move) -> Move:
        """The move, with what it tells the monitors."""
        told = self._effects.get(move.action) if move.action else None
        return replace(move, effects=(*move.effects, *told)) if told else move


def periods_of(promise: Promised) -> list[Expr]:
    """The conditions after `while` in what it keeps."""
    clauses = (each for each in promise.keeps.conjuncts() if each.shape == "while")
    return list(dict.fromkeys(each.branches[1].expr for each in clauses))


def _rules(promise: Promised, var: Var) -> Iterator[Rule]:
    conditions = [promise.after, *(each.condition for each in promise.until), negate(promise.after)]
    for now, then, when in zip(var.values, (*var.values[1:], IDLE), conditions, strict=True):
        if when != FALSE:
            yield Rule(both(var.is_(now), when), (var.becomes(then),))
