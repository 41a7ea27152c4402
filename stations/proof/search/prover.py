"""Decides whether any run meets a danger."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from stations.interlocking.logic import TRUE, Expr, holds, variables
from stations.proof.invariants.binary import BinaryInvariants
from stations.proof.invariants.encoding import Cube, Encoding, Facts, Wires
from stations.proof.invariants.ic3 import IC3
from stations.proof.invariants.next_state import Settling
from stations.proof.invariants.sat import Solver
from stations.proof.limits import Deadline
from stations.proof.search.backward import BackwardSearch, Recipes
from stations.proof.search.quick import QuickSearch
from stations.proof.search.realistic_runs import STOCK, RealisticRules
from stations.proof.search.traces import Trace, run_to_danger
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import System, relevant_variables

LARGE = 300
"""With more variables than this, a search of the whole station is the last resort."""
WIDE_CONE = 100
"""Encoding a step for more variables than this takes longer than a backward search does."""
SIDE_EFFORT = 5000
"""The calls of the solver for a question that the verdict does not hang on."""


class Prover:
    """Proves a system safe, or finds a run to one of its dangers.

    `open` are the dangers that binary invariants and the rules at rest leave possible. Those that
    were `left` open in a system with fewer moves are not looked at again.
    """

    def __init__(
        self,
        system: System,
        deadline: Deadline,
        pairs: BinaryInvariants | None = None,
        left: Iterable[Danger] = (),
    ) -> None:
        self.system, self.deadline = system, deadline
        self.pairs = pairs or BinaryInvariants(system, relevant_variables(system), deadline)
        self.encoding = Encoding(system, self.pairs, deadline)
        self.settling = Settling(self.encoding)
        self.corner: Prover | None = None
        """The part of a large station in which `find_counterexample` found its run."""
        self.open: list[Danger] = []
        self.known, self._told = Facts(), 0
        self.watch(system.dangers, left)

    @property
    def is_large(self) -> bool:
        return len(self.pairs.kept) > LARGE

    def watch(self, dangers: Iterable[Danger], left: Iterable[Danger] = ()) -> list[Danger]:
        """Add those of these dangers to `open` that may be met, and return them."""
        granted = set(map(id, left))
        added = [
            d
            for d in dangers
            if id(d) in granted or (self.may_hold(d.before) and self.may_hold(d.after))
        ]
        self.open += added
        # Only the first danger of a run matters, so every step may start from a safe state.
        for danger in added:
            if danger.before == TRUE:
                self.known.add(variables(danger.after), [-self.now(danger.after)])
        return added

    def may_start(self, moves: Iterable[Move]) -> bool:
        """Whether these further moves may make any difference.

        One of them has to be the first, and so be possible without the others.
        """
        kept = self.pairs.kept
        return any(any(e.var in kept for e in m.effects) and self.may_hold(m.guard) for m in moves)

    def widened(self, moves: Sequence[Move], dangers: list[Danger], deadline: Deadline) -> "Prover":
        """A prover of these dangers in a system with these moves too, built on this one."""
        system = replace(self.system, moves=[*self.system.moves, *moves], dangers=dangers)
        wider = Prover(system, deadline, self.pairs.extended(system, moves, deadline), self.open)
        wider.adopt_lemmas(self.known.lemmas)
        return wider

    def rules_out(self, danger: Danger) -> bool:
        """Whether it is shown, with limited effort, that no run meets this danger."""
        if danger.before == TRUE and holds(danger.after, self.system.initial):
            return False
        possible = self.may_hold(danger.before) and self.may_hold(danger.after)
        return not possible or self.never_comes_first(danger)

    def never_comes_first(self, danger: Danger, effort: int = SIDE_EFFORT) -> bool:
        """Whether it is shown, with limited effort, that no step from a safe state meets it.

        In a large station only one step from the invariants is tried.
        """
        if self.is_large:
            return not (self._has_wide_cone(danger) or self._is_one_step_away(danger))
        if not self._is_one_step_away(danger):
            return True
        if not BackwardSearch(self.recipes, self.pairs, self.realisms[0], danger).moves():
            with self.deadline.effort(effort):
                return self._moves_to(danger, self.known) is None
        return False

    @cached_property
    def recipes(self) -> Recipes:
        return Recipes(self.system, self.encoding.moves, self.pairs)

    def now(self, expr: Expr) -> int:
        """The wire that says that this holds before the step."""
        return self.encoding.read(expr, self.encoding.now)

    def may_hold(self, expr: Expr) -> bool:
        """Whether it may hold. False only if it holds in no reachable state."""
        if expr == TRUE:
            return True
        return self.pairs.possible(expr) and self.settling.solver.allows(self.now(expr))

    def danger_wire(self, danger: Danger) -> int:
        """The wire that says that the step meets this danger."""
        after = self.encoding.read(danger.after, self.settling.next)
        return self.encoding.circuit.both(self.now(danger.before), after)

    @cached_property
    def realisms(self) -> list[RealisticRules]:
        system, kept = self.system, self.pairs.kept
        return [RealisticRules(system, s, kept, patient=p) for p in (False, True) for s in STOCK]

    def find_counterexample(
        self, leads: Sequence[Move] = (), among: Sequence[Danger] | None = None
    ) -> Trace | None:
        """A run to a danger, or None if the station is safe. `leads` may well be part of one.

        If the other dangers have been decided, only those `among` are looked for.
        """
        dangers = self.open if among is None else among
        for danger in dangers:
            if danger.before == TRUE and holds(danger.after, self.system.initial):
                return Trace((), danger)
        suspects = [d for d in dangers if self._has_wide_cone(d) or self._is_one_step_away(d)]
        if not suspects:
            return None
        quick = QuickSearch(self.encoding, self.realisms, suspects, leads)
        # A promise concerns a few parts, so IC3 decides it quickly in a station of any size.
        if self.is_large and not all(danger.promise for danger in suspects):
            moves = (
                quick.find_after_wrong_move()
                or quick.find_counterexample()
                or self._search_slices(quick.slices())
            )
        else:
            moves = quick.find_counterexample()
        return self.confirm(moves) if moves else self._search_with_ic3(suspects)

    def _has_wide_cone(self, danger: Danger) -> bool:
        cones = (self.settling.cone(var) for var in variables(danger.after))
        return any(len(cone) > WIDE_CONE for cone in cones)

    def _solver_with_lemmas(self) -> Solver:
        solver = self.settling.solver
        for clause in self.known.clauses[self._told :]:
            solver.require(clause)
        self._told = len(self.known.clauses)
        return solver

    def _is_one_step_away(self, danger: Danger) -> bool:
        """Whether one step from what is known leads to it. For most dangers none does."""
        return self._solver_with_lemmas().allows(self.danger_wire(danger))

    def adopt_lemmas(self, lemmas: Iterable[Cube]) -> None:
        """Keep those of a like system's lemmas that are inductive together in this one."""
        solver, circuit = self._solver_with_lemmas(), self.encoding.circuit

        def outside(cube: Cube, state: Wires) -> int:
            return circuit.any(state(var)[value] for var, value in cube)

        left = {cube: outside(cube, self.encoding.now) for cube in lemmas}
        count = None
        while count != (count := len(left)):
            for cube in list(left):
                if solver.allows(*left.values(), -outside(cube, self.settling.next)):
                    del left[cube]
        for cube in left:
            self.known.learn(cube, self.encoding.now)

    def _search_slices(self, corners: Iterable[list[Move]]) -> tuple[Move, ...] | None:
        """Search each of these sets of moves by itself, until one has a run to a danger."""
        for moves in corners:
            corner = Prover(replace(self.system, moves=moves), self.deadline)
            if found := corner._search_with_ic3(corner.open):
                self.corner = corner
                return found.moves
        return None

    def _search_with_ic3(self, dangers: Iterable[Danger]) -> Trace | None:
        return next(
            filter(None, (self.find_run_to(danger, self.known) for danger in dangers)), None
        )

    def find_run_to(
        self, danger: Danger, known: Facts, only: Callable[[int], int] | None = None
    ) -> Trace | None:
        """Decide one danger with IC3. None if no run meets it."""
        if not self._is_one_step_away(danger):
            return None
        moves = self._moves_to(danger, known, only)
        return None if moves is None else self.confirm(moves)

    def _moves_to(
        self, danger: Danger, known: Facts, only: Callable[[int], int] | None = None
    ) -> list[Move] | None:
        view = variables(danger.before) | variables(danger.after)
        return IC3(self.settling, known, self.danger_wire(danger), view, only).find_run()

    def find_realistic_run(self, realism: RealisticRules, first: Danger) -> Trace | None:
        """A run that keeps to these rules, to the danger `first` or else to any other."""
        moves, known = self.encoding.moves, self.known.copy()

        def only(number: int) -> int:
            return self.now(realism.allows(moves[number]))

        dangers = dict.fromkeys((first, *self.open))
        return next(filter(None, (self.find_run_to(each, known, only) for each in dangers)), None)

    def confirm(self, moves: Iterable[Move]) -> Trace:
        """Replay the solver's moves with the engine, which must meet a danger too."""
        trace = run_to_danger(self.system, moves, self.open)
        if trace is None:
            raise AssertionError("the solver found a run that the engine does not follow")
        return trace
