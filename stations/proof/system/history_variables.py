"""History variables, which take notes so that more of what is true can be said in two literals.

One window may pass on consents for several routes. That it is blocked then says little, but that it
was blocked for the third of them says a lot. Likewise a reversed signal lever promises much until a
train has used it. Notes change no run: they only split a move into cases that cover it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stations.interlocking.logic import (
    FALSE,
    TRUE,
    AnyOf,
    Expr,
    Is,
    any_of,
    both,
    holds,
    negate,
    substitute,
    variables,
)
from stations.interlocking.model import Action, Effect, Var
from stations.interlocking.parts import Part
from stations.interlocking.station import CompiledStation
from stations.proof.system.hand_moves import clearing_condition
from stations.proof.system.moves import Move, MoveKind

Case = tuple[Expr, tuple[Effect, ...]]
AT_REST, MOVED = "at rest", "moved"
MAX_LEVERS = 2
"""Each lever that a passing train marks multiplies the cases."""


class HistoryVariables:
    """Notes for each control: which alternative let it move, and whether a train has used it."""

    def __init__(self, station: CompiledStation, moves: Sequence[Move], first_index: int) -> None:
        self.station, self.initial = station, station.model.initial
        hands = [move.action for move in moves if move.action and move.action.outward]
        controls = {self._var_of(action) for action in hands}
        arms = (arm for mast in station.track.masts.values() for arm in mast.arms)
        self.levers = {arm: self._levers(arm, controls) for arm in arms}
        self.choices = {action: found for action in hands if (found := self._alternatives(action))}
        self.reasons: dict[int, list[Expr]] = {v: [] for vs in self.levers.values() for v in vs}
        for action, alternatives in self.choices.items():
            known = self.reasons.setdefault(self._var_of(action), [])
            known += [each for each in alternatives if each not in known]
        self.vars = {
            var: Var(first_index + n, f"note {var}", "", self._values(var))
            for n, var in enumerate(sorted(self.reasons))
        }

    def _var_of(self, action: Action) -> int:
        return self.station.parts[action.part].var.index

    def _kinds(self, var: int) -> tuple[str, ...]:
        return AT_REST, MOVED, *map(str, range(len(self.reasons[var])))

    def _uses(self, var: int) -> list[str]:
        masts = self.station.track.mast_of
        users = (masts[arm.id].id for arm, levers in self.levers.items() if var in levers)
        return ["", *(f", used at {mast}" for mast in dict.fromkeys(users))]

    def _values(self, var: int) -> tuple[str, ...]:
        return tuple(kind + use for kind in self._kinds(var) for use in self._uses(var))

    def _levers(self, arm: Part, controls: set[int]) -> list[int]:
        """The controls that have to be off normal for it to clear."""
        wanted = clearing_condition(self.station, arm)
        read = sorted(variables(wanted) & controls)
        return [var for var in read if substitute(wanted, {var: self.initial[var]}) == FALSE]

    def _alternatives(self, action: Action) -> tuple[Expr, ...]:
        """Of the control's own needs, the widest that can be met in several ways."""
        name = self.station.parts[action.part].full_name
        needs = (term.expr for term in action.terms if term.lock.startswith(name))
        if all(effect.var != self._var_of(action) for effect in action.effects):
            return ()
        return max((need.terms for need in needs if isinstance(need, AnyOf)), key=len, default=())

    def with_notes(self, move: Move) -> list[Move]:
        """The move with its notes, once for each thing that they may have to say."""
        following = [
            self.vars[e.var].becomes(AT_REST, e.when)
            for e in move.effects
            if e.var in self.vars and e.value == self.initial[e.var]
        ]
        return [
            replace(
                move, guard=both(move.guard, when, sent), effects=(*move.effects, *own, *following)
            )
            for when, own in list(self._cases(move)) or [(TRUE, ())]
            for sent in self._signals_worked(move.action)
        ]

    def _signals_worked(self, action: Action | None) -> list[Expr]:
        """If a lever serves several signals: that it clears the first, the next, or none."""
        if not (action and action.outward):
            return [TRUE]
        arms = [arm for arm, levers in self.levers.items() if self._var_of(action) in levers]
        cases = [substitute(clearing_condition(self.station, arm), action.moves) for arm in arms]
        return [*cases, negate(any_of(cases))] if len(cases) > 1 else [TRUE]

    def _cases(self, move: Move) -> Iterator[Case]:
        if (
            move.action in self.choices
            and self._alternatives(move.action) == self.choices[move.action]
        ):
            var = self._var_of(move.action)
            for each in self.choices[move.action]:
                yield each, (self.vars[var].becomes(str(self.reasons[var].index(each))),)
        elif move.action and move.action.outward and self._leaves_rest(move.action):
            yield TRUE, (self.vars[self._var_of(move.action)].becomes(MOVED),)
        elif move.doing is MoveKind.PASS and move.passage:
            for arm in move.passage.way.arms:
                yield from self._cases_of_passing(arm)

    def _leaves_rest(self, action: Action) -> bool:
        var = self._var_of(action)
        return var in self.vars and var in action.moves and holds(action.start, self.initial)

    def _cases_of_passing(self, arm: Part) -> list[Case]:
        off = Is(arm.var.index, (1 << len(arm.var.values)) - 2, len(arm.var.values))
        cases: list[Case] = [(off, ())]
        used = f", used at {self.station.track.mast_of[arm.id].id}"
        for var in self.levers[arm][:MAX_LEVERS]:
            note, uses = self.vars[var], self._uses(var)
            cases = [
                (both(when, note.is_(*(kind + u for u in uses))), (*own, note.becomes(kind + used)))
                for when, own in cases
                for kind in self._kinds(var)
            ]
        return cases
