"""Backward search: from a danger to what it needs, and from there to what that needs.

It proves nothing and may miss, but it finds most accidents long before the solver would. Every step
is made by the engine, so what it finds is real.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import inf

from stations.interlocking.logic import FALSE, TRUE, All, AnyOf, Expr, Is, both, holds
from stations.proof.invariants.binary import BinaryInvariants
from stations.proof.search.realistic_runs import RealisticRules
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import State, System, first_danger_met

TRIES = 400
MAX_DEPTH = 60
ORDERS = 3


@dataclass(frozen=True, slots=True)
class _Means:
    """One way to give a variable this value: by `move` if `when` holds, or else by a rule."""

    value: int
    when: Expr
    move: Move | None


@dataclass(frozen=True, slots=True)
class _Run:
    state: State
    moves: tuple[Move, ...] = ()


@dataclass(frozen=True, slots=True)
class _Constraints:
    """What must stay true, the values that this leaves open, and the goals under way."""

    keep: tuple[Expr, ...]
    open_: int
    wish: int
    """The values that go with all that is wanted, whether it has been got yet or not."""
    busy: frozenset[Is] = frozenset()
    aim: Expr = FALSE
    """The latest of those goals. A rule may reach it and undo its own condition at once."""


class _SearchOver(Exception):
    """Ends the search, with the run that met the danger or with none."""

    def __init__(self, run: _Run | None) -> None:
        self.run = run


class Recipes:
    """For each variable the means of changing it, and for each value roughly what it takes."""

    def __init__(self, system: System, made: Iterable[Move], pairs: BinaryInvariants) -> None:
        self.means: dict[int, list[_Means]] = {}
        self.costs = [
            [1.0 if value == normal else inf for value in range(len(var.values))]
            for var, normal in zip(system.vars, system.initial, strict=True)
        ]
        self.initial = system.initial
        for rule in system.rules:
            for e in pairs.writes(rule):
                when = both(rule.when, e.when)
                self.means.setdefault(e.var, []).append(_Means(e.value, when, None))
        for move in made:
            for e in pairs.writes(move):
                when = move.guard if e.when == TRUE else both(move.guard, e.when)
                self.means.setdefault(e.var, []).append(_Means(e.value, when, move))
        while self._price_more_values():
            pass

    def _price_more_values(self) -> bool:
        further = False
        for var, every in self.means.items():
            costs = self.costs[var]
            for means in (each for each in every if costs[each.value] == inf):
                if (cost := self.cost(means.when, self.initial) + 1) < inf:
                    costs[means.value], further = cost, True
        return further

    def cost(self, expr: Expr, state: State) -> float:
        """Estimate how many moves it takes from this state to make the condition hold."""
        if isinstance(expr, Is):
            if expr.mask >> state[expr.var] & 1:
                return 0
            return min(
                (c for k, c in enumerate(self.costs[expr.var]) if expr.mask >> k & 1), default=inf
            )
        if not isinstance(expr, All):
            return min((self.cost(term, state) for term in expr.terms), default=inf)
        total = 0.0
        for term in expr.terms:
            if (total := total + self.cost(term, state)) == inf:
                break
        return total


class BackwardSearch:
    """Looks for a run to one danger, and gives up after so many `tries`."""

    def __init__(
        self,
        recipes: Recipes,
        pairs: BinaryInvariants,
        realism: RealisticRules,
        danger: Danger,
        tries: int = TRIES,
    ) -> None:
        self.recipes, self.pairs, self.realism, self.danger = recipes, pairs, realism, danger
        self.system, self.tries = realism.system, tries

    def moves(self, first: Sequence[Move] = ()) -> tuple[Move, ...] | None:
        """A run to the danger that begins with the moves `first`, or None if none is found."""
        errand = _Constraints((), self.pairs.seen, self.pairs.seen)
        start = _Run(list(self.system.states(first))[-1], tuple(first))
        try:
            if run := self._achieve(self.danger.before, start, errand):
                run = self._achieve(
                    self.danger.after, run, self._keeping(self.danger.before, errand)
                )
        except _SearchOver as over:
            return over.run.moves if over.run else None
        return run.moves if run and first_danger_met([self.danger], run.state, run.state) else None

    def _keeping(self, expr: Expr, errand: _Constraints) -> _Constraints:
        keep = (*errand.keep, AnyOf((expr, errand.aim)))
        return replace(errand, keep=keep, open_=self.pairs.given(expr, errand.open_))

    def _achieve(self, goal: Expr, run: _Run, errand: _Constraints) -> _Run | None:
        """Extend the run until the goal holds."""
        if holds(goal, run.state):
            return run
        if isinstance(goal, All):
            return self._achieve_all(goal, run, errand)
        self.tries -= 1
        if self.tries < 0:
            raise _SearchOver(None)
        if isinstance(goal, Is):
            return self._achieve_value(goal, run, errand)
        options = self._likeliest((_Means(0, term, None) for term in goal.terms), run, errand)
        return next(filter(None, (self._achieve(each.when, run, errand) for each in options)), None)

    def _likeliest(
        self, options: Iterable[_Means], run: _Run, errand: _Constraints
    ) -> list[_Means]:
        priced = [
            (self._clashes(means, errand.wish), cost, means)
            for means in options
            if self.pairs.given(means.when, errand.open_)
            if (cost := self.recipes.cost(means.when, run.state)) < inf
        ]
        return [means for *_, means in sorted(priced, key=lambda each: each[:2])]

    def _clashes(self, means: _Means, wish: int) -> int:
        """How much of what it needs and does would have to be undone afterwards."""
        needs = means.when.terms if isinstance(means.when, All) else (means.when,)
        base, effects = self.pairs.base, means.move.effects if means.move else ()
        writes = (base[e.var] + e.value for e in effects if e.when == TRUE and e.var in base)
        unwanted = sum(not wish >> bit & 1 for bit in writes)
        return unwanted + sum(not self.pairs.given(need, wish) for need in needs)

    def _achieve_all(self, goal: All, run: _Run, errand: _Constraints) -> _Run | None:
        """Achieve every term, the dearest first. One that the others obstruct goes to the front."""
        terms = sorted(goal.terms, key=lambda term: -self.recipes.cost(term, run.state))
        wish = errand.wish
        for term in terms:
            wish = self.pairs.given(term, wish) or wish
        errand = replace(errand, wish=wish)
        for _ in range(ORDERS):
            now, within, index = run, errand, 0
            while index < len(terms) and (then := self._achieve(terms[index], now, within)):
                if holds(goal, then.state) or holds(errand.aim, then.state):
                    return then
                now, within = then, self._keeping(terms[index], within)
                index += 1
            if index in (0, len(terms)):
                break
            terms.insert(0, terms.pop(index))
        return None

    def _achieve_value(self, goal: Is, run: _Run, errand: _Constraints) -> _Run | None:
        if goal in errand.busy or len(errand.busy) > MAX_DEPTH:
            return None
        inner = replace(errand, busy=errand.busy | {goal}, aim=goal)
        options = [
            means
            for means in self.recipes.means.get(goal.var, ())
            if goal.mask >> means.value & 1
            if not means.move or self.realism.suits(means.move)
        ]
        for means in self._likeliest(options, run, errand):
            then = self._achieve(means.when, run, inner)
            if then and means.move and not holds(goal, then.state):
                then = self._make(means.move, then, inner)
            if then and (holds(goal, then.state) or holds(errand.aim, then.state)):
                return then
        return None

    def _make(self, move: Move, run: _Run, errand: _Constraints) -> _Run | None:
        """Make a move, after the timers that are due sooner and any other trains under way."""
        first = self.realism.timers_before(move)
        for _ in range(4 * len(first)):
            if timer := next((t for t in first if self.system.allows(run.state, t)), None):
                run = self._step(timer, run)
            else:
                break
        ready = self._achieve(self.realism.allows(move), run, errand)
        if not ready or not self.system.allows(ready.state, move):
            return None
        run = self._step(move, ready)
        return run if all(holds(each, run.state) for each in errand.keep) else None

    def _step(self, move: Move, run: _Run) -> _Run:
        then = _Run(self.system.step(run.state, move), (*run.moves, move))
        if first_danger_met([self.danger], run.state, then.state):
            raise _SearchOver(then)
        return then
