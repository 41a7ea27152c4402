"""One step of the system as a circuit: a move, then the engine's passes over the rules."""

from collections.abc import Callable, Iterator, Sequence

from stations.interlocking.engine import MAX_PASSES
from stations.interlocking.logic import All, Expr, Is
from stations.interlocking.model import Effect
from stations.interlocking.proof.circuit import HIGH, LOW, Circuit, Solver
from stations.interlocking.proof.limits import Deadline, GaveUp
from stations.interlocking.proof.moves import Move
from stations.interlocking.proof.pairs import Pairs, members
from stations.interlocking.proof.resting import effective
from stations.interlocking.proof.system import System

Wires = dict[int, tuple[int, ...]]
"""A state: for each variable, a wire for each of its values."""
Writes = dict[int, dict[int, list[int]]]


class Encoding:
    """`choice` is the number of the move, in binary. One that is not allowed changes nothing.

    `facts` are clauses that hold in every state between steps. The circuit is exact for those
    states only: it leaves out each rule from each pass in which the solver shows it cannot act.
    """

    def __init__(self, system: System, pairs: Pairs, deadline: Deadline) -> None:
        self.system, self.pairs, self.deadline = system, pairs, deadline
        self.circuit = Circuit()
        self.kept = pairs.kept
        self.shape: list[list[int]] = []
        self.now: Wires = {var: self._wires(var) for var in sorted(self.kept)}
        self.rules = [r for r in system.rules if any(e.var in self.kept for e in r.effects)]
        self.facts = [*self._pair_clauses(), *self._at_rest()]
        self.moves = [m for m in system.moves if self._matters(m)]
        self.choice = [self.circuit.free() for _ in range(len(self.moves).bit_length())]
        self.made: dict[Move, int] = {}
        self.next: Wires = dict(self.now)
        self._changed: dict[int, list[int]] = {}
        self._move()
        self._settle()

    def solver(self, *, facts: bool = True) -> Solver:
        solver = Solver(self.circuit, self.deadline)
        for clause in (*self.shape, *(self.facts if facts else ())):
            solver.require(clause)
        return solver

    def read(self, expr: Expr, state: Wires) -> int:
        if isinstance(expr, Is):
            inside = [w for k, w in enumerate(state[expr.var]) if expr.mask >> k & 1]
            if 2 * len(inside) <= expr.size:
                return self.circuit.any(inside)
            return self.circuit.all(
                -w for k, w in enumerate(state[expr.var]) if not expr.mask >> k & 1
            )
        combine = self.circuit.all if isinstance(expr, All) else self.circuit.any
        return combine([self.read(term, state) for term in expr.terms])

    def _matters(self, move: Move) -> bool:
        return any(e.var in self.kept for e in move.effects) and self.pairs.possible(move.guard)

    def _wires(self, var: int) -> tuple[int, ...]:
        values = range(len(self.system.vars[var].values))
        taken = [value for value in values if self.pairs.occurs(var, value)]
        if len(taken) > 2:
            wires = [self.circuit.free() for _ in taken]
            self.shape += [wires, *([-a, -b] for i, a in enumerate(wires) for b in wires[:i])]
        elif len(taken) == 2:
            wires = [-(wire := self.circuit.free()), wire]
            self.shape.append(wires)
        else:
            wires = [HIGH]
        own = dict(zip(taken, wires, strict=True))
        return tuple(own.get(value, LOW) for value in values)

    def _pair_clauses(self) -> Iterator[list[int]]:
        pairs = self.pairs
        wire = {pairs.base[v] + k: w for v, wires in self.now.items() for k, w in enumerate(wires)}
        for bit in members(pairs.seen):
            row = pairs.rows[bit]
            barred = (pairs.seen & ~row & ~pairs.own[bit]) >> bit << bit
            for field in {pairs.own[other] for other in members(barred)}:
                if (row & field).bit_count() == 1:
                    yield [-wire[bit], wire[(row & field).bit_length() - 1]]
                else:
                    yield from ([-wire[bit], -wire[other]] for other in members(barred & field))

    def _at_rest(self) -> Iterator[list[int]]:
        for rule in self.rules:
            for _, change in self._changes(self.read(rule.when, self.now), rule.effects, self.now):
                yield [-change]

    def _changes(
        self, when: int, effects: Sequence[Effect], state: Wires
    ) -> Iterator[tuple[Effect, int]]:
        """Each effect that may alter its variable, with the wire that says when it does."""
        for e in effective([each for each in effects if each.var in self.kept]):
            change = self.circuit.both(when, self.read(e.when, state), -state[e.var][e.value])
            if change != LOW:
                yield e, change

    def _write(self, changes: Sequence[tuple[Effect, int]]) -> None:
        """No two of these change the same variable at once."""
        circuit = self.circuit
        writes: Writes = {}
        for effect, change in changes:
            writes.setdefault(effect.var, {}).setdefault(effect.value, []).append(change)
        for var, by_value in writes.items():
            to = {value: circuit.any(wires) for value, wires in by_value.items()}
            changed = circuit.any(to.values())
            self._changed.setdefault(var, []).append(changed)
            new = [
                circuit.either(to.get(value, LOW), circuit.both(old, -changed))
                for value, old in enumerate(self.next[var])
            ]
            self.next[var] = (-new[1], new[1]) if len(new) == 2 else tuple(new)

    def _move(self) -> None:
        changes: list[tuple[Effect, int]] = []
        half = len(self.choice) // 2
        for number, move in enumerate(self.moves):
            bits = [wire if number >> n & 1 else -wire for n, wire in enumerate(self.choice)]
            chosen = self.circuit.all(bits[:half]), self.circuit.all(bits[half:])
            made = self.made[move] = self.circuit.both(*chosen, self.read(move.guard, self.now))
            changes += self._changes(made, move.effects, self.now)
        self._write(changes)

    def _settle(self) -> None:
        solver = self.solver()
        heard: list[dict[int, int]] = [{} for _ in self.rules]
        for number in range(MAX_PASSES):
            possible = solver.allows if number else lambda wire: wire != LOW
            if not any([self._pass_by(n, heard[n], possible) for n in range(len(self.rules))]):
                return
        raise GaveUp

    def _pass_by(self, index: int, heard: dict[int, int], possible: Callable[[int], bool]) -> bool:
        """As in the engine, a rule is looked at only if something that it reads has changed."""
        rule, news = self.rules[index], []
        for var in sorted(rule.reads & self._changed.keys()):
            news += self._changed[var][heard.get(var, 0) :]
            heard[var] = len(self._changed[var])
        if not news:
            return False
        when = self.circuit.both(self.circuit.any(news), self.read(rule.when, self.next))
        changes = list(self._changes(when, rule.effects, self.next))
        if not possible(self.circuit.any(change for _, change in changes)):
            return False
        self._write(changes)
        return True
