"""Runs by the clock, as the simulator makes them: hands take no time, and timers their own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import inf

from stations.proof.search.traces import Trace
from stations.proof.system.dangers import Danger
from stations.proof.system.moves import Move
from stations.proof.system.transitions import State, System, first_danger_met

MAX_TICKS = 50
"""Timers may set each other off for ever."""


@dataclass(frozen=True, slots=True)
class Moment:
    """A state of a timed run, with the moves that led to it.

    `left` has the milliseconds that each running timer has to go.
    """

    state: State
    moves: tuple[Move, ...]
    left: Mapping[Move, int]


class DangerMet(Exception):
    """Ends a timed run at the move that meets a danger."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace


class Clock:
    """Makes moves and lets timers run out. It raises `DangerMet` at the first of the dangers."""

    def __init__(self, system: System, timers: Sequence[Move], dangers: Sequence[Danger]) -> None:
        self.system, self.timers, self.dangers = system, timers, dangers
        self.start = self._moment(system.initial, (), {})

    def _moment(self, state: State, moves: tuple[Move, ...], left: Mapping[Move, int]) -> Moment:
        running = (timer for timer in self.timers if self.system.allows(state, timer))
        return Moment(state, moves, {timer: left.get(timer, timer.delay) for timer in running})

    def make(self, at: Moment, move: Move) -> Moment:
        state, moves = self.system.step(at.state, move), (*at.moves, move)
        if danger := first_danger_met(self.dangers, at.state, state):
            raise DangerMet(Trace(moves, danger))
        return self._moment(state, moves, {t: ms for t, ms in at.left.items() if t is not move})

    def tick(self, at: Moment) -> Moment:
        """Let the next timer run out, and any that are due at the same instant."""
        passed = min(at.left.values())
        at = Moment(at.state, at.moves, {timer: ms - passed for timer, ms in at.left.items()})
        while due := next((timer for timer, ms in at.left.items() if not ms), None):
            at = self.make(at, due)
        return at

    def wait(self, at: Moment, under: float = inf, *, until: Move | None = None) -> Moment:
        """Wait while a timer of `under` so many ms runs, or `until` a move can be made."""
        for _ in range(MAX_TICKS):
            if all(timer.delay >= under for timer in at.left):
                break
            if until and self.system.allows(at.state, until):
                break
            at = self.tick(at)
        return at
