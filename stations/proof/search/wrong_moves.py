"""Makes a suspect move at each stage of a train's passage, and tries what can be done next.

It finds the accidents that backward search misses: those in which the harm shows only some moves
later, as when a second route takes over a train's locks and is then cancelled. It proves nothing.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import chain

from stations.interlocking.logic import holds, negate
from stations.proof.invariants.binary import BinaryInvariants
from stations.proof.search.backward import TRIES, BackwardSearch, Recipes
from stations.proof.search.realistic_runs import RealisticRules
from stations.proof.search.timed_runs import Clock, DangerMet, Moment
from stations.proof.search.traces import Trace
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import RUNNING, Move, MoveKind
from stations.proof.system.occupation import Passage
from stations.proof.system.transitions import State

MAX_STATES = 30
HUNTS = 2
FEW_TRIES = 60


class WrongMoveSearch:
    """Searches forward from a move that a missing lock would have refused."""

    def __init__(
        self,
        recipes: Recipes,
        pairs: BinaryInvariants,
        realism: RealisticRules,
        dangers: Sequence[Danger],
    ) -> None:
        self.recipes, self.pairs, self.realism = recipes, pairs, realism
        self.system, made = realism.system, pairs.made
        self.clock = Clock(self.system, realism.timers, dangers)
        self.hands = [move for move in made if move.action]
        self.seen: set[State] = set()
        self.running: dict[Passage, list[Move]] = {}
        for move in made:
            if move.passage and move.doing in RUNNING and realism.suits(move):
                self.running.setdefault(move.passage, []).append(move)

    def find_counterexample(self, lead: Move, passage: Passage) -> Trace | None:
        """A run to a danger in which `lead` is made while a train takes this passage."""
        dangers = [each for each in self.clock.dangers if each.passage is passage][:HUNTS]
        try:
            for before, after in self._breaches(lead, passage):
                self._explore(before, after, passage)
                if not holds(passage.empty, after.state):
                    self._search_backward_from(dangers, after)
        except DangerMet as over:
            return over.trace
        return None

    def _search_backward_from(self, dangers: Sequence[Danger], at: Moment) -> None:
        """Look for each danger at once, and again after the timers that the move has started."""
        for start in (at, self.clock.wait(at)) if at.left else (at,):
            for danger in dangers:
                self.clock.wait(self._moments_towards(danger, start)[-1])

    def _breaches(self, lead: Move, passage: Passage) -> Iterator[tuple[Moment, Moment]]:
        """The moments before and after the move, wherever it is a breach. The last come first."""
        for at in [at for at in self._stages(passage) if holds(lead.breach, at.state)][::-1]:
            ready = self._moments_towards(Danger("", "", lead.guard), at)[-1]
            if after := self.realism.attempt(self.clock, ready, lead):
                yield at, after

    def _moments_towards(self, goal: Danger, at: Moment, tries: int = FEW_TRIES) -> list[Moment]:
        run = [at]
        moves = (
            BackwardSearch(self.recipes, self.pairs, self.realism, goal, tries).moves(at.moves)
            or ()
        )
        for move in moves[len(at.moves) :]:
            run.append(self.realism.attempt(self.clock, run[-1], move) or run[-1])
        return run

    def _stages(self, passage: Passage) -> Iterator[Moment]:
        """Every moment of a run that sends a train this way, and lets it run to the end."""
        stages = self._moments_towards(
            Danger("", "", negate(passage.empty)), self.clock.start, TRIES
        )
        yield from stages
        at: Moment | None = stages[-1]
        while at and (at := next(self._run_on(at, passage), None)):
            yield at

    def _run_on(self, at: Moment, passage: Passage) -> Iterator[Moment]:
        """The moments after each move that the train can make, also on the way before this one."""
        behind = self.system.traffic.ending.get(passage.way.start, ())
        for move in chain.from_iterable(self.running.get(p, ()) for p in (*behind, passage)):
            if move.doing is MoveKind.PASS and move.passage is not passage:
                continue
            if self.system.allows(at.state, move) and (
                then := self.realism.attempt(self.clock, at, move)
            ):
                yield then

    def _explore(self, before: Moment, after: Moment, passage: Passage) -> None:
        """Search breadth first over time, the train and the controls just worked.

        In each state, every move that has newly come free is tried.
        """
        system, clock = self.system, self.clock
        worked = {move.action.part for move in after.moves[len(before.moves) :] if move.action}
        again = [m for m in self.hands if m.action and m.action.part in worked and m.action.moves]
        barred = [move for move in self.hands if not system.allows(before.state, move)]
        queue, most = deque([after]), len(self.seen) + MAX_STATES
        while queue and len(self.seen) < most:
            if (at := queue.popleft()).state in self.seen:
                continue
            self.seen.add(at.state)
            queue += [clock.tick(at)] if at.left else []
            queue += self._run_on(at, passage)
            queue += (clock.make(at, move) for move in again if system.allows(at.state, move))
            for move in (each for each in barred if system.allows(at.state, each)):
                clock.make(at, move)
