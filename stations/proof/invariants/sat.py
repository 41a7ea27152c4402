"""And-gates over numbered wires, and a SAT solver that is fed only those it is asked about."""

from collections.abc import Iterable, Mapping, Sequence

from pysat.solvers import Minisat22

from stations.proof.limits import Deadline

HIGH, LOW = 1, -1
CONFLICTS_BETWEEN_LOOKS = 2000


class Circuit:
    """And-gates over wires. A wire is a positive number, and its negation the negative one."""

    def __init__(self) -> None:
        self.inputs: list[tuple[int, ...]] = [(), ()]
        self._known: dict[frozenset[int], int] = {}

    def free(self) -> int:
        self.inputs.append(())
        return len(self.inputs) - 1

    def all(self, wires: Iterable[int]) -> int:
        key = frozenset(wires) - {HIGH}
        if LOW in key or any(-wire in key for wire in key):
            return LOW
        if len(key) < 2:
            return next(iter(key), HIGH)
        if key not in self._known:
            self._known[key] = len(self.inputs)
            self.inputs.append(tuple(key))
        return self._known[key]

    def any(self, wires: Iterable[int]) -> int:
        return -self.all(-wire for wire in wires)

    def both(self, *wires: int) -> int:
        return self.all(wires)

    def either(self, *wires: int) -> int:
        return self.any(wires)


class Solver:
    """MiniSat over a circuit. It numbers its own literals: `of` gives the one for a wire."""

    def __init__(self, circuit: Circuit, deadline: Deadline) -> None:
        self.circuit, self.deadline = circuit, deadline
        self.sat = Minisat22()
        self.literals = {HIGH: 1, LOW: -1}
        self.count = 1
        self.leaves: list[int] = []
        """The free wires that have been given a literal."""
        self.add = self.sat.add_clause
        self.add([1])

    def fresh(self) -> int:
        self.count += 1
        return self.count

    def start_copy(self, literals: Mapping[int, int]) -> None:
        """Begin another copy of the circuit, in which all wires but these get new literals."""
        self.literals = {HIGH: 1, LOW: -1, **literals, **{-w: -n for w, n in literals.items()}}

    def of(self, wire: int) -> int:
        known, gates = self.literals, self.circuit.inputs
        stack = [] if wire in known else [abs(wire)]
        while stack:
            top = stack[-1]
            if top in known:
                stack.pop()
            elif missing := [abs(each) for each in gates[top] if each not in known]:
                stack += missing
            else:
                self._define(top, [known[each] for each in gates[top]])
        return known[wire]

    def _define(self, wire: int, inputs: list[int]) -> None:
        out = self.fresh()
        self.literals[wire], self.literals[-wire] = out, -out
        if not inputs:
            self.leaves.append(wire)
        for each in inputs:
            self.add([-out, each])
        self.add([out, *(-each for each in inputs)] if inputs else [out, -out])

    def require(self, wires: Iterable[int]) -> None:
        """Require that one of these wires is high."""
        self.add([self.of(wire) for wire in wires])

    def solve(self, assumed: Sequence[int], conflicts: int = 0) -> bool | None:
        """Whether the assumptions can hold. None if that takes more than the `conflicts` given."""
        while True:
            self.deadline.check()
            self.sat.conf_budget(conflicts or CONFLICTS_BETWEEN_LOOKS)
            answer: bool | None = self.sat.solve_limited(assumed)
            if answer is not None or conflicts:
                return answer

    def allows(self, *wires: int) -> bool:
        return LOW not in wires and bool(self.solve([self.of(wire) for wire in wires]))

    def model(self) -> list[int]:
        """The last solution: literal n is true if entry `abs(n) - 1` equals it."""
        model: list[int] = self.sat.get_model()
        return model

    def core(self) -> set[int]:
        return set(self.sat.get_core() or ())
