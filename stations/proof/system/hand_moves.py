"""The moves of the staff: all that the apparatus allows, except what the station assumes away."""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from stations.interlocking.logic import (
    FALSE,
    Expr,
    all_of,
    any_of,
    both,
    either,
    negate,
    substitute,
    variables,
)
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.station import CompiledStation
from stations.proof.system.assumptions import FORBIDDEN, Item
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.occupation import Traffic


@dataclass(frozen=True, slots=True)
class Restraint:
    """The staff take this action only while `allowed` holds, if all these `items` are assumed."""

    action: Action
    allowed: Expr
    items: frozenset[Item]


class StaffRules:
    """What the staff are assumed to respect, besides the locks."""

    def __init__(self, station: CompiledStation, traffic: Traffic) -> None:
        self.of: dict[Action, list[Restraint]] = {
            action: [Restraint(action, c.allowed, frozenset({FORBIDDEN})) for c in action.cautions]
            for action in station.model.actions
        }
        for entry, assumed in enumerate(station.assumptions):
            for action, allowed, items in _restraints(station, traffic, entry):
                allowed = either(negate(assumed.period), allowed)
                self.of[action].append(Restraint(action, allowed, frozenset(items)))

    def move(self, action: Action, ignored: Set[Item], breach: Expr) -> Move:
        """The move while `breach` holds, of staff who keep to all but the `ignored` items."""
        kept = (each.allowed for each in self.of[action] if ignored.isdisjoint(each.items))
        guard = all_of([action.guard, *kept, breach])
        return Move(MoveKind.HAND, guard, tuple(action.effects), action, breach=breach)

    def moves(self) -> Iterator[Move]:
        return hand_moves({action: [r.allowed for r in own] for action, own in self.of.items()})

    def breaches(self, ignored: Set[Item]) -> Iterator[Move]:
        """The further moves of staff who ignore these items."""
        for action, own in self.of.items():
            broken = any_of(negate(r.allowed) for r in own if not ignored.isdisjoint(r.items))
            if broken != FALSE and (move := self.move(action, ignored, broken)).guard != FALSE:
                yield move


def assumed_guards(station: CompiledStation, traffic: Traffic) -> dict[Action, list[Expr]]:
    """For each action, the conditions that the staff are assumed to respect."""
    rules = StaffRules(station, traffic).of
    return {action: [each.allowed for each in own] for action, own in rules.items()}


def hand_moves(rules: Mapping[Action, list[Expr]]) -> Iterator[Move]:
    """The moves of staff who keep to these conditions, and to the rules without a lock."""
    for action, kept in rules.items():
        guard = all_of([action.guard, *(caution.allowed for caution in action.cautions), *kept])
        if guard != FALSE:
            yield Move(MoveKind.HAND, guard, tuple(action.effects), action)


def _restraints(
    station: CompiledStation, traffic: Traffic, entry: int
) -> Iterator[tuple[Action, Expr, list[Item]]]:
    assumed, seals = station.assumptions[entry], station.spec.assumptions[entry].seals
    for action in assumed.actions:
        item = Item(entry, "seals") if seals else Item(entry, "actions", station.parts[action.part])
        yield action, assumed.only_if, [item]
    for part in assumed.left_alone:
        over = [p for p in traffic.passages if part in p.way.lies or part in p.way.gates]
        working = _actions_working(station, part)
        for arm in assumed.behind or (None,):
            past = (passage for passage in over if arm is None or arm in passage.way.arms)
            wanted = any_of(each.needs(each.way.last_stretch_with(part)) for each in past)
            items = [
                Item(entry, "left_alone", part),
                *([Item(entry, "behind", arm)] if arm else []),
            ]
            yield from ((action, negate(wanted), items) for action in working)
    for arm in assumed.seen_free:
        ways = [passage.way for passage in traffic.passages if arm in passage.way.arms]
        free = all_of(negate(both(way.laid, traffic.in_the_way(way))) for way in ways)
        wanted = clearing_condition(station, arm)
        for action in _actions_moving(station, wanted):
            allowed = either(wanted, negate(substitute(wanted, action.moves)), free)
            yield action, allowed, [Item(entry, "seen_free", arm)]


def _actions_moving(station: CompiledStation, expr: Expr) -> list[Action]:
    read = variables(expr)
    return [action for action in station.model.actions if not read.isdisjoint(action.moves)]


def _actions_working(station: CompiledStation, part: Part) -> list[Action]:
    """The actions that throw these points, or open this gate."""
    if part.kind is not PartKind.WISSEL:
        return [action for action in part.actions if action.verb == "open"]
    writers = (r for r in station.model.rules if any(e.var == part.var.index for e in r.effects))
    return _actions_moving(station, any_of(rule.when for rule in writers))


def clearing_condition(station: CompiledStation, arm: Part) -> Expr:
    """What its controls must say for a signal to leave stop."""
    return station.calls[arm]
