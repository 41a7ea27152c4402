"""A teaching model's lesson: steps that lead to an accident, or to the lock that prevents it.

Where the learner stands follows from the run's commands. Whether the rest can still be done is
found by doing it in the simulation, so no slip has to be foreseen by whoever writes the steps.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum

from stations.interlocking.errors import WordingError
from stations.interlocking.procedures.commands import ParsedCommand, parse_command
from stations.interlocking.schema.lesson import ExperimentStepSpec
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from training.drills.checks import read_check
from training.drills.stage import Stage
from training.simulation.events import Event, Kind
from training.simulation.simulation import Simulation
from training.study.services.coaching.lesson import lies_so_already
from training.study.services.coaching.tips import Tip

LONGEST_WAIT = 600_000
MAX_COMMANDS = 200
_ACCIDENTS = ("collision", "points-under-train", "crossing-open")
_BYPASSES = ("block-early", "release-misuse")

_WATCH = Text("kijk wat er gebeurt", "watch what happens")
_MEND_TITLE = Text("Eerst even dit", "This first")
_MEND = Text(
    "Er staat iets verkeerd voor deze proef. Zet dat eerst goed, dan kunt u verder.",
    "One thing is in the wrong position. Put it right, and you can carry on.",
)


class Verdict(StrEnum):
    GOING = "going"
    DONE = "done"
    ASTRAY = "astray"
    """Nothing bad has happened, but the steps that are left no longer lead to their end."""
    SPOILT = "spoilt"
    """By another accident than the one intended, or by working round the lock."""


@dataclass(frozen=True, slots=True)
class Standing:
    """`until` is when the wait in hand will be over. `event` is the accident or the mistake."""

    verdict: Verdict
    step: int
    tip: Tip | None = None
    until: int | None = None
    event: Event | None = None


@dataclass(frozen=True)
class Experiment:
    """One go at a teaching model, as it stands at `now`."""

    station: CompiledStation
    scenario: ScenarioSpec
    seed: int
    commands: Sequence[tuple[int, str]]
    now: int

    @property
    def is_done(self) -> bool:
        return self._replayed().is_done

    def standing(self) -> Standing:
        walk = self._replayed()
        at, now = walk.at, walk.simulation.now
        if walk.is_done or walk.mishap:
            verdict = Verdict.DONE if walk.is_done else Verdict.SPOILT
            return Standing(verdict, at, event=walk.accident or walk.mishap)
        if len(self.commands) > MAX_COMMANDS:
            return Standing(Verdict.ASTRAY, at)
        step, moves = walk.step, list(walk.possible_moves())
        walk.take_step()
        until = walk.simulation.now
        if walk.at > at and walk.can_finish():
            return Standing(Verdict.GOING, at, self._tip(step), until if until > now else None)
        for move in moves:
            walk = self._replayed()
            walk.give(str(move))
            if walk.can_finish():
                tip = Tip(move.post, move, move.wording, _MEND, title=_MEND_TITLE)
                return Standing(Verdict.GOING, at, tip)
        return Standing(Verdict.ASTRAY, at)

    def _replayed(self) -> "_Walk":
        walk = _Walk(Simulation(self.station, self.scenario, self.seed))
        for time, line in self.commands[:MAX_COMMANDS]:
            walk.run_to(time)
            # As in any replay: under a later release a train that it names may have gone.
            with suppress(WordingError):
                walk.give(line)
        if len(self.commands) <= MAX_COMMANDS:
            walk.run_to(self.now)
        return walk

    def _tip(self, step: ExperimentStepSpec) -> Tip:
        if not step.do:
            return Tip(self.scenario.posts[0], None, _WATCH, step.say, title=step.title)
        command = parse_command(step.do, self.station.parts)
        return Tip(command.post, command, command.wording, step.say, title=step.title)


class _Walk:
    """A simulation, and the step that it has come to. It stops for good at its end or a mishap."""

    def __init__(self, simulation: Simulation) -> None:
        self.simulation, self.station = simulation, simulation.station
        assert self.station.spec.lesson is not None
        self.steps = self.station.spec.lesson.experiment
        self.stage = Stage(simulation)
        self.at = 0
        self.accident: Event | None = None
        self.mishap: Event | None = None
        self._take_stock()

    @property
    def step(self) -> ExperimentStepSpec:
        return self.steps[self.at]

    @property
    def is_done(self) -> bool:
        return self.at == len(self.steps)

    @property
    def _goes_on(self) -> bool:
        return not (self.is_done or self.mishap)

    def run_to(self, time: int) -> None:
        while self._goes_on and self.stage.step(time):
            self._take_stock()

    def give(self, line: str) -> None:
        if not self._goes_on:
            return
        step, parts = self.step, self.station.parts
        outcome = self.simulation.apply(line)
        self.stage.catch_up()
        if step.do and parse_command(line, parts) == parse_command(step.do, parts):
            if step.refused_by:
                holder = parts.one(step.refused_by, line.split()[0]).part.id
                self.at += any(holder in term.parts for term in outcome.refusals)
            else:
                self.at += outcome.accepted
        self._take_stock()

    def take_step(self) -> None:
        if self.step.do:
            return self.give(self.step.do)
        at, limit = self.at, self.simulation.now + LONGEST_WAIT
        while self.at == at and not self.mishap and self.stage.step(limit):
            self._take_stock()
        return None

    def can_finish(self) -> bool:
        at = -1
        while self._goes_on and self.at > at:
            at = self.at
            self.take_step()
        return self.is_done

    def possible_moves(self) -> Iterator[ParsedCommand]:
        """What the learner can move now, first what goes back to rest. No seal is among it."""
        engine, posts = self.simulation.engine, self.simulation.played
        for action in sorted(self.station.model.actions, key=lambda each: each.outward):
            if action.post in posts and action.verb != "unseal" and engine.allows(action):
                yield ParsedCommand.of(action, self.station.parts)

    def _take_stock(self) -> None:
        events, self.stage.events = self.stage.events, []
        intended = self.steps[-1].accident
        accidents = [e for e in events if e.kind == Kind.INCIDENT and e.data["code"] in _ACCIDENTS]
        bypasses = [e for e in events if e.kind == Kind.BREACH and e.data["code"] in _BYPASSES]
        while not self.is_done and self._is_so_already(self.step):
            self.at += 1
        if accidents and self.at == len(self.steps) - 1 and accidents[0].data["code"] == intended:
            self.at, self.accident = len(self.steps), accidents[0]
        elif mishaps := accidents + bypasses:
            self.at, self.mishap = min(self.at, len(self.steps) - 1), mishaps[0]

    def _is_so_already(self, step: ExperimentStepSpec) -> bool:
        if step.wait:
            trains = [train.number for train in self.simulation.scenario.trains]
            check = read_check(step.wait.split(), self.station, self.simulation.played, trains)
            return check.holds(self.stage)
        if step.accident or step.refused_by:
            return False
        return lies_so_already(parse_command(step.do, self.station.parts), self.simulation.engine)
