"""A solver that knows only the corner of the station that it has been asked about.

Most questions concern a few dozen variables out of hundreds. Facts about the others would only
slow every answer down, so a fact is added once all its variables have come up.
"""

from collections.abc import Iterable, Sequence

from stations.proof.invariants.encoding import Absent, Encoding, Facts
from stations.proof.invariants.sat import HIGH, LOW, Solver


class LocalSolver(Solver):
    """Takes in the facts about a variable only once a question has touched it."""

    def __init__(self, encoding: Encoding, facts: Sequence[Facts] = ()) -> None:
        super().__init__(encoding.circuit, encoding.deadline)
        self.encoding, self.facts = encoding, facts
        self.met: set[int] = set()
        self.values: dict[int, dict[int, int]] = {}
        self.having: dict[Absent, int] = {}
        """For the variables that have come up, the literal that says that one has a value."""

    def ask(self, wire: int) -> int:
        """The wire's literal, once the solver knows what bears on it."""
        literal = self.of(wire)
        while self.leaves:
            if (var := self.encoding.owner.get(self.leaves.pop())) is not None:
                self.add_variable(var)
        return literal

    def tell(self, clause: Iterable[int]) -> None:
        self.add([self.ask(wire) for wire in clause])

    def allows(self, *wires: int) -> bool:
        return LOW not in wires and bool(self.solve([self.ask(wire) for wire in wires]))

    def add_variable(self, var: int) -> None:
        """Give a variable its literals, and add the facts whose variables are now all known."""
        if var in self.met:
            return
        self.met.add(var)
        for value, wire in enumerate(self.encoding.state[var]):
            if wire not in (HIGH, LOW):
                self.having[var, value] = self.values.setdefault(var, {})[value] = self.of(wire)
        if (normal := self.having.get((var, self.encoding.system.initial[var]))) is not None:
            self.sat.set_phases([normal])
        for clause in self.encoding.shape[var]:
            self.require(clause)
        for facts in self.facts:
            for fact in facts.completed_by(var, self.met):
                self.require(fact)
