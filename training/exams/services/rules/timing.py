"""The one clock of an attempt, which its paper and its practical tasks both follow.

It stands still while the candidate can do nothing: during an outage, while the server keeps them
waiting, and while an instructor holds their task. An outage is a time in which no web server could
reach the database. Nothing else is one, for a web server takes answers and moves an exam's trains
without worker or broker.

When the wall clock is set back, every moment of the attempts under way goes back with it.
"""

from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Coalesce
from django.utils import timezone

from project.db.prepared import first, prepared
from training.exams.models import Attempt, Cause, Outage, Pulse
from training.runs.models import Hold, Run, Status
from training.runs.services.turn import clock

# An answer that is on its way at the deadline still counts.
GRACE = timedelta(seconds=10)
PULSE_SECONDS = 2
# A pulse missed for longer than this is an outage.
SILENCE = timedelta(seconds=8)
_LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)


@dataclass(frozen=True)
class Stop:
    """A time in which the clock stood still. One that `lasts` ends now, for the present."""

    cause: str
    began_at: datetime
    ended_at: datetime
    lasts: bool = False

    @property
    def label(self) -> str:
        return str(Cause(self.cause).label)

    @property
    def length(self) -> timedelta:
        return self.ended_at - self.began_at


@dataclass(frozen=True)
class Reading:
    """The clock at one moment. `counted` are the stops for which the deadline has moved."""

    now: datetime
    deadline: datetime | None
    counted: list[Stop]
    held_since: datetime | None

    @property
    def credit(self) -> timedelta:
        return sum((stop.length for stop in self.counted), timedelta())

    @property
    def left(self) -> timedelta | None:
        """Negative after the deadline."""
        return None if self.deadline is None else self.deadline - self.now

    @property
    def seconds_left(self) -> float | None:
        return None if self.left is None else max(0.0, self.left.total_seconds())

    @property
    def overdue(self) -> bool:
        return self.left is not None and self.left < -GRACE


def read(attempt: Attempt) -> Reading:
    """Read the clock of an attempt under way, allowing for stops that its row does not hold yet."""
    now, counted = timezone.now(), list[Stop]()
    deadline = attempt.deadline and attempt.deadline - attempt.credit
    recorded, reached = stops(attempt, now), attempt.reopened_at or _LONG_AGO
    for stop in recorded:
        # An outage during a pause is given back once.
        stop = replace(stop, began_at=max(stop.began_at, reached))
        if stop.length > timedelta() and (not deadline or stop.began_at <= deadline + GRACE):
            counted.append(stop)
            deadline, reached = deadline and deadline + stop.length, stop.ended_at
    held = (stop.began_at for stop in recorded if stop.lasts and stop.cause == Cause.PAUSE)
    return Reading(now, deadline, counted, next(held, None))


def stops(attempt: Attempt, now: datetime) -> list[Stop]:
    """Every outage and pause of the attempt, in order."""
    # The pulse before the outages: one that is recorded in between is then seen, not missed.
    pulse = _pulse() if attempt.open else now
    found = [Stop(*row) for row in _outages(attempt)]
    for began, ended in _holds(attempt):
        found.append(Stop(Cause.PAUSE, began, ended or max(began, now), ended is None))
    if silent_since := _silent_since(attempt, pulse, now):
        found.append(Stop(Cause.SERVER, silent_since, now, True))
    return sorted(found, key=lambda stop: stop.began_at)


@prepared
def _outages(attempt: Attempt) -> QuerySet[Outage, tuple[str, datetime, datetime]]:
    return Outage.objects.filter(attempt=attempt).values_list("cause", "began_at", "ended_at")


@prepared
def _holds(attempt: Attempt) -> QuerySet[Hold, tuple[datetime, datetime | None]]:
    holds = Hold.objects.filter(run__response__attempt=attempt)
    return holds.values_list("began_at", Coalesce("ended_at", "run__finished_at"))


def update_deadline(attempt: Attempt) -> Reading:
    """Bring `deadline` and `credit` up to date, without saving them."""
    reading = read(attempt)
    attempt.deadline, attempt.credit = reading.deadline, reading.credit
    return reading


def save_deadline(attempt: Attempt) -> Reading:
    """Bring `deadline` and `credit` up to date and save them. The caller holds the lock."""
    reading = update_deadline(attempt)
    attempt.save(update_fields=["credit", "deadline"])
    return reading


@transaction.atomic
def write_pulse() -> None:
    """Note that the server works, and give back the time during which it did not.

    It locks attempts, so the caller holds none.
    """
    pulse, _made = Pulse.objects.select_for_update().get_or_create(pk=1, defaults={"at": _LONG_AGO})
    now = timezone.now()
    if pulse.at - now > SILENCE:
        _move_back(pulse.at - now)
        pulse.at = now
    Pulse.objects.update(at=max(now, pulse.at))
    for attempt in _held_since(pulse.at) if now - pulse.at <= SILENCE else locked(under_way()):
        if since := _silent_since(attempt, pulse.at, now):
            Outage.objects.create(attempt=attempt, began_at=since, ended_at=now)
        save_deadline(attempt)


@prepared
def _held_since(moment: datetime) -> QuerySet[Attempt]:
    """Lock the attempts under way of which a task has been paused since then."""
    lately = Hold.objects.filter(Q(ended_at=None) | Q(ended_at__gte=moment))
    return _locking(under_way().filter(pk__in=lately.values("run__response__attempt")))


def _move_back(step: timedelta) -> None:
    attempts = [attempt.pk for attempt in locked(under_way())]
    tasks = Run.objects.filter(response__attempt__in=attempts)
    runs = [run.pk for run in tasks.select_for_update(of=["self"]).only("pk").order_by("pk")]
    for rows, names in (
        (Attempt.objects.filter(pk__in=attempts), ("started_at", "reopened_at", "deadline")),
        (Outage.objects.filter(attempt__in=attempts), ("began_at", "ended_at")),
        (Run.objects.filter(pk__in=runs), ("started_at", "finished_at", *clock.MOMENTS)),
        (Hold.objects.filter(run__in=runs), ("began_at", "ended_at")),
    ):
        rows.update(**{name: F(name) - step for name in names})


def give_back(attempt: Attempt, time: timedelta) -> None:
    """Give an attempt lost time back.

    For a loss of which only the length is known. The caller holds the attempt's lock.
    """
    ended = min([attempt.started_at, *attempt.outages.values_list("began_at", flat=True)])
    attempt.outages.create(cause=Cause.EARLIER, began_at=ended - time, ended_at=ended)
    save_deadline(attempt)


def give_back_delay(user_id: int, delay: timedelta) -> None:
    """Stop a candidate's clock for the time that the server has just kept them waiting."""
    now, theirs = timezone.now(), timed().filter(user=user_id)
    if not theirs.exists():
        return
    with transaction.atomic():
        for attempt in locked(theirs):
            began = max(now - delay, attempt.started_at)
            # Requests that wait together make one stop.
            joined = attempt.outages.filter(cause=Cause.BUSY, ended_at__gte=began)
            spans = [(began, now), *joined.values_list("began_at", "ended_at")]
            joined.delete()
            began, ended = min(span[0] for span in spans), max(span[1] for span in spans)
            attempt.outages.create(cause=Cause.BUSY, began_at=began, ended_at=ended)
            save_deadline(attempt)


def write_pulse_if_due() -> None:
    """Write the pulse, unless another process has just done so."""
    if not -SILENCE <= timezone.now() - _pulse() < timedelta(seconds=PULSE_SECONDS):
        write_pulse()


def follow_wall_clock() -> None:
    """Call this before an attempt opens, or it would be moved back with the earlier ones."""
    if _pulse() - timezone.now() > SILENCE:
        write_pulse()


def any_under_way() -> bool:
    return under_way().exists()


def under_way() -> QuerySet[Attempt]:
    return Attempt.objects.filter(submitted_at=None)


def timed() -> QuerySet[Attempt]:
    return under_way().filter(deadline__isnull=False)


def locked(attempts: QuerySet[Attempt]) -> list[Attempt]:
    """Lock these attempts.

    Always in the same order, so that two who lock a whole class do not wait for each other.
    """
    return list(_locking(attempts))


def _locking(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    return attempts.select_for_update(of=["self"]).order_by("pk")


def time_left(attempt: Attempt) -> timedelta | None:
    return read(attempt).left if attempt.open and attempt.deadline else None


def seconds_left(attempt: Attempt) -> float | None:
    return read(attempt).seconds_left if attempt.open and attempt.deadline else None


def overdue(attempt: Attempt) -> bool:
    if attempt.deadline is None or timezone.now() <= attempt.deadline + GRACE:
        return False
    return attempt.open and read(attempt).overdue


def task_deadline(attempt: Attempt, milliseconds: int) -> datetime:
    """When a task with this much time to go ends, if the clock does not stop before then."""
    own, left = timedelta(milliseconds=milliseconds), time_left(attempt)
    return timezone.now() + (own if left is None else min(own, left))


def live_runs(attempt: Attempt) -> list[Run]:
    """Lock and return the attempt's live runs. The attempt itself is locked first."""
    runs = Run.objects.filter(response__attempt=attempt, status=Status.LIVE)
    return list(runs.select_for_update(of=["self"]))


def _pulse() -> datetime:
    return first(_pulses()) or _LONG_AGO


@prepared
def _pulses() -> QuerySet[Pulse, datetime]:
    return Pulse.objects.values_list("at", flat=True)


def _silent_since(attempt: Attempt, pulse: datetime, now: datetime) -> datetime | None:
    # No pulse is taken while nobody sits an exam, and that silence was no outage.
    since = max(pulse, attempt.reopened_at or attempt.started_at)
    return since if now - since > SILENCE else None
