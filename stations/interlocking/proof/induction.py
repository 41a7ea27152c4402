"""Induction that strengthens itself: property-directed reachability (Bradley's IC3).

A cube is a set of states, written as the (variable, value) pairs that they do not have. Frame n
holds cubes that no run reaches within n steps; `lemmas` are cubes that no run reaches at all.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

from stations.interlocking.proof.circuit import HIGH, LOW, Solver
from stations.interlocking.proof.moves import Move
from stations.interlocking.proof.settling import Settling

Absent = tuple[int, int]
Cube = frozenset[Absent]
FOR_EVER = -1
SPENT_LITERALS = 3000


@dataclass(frozen=True, slots=True)
class _Lead:
    """From every state of `cube`, `move` leads into the cube of `then`, or to the danger."""

    cube: Cube
    move: Move | None
    then: "_Lead | None"

    def moves(self) -> list[Move]:
        lead: _Lead | None = self
        found = []
        while lead:
            found += [lead.move] if lead.move else []
            lead = lead.then
        return found


class Induction:
    """Every step starts with the wires in `given` high, and keeps to `only`.

    Lemmas are kept from one question to the next.
    """

    def __init__(self, settling: Settling, given: Sequence[int], only: int = HIGH) -> None:
        encoding = self.encoding = settling.encoding
        self.next, self.given, self.only = settling.next, given, only
        self.lemmas: list[Cube] = []
        self.frames: list[set[Cube]] = []
        self.normal = {(var, encoding.system.initial[var]) for var in encoding.state}
        self.open = [
            (var, value)
            for var, wires in encoding.state.items()
            for value, wire in enumerate(wires)
            if wire not in (HIGH, LOW)
        ]
        self.usage: dict[int, int] = dict.fromkeys(encoding.state, 0)
        self._load()

    def _load(self) -> None:
        encoding = self.encoding
        self.solver, self.lifter = encoding.solver(), encoding.solver(facts=False)
        for wire in (*self.given, self.only):
            self.solver.require([wire])
        self.now = {each: self.solver.of(encoding.state[each[0]][each[1]]) for each in self.open}
        self.lifted = {each: self.lifter.of(encoding.state[each[0]][each[1]]) for each in self.open}
        self.choice = [(self.solver.of(wire), self.lifter.of(wire)) for wire in encoding.choice]
        self.start = [self.now[each] for each in self.open if each in self.normal]
        self.solver.sat.set_phases(self.start)
        self.spent, self.used_switch = 0, LOW
        self.switches: list[int] = []
        for cube in self.lemmas:
            self.solver.add([self.now[each] for each in cube])
        for level, frame in enumerate(self.frames):
            self._new_switch()
            for cube in frame:
                self._bar(cube, level)

    def _new_switch(self) -> None:
        self.switches.append(self.solver.fresh())
        if len(self.switches) > 1:
            self.solver.add([-self.switches[-2], self.switches[-1]])

    def _bar(self, cube: Cube, level: int) -> None:
        switch = [] if level == FOR_EVER else [-self.switches[level]]
        self.solver.add([*switch, *(self.now[each] for each in cube)])

    def _within(self, level: int) -> list[int]:
        return [] if level == FOR_EVER else [self.switches[level]] if level else self.start

    def _next(self, solver: Solver, each: Absent) -> int:
        return solver.of(self.next(each[0])[each[1]])

    def excludes(self, wire: int) -> bool:
        """Whether what is known so far is enough."""
        return not self.solver.allows(wire)

    def way_to(self, wire: int) -> list[Move] | None:
        """Moves of which the last makes this wire high, or None if no run can."""
        if self.excludes(wire):
            return None
        for switch in self.switches:
            self.solver.add([-switch])
        self.frames, self.switches = [], []
        for top in count():
            self.frames.append(set())
            self._new_switch()
            while self.solver.solve([*self._within(top), self.solver.of(wire)]):
                lead = self._lead([-self.lifter.of(wire)], None)
                if found := self._chase(lead, top):
                    return found.moves()
            if top and self._push() and self.excludes(wire):
                break
        return None

    def _lead(self, missed: list[int], then: _Lead | None) -> _Lead:
        """Widen the solver's answer to all states from which its move makes `missed` false."""
        model, lifter = self.solver.model(), self.lifter
        bits = [model[own - 1] > 0 for own, _ in self.choice]
        absent = [each for each, own in self.now.items() if model[abs(own) - 1] != own]
        absent.sort(key=self.normal.__contains__)
        switch = lifter.fresh()
        lifter.add([-switch, -lifter.of(self.only), *missed])
        chosen = [n if bit else -n for bit, (_, n) in zip(bits, self.choice, strict=True)]
        lifter.solve([switch, *chosen, *(-self.lifted[each] for each in absent)])
        core = lifter.core()
        lifter.add([-switch])
        self.spent += 1
        number, moves = sum(bit << n for n, bit in enumerate(bits)), self.encoding.moves
        cube = frozenset(each for each in absent if -self.lifted[each] in core)
        return _Lead(cube, moves[number] if number < len(moves) else None, then)

    def _chase(self, lead: _Lead, top: int) -> _Lead | None:
        """Follow a cube back to the normal position, or bar it from the top frame."""
        order = count(0, -1)
        queue = [(top, next(order), lead)]
        while queue:
            if self.spent > SPENT_LITERALS:
                self._load()
            level, _, lead = heappop(queue)
            if self.normal.isdisjoint(lead.cube):
                return lead
            if (barred := self._barred_to(lead.cube, level)) is None:
                core = self._blocked(lead.cube, level - 1)
                if core is None:
                    missed = [self._next(self.lifter, each) for each in lead.cube]
                    heappush(queue, (level - 1, next(order), self._lead(missed, lead)))
                    heappush(queue, (level, next(order), lead))
                    continue
                barred = self._learn(self._widen(core, level - 1), level, top)
            if FOR_EVER < barred < top:
                heappush(queue, (barred + 1, next(order), lead))
        return None

    def _barred_to(self, cube: Cube, level: int) -> int | None:
        if any(lemma <= cube for lemma in self.lemmas):
            return FOR_EVER
        for higher in range(len(self.frames) - 1, level - 1, -1):
            if any(known <= cube for known in self.frames[higher]):
                return higher
        return None

    def _blocked(self, cube: Cube, level: int) -> Cube | None:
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
        if not solver.solve([*self._within(level), switch, *after.values()]):
            core = solver.core()
            found = frozenset(each for each, literal in after.items() if literal in core)
            if self.normal.isdisjoint(found):
                found |= {ordered[0]}
        return found

    def _widen(self, cube: Cube, level: int) -> Cube:
        for var in sorted({var for var, _ in cube}, key=lambda var: (self.usage[var], var)):
            own = {each for each in cube if each[0] == var}
            for dropped in self._droppable(own):
                rest = cube - dropped
                if not self.normal.isdisjoint(rest) and (core := self._blocked(rest, level)):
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
        for var in {var for var, _ in cube}:
            self.usage[var] += 1
        if self._blocked(cube, FOR_EVER):
            self._keep([cube])
            return FOR_EVER
        while level < top and self._blocked(cube, level):
            level += 1
        for frame in self.frames[: level + 1]:
            frame -= {known for known in frame if cube <= known}
        self.frames[level].add(cube)
        self._bar(cube, level)
        return level

    def _keep(self, cubes: Iterable[Cube]) -> None:
        for cube in cubes:
            self.lemmas.append(cube)
            self._bar(cube, FOR_EVER)

    def _push(self) -> bool:
        """Move cubes up a frame where they hold. If a frame empties, those above it are lemmas."""
        for level in range(1, len(self.frames) - 1):
            for cube in sorted(self.frames[level], key=sorted):
                after = [-self._next(self.solver, each) for each in cube]
                if not self.solver.solve([self.switches[level], *after]):
                    self.frames[level].remove(cube)
                    self.frames[level + 1].add(cube)
                    self._bar(cube, level + 1)
            if not self.frames[level]:
                for frame in self.frames[level:]:
                    self._keep(sorted(frame, key=sorted))
                    frame.clear()
                return True
        return False
