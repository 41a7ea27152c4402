"""Picks the run that a drill acts out, and makes it short."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from stations.proof.counterexample.shortening import pruned, shortest, unturned
from stations.proof.limits import GaveUp
from stations.proof.search.prover import Prover
from stations.proof.search.realistic_runs import STOCK, Realism
from stations.proof.search.traces import Trace, traced
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import AT_ONCE, Doing, Move

UNROLLED_MOVES = 15_000
MAX_MOVES = 500
"""Timers may set each other off for ever."""


@dataclass(frozen=True, slots=True)
class Staging:
    """Unless the run goes `by_the_clock`, its drill has to hold some timers back."""

    trace: Trace
    realism: Realism
    by_the_clock: bool

    def run(self, moves: Sequence[Move], dangers: Sequence[Danger]) -> Trace | None:
        if self.by_the_clock:
            return self.realism.acted_out(moves, dangers)
        return traced(self.realism.system, filter(self.realism.suits, moves), dangers)


def staged(prover: Prover, trace: Trace, *, thorough: bool) -> Staging:
    """Running out of time here costs only polish: the verdict stands."""
    staging = _chosen(prover.corner or prover, trace, thorough=thorough)
    trace = unturned(pruned(staging.trace, staging.run), staging.run, prover.system.moves)
    with suppress(GaveUp):
        for checker in _checkers(prover, trace) if thorough else ():
            shorter = shortest(checker, trace)
            found = staging.run(shorter.moves, [shorter.danger])
            trace = found if found and len(found.moves) < len(trace.moves) else trace
    return replace(staging, trace=trace if staging.by_the_clock else _prompt(staging, trace))


def _chosen(prover: Prover, trace: Trace, *, thorough: bool) -> Staging:
    if found := _clocked(prover, trace):
        return found
    loose = [Realism(prover.system, stock, frozenset(), patient=False) for stock in STOCK]
    best = Staging(trace, prover.realisms[0], by_the_clock=False)
    with suppress(GaveUp):
        own = ((trace, each) for each in loose if all(map(each.suits, trace.moves)))
        others = ((run, each) for each in loose if (run := prover.acted(each, trace.danger)))
        run, realism = next(own, None) or next(others, (trace, loose[0]))
        timed = next(each for each in prover.realisms if each.stock == realism.stock)
        best = Staging(run, timed, by_the_clock=False)
        if run is not trace and (found := _clocked(prover, run)):
            return found
        for each in prover.realisms if thorough else ():
            if (other := prover.acted(each, trace.danger)) and (found := _clocked(prover, other)):
                return found
    return best


def _clocked(prover: Prover, trace: Trace) -> Staging | None:
    """As the run has it, or else with no more waiting than each move needs."""
    for moves in (trace.moves, [move for move in trace.moves if move.doing is not Doing.TIMER]):
        for realism in prover.realisms:
            if acted := realism.acted_out(moves, [trace.danger]):
                return Staging(acted, realism, by_the_clock=True)
    return None


def _prompt(staging: Staging, trace: Trace) -> Trace:
    """Every timer runs out before time passes for anything else, unless the accident needs it."""
    system, index = staging.realism.system, 0
    timers = sorted(staging.realism.timers, key=lambda timer: timer.delay)
    while index < min(len(trace.moves), MAX_MOVES):
        head, tail = trace.moves[:index], trace.moves[index:]
        if tail[0].doing not in AT_ONCE:
            *_, state = system.states(head)
            running = (timer for timer in timers if system.allows(state, timer))
            sooner = (staging.run([*head, timer, *tail], [trace.danger]) for timer in running)
            trace = next(filter(None, sooner), trace)
        index += 1
    return trace


def _checkers(prover: Prover, trace: Trace) -> Iterator[Prover]:
    """A shorter run is looked for among the run's own moves, and in a small station among all."""
    own = replace(prover.system, moves=list(dict.fromkeys(trace.moves)))
    yield Prover(own, prover.deadline)
    if len(prover.encoding.moves) * len(trace.moves) <= UNROLLED_MOVES:
        yield prover
