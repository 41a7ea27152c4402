"""The state after a step. Only the rules that bear on what is asked for are ever encoded.

The circuit is exact for states in which the encoding's facts hold: it leaves each rule out of each
pass in which the solver shows that it cannot act.
"""

from bisect import bisect_left
from dataclasses import dataclass, field
from functools import cached_property

from stations.interlocking.engine import MAX_PASSES
from stations.proof.invariants.encoding import Encoding, Values
from stations.proof.invariants.sat import LOW, Solver
from stations.proof.limits import GaveUp

MOVE = -1
"""The moment of the move. Each rule's turn in each pass is a later one."""


@dataclass(slots=True)
class _History:
    """The moments at which a variable may change, what it is then, and whether it did change."""

    moments: list[int] = field(default_factory=list)
    values: list[Values] = field(default_factory=list)
    changed: list[int] = field(default_factory=list)

    def add(self, moment: int, values: Values, changed: int) -> None:
        self.moments.append(moment)
        self.values.append(values)
        self.changed.append(changed)

    def before(self, moment: int) -> Values:
        return self.values[bisect_left(self.moments, moment) - 1]

    def changes_in(self, start: int, end: int) -> list[int]:
        return self.changed[bisect_left(self.moments, start) : bisect_left(self.moments, end)]


class Settling:
    """Encodes the engine's passes over the rules, by which the state settles after a move."""

    def __init__(self, encoding: Encoding) -> None:
        self.encoding, self.rules = encoding, encoding.rules
        self.reads = [sorted(rule.reads & encoding.kept) for rule in self.rules]
        self.writers: dict[int, list[int]] = {}
        for index, rule in enumerate(self.rules):
            for var in dict.fromkeys(effect.var for effect in rule.effects):
                self.writers.setdefault(var, []).append(index)
        self.histories: dict[int, _History] = {}

    @cached_property
    def solver(self) -> Solver:
        return self.encoding.solver()

    def next(self, var: int) -> Values:
        """The wires of a variable after the step."""
        if var not in self.histories:
            cone = self.cone(var)
            try:
                self._settle(cone)
            except BaseException:
                # A question may be broken off, and the next must not find a half-made circuit.
                for each in cone:
                    self.histories.pop(each, None)
                raise
        return self.histories[var].values[-1]

    def cone(self, var: int) -> list[int]:
        """The variables not encoded yet that the rules make this one depend on."""
        found = {var: None}
        queue = [var]
        for each in queue:
            for read in (read for rule in self.writers.get(each, ()) for read in self.reads[rule]):
                if read not in found and read not in self.histories:
                    found[read] = None
                    queue.append(read)
        return queue

    def _settle(self, cone: list[int]) -> None:
        for var in cone:
            self.histories[var] = _History()
            self.histories[var].add(MOVE, *self.encoding.moved(var))
        rules = sorted({rule for var in cone for rule in self.writers.get(var, ())})
        watched = [self.histories[var] for var in {v for rule in rules for v in self.reads[rule]}]
        for number in range(MAX_PASSES):
            start = number * len(self.rules)
            for index in rules:
                self._encode_rule(index, start + index)
            if all(history.moments[-1] < start for history in watched):
                return
        raise GaveUp

    def _encode_rule(self, index: int, moment: int) -> None:
        """Encode a rule's turn in one pass. As in the engine, it waits for an input to change."""
        encoding, rule, circuit = self.encoding, self.rules[index], self.encoding.circuit
        since = moment - len(self.rules)
        histories = (self.histories[var] for var in self.reads[index])
        if (due := circuit.any(w for h in histories for w in h.changes_in(since, moment))) == LOW:
            return

        def state(var: int) -> Values:
            return self.histories[var].before(moment)

        when = circuit.both(due, encoding.read(rule.when, state))
        changes = list(encoding.changes(when, encoding.pairs.writes(rule), state))
        if since >= 0 and not self.solver.allows(circuit.any(wire for _, wire in changes)):
            return
        for var in dict.fromkeys(effect.var for effect, _ in changes):
            own = [change for change in changes if change[0].var == var]
            self.histories[var].add(moment, *encoding.written(state(var), own))
