"""A station's locking as the engine enforces it, read back from the guards of its model."""

import re
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from stations.interlocking.logic import Expr, Is, variables
from stations.interlocking.model import Action, Source, Term
from stations.interlocking.parts import Part
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import order_text

_DEMAND = Text("voor ‘{move}’ geldt: {reason}", "to {move}, {reason}")
_REFUSAL = Text("‘{move}’ gaat niet zolang geldt: {reason}", "one cannot {move} while {reason}")
_AFTER = Text("{move} na {other}", "{move} after {other}")
_WHILE = Text("niet zolang geldt: {reason}", "not while {reason}")
_HELD = Text("{words}, en wordt zo vastgehouden", "{words}, and is then held so")
# A refusal ends by pointing at the control in hand. A table has none to point at.
_HOLDS_THIS = re.compile(r" (?:and holds this|en houdt dit)\b.*$")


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

    @property
    def condition(self) -> Text:
        return self.reason if self.demand else _WHILE.fill(reason=self.reason)

    @property
    def sentence(self) -> Text:
        words = (_DEMAND if self.demand else _REFUSAL).fill(move=self.move, reason=self.reason)
        return _HELD.fill(words=words) if self.holds and self.demand else words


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
    move = order_text(action.verb, part.name + action.side)
    # One button may end several routes, each with locks of its own.
    for other in sorted({station.model.vars[v].part for v in variables(action.start)} - {part.id}):
        if not station.parts[other].spec.hidden:
            move = _AFTER.fill(move=move, other=station.parts[other].name)
    return Lock(
        part=part,
        move=move,
        reason=Text(*(_HOLDS_THIS.sub("", words) for words in (term.reason.nl, term.reason.en))),
        others=term.parts,
        source=term.source,
        name=term.lock,
        meaning=(part.id, move.en, action.outward, _by_name(station, term.expr)),
        demand=" must " in term.reason.en,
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
    joint = Text(" en ", " and ") if first.demand else Text(" of ", " or ")
    reason = _relabel(first, label, joint.join(map(Text.same, (", ".join(most), last))))
    if first.demand:
        plural = reason.nl.replace(" moet ", " moeten ", 1).replace(" mag ", " mogen ", 1)
        reason = Text(plural, reason.en)
    return replace(first, reason=reason, others=others)
