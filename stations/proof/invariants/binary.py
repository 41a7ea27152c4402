"""Binary invariants: pairs of values that never occur together.

Starting from the normal position, pairs are added until no move or rule could make a new one. What
is left over is inductive. Rules are taken one at a time and in any order, which covers whatever
order the engine takes them in. Sets of values are bit sets, with a spare bit after each variable.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import reduce
from itertools import compress
from operator import or_

from stations.interlocking.logic import TRUE, AnyOf, Expr, Is, any_of, both, negate
from stations.interlocking.model import Effect, Rule
from stations.proof.invariants.at_rest import SMALL, RulesAtRest, made_exclusive
from stations.proof.limits import Deadline
from stations.proof.system.moves import Move
from stations.proof.system.transitions import System

Node = tuple[bool, tuple[int, ...], tuple["Node", ...]]
"""Whether all must hold or any; the sets of values; the nested conditions."""
FEW_BITS = 100
"""Up to so many are found sooner one by one than by reading every digit."""
_DIGIT_VALUES = bytes.maketrans(b"01", b"\0\1")


def members(bits: int) -> Iterator[int]:
    """The positions of the bits that are set, the highest first."""
    if bits.bit_count() > FEW_BITS:
        digits = f"{bits:b}".encode().translate(_DIGIT_VALUES)
        return compress(range(len(digits) - 1, -1, -1), digits)
    found = []
    while bits:
        found.append(top := bits.bit_length() - 1)
        bits ^= 1 << top
    return iter(found)


@dataclass(slots=True, eq=False)
class _Change:
    """A guard, what is always written, and for each other condition what it writes."""

    guard: Node
    cleared: int
    written: int
    cases: list[tuple[Node, int]]
    keeps: list[tuple[int, Node]]
    """For each variable that may be written, its values and when it is not."""
    settable: int
    watched: int
    reads: int


def _values_read(node: Node) -> int:
    return reduce(or_, (*node[1], *map(_values_read, node[2])), 0)


class BinaryInvariants:
    """Which pairs of values may occur together, for the variables that are `kept`."""

    def __init__(self, system: System, kept: frozenset[int], deadline: Deadline) -> None:
        self.system, self.kept = system, kept
        self.base: dict[int, int] = {}
        self.field: dict[int, int] = {}
        self.spare = size = 0
        for var in sorted(kept):
            count = len(system.vars[var].values)
            self.base[var], self.field[var] = size, ((1 << count) - 1) << size
            self.spare |= 1 << (size + count)
            size += count + 1
        self.fields = sum(self.field.values())
        self.seen = sum(1 << (base + system.initial[var]) for var, base in self.base.items())
        self.normal = self.seen
        self.rows = [self.seen if self.seen >> bit & 1 else 0 for bit in range(size)]
        """For each value, the values that may occur with it."""
        self.own = {bit: field for field in self.field.values() for bit in members(field)}
        self._supports: dict[int, int] = {}
        self._nodes: dict[int, tuple[Expr, Node]] = {}
        self._possible: set[_Change] = set()
        self._refined: set[_Change] = set()
        """Those whose last outcome hung on more than the values that they read."""
        self._writes: dict[int, tuple[Move | Rule, list[Effect]]] = {}
        self.resting = RulesAtRest(system, kept)
        self._own, self._rules = (
            self._changes_of_moves(system.moves),
            list(self._changes_of_rules()),
        )
        self._grow_to_fixpoint(
            [*(c for own in self._own.values() for c in own), *self._rules], deadline
        )

    def possible(self, expr: Expr) -> bool:
        """Whether the invariants leave room for this condition."""
        return bool(self._refine(self._known_node(expr), self.seen, self.normal))

    def occurs(self, var: int, value: int) -> bool:
        return bool(self.rows[self.base[var] + value])

    def ruled_out(self, barred: Mapping[int, int], among: Iterable[int]) -> list[tuple[int, int]]:
        """The values that some variables cannot have, if others lack those in these bit sets."""
        open_ = self.seen
        for var, mask in barred.items():
            open_ &= self._compatible_with(self.field[var] & self.seen & ~(mask << self.base[var]))
        gone = self.seen & ~open_
        return [(v, k) for v in among for k in members((gone & self.field[v]) >> self.base[v])]

    def exclusions(self) -> Iterator[tuple[int, int, int, int]]:
        """A variable and a set of its values, and those of a later one that never go with them."""
        owner = {bit: var for var, field in self.field.items() for bit in members(field)}
        for var, base in self.base.items():
            later = self.seen & -(1 << self.field[var].bit_length())
            barred = {
                bit - base: later & ~self.rows[bit] for bit in members(self.seen & self.field[var])
            }
            rest = reduce(or_, barred.values())
            while rest:
                other = owner[rest.bit_length() - 1]
                field, masks = self.field[other], defaultdict[int, int](int)
                rest &= ~field
                for value, bits in barred.items():
                    if shared := bits & field:
                        masks[shared >> self.base[other]] |= 1 << value
                yield from ((var, mask, other, shared) for shared, mask in masks.items())

    def given(self, expr: Expr, open_: int) -> int:
        """Those of the values `open_` that may occur while this holds."""
        return self._narrow(self._known_node(expr), open_)

    def writes(self, cause: Move | Rule) -> list[Effect]:
        """Its effects on the variables that are kept, of which one at most writes each."""
        if (known := self._writes.get(id(cause))) is None:
            own = [effect for effect in cause.effects if effect.var in self.kept]
            known = self._writes[id(cause)] = cause, list(made_exclusive(own))
        return known[1]

    def _known_node(self, expr: Expr) -> Node:
        if (known := self._nodes.get(id(expr))) is None:
            known = self._nodes[id(expr)] = expr, self._node(expr)
        return known[1]

    def extended(
        self, system: System, moves: Sequence[Move], deadline: Deadline
    ) -> "BinaryInvariants":
        """The invariants of a system that has these moves besides."""
        twin = copy(self)
        twin.system, twin.rows, twin._nodes = system, self.rows[:], dict(self._nodes)
        twin._own, twin._possible = self._own | self._changes_of_moves(moves), set(self._possible)
        twin._refined, twin._supports = set(self._refined), dict(self._supports)
        twin._writes = dict(self._writes)
        twin._grow_to_fixpoint([c for move in moves for c in twin._own.get(move, ())], deadline)
        return twin

    @property
    def made(self) -> list[Move]:
        """The moves that may ever be made, and matter."""
        return [move for move, own in self._own.items() if not self._possible.isdisjoint(own)]

    def _changes_of_moves(self, moves: Iterable[Move]) -> dict[Move, list[_Change]]:
        return {
            move: list(self._changes(self.resting.strengthened_guard(move), move, self.normal))
            for move in moves
            if any(effect.var in self.kept for effect in move.effects)
        }

    def _changes_of_rules(self) -> Iterator[_Change]:
        """What the rules can change.

        Nothing is at rest while a rule acts, so a small one makes up by looking further.
        """
        trains = sum(self.field.get(each.var.index, 0) for each in self.system.traffic.passages)
        for rule in self.system.rules:
            watched = self.fields & ~trains if len(rule.reads) <= SMALL else self.normal
            yield from self._changes(self.resting.strengthened_condition(rule), rule, watched)

    def _grow_to_fixpoint(self, first: Iterable[_Change], deadline: Deadline) -> None:
        """Apply changes until none adds a pair.

        After new pairs, the changes that read them go first, and then all that they can bear on.
        """
        every = [*(change for own in self._own.values() for change in own), *self._rules]
        due, settled, seen = list(first), True, self.seen
        while due:
            self._new_values = 0
            for change in due:
                deadline.check()
                self._apply(change)
            due = []
            if new := self._new_values:
                self._supports = {k: v for k, v in self._supports.items() if not k & new}
                due, settled = [change for change in every if change.reads & new], False
            if not due and not settled:
                due = every if seen != self.seen else [c for c in every if c in self._refined]
                settled, seen = True, self.seen

    def _node(self, expr: Expr) -> Node:
        terms = (expr,) if isinstance(expr, Is) else expr.terms
        plain = tuple([t.mask << self.base[t.var] for t in terms if isinstance(t, Is)])
        nested = tuple([self._known_node(term) for term in terms if not isinstance(term, Is)])
        return not isinstance(expr, AnyOf), plain, nested

    def _changes(self, guard: Expr, cause: Move | Rule, watched: int) -> Iterator[_Change]:
        writes = self.writes(cause)
        sizes = {w.var: len(self.system.vars[w.var].values) for w in writes}
        if len(sizes) == 1:
            for w in writes:
                new = negate(Is(w.var, 1 << w.value, sizes[w.var]))
                node = self._node(both(guard, w.when, new))
                yield _Change(
                    node, self.field[w.var], self._bit(w), [], [], 0, watched, _values_read(node)
                )
        elif writes:
            always = [w for w in writes if w.when == TRUE]
            cases: dict[Expr, int] = {}
            keeps: dict[int, list[Expr]] = {}
            for w in (w for w in writes if w.when != TRUE):
                cases[w.when] = cases.get(w.when, 0) | self._bit(w)
                keeps.setdefault(w.var, []).append(w.when)
            node = self._node(guard)
            yield _Change(
                node,
                sum(self.field[w.var] for w in always),
                sum(map(self._bit, always)),
                [(self._node(when), bits) for when, bits in cases.items()],
                [(self.field[v], self._node(negate(any_of(whens)))) for v, whens in keeps.items()],
                sum(set(map(self._bit, writes))),
                watched,
                _values_read(node),
            )

    def _bit(self, effect: Effect) -> int:
        return 1 << (self.base[effect.var] + effect.value)

    def _compatible_with(self, values: int) -> int:
        """The values that may occur with any of these."""
        if values.bit_count() < 2:
            return self.rows[values.bit_length() - 1] if values else 0
        if (found := self._supports.get(values)) is None:
            found, rest = 0, values
            while rest:
                top = rest.bit_length() - 1
                found |= self.rows[top]
                rest ^= 1 << top
            self._supports[values] = found
        return found

    def _narrow(self, node: Node, open_: int) -> int:
        """Those of the values `open_` that may occur while the condition holds, if it can."""
        every, plain, nested = node
        rows, compatible = self.rows, self._compatible_with
        if every:
            for values in plain:
                if not (hit := values & open_):
                    return 0
                open_ &= rows[hit.bit_length() - 1] if hit.bit_count() == 1 else compatible(hit)
            for inner in nested:
                if not (open_ := self._narrow(inner, open_)):
                    return 0
            return open_ if (open_ + self.fields) & self.spare == self.spare else 0
        found = 0
        for values in plain:
            if hit := values & open_:
                found |= rows[hit.bit_length() - 1] if hit.bit_count() == 1 else compatible(hit)
        found &= open_
        for inner in nested:
            if found == open_:
                break
            found |= self._narrow(inner, open_)
        return found

    def _refine(self, node: Node, open_: int, watched: int = 0) -> int:
        """Narrow the values `open_` again and again, until no more drop out.

        A variable that has lost a `watched` value has another, with all that this means.
        """
        while narrower := self._narrow(node, open_):
            for field in {self.own[bit] for bit in members(watched & ~narrower)}:
                narrower &= self._compatible_with(field & narrower)
            if narrower == open_:
                break
            open_ = narrower
        return narrower

    def _apply(self, change: _Change) -> None:
        self._refined.discard(change)
        if not (before := self._narrow(change.guard, self.seen)):
            return
        if change in self._possible and not (
            change.cases
            or self._adds_pairs(change.written, before & ~change.cleared | change.written)
        ):
            return
        self._refined.add(change)
        if not (before := self._refine(change.guard, before, change.watched & self.seen)):
            return
        self._possible.add(change)
        most = self._after(change, before)
        self._add_pairs(change.written, most)
        for when, bits in change.cases:
            then = self._adds_pairs(bits, most) and self._narrow(when, before)
            if then and self._adds_pairs(bits, most & (then | change.settable)):
                self._add_pairs(bits, self._after(change, then))

    def _after(self, change: _Change, before: int) -> int:
        after = before & ~change.cleared
        for values, unwritten in change.keeps:
            after &= ~values | self._narrow(unwritten, before)
        for when, bits in change.cases:
            if self._narrow(when, before):
                after |= bits
        return after | change.written

    def _adds_pairs(self, values: int, others: int) -> bool:
        rows, own = self.rows, self.own
        return any(not rows[b] or others & ~rows[b] & ~own[b] for b in members(values))

    def _add_pairs(self, values: int, others: int) -> None:
        rows = self.rows
        for bit in members(values):
            one = 1 << bit
            if new := (others & ~self.own[bit] | one) & ~rows[bit]:
                rows[bit] |= new
                self.seen |= one
                self._new_values |= new | one
                for other in members(new):
                    rows[other] |= one
