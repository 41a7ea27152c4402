"""The clock of an attempt. It is the server's, and it stands still while the server is down."""

from datetime import UTC, datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from training.exams.models import Attempt, Exam, Pulse
from training.exams.terms import terms_of
from training.questions.practicals import MINUTE
from training.runs.models import Run, Status
from training.runs.turns import Turn

# An answer that is on its way at the deadline still counts.
GRACE = timedelta(seconds=10)
PULSE_SECONDS = 2
# A pulse missed for longer than this is an outage.
SILENCE = timedelta(seconds=8)
_LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)


@transaction.atomic
def beat() -> None:
    """Note that the server works, and give back the time during which it did not."""
    now = timezone.now()
    pulse, _made = Pulse.objects.select_for_update().get_or_create(pk=1, defaults={"at": _LONG_AGO})
    if now - pulse.at > SILENCE:
        for attempt in timed().select_for_update():
            if attempt.deadline and (lost := _lost(attempt, pulse.at, now)):
                give_back(attempt, lost)
    Pulse.objects.update(at=max(now, pulse.at))


def timed() -> QuerySet[Attempt]:
    return Attempt.objects.filter(submitted_at=None, deadline__isnull=False)


def give_back(attempt: Attempt, time: timedelta) -> None:
    attempt.credit += time
    attempt.deadline = attempt.deadline and attempt.deadline + time
    attempt.save(update_fields=["credit", "deadline"])


def time_left(attempt: Attempt) -> timedelta | None:
    """Negative after the deadline. It allows for an outage that no worker has noticed yet."""
    if attempt.deadline is None or not attempt.open:
        return None
    now, pulse = timezone.now(), Pulse.objects.values_list("at", flat=True).first()
    return attempt.deadline + _lost(attempt, pulse or _LONG_AGO, now) - now


def seconds_left(attempt: Attempt) -> float | None:
    left = time_left(attempt)
    return None if left is None else max(0.0, left.total_seconds())


def overdue(attempt: Attempt) -> bool:
    if attempt.deadline is None or timezone.now() <= attempt.deadline + GRACE:
        return False
    left = time_left(attempt)
    return left is not None and left < -GRACE


def task_deadline(attempt: Attempt, milliseconds: int) -> datetime:
    own, left = timedelta(milliseconds=milliseconds), time_left(attempt)
    return timezone.now() + (own if left is None else min(own, left))


def reschedule(exam: Exam, user_id: int | None = None) -> None:
    """Bring the attempts under way, and their practical tasks, in line with changed terms."""
    if not timed().exists():
        # No pulse is taken while nothing is timed, and that silence was no outage.
        Pulse.objects.update_or_create(pk=1, defaults={"at": timezone.now()})
    attempts = exam.attempts.filter(submitted_at=None).select_for_update()
    for attempt in attempts.filter(user=user_id) if user_id else attempts:
        terms = terms_of(exam, attempt.user_id)
        attempt.deadline = terms.deadline(attempt)
        attempt.save(update_fields=["deadline"])
        for run in live_runs(attempt):
            if task := run.response.version.item.practical:
                turn = Turn(run)
                run.time_limit = round(task.minutes * MINUTE * terms.task_factor(task.minutes))
                run.deadline = task_deadline(attempt, run.time_limit - run.time)
                run.save(update_fields=["time_limit"])
                turn.save()


def live_runs(attempt: Attempt) -> list[Run]:
    """Locked, after the attempt itself."""
    runs = Run.objects.filter(response__attempt=attempt, status=Status.LIVE)
    return list(runs.select_for_update(of=["self"]))


def _lost(attempt: Attempt, pulse: datetime, now: datetime) -> timedelta:
    since = max(pulse, attempt.started_at)
    ran = attempt.deadline is not None and since <= attempt.deadline + GRACE
    return now - since if ran and now - since > SILENCE else timedelta()
