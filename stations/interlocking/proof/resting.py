"""Between steps the rules are at rest: none of them would change anything."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stations.interlocking.logic import (
    FALSE,
    Expr,
    Is,
    all_of,
    any_of,
    both,
    literals,
    negate,
    variables,
)
from stations.interlocking.model import Effect, Rule
from stations.interlocking.proof.moves import Doing, Move
from stations.interlocking.proof.system import System
from stations.interlocking.proof.ways import rails_of

SMALL = 12
"""The literals in a rule that is cheap enough to bear in mind at every move near it."""


def effective(effects: Sequence[Effect]) -> Iterator[Effect]:
    """The same effects, with conditions that let only one of them write each variable."""
    earlier: dict[int, list[Expr]] = {}
    for effect in effects:
        rivals = earlier.setdefault(effect.var, [])
        when = both(effect.when, *map(negate, rivals))
        rivals.append(effect.when)
        if when != FALSE:
            yield replace(effect, when=when)


class Resting:
    def __init__(self, system: System, kept: frozenset[int]) -> None:
        self.system = system
        self.by_writer: dict[int, list[Expr]] = {}
        self.small: dict[int, list[Expr]] = {}
        for rule in system.rules:
            at_rest = self._at_rest(rule, kept)
            for var in dict.fromkeys(effect.var for effect in rule.effects):
                self.by_writer.setdefault(var, []).append(at_rest)
            if sum(1 for _ in literals(at_rest)) <= SMALL:
                for var in variables(at_rest):
                    self.small.setdefault(var, []).append(at_rest)
        self.kept = kept

    def _at_rest(self, rule: Rule, kept: frozenset[int]) -> Expr:
        changes = (
            both(e.when, negate(Is(e.var, 1 << e.value, len(self.system.vars[e.var].values))))
            for e in effective(rule.effects)
            if e.var in kept
        )
        return negate(both(rule.when, any_of(changes)))

    def spelled_out(self, move: Move) -> Expr:
        """A move's guard, with what follows from the rules near it being at rest."""
        known: list[Expr] = []
        if move.doing is Doing.PASS and move.passage:
            way = move.passage.way
            known += (e for arm in way.arms for e in self.by_writer.get(arm.var.index, ()))
            for rail in dict.fromkeys(rail for lane in way.lanes for rail in rails_of(lane)):
                if rail.var.index in self.kept:
                    felt = negate(self.system.traffic.none_on(rail))
                    known.append(any_of([rail.var.is_("free"), felt]))
        near = variables(all_of([move.guard, *known])).union(e.var for e in move.effects)
        known += (at_rest for var in sorted(near) for at_rest in self.small.get(var, ()))
        return all_of([move.guard, *known])
