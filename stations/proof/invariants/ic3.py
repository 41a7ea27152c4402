"""IC3, or property-directed reachability: induction that strengthens itself (Bradley).

A cube is a set of states, written as the (variable, value) pairs that they do not have. Frame n
holds cubes that no run reaches within n steps; lemmas are cubes that no run reaches at all.

Cubes speak only of the variables in view. Any other may have any value at every step, until a run
that leans on that turns out not to be one when the engine follows it.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

from stations.proof.invariants.encoding import Absent, Cube, Facts
from stations.proof.invariants.local_solver import LocalSolver
from stations.proof.invariants.next_state import Settling
from stations.proof.invariants.sat import LOW
from stations.proof.system.moves import Move

_Literals = dict[int, tuple[int, Iterable[int]]]
FOR_EVER = -1
SPENT_LITERALS = 1000


@dataclass(frozen=True, slots=True)
class _Obligation:
    """A proof obligation: states that have to be shown unreachable.

    From every state of `cube` and `unseen`, `move` leads into `then`, or to the goal.
    """

    cube: Cube
    unseen: list[tuple[int, int, set[int]]]
    move: Move | None
    then: "_Obligation | None"

    def chain(self) -> Iterator["_Obligation"]:
        obligation: _Obligation | None = self
        while obligation:
            yield obligation
            obligation = obligation.then


class IC3:
    """Decides whether a step can make the wire `goal` high.

    `known` is taken for granted, and the lemmas are added to it. `only` gives for the number of a
    move the wire that must be high when it is made.
    """

    def __init__(
        self,
        settling: Settling,
        known: Facts,
        goal: int,
        view: Iterable[int],
        only: Callable[[int], int] | None = None,
    ) -> None:
        encoding = self.encoding = settling.encoding
        self.next, self.known, self.goal, self.only = settling.next, known, goal, only
        self.lemmas: list[Cube] = []
        self.frames: list[set[Cube]] = []
        self.normal = {(var, encoding.system.initial[var]) for var in encoding.state}
        self.usage: dict[int, int] = dict.fromkeys(sorted(view), 0)
        """For each variable in view, the number of cubes that have needed it."""
        self.restricted: set[int] = set()
        self._restart_solvers()

    def _restart_solvers(self) -> None:
        encoding = self.encoding
        self.solver, self.lifter = (
            LocalSolver(encoding, (encoding.facts, self.known)),
            LocalSolver(encoding),
        )
        self.now = self.solver.having
        self.choice = [(self.solver.of(wire), self.lifter.of(wire)) for wire in encoding.choice]
        self.spent, self.used_switch = 0, LOW
        self.start = self.solver.fresh()
        self.switches: list[int] = []
        for var in self.usage:
            self._bring_into_view(var)
        for number in sorted(self.restricted):
            self._restrict(number)
        for level, frame in enumerate(self.frames):
            self._new_switch()
            for cube in frame:
                self._add_blocking_clause(cube, level)

    def _bring_into_view(self, var: int) -> None:
        self.usage.setdefault(var, 0)
        self.solver.add_variable(var)
        for wire in self.encoding.at_rest[var]:
            self.solver.tell([wire])
        if literal := self.now.get((var, self.encoding.system.initial[var])):
            self.solver.add([-self.start, literal])

    def _restrict(self, number: int) -> None:
        assert self.only
        self.restricted.add(number)
        self.solver.tell([-self.encoding.made(number), self.only(number)])

    def _new_switch(self) -> None:
        self.switches.append(self.solver.fresh())
        if len(self.switches) > 1:
            self.solver.add([-self.switches[-2], self.switches[-1]])

    def _add_blocking_clause(self, cube: Cube, level: int) -> None:
        switch = [] if level == FOR_EVER else [-self.switches[level]]
        self.solver.add([*switch, *(self.now[each] for each in cube)])

    def _frame_assumptions(self, level: int) -> list[int]:
        return [] if level == FOR_EVER else [self.switches[level] if level else self.start]

    def _next(self, solver: LocalSolver, each: Absent) -> int:
        return solver.ask(self.next(each[0])[each[1]])

    def _solve(self, assumed: list[int]) -> bool:
        """Whether there is a step under these assumptions.

        A move is held to `only` from the first time that the solver wants to make it.
        """
        while self.solver.solve(assumed):
            self.model = self.solver.model()
            bits = enumerate(self.model[own - 1] > 0 for own, _ in self.choice)
            number = self.number = sum(bit << n for n, bit in bits)
            if not self.only or number in self.restricted or number >= len(self.encoding.moves):
                return True
            self._restrict(number)
        return False

    def find_run(self) -> list[Move] | None:
        """Moves of which the last reaches the goal, or None if no run can."""
        for top in count():
            self.frames.append(set())
            self._new_switch()
            while self._solve([*self._frame_assumptions(top), self.solver.ask(self.goal)]):
                obligation = self._lift([-self.lifter.ask(self.goal)], None)
                if (found := self._block_recursively(obligation, top)) and self._is_real(found):
                    return [each.move for each in found.chain() if each.move]
            if top:
                self._propagate()
                if not self._solve([self.solver.ask(self.goal)]):
                    break
        return None

    def _is_real(self, first: _Obligation) -> bool:
        """Whether the engine follows the run. If not, some variables that stop it come into view.

        Those nearest the goal are taken. The early ones mostly tell how a route is set, which is
        rarely why a danger cannot arise.
        """
        system = self.encoding.system
        state, wrong = list(system.initial), []
        for obligation in first.chain():
            if off := [(v, value) for v, value, barred in obligation.unseen if state[v] in barred]:
                wrong = off
                for var, value in off:
                    state[var] = value
            if obligation.move and system.allows(state, obligation.move):
                state = list(system.step(state, obligation.move))
        for var, _ in wrong:
            self._bring_into_view(var)
        return not wrong

    def _lift(self, missed: list[int], then: _Obligation | None) -> _Obligation:
        """Widen the solver's answer to all states from which its move makes `missed` false."""
        lifter, number, moves = self.lifter, self.number, self.encoding.moves
        move = moves[number] if number < len(moves) else None
        if move and self.only:
            made = self.encoding.made(number)
            missed = [*missed, -lifter.ask(self.only(number)), -lifter.ask(made)]
        values, facts = self._answer()
        switch = lifter.fresh()
        lifter.add([-switch, *missed])
        chosen = [own if number >> n & 1 else -own for n, (_, own) in enumerate(self.choice)]
        lifter.solve([switch, *chosen, *facts])
        core = lifter.core()
        lifter.add([-switch])
        self.spent += 1
        barred: dict[int, set[int]] = {}
        for literal in core.intersection(facts):
            var, absent = facts[literal]
            barred.setdefault(var, set()).update(absent)
        masks = {var: sum(1 << k for k in own) for var, own in barred.items()}
        implied = self.encoding.pairs.ruled_out(masks, self.usage)
        cube = frozenset(each for each in implied if each in self.now)
        unseen = [(v, values[v], own) for v, own in sorted(barred.items()) if v not in self.usage]
        return _Obligation(cube, unseen, move, then)

    def _answer(self) -> tuple[dict[int, int], _Literals]:
        """The state that the solver found, and as the lifter's literals with what each rules out.

        The lifter leans on the earliest of them.
        """
        model, own, initial = self.model, self.solver.values, self.encoding.system.initial
        values = {}
        usual, unusual, hidden_usual, hidden = (_Literals() for _ in range(4))
        for var, literals in self.lifter.values.items():
            normal, seen = initial[var], var in self.usage
            literal = own[var][normal]
            if model[abs(literal) - 1] == literal:
                values[var] = normal
                if not seen:
                    hidden_usual[literals[normal]] = var, literals.keys() - {normal}
                    continue
            else:
                values[var] = next(k for k, n in own[var].items() if model[abs(n) - 1] == n)
                (unusual if seen else hidden)[-literals[normal]] = var, (normal,)
            for k, literal in literals.items():
                if k != values[var] and k != normal:
                    (usual if seen else hidden)[-literal] = var, (k,)
        return values, usual | unusual | hidden_usual | hidden

    def _block_recursively(self, obligation: _Obligation, top: int) -> _Obligation | None:
        """Follow a cube back to the normal position, or block it in the top frame."""
        order = count(0, -1)
        queue = [(top, next(order), obligation)]
        while queue:
            if self.spent > SPENT_LITERALS:
                self._restart_solvers()
            level, _, obligation = heappop(queue)
            if self.normal.isdisjoint(obligation.cube):
                return obligation
            if (barred := self._highest_blocking_frame(obligation.cube, level)) is None:
                core = self._inductive_core(obligation.cube, level - 1)
                if core is None:
                    missed = [self._next(self.lifter, each) for each in obligation.cube]
                    heappush(queue, (level - 1, next(order), self._lift(missed, obligation)))
                    heappush(queue, (level, next(order), obligation))
                    continue
                barred = self._learn(self._generalise(core, level - 1), level, top)
            if FOR_EVER < barred < top:
                heappush(queue, (barred + 1, next(order), obligation))
        return None

    def _highest_blocking_frame(self, cube: Cube, level: int) -> int | None:
        if any(lemma <= cube for lemma in self.lemmas):
            return FOR_EVER
        for higher in range(len(self.frames) - 1, level - 1, -1):
            if any(known <= cube for known in self.frames[higher]):
                return higher
        return None

    def _inductive_core(self, cube: Cube, level: int) -> Cube | None:
        """The part of the cube that shows that no step enters it from this frame, if none does."""
        solver, switch = self.solver, self.solver.fresh()
        # Adding a clause drops the solver's answer, so each switch is turned off one call late.
        solver.add([-self.used_switch])
        self.used_switch = switch
        self.spent += 1
        solver.add([-switch, *(self.now[each] for each in cube)])
        ordered = sorted(
            cube, key=lambda each: (each not in self.normal, -self.usage[each[0]], each)
        )
        after = {each: -self._next(solver, each) for each in ordered}
        found = None
        if not self._solve([*self._frame_assumptions(level), switch, *after.values()]):
            core = solver.core()
            found = frozenset(each for each, literal in after.items() if literal in core)
            if self.normal.isdisjoint(found):
                found |= {ordered[0]}
        return found

    def _generalise(self, cube: Cube, level: int) -> Cube:
        """Drop literals from a cube for as long as it stays inductive relative to this frame."""
        for var in sorted({var for var, _ in cube}, key=lambda var: (self.usage[var], var)):
            own = {each for each in cube if each[0] == var}
            for dropped in self._droppable(own):
                rest = cube - dropped
                if not self.normal.isdisjoint(rest) and (core := self._inductive_core(rest, level)):
                    cube = core
                    break
        return cube

    def _droppable(self, own: set[Absent]) -> Iterable[set[Absent]]:
        """A whole variable, or else all that is said of it except that it is off normal."""
        if own:
            yield own
            if own & self.normal and len(own) > 1:
                yield own - self.normal

    def _learn(self, cube: Cube, level: int, top: int) -> int:
        """Block a cube in the highest frame where it holds, and return that frame's level."""
        for var in {var for var, _ in cube}:
            self.usage[var] += 1
        if self._inductive_core(cube, FOR_EVER):
            self._add_lemmas([cube])
            return FOR_EVER
        while level < top and self._inductive_core(cube, level):
            level += 1
        for frame in self.frames[: level + 1]:
            frame -= {known for known in frame if cube <= known}
        self.frames[level].add(cube)
        self._add_blocking_clause(cube, level)
        return level

    def _add_lemmas(self, cubes: Iterable[Cube]) -> None:
        for cube in cubes:
            self.lemmas.append(cube)
            self.known.learn(cube, self.encoding.now)
            self._add_blocking_clause(cube, FOR_EVER)

    def _propagate(self) -> None:
        """Move cubes up a frame where they hold. If a frame empties, those above it are lemmas."""
        for level in range(1, len(self.frames) - 1):
            for cube in sorted(self.frames[level], key=sorted):
                after = [-self._next(self.solver, each) for each in cube]
                if not self._solve([self.switches[level], *after]):
                    self.frames[level].remove(cube)
                    self.frames[level + 1].add(cube)
                    self._add_blocking_clause(cube, level + 1)
            if not self.frames[level]:
                for frame in self.frames[level:]:
                    self._add_lemmas(sorted(frame, key=sorted))
                    frame.clear()
                return
