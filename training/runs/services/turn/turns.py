"""One change to a locked run: catch up with the clock, do something, save and publish."""

from datetime import datetime
from uuid import uuid4

from django.conf import settings
from django.utils import timezone

from project import broker
from project.accounts.models import User
from stations.language import language
from training.runs import hooks, sql
from training.runs.models import Command, EventBatch, Run, Seat, Status
from training.runs.modes import mode_named
from training.runs.services.turn import channels, clock, log, states
from training.simulation import snapshot
from training.simulation.events import Event

_CHANGING = (
    *("behaviour", "snapshot", "version", "event_count", "command_count"),
    *("time", "clocked_at", "speed", "pause", "pause_at", "due_at", "acted_at", "deadline"),
)


class Turn:
    """The run is not written before `save`. The caller holds the transaction and the run's lock."""

    def __init__(self, run: Run, now: datetime | None = None) -> None:
        self.run = run
        self.simulation = states.simulation_of(run)
        self._values_before = self.simulation.engine.values[:]
        self._commands: list[Command] = []
        self._finishing = False
        self._notice = False
        clock.catch_up(run, now or timezone.now())
        self.simulation.advance(run.time)

    def apply(self, line: str, actor: User | None, key: str = "") -> Command:
        """Put a line to the simulation, and log it.

        Raises WordingError, and changes nothing, if the line makes no sense.
        """
        outcome = self.simulation.apply(line)
        command = Command(
            run=self.run,
            number=self.run.command_count,
            key=key or uuid4().hex,
            time=self.run.time,
            text=line,
            actor=actor,
            accepted=outcome.accepted,
            refusals=[
                {
                    "parts": list(term.parts),
                    "reason": {"nl": term.reason.nl, "en": term.reason.en},
                    "clause": term.source.clause,
                }
                for term in outcome.refusals
            ],
        )
        self.run.command_count += 1
        self._commands.append(command)
        return command

    def set_away(self, seat: Seat, away: bool) -> None:
        """Hand a seat's posts to the automatic staff, or back. The seat is saved at once."""
        for post in seat.posts:
            if (post in self.simulation.played) == away:
                self.apply(f"{'handover' if away else 'takeover'} {post}", None)
        seat.away, seat.absent_since = away, None
        seat.save()
        self.notify()

    def notify(self) -> None:
        """Tell the open pages that something beside the simulation has changed."""
        self._notice = True

    def skip(self) -> None:
        if self.run.pause_at is None:
            self.simulation.skip()
        else:
            self.simulation.advance(self.run.pause_at)
        self.run.time = self.simulation.now
        clock.pause_if_due(self.run)

    def finish(self) -> None:
        self._finishing = True
        self.run.status = Status.FINISHED
        self.run.finished_at = self.run.clocked_at

    def save(self) -> states.State:
        """Write the run and publish the change, which is returned as a partial state."""
        run = self.run
        events = self.simulation.take_events()
        first = run.event_count
        run.event_count += len(events)
        run.version += 1
        run.snapshot, run.behaviour = snapshot.snapshot(self.simulation), snapshot.BEHAVIOUR
        run.due_at = clock.next_visit(run, self.simulation.next_due())
        changes = self._changes(list(enumerate(events, first)))
        for command in self._commands:
            sql.insert(command)
        if events:
            sql.insert(EventBatch(run_id=run.pk, first=first, events=events))
        if self._finishing:
            self._close()
        else:
            sql.update(run, _CHANGING)
        broker.publish_all({channels.of_run(run.pk, code): changes[code] for code in changes})
        return changes.get(language(), changes[settings.LANGUAGE_CODE])

    def _changes(self, events: list[tuple[int, Event]]) -> dict[str, states.State]:
        state = states.describe(self.run, self.simulation, self._values_before)
        state.update(full=False, since=self.run.version - 1)
        if self._notice:
            state["notice"] = self.run.version
        return {
            code: {**state, "log": states.worded(self.run, events, code)}
            for code, _name in settings.LANGUAGES
        }

    def _close(self) -> None:
        run = self.run
        events = log.events_of(run) + self.simulation.closing_events()
        run.batches.all().delete()
        EventBatch.objects.create(run=run, first=0, events=events)
        run.save(update_fields=[*_CHANGING, "status", "finished_at"])
        if mode_named(run.mode).graded:
            run.seats.update(grade_due_at=run.finished_at)
        hooks.finished.call(run)
