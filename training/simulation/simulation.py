"""The kernel: it owns the clock, takes events in a fixed order, and lets things settle."""

from contextlib import suppress

from stations.interlocking.errors import WordingError
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.procedures.commands import ParsedCommand, parse_command
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.simulation import acting, agenda, directives, staff, undone_work
from training.simulation.acting import Outcome
from training.simulation.events import Event, Kind
from training.simulation.hints.advice import advise
from training.simulation.movement import arrivals
from training.simulation.movement.traffic import drive, move
from training.simulation.procedures import progress
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World

MAX_SKIPPED = 2000
_NOTICED = (Kind.TRAIN, Kind.BELL, Kind.INCIDENT, Kind.REPAIR)


class Simulation(World):
    """State is a function of the station, the scenario, the seed and the timed commands.

    Nothing is decided between events, so it makes no difference how `advance` is chopped up.
    """

    def __init__(
        self, station: CompiledStation, scenario: ScenarioSpec, seed: int = 0, *, start: bool = True
    ) -> None:
        super().__init__(station, scenario, seed)
        self.agenda = agenda.agenda_of(scenario)
        if start:
            self.advance(0)

    def next_due(self) -> int | None:
        """When something next happens by itself."""
        times = [train.due for train in self.trains.values() if train.due is not None]
        if self.engine.timers:
            times += self.engine.timers.values()
        for job in self.jobs:
            if job.due:
                times += job.due.values()
        if self.fitters:
            times += self.fitters.values()
        if self.tidying:
            times += [due for due in self.tidying.values() if due is not None]
        if self.agenda_at < len(self.agenda):
            times.append(self.agenda[self.agenda_at].time)
        return min(times) if times else None

    def advance(self, to: int) -> int | None:
        """Run on to this moment, and return `next_due`."""
        while (due := self.next_due()) is not None and due <= to:
            self.now = max(self.now, due)
            self._take_event()
            self._settle()
        self.now = max(self.now, to)
        return due

    def skip(self) -> None:
        """Run on to the next thing that the people at the played posts would notice, or must do."""
        posts = self.played or self.station.playable
        shown = [
            part.var.index
            for part in self.station.parts
            if part.worked_by in posts or (part.kind is PartKind.LAMPJE and not part.worked_by)
            if not part.spec.hidden
        ]
        before, known, to_do = self.engine.values[:], len(self.events), self._to_do()
        for _ in range(MAX_SKIPPED):
            if (due := self.next_due()) is None:
                return
            waited = sum(train.minutes_held for train in self.trains.values())
            self.advance(due)
            kept_waiting = sum(train.minutes_held for train in self.trains.values()) > waited
            if (now_to_do := self._to_do()) - to_do or (now_to_do and kept_waiting):
                return
            for event in self.events[known:]:
                heard = event.kind == Kind.MESSAGE and event.data["command"].split()[-1] in posts
                if heard or event.kind in _NOTICED:
                    return
            known = len(self.events)
            if any(self.engine.values[var] != before[var] for var in shown):
                return

    def _to_do(self) -> set[tuple[str, str]]:
        hints = (hint for post in self.played for hint in advise(self, post))
        return {(hint.command, hint.train) for hint in hints if hint.command}

    def apply(self, line: str) -> Outcome:
        """Carry out a command or a directive.

        Raises `WordingError`, and changes nothing, if the line makes no sense.
        """
        if directives.is_directive(line):
            directives.apply_directive(self, line)
            outcome = Outcome()
        else:
            outcome = acting.carry_out(self, self.read(line))
        self._settle()
        self.advance(self.now)
        return outcome

    def halt(self, train: Train, where: str) -> None:
        """Tell the driver where to stop, or with nothing that he may go on."""
        train.told_to_halt = where
        drive(self, train)
        self._settle()
        self.advance(self.now)

    def read(self, line: str) -> ParsedCommand:
        command = parse_command(line, self.station.parts)
        if command.post not in self.played:
            raise WordingError(
                f"post {command.post} is not being played", f"post {command.post} werkt automatisch"
            )
        return command

    @property
    def done(self) -> bool:
        """Whether all the work is over, or an accident has put an end to it."""
        if Status.WRECKED in [train.status for train in self.trains.values()]:
            return True
        if self.jobs or not (self.scenario.trains or self.scenario.tasks):
            return False
        return all(
            isinstance(item.spec, FaultSpec) for item in self.agenda[self.agenda_at :]
        ) and all(train.status == Status.ARRIVED for train in self.trains.values())

    def take_events(self) -> list[Event]:
        events, self.events = self.events, []
        return events

    def closing_events(self) -> list[Event]:
        """The events that would end the log if the run ended now. Changes nothing."""
        return undone_work.undone(self, self.agenda[self.agenda_at :])

    def _take_event(self) -> None:
        now = self.now
        if (timer := self.engine.next_timer()) and timer[0] <= now:
            return self.engine.expire(timer[1], now)
        for train in self.trains.values():
            if train.due is not None and train.due <= now:
                return move(self, train)
        if self.agenda_at < len(self.agenda) and self.agenda[self.agenda_at].time <= now:
            self.agenda_at += 1
            # An extra train may have taken the number, or the last place, of a booked one.
            with suppress(WordingError):
                agenda.bring_about(self, self.agenda[self.agenda_at - 1])
            return None
        for part in sorted(self.fitters) if self.fitters else ():
            if self.fitters[part] <= now:
                return agenda.repair(self, self.station.parts[part])
        for job in self.jobs:
            for post in sorted(job.due) if job.due else ():
                if job.due[post] <= now:
                    return staff.take_scheduled_step(self, job, post)
        post = min(post for post, due in self.tidying.items() if due is not None and due <= now)
        return staff.tidy_up(self, post)

    def _settle(self) -> None:
        engine = self.engine
        while engine.changed or self.stirred:
            changed, engine.changed = engine.changed, set()
            if changed:
                self._react_to_changes(changed)
            self.acting, self.stirred = "", False
            arrivals.admit(self)
            staff.schedule_steps(self)
            progress.forget_finished(self)

    def _react_to_changes(self, changed: set[int]) -> None:
        """Log the bells that begin to ring, and let drivers look again at what they watch."""
        for var in sorted(self.station.bells.keys() & changed):
            if self.engine.values[var]:
                bell = self.station.bells[var]
                self.log(Kind.BELL, bell.post, part=bell.id)
        for train in list(self.trains.values()):
            if not train.watch.isdisjoint(changed):
                drive(self, train)
