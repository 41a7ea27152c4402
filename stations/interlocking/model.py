"""The one finite model that a station compiles to. The engine runs it and the proof reads it.

A step is an action, a change of an input, or a timed rule running out. After each step the
immediate rules are passed over in order, each seeing the work of those before it, and such passes
repeat until one changes nothing. The effects of one action or rule all read the state before it;
where several write one variable, the first whose condition holds wins.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NewType

from stations.interlocking.logic import (
    TRUE,
    Expr,
    Is,
    Test,
    all_of,
    any_of,
    literals,
    tester,
    variables,
)
from stations.interlocking.schema.base import Provenance
from stations.interlocking.text import Text

PartId = NewType("PartId", str)
"""Post, kind and label, joined by dots: `T.handel.1`, or outdoors `sein.a`."""


@dataclass(frozen=True, slots=True)
class Source:
    """Where a fact comes from."""

    clause: str = ""
    provenance: Provenance = Provenance.DOCUMENTED
    note: Text | None = None


@dataclass(frozen=True, slots=True)
class Var:
    index: int
    name: str
    part: str
    values: tuple[str, ...]

    def is_(self, *values: str) -> Is:
        return Is(self.index, sum(1 << self.values.index(v) for v in values), len(self.values))

    def becomes(self, value: str, when: Expr = TRUE, *, by_hand: bool = False) -> "Effect":
        return Effect(self.index, self.values.index(value), when, by_hand)


@dataclass(frozen=True, slots=True)
class Effect:
    """`by_hand` marks an emergency release: it works even on a part that is stuck."""

    var: int
    value: int
    when: Expr = TRUE
    by_hand: bool = False


@dataclass(frozen=True, slots=True)
class Term:
    """One condition of a guard. `lock` names the entry of the locking table that it stems from."""

    expr: Expr
    parts: tuple[PartId, ...]
    reason: Text
    source: Source
    lock: str = ""


@dataclass(frozen=True, slots=True)
class Caution:
    """A rule without a lock: the action works whatever `allowed` says, and the grader notices."""

    allowed: Expr
    finding: str
    reason: Text
    source: Source


@dataclass(eq=False)
class Action:
    """One movement of one control, possible from the positions in `start`.

    `moves` holds what the hand itself moves; only those movements can be held by a lock.
    `goal` is the position reached, for controls that stay where they are put.
    """

    post: str
    verb: str
    part: str
    side: str = ""
    start: Expr = TRUE
    goal: Expr | None = None
    outward: bool = True
    moves: dict[int, int] = field(default_factory=dict)
    parts: tuple[PartId, ...] = ()
    terms: list[Term] = field(default_factory=list)
    effects: list[Effect] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._locks = {term.lock for term in self.terms}

    @property
    def guard(self) -> Expr:
        return all_of([self.start, *(term.expr for term in self.terms)])

    def require(self, term: Term) -> None:
        # Only a term of a lock that is there already can be a repeat, so most need no search.
        if term.expr != TRUE and (term.lock not in self._locks or term not in self.terms):
            self.terms.append(term)
            self._locks.add(term.lock)


@dataclass(frozen=True, slots=True)
class Rule:
    """What the apparatus does by itself, at once or when `when` has held for `delay` ms."""

    when: Expr
    effects: tuple[Effect, ...]
    delay: int = 0

    @property
    def reads(self) -> frozenset[int]:
        written = frozenset(effect.var for effect in self.effects)
        return written.union(variables(self.when), *(variables(e.when) for e in self.effects))


def called(rules: Iterable[Rule], aspect: Var) -> Expr:
    """What its controls must say for a signal to leave stop."""
    effects = (effect for rule in rules for effect in rule.effects)
    return any_of(e.when for e in effects if e.var == aspect.index and e.value)


Write = tuple[int, int, Test | None, bool]


def _writes(effects: list[Effect] | tuple[Effect, ...]) -> tuple[Write, ...]:
    return tuple(
        (e.var, e.value, None if e.when == TRUE else tester(e.when), e.by_hand) for e in effects
    )


@dataclass(eq=False)
class Model:
    """`inputs` are the variables that only trains change."""

    vars: tuple[Var, ...]
    initial: tuple[int, ...]
    actions: tuple[Action, ...]
    rules: tuple[Rule, ...]
    timed: tuple[Rule, ...]
    inputs: frozenset[int]

    def __post_init__(self) -> None:
        self.guards = {action: tester(action.guard) for action in self.actions}
        self.action_writes = {action: _writes(action.effects) for action in self.actions}
        self.rule_code = [(tester(rule.when), _writes(rule.effects)) for rule in self.rules]
        self.timed_code = [(tester(rule.when), _writes(rule.effects)) for rule in self.timed]
        self.rules_woken = self._woken()
        self.timed_readers = self._readers(self.timed)

    def _woken(self) -> list[list[int]]:
        """For each variable and value, the idle rules that may have work once it takes that value.

        No term is negated, so a rule's condition can only come true by a term that holds.
        """
        woken = [[0] * len(var.values) for var in self.vars]
        for index, rule in enumerate(self.rules):
            causes = [(term.var, term.mask) for term in literals(rule.when)]
            for effect in rule.effects:
                causes.append((effect.var, ~(1 << effect.value)))
                causes += [(var, ~0) for var in variables(effect.when)]
            for var, mask in causes:
                for value in range(len(woken[var])):
                    woken[var][value] |= (mask >> value & 1) << index
        return woken

    def admit(self, action: Action) -> None:
        """Get ready to run an action that is new, or whose guard has changed."""
        self.guards[action] = tester(action.guard)
        self.action_writes[action] = _writes(action.effects)

    def _readers(self, rules: tuple[Rule, ...]) -> list[int]:
        """For each variable, the rules that depend on it, as a bit set."""
        readers = [0] * len(self.vars)
        for index, rule in enumerate(rules):
            for var in rule.reads:
                readers[var] |= 1 << index
        return readers
