"""A station's locking as the engine enforces it, read back from the guards of its model."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from stations.interlocking.logic import Expr, Is, variables
from stations.interlocking.model import Action, Source, Term
from stations.interlocking.parts import Part, Ref
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import AND, OR, Statement, Text
from stations.interlocking.vocabulary import move_text

_DEMAND = Text("‘{move}’ gaat alleen op deze voorwaarde: {reason}", "to {move}, {reason}")
_REFUSAL = Text("‘{move}’ gaat {condition}", "one cannot {move} {condition}")
_AFTER = Text("{move} na {other}", "{move} after {other}")
_WHILE = Text("niet zolang {reason}", "not while {reason}")
# An author's own reason is a whole sentence, whose Dutch verb cannot be moved to the end.
_IN_CASE = Text("niet in dit geval: {reason}", "not if {reason}")
_HELD = Text("{words}, en dat wordt dan zo vastgehouden", "{words}, and is then held so")


@dataclass(frozen=True, slots=True)
class Lock:
    """One condition on one movement of a part.

    Its `reason` is either a `demand` ("… must be out") or says why a movement is refused.
    A lock that `holds` has a `mirror` on each part that it holds. `meaning` is the same in two
    editions exactly if the condition is.
    """

    part: Part
    move: Text
    reason: Text
    others: tuple[str, ...]
    source: Source
    name: str
    meaning: Hashable
    demand: bool
    mirror: bool = False
    holds: bool = False
    generated: bool = False
    """Whether the reason was worked out, and not written in the station's files."""

    @property
    def condition(self) -> Text:
        if self.demand:
            return self.reason
        return (_WHILE if self.generated else _IN_CASE).fill(reason=self.reason)

    @property
    def sentence(self) -> Text:
        if not self.demand:
            bar = Text(self.condition.nl, self.condition.en.removeprefix("not "))
            return _REFUSAL.fill(move=self.move, condition=bar)
        words = _DEMAND.fill(move=self.move, reason=self.reason)
        return _HELD.fill(words=words) if self.holds else words


@lru_cache(maxsize=48)
def locks_of(station: CompiledStation) -> tuple[Lock, ...]:
    guards = [(action, term) for action in station.model.actions for term in action.terms]
    stated = {term.lock for action, term in guards if _is_own(station, action, term)}
    held = {term.lock for action, term in guards if not _is_own(station, action, term)}
    found: dict[Hashable, Lock] = {}
    for action, term in guards:
        if {station.model.vars[var].part for var in variables(term.expr)} - {action.part}:
            lock, own = _lock(station, action, term), _is_own(station, action, term)
            mirror, holds = not own and term.lock in stated, own and term.lock in held
            found.setdefault(lock.meaning, replace(lock, mirror=mirror, holds=holds))
    return tuple(found.values())


def _is_own(station: CompiledStation, action: Action, term: Term) -> bool:
    owners = (station.parts[part].full_name for part in (action.part, *action.parts))
    return not term.lock or any(term.lock.startswith(f"{owner}:") for owner in owners)


def _lock(station: CompiledStation, action: Action, term: Term) -> Lock:
    part = station.parts[action.part]
    move = move_text(action.verb, [Ref(part, action.side)])
    # One button may end several routes, each with locks of its own.
    read = sorted({station.model.vars[v].part for v in variables(action.start)} - {part.id})
    after = tuple(other for other in read if not station.parts[other].spec.hidden)
    for other in after:
        move = _AFTER.fill(move=move, other=station.parts[other].name)
    reason, demand = term.reason, " must " in term.reason.en
    if isinstance(reason, Statement):
        reason = Text(reason.nl, reason.en) if demand else reason.dependent
    movement = (part.id, action.verb, action.side, after, action.outward)
    return Lock(
        part=part,
        move=move,
        reason=reason,
        others=term.parts,
        source=term.source,
        name=term.lock,
        meaning=(movement, _by_name(station, term.expr)),
        demand=demand,
        generated=isinstance(term.reason, Statement),
    )


def _by_name(station: CompiledStation, expr: Expr) -> Hashable:
    """A condition in a form that can be compared between editions.

    Variables are numbered afresh in each edition, but keep their names.
    """
    if isinstance(expr, Is):
        var = station.model.vars[expr.var]
        return var.name, frozenset(v for bit, v in enumerate(var.values) if expr.mask >> bit & 1)
    return type(expr).__name__, frozenset(_by_name(station, term) for term in expr.terms)


def condense(station: CompiledStation, locks: Iterable[Lock]) -> list[Lock]:
    """Make one line of conditions that differ in a label alone, and list the labels in it."""
    groups: dict[Hashable, list[tuple[str, Lock]]] = {}
    for lock in locks:
        label, pattern = _split(station, lock)
        key = (lock.part, lock.move, pattern, lock.source, lock.holds, lock.mirror)
        groups.setdefault(key, []).append((label, lock))
    return [_joined(group) for group in groups.values()]


def _split(station: CompiledStation, lock: Lock) -> tuple[str, Text]:
    """The label of the part that the lock is about, and the wording without it."""
    words = (lock.reason.nl, lock.reason.en)
    for other in (station.parts[part] for part in lock.others):
        single = lock.demand and " or " not in lock.reason.en
        if other.label and single and all(w.startswith(other.name) for w in words):
            label = lock.reason.en.split()[1]
            return label, _relabel(lock, label, Text.same(""))
        if other.label and not lock.demand and all(f"{other.name} " in f"{w} " for w in words):
            return other.label, _relabel(lock, other.label, Text.same(""))
    return "", lock.reason


def _relabel(lock: Lock, old: str, new: Text) -> Text:
    """A lock's reason with another label for its part.

    A demand names its part first. The same label later on belongs to another part.
    """
    count = 1 if lock.demand else -1
    pairs = ((lock.reason.nl, new.nl), (lock.reason.en, new.en))
    return Text(*(f"{words} ".replace(f" {old} ", f" {to} ", count)[:-1] for words, to in pairs))


def _joined(group: list[tuple[str, Lock]]) -> Lock:
    label, first = group[0]
    *most, last = dict.fromkeys(label for label, _ in group)
    others = tuple(dict.fromkeys(part for _, lock in group for part in lock.others))
    if not most:
        return replace(first, others=others)
    labels = (AND if first.demand else OR).listing(map(Text.same, (*most, last)))
    reason = _relabel(first, label, labels)
    if first.demand:
        plural = reason.nl.replace(" moet ", " moeten ", 1).replace(" mag ", " mogen ", 1)
        reason = Text(plural, reason.en)
    return replace(first, reason=reason, others=others)
