"""Looks for an accident with the engine, before the solver is put to work."""

from collections.abc import Iterator, Sequence
from itertools import chain, product

from stations.interlocking.logic import Expr, both
from stations.proof.invariants.encoding import Encoding
from stations.proof.search.backward import BackwardSearch, Recipes
from stations.proof.search.realistic_runs import RealisticRules
from stations.proof.search.slicing import conjuncts, slice_around
from stations.proof.search.traces import run_to_danger
from stations.proof.search.wrong_moves import WrongMoveSearch
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import State

HUNTS = 4
LEADS = 3
PASSAGES = 6


class QuickSearch:
    """Tries the searches that prove nothing on the likeliest dangers.

    `leads` are moves that may well be part of a run to one of the `suspects`.
    """

    def __init__(
        self,
        encoding: Encoding,
        realisms: Sequence[RealisticRules],
        suspects: Sequence[Danger],
        leads: Sequence[Move],
    ) -> None:
        self.system, self.pairs, self.deadline = encoding.system, encoding.pairs, encoding.deadline
        self.moves, self.suspects, self.leads = encoding.moves, suspects, leads
        self.realisms = [each for each in realisms if not each.patient]
        self.recipes = Recipes(self.system, self.moves, self.pairs)

    def _search_backward(
        self, goal: Danger | Expr, first: Sequence[Move] = ()
    ) -> tuple[Move, ...] | None:
        self.deadline.check()
        danger = goal if isinstance(goal, Danger) else Danger("", "", goal)
        return BackwardSearch(self.recipes, self.pairs, self.realisms[0], danger).moves(first)

    def _nearest_first(self, state: State) -> list[Danger]:
        return sorted(
            self.suspects, key=lambda d: self.recipes.cost(both(d.before, d.after), state)
        )

    def _sample(self, state: State) -> list[Danger]:
        """The nearest few dangers and some others, since those in one place are equally hard."""
        ranked = self._nearest_first(state)
        return ranked[:HUNTS] + ranked[HUNTS :: len(ranked) // HUNTS + 1]

    def find_counterexample(self) -> tuple[Move, ...] | None:
        """Search backward from some suspects: after each lead, then from the normal position."""
        ways_in = ((self._search_backward(lead.guard), lead) for lead in self.leads[:LEADS])
        for first in chain(((*run, lead) for run, lead in ways_in if run is not None), [()]):
            if found := run_to_danger(self.system, first, self.suspects):
                return found.moves
            for danger in self._sample(list(self.system.states(first))[-1]):
                if moves := self._search_backward(danger, first):
                    return moves
        return None

    def find_after_wrong_move(self) -> tuple[Move, ...] | None:
        """Make each lead while a train passes, and search forward from there.

        The trains run on the suspects' ways: one for each signal before a second.
        """
        every = [each.passage for each in self._nearest_first(self.system.initial) if each.passage]
        nearest = {each.way.start: each for each in reversed(every)}
        first = (each for each in every if nearest[each.way.start] is each)
        passages = list(dict.fromkeys([*first, *every]))[:PASSAGES]
        for realism in self.realisms if passages and self.leads else ():
            search = WrongMoveSearch(self.recipes, self.pairs, realism, self.suspects)
            for lead, passage in product(self.leads[:LEADS], passages):
                self.deadline.check()
                if found := search.find_counterexample(lead, passage):
                    return found.moves
        return None

    def slices(self) -> Iterator[list[Move]]:
        """Ever larger sets of moves, which bring about each part of one danger, then of more."""
        runs: list[Sequence[Move]] = [self.leads]
        for danger in self._sample(self.system.initial):
            goals = conjuncts((danger.before, danger.after, *(each.guard for each in self.leads)))
            runs += (self._search_backward(goal) or () for goal in dict.fromkeys(goals))
            yield slice_around(self.system, runs, self.moves)
