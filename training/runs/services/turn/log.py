"""Reading what a run has recorded."""

from training.runs.models import Run
from training.simulation.events import Event
from training.simulation.replay import replay
from training.simulation.simulation import Simulation

RECENT_BATCHES = 300


def events_of(run: Run) -> list[Event]:
    """Every recorded event. Those of a finished run end with what was left undone."""
    batches = run.batches.order_by("first").values_list("events", flat=True)
    return [Event(*row) for batch in batches for row in batch]


def recent_events(run: Run) -> list[tuple[int, Event]]:
    """The latest events with their numbers, and none newer than this reading of the run."""
    batches = run.batches.filter(first__lt=run.event_count).order_by("-first")
    latest = batches.values_list("first", "events")[:RECENT_BATCHES]
    return [
        (number, Event(*row))
        for first, rows in reversed(list(latest))
        for number, row in enumerate(rows[: run.event_count - first], first)
    ]


def commands_of(run: Run) -> list[tuple[int, str]]:
    return list(run.commands.values_list("time", "text"))


def replayed(run: Run, until: int | None = None) -> tuple[Simulation, list[Event]]:
    """The run worked again by today's simulation, up to and including a moment."""
    end = run.time if until is None else min(until, run.time)
    commands = [(time, text) for time, text in commands_of(run) if time <= end]
    return replay(run.station, run.spec, run.seed, commands, end)
