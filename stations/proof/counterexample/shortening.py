"""Makes a run short enough to read."""

from collections.abc import Callable, Sequence

from stations.proof.invariants.sat import HIGH, LOW, Solver
from stations.proof.search.prover import Prover
from stations.proof.search.traces import Trace
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move, MoveKind

CONFLICTS = 3000
"""The effort spent on showing that there is no shorter run."""

Run = Callable[[list[Move], list[Danger]], Trace | None]


def without_needless_moves(trace: Trace, run: Run) -> Trace:
    """Leave out each move in turn, together with those that cannot be made without it."""
    length = None
    while length != (length := len(trace.moves)):
        for index in reversed(range(length)):
            rest = [move for n, move in enumerate(trace.moves) if n != index]
            shorter = run(rest, [trace.danger])
            if shorter and len(shorter.moves) < len(trace.moves):
                trace = shorter
    return trace


def without_needless_turns(trace: Trace, run: Run, moves: Sequence[Move]) -> Trace:
    """Let a train that is formed only to change ends stand the right way round from the start.

    The simulator lets a train change ends only after a journey.
    """
    formed = {move.passage: move for move in moves if move.doing is MoveKind.FORM}
    for late, turn in enumerate(trace.moves):
        own = [n for n in range(late) if turn.off and trace.moves[n].passage is turn.off]
        if own and trace.moves[own[-1]].doing is MoveKind.FORM and turn.passage in formed:
            rest = [move for n, move in enumerate(trace.moves) if n not in (own[-1], late)]
            for place in (late - 1, own[-1]):
                other = run([*rest[:place], formed[turn.passage], *rest[place:]], [trace.danger])
                if other and len(other.moves) < len(trace.moves):
                    return without_needless_turns(without_needless_moves(other, run), run, moves)
    return trace


def shortest(prover: Prover, trace: Trace) -> Trace:
    """Find the shortest run to the same danger, by bounded model checking of the prover's moves."""
    if len(trace.moves) < 2:
        return trace
    solver = prover.encoding.solver(facts=False)
    choices, meetings = _unroll(prover, solver, trace)
    while (bound := len(trace.moves) - 1) and solver.solve([meetings[bound - 1]], CONFLICTS):
        moves = _moves_in_model(prover.encoding.moves, solver.model(), choices[:bound])
        trace = prover.confirm(moves)
    return trace


def _unroll(prover: Prover, solver: Solver, trace: Trace) -> tuple[list[list[int]], list[int]]:
    """For each step the literals of its move, and one that says it meets the danger."""
    encoding, initial = prover.encoding, prover.system.initial
    meeting = prover.danger_wire(trace.danger)
    own = [
        (wire, prover.settling.next(var)[value], HIGH if value == initial[var] else LOW)
        for var, wires in encoding.state.items()
        for value, wire in enumerate(wires)
        if wire not in (HIGH, LOW)
    ]
    state = {wire: start for wire, _, start in own}
    choices, meetings = [], []
    for _ in range(len(trace.moves) - 1):
        solver.start_copy(state)
        choices.append([solver.of(wire) for wire in encoding.choice])
        meetings.append(solver.of(meeting))
        state = {wire: solver.of(after) for wire, after, _ in own}
    return choices, meetings


def _moves_in_model(moves: list[Move], model: list[int], choices: list[list[int]]) -> list[Move]:
    numbers = (sum((model[bit - 1] > 0) << n for n, bit in enumerate(bits)) for bits in choices)
    return [moves[number] for number in numbers if number < len(moves)]
