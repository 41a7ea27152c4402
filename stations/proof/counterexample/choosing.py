"""Chooses the run that a drill acts out, and makes it short."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from stations.interlocking.logic import FALSE, all_of
from stations.proof.counterexample.shortening import (
    shortest,
    without_needless_moves,
    without_needless_turns,
)
from stations.proof.limits import GaveUp
from stations.proof.search.prover import Prover
from stations.proof.search.realistic_runs import STOCK, RealisticRules
from stations.proof.search.slicing import conjuncts
from stations.proof.search.traces import Trace, run_to_danger
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import AT_ONCE, Move, MoveKind

UNROLLED_MOVES = 15_000
MAX_MOVES = 500
"""Timers may set each other off for ever."""


@dataclass(frozen=True, slots=True)
class ChosenRun:
    """A run to a danger, with the rules under which the simulator can act it out.

    Unless the run goes `by_the_clock`, its drill has to hold some timers back.
    """

    trace: Trace
    realism: RealisticRules
    by_the_clock: bool

    def run(self, moves: Sequence[Move], dangers: Sequence[Danger]) -> Trace | None:
        """Make other moves under the same rules. None if they meet none of the dangers."""
        if self.by_the_clock:
            return self.realism.act_out(moves, dangers)
        return run_to_danger(self.realism.system, filter(self.realism.suits, moves), dangers)


def choose_run(prover: Prover, trace: Trace, *, thorough: bool) -> ChosenRun:
    """Turn a counterexample into a short run that the simulator can act out.

    Running out of time here costs only polish: the verdict stands.
    """
    if trace.danger.promise:
        trace = replace(trace, moves=tuple(map(_breach_or_not, trace.moves)))
    chosen = _most_realistic(prover.corner or prover, trace, thorough=thorough)
    trace = without_needless_turns(
        without_needless_moves(chosen.trace, chosen.run), chosen.run, prover.system.moves
    )
    with suppress(GaveUp):
        for checker in _provers_for_shortening(prover, trace) if thorough else ():
            shorter = shortest(checker, trace)
            found = chosen.run(shorter.moves, [shorter.danger])
            trace = found if found and len(found.moves) < len(trace.moves) else trace
    trace = _with_trains_formed_first(chosen, trace)
    return replace(
        chosen, trace=trace if chosen.by_the_clock else _with_timers_first(chosen, trace)
    )


def _breach_or_not(move: Move) -> Move:
    """The move whether or not it breaks a rule, so that what made it a breach can be left out."""
    if move.breach == FALSE:
        return move
    breach = set(conjuncts([move.breach]))
    return replace(move, guard=all_of(c for c in conjuncts([move.guard]) if c not in breach))


def _most_realistic(prover: Prover, trace: Trace, *, thorough: bool) -> ChosenRun:
    """A run to the danger by the clock if there is one, and else with one kind of train."""
    if found := _by_the_clock(prover, trace):
        return found
    loose = [RealisticRules(prover.system, stock, frozenset(), patient=False) for stock in STOCK]
    best = ChosenRun(trace, prover.realisms[0], by_the_clock=False)
    with suppress(GaveUp):
        own = ((trace, each) for each in loose if all(map(each.suits, trace.moves)))
        others = (
            (run, each) for each in loose if (run := prover.find_realistic_run(each, trace.danger))
        )
        run, realism = next(own, None) or next(others, (trace, loose[0]))
        timed = next(each for each in prover.realisms if each.stock == realism.stock)
        best = ChosenRun(run, timed, by_the_clock=False)
        if run is not trace and (found := _by_the_clock(prover, run)):
            return found
        for each in prover.realisms if thorough else ():
            if (other := prover.find_realistic_run(each, trace.danger)) and (
                found := _by_the_clock(prover, other)
            ):
                return found
    return best


def _by_the_clock(prover: Prover, trace: Trace) -> ChosenRun | None:
    """Replay a run with real timers. None if it then misses its danger.

    It is tried as it is, and then with no more waiting than each move needs.
    """
    for moves in (trace.moves, [move for move in trace.moves if move.doing is not MoveKind.TIMER]):
        for realism in prover.realisms:
            if acted := realism.act_out(moves, [trace.danger]):
                return ChosenRun(acted, realism, by_the_clock=True)
    return None


def _with_trains_formed_first(chosen: ChosenRun, trace: Trace) -> Trace:
    """Form a train before its signal is cleared, if an earlier train has passed that signal.

    The simulator would take it for one that is still clear behind the earlier train.
    """
    for index, move in enumerate(trace.moves):
        mast = move.passage.way.end.mast if move.passage and move.doing is MoveKind.FORM else None
        earlier = trace.moves[:index]
        if mast and any(each.passage and each.passage.way.mast is mast for each in earlier):
            since = max(n for n, each in enumerate(earlier) if each.doing not in AT_ONCE)
            states = enumerate(chosen.realism.system.states(earlier))
            at_stop = [n for n, state in states if n > since and mast.aspect(state) == "stop"]
            for place in at_stop[-1:]:
                moves = [*earlier[:place], move, *earlier[place:], *trace.moves[index + 1 :]]
                trace = chosen.run(moves, [trace.danger]) or trace
    return trace


def _with_timers_first(chosen: ChosenRun, trace: Trace) -> Trace:
    """Let every timer run out before time passes for anything else, if the accident survives it."""
    system, index = chosen.realism.system, 0
    timers = sorted(chosen.realism.timers, key=lambda timer: timer.delay)
    while index < min(len(trace.moves), MAX_MOVES):
        head, tail = trace.moves[:index], trace.moves[index:]
        if tail[0].doing not in AT_ONCE:
            *_, state = system.states(head)
            running = (timer for timer in timers if system.allows(state, timer))
            sooner = (chosen.run([*head, timer, *tail], [trace.danger]) for timer in running)
            trace = next(filter(None, sooner), trace)
        index += 1
    return trace


def _provers_for_shortening(prover: Prover, trace: Trace) -> Iterator[Prover]:
    """Where to look for a shorter run: among its own moves, and in a small station among all."""
    own = replace(prover.system, moves=list(dict.fromkeys(trace.moves)))
    yield Prover(own, prover.deadline)
    if len(prover.encoding.moves) * len(trace.moves) <= UNROLLED_MOVES:
        yield prover
