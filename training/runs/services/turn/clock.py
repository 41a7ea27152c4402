"""How a run's simulated time follows the wall clock."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from training.runs import hooks
from training.runs.models import Pause, Run

MILLISECOND = timedelta(milliseconds=1)
MAX_SPEED = 20
# One person's haste must not run up another's delay.
MAX_SHARED_SPEED = 3
MAX_TIME = 48 * 3600 * 1000
# A running clock is visited at least this often, so that a visit long overdue means an outage.
LONGEST_GAP = timedelta(seconds=5)
GRACE = timedelta(seconds=2)
# A moment further ahead than this was recorded before the wall clock was set back.
SET_BACK = timedelta(seconds=8)
MOMENTS = ("clocked_at", "due_at", "acted_at", "deadline")


@dataclass(frozen=True)
class OuterClock:
    """The clock of what a run is part of: when that ends, and from when to when it stood still."""

    deadline: datetime | None
    stops: Sequence[tuple[datetime, datetime]]


def catch_up(run: Run, now: datetime) -> None:
    """Bring the clock up to now. An outage is neither simulated nor charged to a deadline."""
    outer = hooks.outer_clock.call(run) if run.live else []
    # The owner of an outer clock moves the run's moments back together with its own.
    if not outer and (ahead := run.clocked_at - now) > SET_BACK:
        for name in MOMENTS:
            setattr(run, name, getattr(run, name) and getattr(run, name) - ahead)
    now = max(now, run.clocked_at)
    if outer:
        _follow(run, now, outer[0])
    else:
        _keep_own_time(run, now)
    run.clocked_at = now


def _follow(run: Run, now: datetime, outer: OuterClock) -> None:
    since, until = run.clocked_at, max(min(now, outer.deadline or now), run.clocked_at)
    stood = (min(end, until) - max(start, since) for start, end in outer.stops)
    _add_time(run, until - since - sum((each for each in stood if each > timedelta()), timedelta()))
    own = now + (run.time_limit - run.time) * MILLISECOND / run.speed
    run.deadline = min(own, outer.deadline or own)


def _keep_own_time(run: Run, now: datetime) -> None:
    until = run.due_at if run.due_at and now > run.due_at + GRACE else now
    if run.deadline:
        held = run.pause in (Pause.SUPERVISOR, Pause.FAULT)
        run.deadline += now - (run.clocked_at if held else until)
        until = min(until, max(run.deadline - (now - until), run.clocked_at))
    _add_time(run, until - run.clocked_at)


def _add_time(run: Run, time: timedelta) -> None:
    if not run.pause:
        run.time = max(run.time, min(run.time + time * run.speed // MILLISECOND, _limit(run)))
        pause_if_due(run)


def _limit(run: Run) -> int:
    return run.time_limit if run.pause_at is None else min(run.time_limit, run.pause_at)


def pause_if_due(run: Run) -> None:
    if run.pause_at is not None and run.time >= run.pause_at:
        run.pause, run.pause_at = run.pause or Pause.ASKED, None


def expired(run: Run) -> bool:
    overdue = run.deadline is not None and run.clocked_at >= run.deadline
    return overdue or run.time >= run.time_limit


def next_visit(run: Run, next_event: int | None) -> datetime | None:
    """When the worker is next needed."""
    if not run.live or run.pause == Pause.FAULT or (run.pause and not run.deadline):
        return None
    moments = [run.clocked_at + LONGEST_GAP]
    if run.deadline:
        moments.append(max(run.deadline, run.clocked_at))
    if not run.pause:
        ahead = min(_limit(run), MAX_TIME if next_event is None else next_event) - run.time
        moments.append(run.clocked_at - (-ahead // run.speed) * MILLISECOND)
    return min(moments)


def seconds_left(run: Run) -> float | None:
    if run.deadline is None or not run.live:
        return None
    return max(0.0, (run.deadline - run.clocked_at).total_seconds())


def reading(time: int) -> str:
    """Simulated milliseconds as h:mm:ss."""
    return f"{time // 3_600_000}:{time // 60_000 % 60:02}:{time // 1000 % 60:02}"
