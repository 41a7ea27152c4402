"""Runs that end in a danger."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import System, first_danger_met


@dataclass(frozen=True, slots=True)
class Trace:
    """Moves from the normal position, of which the last meets the danger."""

    moves: tuple[Move, ...]
    danger: Danger


def run_to_danger(system: System, moves: Iterable[Move], dangers: Sequence[Danger]) -> Trace | None:
    """Run the engine up to the first of these dangers, leaving out moves that are not allowed."""
    state, made = system.initial, []
    for move in moves:
        if system.allows(state, move):
            before, state = state, system.step(state, move)
            made.append(move)
            if danger := first_danger_met(dangers, before, state):
                return Trace(tuple(made), danger)
    return None
