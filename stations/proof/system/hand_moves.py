"""The moves of the staff: all that the apparatus allows, except what the station assumes away."""

from collections.abc import Iterator, Mapping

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
from stations.interlocking.station import Assumed, CompiledStation
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.occupation import Traffic

Restraint = tuple[Action, Expr]


def assumed_guards(station: CompiledStation, traffic: Traffic) -> dict[Action, list[Expr]]:
    """For each action, the conditions that the staff are assumed to respect."""
    rules: dict[Action, list[Expr]] = {action: [] for action in station.model.actions}
    for assumed in station.assumptions:
        for action, allowed in _restraints(station, traffic, assumed):
            rules[action].append(either(negate(assumed.period), allowed))
    return rules


def hand_moves(rules: Mapping[Action, list[Expr]]) -> Iterator[Move]:
    for action, kept in rules.items():
        guard = all_of([action.guard, *(caution.allowed for caution in action.cautions), *kept])
        if guard != FALSE:
            yield Move(MoveKind.HAND, guard, tuple(action.effects), action)


def _restraints(
    station: CompiledStation, traffic: Traffic, assumed: Assumed
) -> Iterator[Restraint]:
    for action in assumed.actions:
        yield action, assumed.only_if
    for part in assumed.left_alone:
        wanted = any_of(
            passage.needs(passage.way.last_stretch_with(part))
            for passage in traffic.passages
            if part in passage.way.lies or part in passage.way.gates
            if not assumed.behind or not set(assumed.behind).isdisjoint(passage.way.arms)
        )
        for action in _actions_working(station, part):
            yield action, negate(wanted)
    for arm in assumed.seen_free:
        ways = [passage.way for passage in traffic.passages if arm in passage.way.arms]
        free = all_of(negate(both(way.laid, traffic.in_the_way(way))) for way in ways)
        wanted = clearing_condition(station, arm)
        for action in _actions_moving(station, wanted):
            yield action, either(wanted, negate(substitute(wanted, action.moves)), free)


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
