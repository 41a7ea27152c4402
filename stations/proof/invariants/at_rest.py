"""What follows from the rules being at rest: between steps none would change anything."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stations.interlocking.logic import (
    FALSE,
    TRUE,
    All,
    Expr,
    Is,
    all_of,
    any_of,
    both,
    either,
    literals,
    negate,
    variables,
)
from stations.interlocking.model import Effect, Rule
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.transitions import System
from stations.proof.system.ways import rails_of

SMALL = 12
"""The literals in a rule that is cheap enough to bear in mind at every move near it."""


def made_exclusive(effects: Sequence[Effect]) -> Iterator[Effect]:
    """The same effects, with conditions that let only one of them write each variable."""
    earlier: dict[int, list[Expr]] = {}
    for effect in effects:
        rivals = earlier.setdefault(effect.var, [])
        when = both(effect.when, *map(negate, rivals))
        rivals.append(effect.when)
        if when != FALSE:
            yield replace(effect, when=when)


class RulesAtRest:
    """Strengthens guards with what holds while no rule would act."""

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
        self.shown = {e.var for rule in system.rules if rule.when == TRUE for e in rule.effects}
        """The variables that merely show the state of others."""
        self.trains_on: dict[Expr, Expr] = {
            rail.var.is_("occupied"): negate(system.traffic.none_on(rail))
            for rail in system.traffic.rails
        }

    def _at_rest(self, rule: Rule, kept: frozenset[int]) -> Expr:
        """The condition that this rule would change nothing.

        It is told case by case, so that a variable's value says at once what must have caused it.
        """
        cases: dict[int, list[Expr]] = {}
        for e in made_exclusive([effect for effect in rule.effects if effect.var in kept]):
            has = Is(e.var, 1 << e.value, len(self.system.vars[e.var].values))
            cases.setdefault(e.var, []).append(both(has, e.when))
        for var, own in cases.items():
            own.append(negate(any_of(e.when for e in rule.effects if e.var == var)))
        return either(negate(rule.when), all_of(map(any_of, cases.values())))

    def strengthened_condition(self, rule: Rule) -> Expr:
        """A rule's condition, with the trains that there must be on the rails that it needs."""
        needs = rule.when.terms if isinstance(rule.when, All) else (rule.when,)
        return both(rule.when, *(self.trains_on.get(each, TRUE) for each in needs))

    def strengthened_guard(self, move: Move) -> Expr:
        """A move's guard, with what follows from the rules near it being at rest."""
        known: list[Expr] = []
        if move.doing is MoveKind.PASS and move.passage:
            way = move.passage.way
            known += (e for arm in way.arms for e in self.by_writer.get(arm.var.index, ()))
            read = sorted(variables(all_of(known)) & self.shown)
            known += (at_rest for var in read for at_rest in self.by_writer[var])
            for rail in dict.fromkeys(rail for lane in way.lanes for rail in rails_of(lane)):
                if rail.var.index in self.kept:
                    felt = negate(self.system.traffic.none_on(rail))
                    known.append(any_of([rail.var.is_("free"), felt]))
        near = variables(all_of([move.guard, *known])).union(e.var for e in move.effects)
        if move.doing in (MoveKind.HEAD, MoveKind.TAIL) and move.passage:
            tail, head = move.position
            under = move.passage.way.stretches[max(tail, 0) : head + 1]
            near |= {rail.var.index for stretch in under for rail in rails_of(stretch[0])}
        known += (at_rest for var in sorted(near) for at_rest in self.small.get(var, ()))
        return all_of([move.guard, *known])
