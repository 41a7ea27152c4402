"""The lines with which a drill holds timers back. In the proof they take as long as they like."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from stations.proof.search.realistic_runs import RealisticRules
from stations.proof.system.moves import AT_ONCE, Move, MoveKind
from stations.proof.system.transitions import State


def timer_orders(realism: RealisticRules, moves: Sequence[Move]) -> dict[int, list[str]]:
    """The drill's `halt` and `resume` lines, by the place in the run where they are due."""
    system, orders, held = realism.system, {}, set[str]()
    states = list(system.states(moves))

    def name(timer: Move) -> str:
        return system.timer_target(timer)[0].full_name

    for spell in _waiting_periods(realism, moves, states):
        due = {name(moves[index]) for index in spell if moves[index].doing is MoveKind.TIMER}
        running = {name(t) for i in spell for t in realism.timers if system.allows(states[i], t)}
        orders[spell[0]] = [f"halt {part}" for part in sorted(running - due - held)]
        orders[spell[0]] += [f"resume {part}" for part in sorted(due & held)]
        held = (held | running) - due
    return orders


def _waiting_periods(
    realism: RealisticRules, moves: Sequence[Move], states: list[State]
) -> Iterator[list[int]]:
    """Group the moves that take time. Timers in a row go together if their own order will do."""
    system = realism.system
    for timed, group in groupby(range(len(moves)), lambda i: moves[i].doing is MoveKind.TIMER):
        row = [index for index in group if moves[index].doing not in AT_ONCE]
        if timed:
            state, fired = states[row[0]], {moves[index] for index in row}
            own = [t for t in realism.timers if t in fired and system.allows(state, t)]
            for timer in sorted(own, key=lambda timer: timer.delay):
                state = system.step(state, timer) if system.allows(state, timer) else state
            if state == states[row[-1] + 1]:
                yield row
                continue
        yield from ([index] for index in row)
