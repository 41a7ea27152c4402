"""One step of the system as a circuit: a move, then the engine's passes over the rules."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from stations.interlocking.logic import All, Expr, Is, variables
from stations.interlocking.model import Effect
from stations.proof.invariants.binary import BinaryInvariants
from stations.proof.invariants.sat import HIGH, LOW, Circuit, Solver
from stations.proof.limits import Deadline
from stations.proof.system.transitions import System

Values = tuple[int, ...]
"""A variable, as a wire for each of its values."""
Wires = Callable[[int], Values]
Absent = tuple[int, int]
"""A variable and a value that it does not have."""
Cube = frozenset[Absent]
Change = tuple[Effect, int]
"""An effect, with the wire that says when it alters its variable."""


class Facts:
    """Clauses over the wires of the state, filed under the variables that they speak of."""

    def __init__(self) -> None:
        self._filed: dict[int, list[tuple[frozenset[int], Sequence[int]]]] = {}
        self.clauses: list[Sequence[int]] = []
        self.lemmas: list[Cube] = []

    def add(self, about: Iterable[int], clause: Sequence[int]) -> None:
        fact = frozenset(about), clause
        self.clauses.append(clause)
        for var in fact[0]:
            self._filed.setdefault(var, []).append(fact)

    def copy(self) -> "Facts":
        twin = Facts()
        twin.clauses, twin._filed = self.clauses[:], {v: own[:] for v, own in self._filed.items()}
        return twin

    def learn(self, cube: Cube, state: Wires) -> None:
        self.lemmas.append(cube)
        self.add((var for var, _ in cube), [state(var)[value] for var, value in cube])

    def completed_by(self, var: int, met: set[int]) -> list[Sequence[int]]:
        return [clause for about, clause in self._filed.get(var, ()) if about <= met]


class Encoding:
    """The state before a step, and the move. `facts` hold between all steps.

    `choice` is the number of the move, in binary. One that is not allowed changes nothing.
    """

    def __init__(self, system: System, pairs: BinaryInvariants, deadline: Deadline) -> None:
        self.system, self.pairs, self.deadline = system, pairs, deadline
        self.circuit = Circuit()
        self.kept = pairs.kept
        self._sets: dict[tuple[Values, int], int] = {}
        self.shape: dict[int, list[list[int]]] = {var: [] for var in self.kept}
        """What makes a variable have exactly one value."""
        self.state = {var: self._wires(var) for var in sorted(self.kept)}
        self.owner = {abs(wire): var for var, wires in self.state.items() for wire in wires}
        self.now: Wires = self.state.__getitem__
        self.rules = [r for r in system.rules if any(e.var in self.kept for e in r.effects)]
        self.facts = Facts()
        self._add_pairs()
        self.at_rest: dict[int, list[int]] = {var: [] for var in self.kept}
        """For each variable, the wires that say that no rule would change it."""
        self._add_rules_at_rest()
        self.moves = pairs.made
        self.choice = [self.circuit.free() for _ in range(len(self.moves).bit_length())]
        self._writers: dict[int, dict[int, None]] = {}
        for number, move in enumerate(self.moves):
            for effect in move.effects:
                self._writers.setdefault(effect.var, {})[number] = None
        self._made: dict[int, int] = {}

    def solver(self, *, facts: bool = True) -> Solver:
        solver = Solver(self.circuit, self.deadline)
        shapes = (clause for clauses in self.shape.values() for clause in clauses)
        for clause in (*shapes, *(self.facts.clauses if facts else ())):
            solver.require(clause)
        return solver

    def read(self, expr: Expr, state: Wires) -> int:
        """The wire that says that this condition holds in a state."""
        if isinstance(expr, Is):
            key = state(expr.var), expr.mask
            if (wire := self._sets.get(key)) is None:
                wire = self._sets[key] = self._one_of(*key)
            return wire
        combine = self.circuit.all if isinstance(expr, All) else self.circuit.any
        return combine([self.read(term, state) for term in expr.terms])

    def _one_of(self, values: Values, mask: int) -> int:
        inside = [wire for k, wire in enumerate(values) if mask >> k & 1 and wire != LOW]
        outside = [wire for k, wire in enumerate(values) if not mask >> k & 1 and wire != LOW]
        return (
            self.circuit.any(inside) if len(inside) <= len(outside) else -self.circuit.any(outside)
        )

    def _wires(self, var: int) -> Values:
        values = range(len(self.system.vars[var].values))
        taken = [value for value in values if self.pairs.occurs(var, value)]
        if len(taken) > 2:
            wires = [self.circuit.free() for _ in taken]
            self.shape[var] = [wires, *([-a, -b] for i, a in enumerate(wires) for b in wires[:i])]
        elif len(taken) == 2:
            wires = [-(wire := self.circuit.free()), wire]
        else:
            wires = [HIGH]
        own = dict(zip(taken, wires, strict=True))
        return tuple(own.get(value, LOW) for value in values)

    def _add_pairs(self) -> None:
        """One clause for all the values of a variable that rule out the same ones of another."""
        sets: dict[tuple[int, int], int] = {}
        for one, mask, other, barred in self.pairs.exclusions():
            for var, values in ((one, mask), (other, barred)):
                if (var, values) not in sets:
                    sets[var, values] = self._one_of(self.state[var], values)
            self.facts.add((one, other), (-sets[one, mask], -sets[other, barred]))

    def _add_rules_at_rest(self) -> None:
        for rule in self.rules:
            when, writes = self.read(rule.when, self.now), self.pairs.writes(rule)
            for e, change in self.changes(when, writes, self.now):
                self.at_rest[e.var].append(-change)
                self.facts.add({e.var} | variables(rule.when) | variables(e.when), (-change,))

    def changes(self, when: int, writes: Sequence[Effect], state: Wires) -> Iterator[Change]:
        for e in writes:
            change = self.circuit.both(when, self.read(e.when, state), -state(e.var)[e.value])
            if change != LOW:
                yield e, change

    def written(self, old: Values, changes: Sequence[Change]) -> tuple[Values, int]:
        """A variable after changes of which at most one is made, and whether one is."""
        circuit = self.circuit
        to = [circuit.any(w for e, w in changes if e.value == k) for k in range(len(old))]
        changed = circuit.any(to)
        new = [circuit.either(t, circuit.both(o, -changed)) for t, o in zip(to, old, strict=True)]
        return ((-new[1], new[1]) if len(new) == 2 else tuple(new)), changed

    def made(self, number: int) -> int:
        """The wire that says that the move with this number is chosen and allowed."""
        if number not in self._made:
            bits = [wire if number >> n & 1 else -wire for n, wire in enumerate(self.choice)]
            half, guard = len(bits) // 2, self.read(self.moves[number].guard, self.now)
            chosen = self.circuit.all(bits[:half]), self.circuit.all(bits[half:])
            self._made[number] = self.circuit.both(*chosen, guard)
        return self._made[number]

    def moved(self, var: int) -> tuple[Values, int]:
        """A variable straight after the move, before any rule."""
        changes: list[Change] = []
        for number in self._writers.get(var, ()):
            own = [e for e in self.pairs.writes(self.moves[number]) if e.var == var]
            changes += self.changes(self.made(number), own, self.now)
        return self.written(self.state[var], changes)
