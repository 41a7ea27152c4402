"""Cuts out a slice of a station's moves to search, when the whole is too slow.

Leaving moves out can hide an accident but never make one, so only what is found here counts.
"""

from collections.abc import Iterable, Iterator, Sequence

from stations.interlocking.logic import All, Expr
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.transitions import System


def conjuncts(exprs: Iterable[Expr]) -> Iterator[Expr]:
    for expr in exprs:
        yield from expr.terms if isinstance(expr, All) else (expr,)


def slice_around(
    system: System, runs: Sequence[Sequence[Move]], every: Iterable[Move]
) -> list[Move]:
    """These moves, the timers, and all else that their trains and the parts they stir can do."""
    moves = {move for run in runs for move in run}
    ways = {move.passage for move in moves if move.passage}
    ways |= {onward for each in ways for onward in system.traffic.starting.get(each.way.end, ())}
    stirred = {move.action.part for move in moves if move.action and move.action.moves}
    for state in {state for run in runs for state in system.states(run)}:
        changed = zip(system.vars, state, system.initial, strict=True)
        stirred.update(var.part for var, value, normal in changed if value != normal)
    return [
        move
        for move in every
        if move in moves
        or move.doing is MoveKind.TIMER
        or (move.passage in ways and move.doing is not MoveKind.TURN)
        or (move.action and move.action.part in stirred)
    ]
