"""What the page, the stream and the API are told about a run."""

from collections.abc import Iterable
from typing import Any

from django.core.exceptions import PermissionDenied
from django.utils import timezone
from django.utils.translation import gettext as _

from stations.interlocking.logic import Values
from stations.language import language
from training.runs.models import Pause, Run
from training.runs.modes import mode_named
from training.runs.permissions import Access
from training.runs.services.turn import clock, log
from training.simulation import journal, snapshot
from training.simulation.events import Event
from training.simulation.simulation import Simulation
from training.simulation.view import view

State = dict[str, Any]
LOG_LINES = 200
SOUNDS = {"message": "bell", "bell": "bell"}


def simulation_of(run: Run) -> Simulation:
    """The simulation as last saved. A snapshot that no longer fits is rebuilt from the log."""
    if not snapshot.fits(run.station, run.snapshot, run.behaviour):
        return log.replayed(run)[0]
    return snapshot.restore(run.station, run.spec, run.seed, run.snapshot)


def simulation_now(run: Run) -> Simulation:
    """The simulation of a live run, brought up to this moment. Nothing is saved."""
    simulation = simulation_of(run)
    clock.catch_up(run, timezone.now())
    simulation.advance(run.time)
    return simulation


def current(run: Run) -> State:
    """The full state now. It saves nothing, so it stops short of the next thing to happen."""
    simulation = simulation_of(run)
    if run.live:
        clock.catch_up(run, timezone.now())
        due = simulation.next_due()
        run.time = run.time if due is None else max(simulation.now, min(run.time, due - 1))
        simulation.advance(run.time)
    lines = worded(run, log.recent_events(run), language())
    return {**describe(run, simulation), "full": True, "log": lines[-LOG_LINES:]}


def past(access: Access, time: int) -> State:
    """The full state at an earlier moment, by replay."""
    if not access.sees_past:
        raise PermissionDenied(_("This run cannot be wound back."))
    run = access.run
    simulation, events = log.replayed(run, time)
    lines = worded(run, enumerate(events), language())
    return {**describe(run, simulation), "full": True, "paused": True, "log": lines[-LOG_LINES:]}


def describe(run: Run, simulation: Simulation, since: Values | None = None) -> State:
    return {
        **view(simulation, since),
        "version": run.version,
        "status": str(run.status),
        "speed": run.speed,
        "paused": bool(run.pause) or not run.live,
        "pause_reason": "" if run.pause == Pause.ASKED else str(run.pause),
        "seconds_left": clock.seconds_left(run),
    }


def worded(run: Run, events: Iterable[tuple[int, Event]], language: str) -> list[State]:
    station, unlogged = run.station, mode_named(run.mode).unlogged
    return [
        {
            "n": number,
            "time": event.time,
            "kind": event.kind,
            "post": event.post,
            "text": text.get(language),
            "sound": SOUNDS.get(event.kind, ""),
        }
        for number, event in events
        if event.kind not in unlogged and (text := journal.line(station, event, run.posts))
    ]
