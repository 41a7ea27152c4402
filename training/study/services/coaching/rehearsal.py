"""What the steps of a procedure amount to: where its train runs, and what each step holds fast."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario
from stations.interlocking.logic import FALSE, Expr, substitute, variables
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.graph import Lane
from training.grading.model_runs import OVERTIME, scenario_for
from training.simulation.events import Kind
from training.simulation.simulation import Simulation

Held = dict[int, int]
"""Variables that cannot change, with their values."""


@dataclass
class Rehearsal:
    road: dict[Lane, list[int]] = field(default_factory=dict)
    """The lanes that the train ran over, each with the values as it entered."""
    states: dict[Step, tuple[list[int], list[int]]] = field(default_factory=dict)
    """The values before and after each step that was taken."""


@lru_cache(maxsize=256)
def rehearse(station: CompiledStation, procedure: Procedure) -> Rehearsal:
    """Have the automatic staff work a procedure by itself."""
    scenario, seen = scenario_for(procedure), Rehearsal()
    try:
        check_scenario(station, scenario)
    except WordingError:
        return seen
    simulation = Simulation(station, scenario, start=False)
    while not simulation.done and (due := simulation.next_due()) is not None and due <= OVERTIME:
        before = simulation.engine.values[:]
        simulation.advance(due)
        after = simulation.engine.values[:]
        for event in simulation.take_events():
            left = (step for step in procedure.steps if step not in seen.states)
            given = event.data["command"] if event.kind == Kind.ACTION else ""
            if step := next((step for step in left if str(step.command) == given), None):
                seen.states[step] = before, after
        for lane in (lane for train in simulation.trains.values() for lane in train.lanes):
            seen.road.setdefault(lane, after)
    return seen


def held_with(station: CompiledStation, fixed: Iterable[int], values: Sequence[int]) -> Held:
    """All that no hand can move for as long as the `fixed` variables keep their values.

    A lever that is held holds others in turn. Nothing counts that a train or a relay can change.
    """
    held = {var: values[var] for var in fixed}
    movers, guarded = _hand_moves(station)
    news = list(held)
    for known in news:
        for var in guarded.get(known, ()):
            if var in held:
                continue
            trial = held | {var: values[var]}
            moves = (action for action, to in movers[var] if to != values[var])
            if all(_is_barred(action, trial) for action in moves):
                held[var] = values[var]
                news.append(var)
    return held


def _is_barred(action: Action, held: Held) -> bool:
    conditions = (action.start, *(term.expr for term in action.terms))
    return any(is_ruled_out(condition, held) for condition in conditions)


def is_ruled_out(condition: Expr, held: Held) -> bool:
    return not variables(condition).isdisjoint(held) and substitute(condition, held) == FALSE


@lru_cache(maxsize=16)
def _hand_moves(
    station: CompiledStation,
) -> tuple[dict[int, list[tuple[Action, int]]], dict[int, list[int]]]:
    """The actions that set each variable, and for each variable those whose guards read it."""
    model = station.model
    automatic = {effect.var for rule in model.rules for effect in rule.effects} | model.inputs
    movers: dict[int, list[tuple[Action, int]]] = {}
    guarded: dict[int, dict[int, None]] = {}
    for action in model.actions:
        reads = variables(action.guard)
        for effect in (effect for effect in action.effects if effect.var not in automatic):
            movers.setdefault(effect.var, []).append((action, effect.value))
            for var in reads:
                guarded.setdefault(var, {})[effect.var] = None
    return movers, {var: list(moved) for var, moved in guarded.items()}


@lru_cache(maxsize=16)
def causes(station: CompiledStation) -> dict[int, frozenset[int]]:
    """For each variable that the apparatus changes by itself, the variables that it follows."""
    found: dict[int, frozenset[int]] = {}
    for rule in (*station.model.rules, *station.model.timed):
        for effect in rule.effects:
            reads = variables(rule.when) | variables(effect.when)
            found[effect.var] = found.get(effect.var, frozenset()) | reads
    return found


def thrown_by(station: CompiledStation, moved: set[int]) -> list[Part]:
    """The points that follow these variables."""
    follows, every = causes(station), station.parts.of_kind(PartKind.WISSEL, "")
    return [p for p in every if not moved.isdisjoint(follows.get(p.var.index, ()))]
