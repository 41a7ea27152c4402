"""In a run a timer may take as long as it likes. A drill has to hold it back for that."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from stations.proof.search.realistic_runs import Realism
from stations.proof.system.moves import AT_ONCE, Doing, Move
from stations.proof.system.transitions import State


def timer_orders(realism: Realism, moves: Sequence[Move]) -> dict[int, list[str]]:
    """The drill's lines, by the place in the run where they are due."""
    system, orders, held = realism.system, {}, set[str]()
    states = list(system.states(moves))

    def name(timer: Move) -> str:
        return system.timed(timer)[0].full_name

    for spell in _spells(realism, moves, states):
        due = {name(moves[index]) for index in spell if moves[index].doing is Doing.TIMER}
        running = {name(t) for i in spell for t in realism.timers if system.allows(states[i], t)}
        orders[spell[0]] = [f"halt {part}" for part in sorted(running - due - held)]
        orders[spell[0]] += [f"resume {part}" for part in sorted(due & held)]
        held = (held | running) - due
    return orders


def _spells(realism: Realism, moves: Sequence[Move], states: list[State]) -> Iterator[list[int]]:
    """The moves that take time. Timers in a row are one spell if their own order does as well."""
    system = realism.system
    for timed, group in groupby(range(len(moves)), lambda i: moves[i].doing is Doing.TIMER):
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
