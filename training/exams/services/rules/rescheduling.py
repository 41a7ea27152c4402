"""Bringing the attempts under way in line with changed terms."""

from datetime import timedelta
from math import ceil

from django.utils.translation import gettext as _

from project.refusals import Refused
from training.exams.models import Attempt, Exam, Response
from training.exams.services.rules import timing
from training.exams.services.rules.terms import Terms, terms_of
from training.questions.services.practicals import MINUTE
from training.runs.services.turn import clock
from training.runs.services.turn.turns import Turn

# A cut that leaves less than this as good as ends an attempt.
LAST_MINUTES = timedelta(minutes=5)


class EndsAttempts(Refused):
    """The change is possible, but it ends work under way. `cuts` says whose, in words."""

    def __init__(self, cuts: list[str]) -> None:
        super().__init__(" ".join([_("Nothing has been changed."), *cuts]))
        self.cuts = cuts


def reschedule(exam: Exam, user_id: int | None = None, *, end_attempts: bool = True) -> None:
    """Apply changed terms to the attempts under way.

    The caller holds the exam's lock, and a transaction that `EndsAttempts` undoes.
    """
    attempts, cuts = timing.under_way().filter(exam=exam), []
    for attempt in timing.locked(attempts.filter(user=user_id) if user_id else attempts):
        terms, before = terms_of(exam, attempt.user_id), timing.update_deadline(attempt).left
        turns = [Turn(run) for run in timing.live_runs(attempt)]
        attempt.deadline = terms.deadline(attempt)
        found = [_attempt_cut(attempt, before, timing.save_deadline(attempt).left)]
        found += [_retime(attempt, terms, turn) for turn in turns]
        cuts += [] if attempt.preview else [cut for cut in found if cut][:1]
    if cuts and not end_attempts:
        raise EndsAttempts(sorted(cuts))


def task_limit(terms: Terms, response: Response) -> int:
    """Return the time limit of a practical task, in milliseconds on the run's clock."""
    task = response.version.item.practical
    minutes = task.minutes if task else 1
    return min(round(minutes * MINUTE * terms.task_factor(minutes)), clock.MAX_TIME)


def _retime(attempt: Attempt, terms: Terms, turn: Turn) -> str:
    run = turn.run
    before, run.time_limit = run.time_limit, task_limit(terms, run.response)
    run.deadline = timing.task_deadline(attempt, run.time_limit - run.time)
    run.save(update_fields=["time_limit"])
    turn.save()
    if run.time_limit >= before or (run.time_limit - run.time) * clock.MILLISECOND >= LAST_MINUTES:
        return ""
    return _("%(name)s is at a practical task, which would be cut short.") % {"name": attempt.user}


def _attempt_cut(attempt: Attempt, before: timedelta | None, left: timedelta | None) -> str:
    if left is None or left >= LAST_MINUTES:
        return ""
    # The two readings are a moment apart.
    if before is not None and (before < -timing.GRACE or left > before - timedelta(seconds=1)):
        return ""
    if left <= timedelta():
        return _("The attempt of %(name)s would be handed in at once.") % {"name": attempt.user}
    told = {"name": attempt.user, "minutes": ceil(left.total_seconds() / 60)}
    return _("The attempt of %(name)s would end within %(minutes)s min.") % told
