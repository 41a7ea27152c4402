"""Looks for an accident with the engine, before the solver is put to work."""

from collections.abc import Iterator, Sequence
from itertools import chain, product

from stations.interlocking.logic import Expr, both
from stations.proof.invariants.encoding import Encoding
from stations.proof.search.backward import Hunt, Recipes
from stations.proof.search.realistic_runs import Realism
from stations.proof.search.slicing import around, conjuncts
from stations.proof.search.traces import traced
from stations.proof.search.wrong_moves import Aftermath
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import State

HUNTS = 4
LEADS = 3
PASSAGES = 6


class Scout:
    """`leads` are moves that may well be part of a run to one of the `suspects`."""

    def __init__(
        self,
        encoding: Encoding,
        realisms: Sequence[Realism],
        suspects: Sequence[Danger],
        leads: Sequence[Move],
    ) -> None:
        self.system, self.pairs, self.deadline = encoding.system, encoding.pairs, encoding.deadline
        self.moves, self.suspects, self.leads = encoding.moves, suspects, leads
        self.realisms = [each for each in realisms if not each.patient]
        self.recipes = Recipes(self.system, self.moves, self.pairs)

    def _hunt(self, goal: Danger | Expr, first: Sequence[Move] = ()) -> tuple[Move, ...] | None:
        self.deadline.check()
        danger = goal if isinstance(goal, Danger) else Danger("", "", goal)
        return Hunt(self.recipes, self.pairs, self.realisms[0], danger).moves(first)

    def _ranked(self, state: State) -> list[Danger]:
        return sorted(
            self.suspects, key=lambda d: self.recipes.cost(both(d.before, d.after), state)
        )

    def _spread(self, state: State) -> list[Danger]:
        """The nearest few and some others, since those in one place are equally hard to reach."""
        ranked = self._ranked(state)
        return ranked[:HUNTS] + ranked[HUNTS :: len(ranked) // HUNTS + 1]

    def hunted(self) -> tuple[Move, ...] | None:
        ways_in = ((self._hunt(lead.guard), lead) for lead in self.leads[:LEADS])
        for first in chain(((*run, lead) for run, lead in ways_in if run is not None), [()]):
            if found := traced(self.system, first, self.suspects):
                return found.moves
            for danger in self._spread(list(self.system.states(first))[-1]):
                if moves := self._hunt(danger, first):
                    return moves
        return None

    def followed(self) -> tuple[Move, ...] | None:
        """With trains on the suspects' ways: one for each signal before a second."""
        every = [each.passage for each in self._ranked(self.system.initial) if each.passage]
        nearest = {each.way.start: each for each in reversed(every)}
        first = (each for each in every if nearest[each.way.start] is each)
        passages = list(dict.fromkeys([*first, *every]))[:PASSAGES]
        for realism in self.realisms if passages and self.leads else ():
            aftermath = Aftermath(self.recipes, self.pairs, realism, self.suspects)
            for lead, passage in product(self.leads[:LEADS], passages):
                self.deadline.check()
                if found := aftermath.of(lead, passage):
                    return found.moves
        return None

    def corners(self) -> Iterator[list[Move]]:
        """The moves that bring about each part of one danger on its own, and then of more."""
        runs: list[Sequence[Move]] = [self.leads]
        for danger in self._spread(self.system.initial):
            goals = conjuncts((danger.before, danger.after, *(each.guard for each in self.leads)))
            runs += (self._hunt(goal) or () for goal in dict.fromkeys(goals))
            yield around(self.system, runs, self.moves)
