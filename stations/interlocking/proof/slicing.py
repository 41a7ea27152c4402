"""A corner of a station in which to look for an accident, when the whole is too slow to search.

Leaving moves out can hide an accident but never make one, so only what is found here counts.
"""

from collections.abc import Iterable, Iterator

from stations.interlocking.logic import All, Expr
from stations.interlocking.proof.moves import Doing, Move


def conjuncts(exprs: Iterable[Expr]) -> Iterator[Expr]:
    for expr in exprs:
        yield from expr.terms if isinstance(expr, All) else (expr,)


def around(used: Iterable[Move], every: Iterable[Move]) -> list[Move]:
    """These moves, all else that their trains and controls can do, and the timers."""
    moves = set(used)
    ways = {move.passage for move in moves if move.passage}
    controls = {move.action.part for move in moves if move.action and move.action.moves}
    return [
        move
        for move in every
        if move in moves
        or move.doing is Doing.TIMER
        or (move.passage in ways and move.doing is not Doing.TURN)
        or (move.action and move.action.part in controls)
    ]
