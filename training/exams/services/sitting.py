"""What a candidate does. Doing any of it twice is the same as doing it once."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.db.prepared import prepared
from project.refusals import Refused
from stations.language import language
from training.classes.permissions import attended_by
from training.exams import permissions
from training.exams.models import Attempt, Exam, Response
from training.exams.services.rules import (
    closing,
    disclosure,
    random_selection,
    rescheduling,
    scoring,
    timing,
)
from training.exams.services.rules.terms import Terms, terms_of
from training.formats.errors import InputError
from training.questions.items import Item
from training.questions.services import answering, practicals
from training.runs.models import Run, Status
from training.runs.services import starting

# How far a sender's idea of the server's time may run ahead, as after the clock was set back.
MAX_LEAD = 24 * 3_600_000
# Late answers that can wait for an instructor, for each question.
MAX_LATE = 10
_GIVEN = ["answer", "sequence", "flagged", "fraction", "override"]


def start(actor: User, exam_id: int, access_code: str = "") -> Attempt:
    """A new attempt, or the one under way."""
    exam = permissions.offered_exam(actor, exam_id)
    if exam is None:
        return _attempt_under_way(actor, exam_id)
    terms = terms_of(exam, actor.pk)
    # Before the transaction: a whole class starts at once, and SQLite has one writer.
    responses = random_selection.draw(exam, _questions_asked_before(actor, terms))
    timing.follow_wall_clock()
    with transaction.atomic():
        _lock_candidate(actor.pk)
        earlier = attempts_at(exam, actor)
        if running := [attempt for attempt in earlier if attempt.open]:
            return running[0]
        if obstacle := terms.obstacle(earlier):
            raise Refused(obstacle)
        if exam.access_code and not constant_time_compare(access_code.strip(), exam.access_code):
            raise Refused(_("That is not the access code of this exam."), status=403)
        number = max((attempt.number for attempt in earlier), default=0) + 1
        return _begin(Attempt(user=actor, number=number), terms, responses)


@prepared
def attempts_at(exam: Exam, candidate: User) -> QuerySet[Attempt]:
    """A candidate's attempts, oldest first and without previews."""
    return Attempt.objects.filter(exam=exam, user=candidate, preview=False)


@prepared
def _lock_candidate(pk: int) -> QuerySet[User, int]:
    return User.objects.select_for_update(no_key=True).filter(pk=pk).values_list("pk", flat=True)


def _attempt_under_way(actor: User, exam_id: int) -> Attempt:
    """Return the actor's open attempt at an exam that is no longer on offer, or refuse."""
    if running := timing.under_way().filter(exam=exam_id, user=actor, preview=False).first():
        return running
    get_object_or_404(attended_by(actor), exams=exam_id, exams__published=True)
    raise Refused(_("This exam can no longer be sat."))


def _questions_asked_before(actor: User, terms: Terms) -> frozenset[int]:
    """The questions of earlier attempts."""
    if terms.max_attempts == 1:
        return frozenset()
    met = Response.objects.filter(attempt__exam=terms.exam, attempt__user=actor)
    return frozenset(met.values_list("version__question", flat=True))


@transaction.atomic
def preview(actor: User, exam_id: int) -> Attempt:
    """Sit an exam as a trainee would, at any time, for no result. It replaces the last preview."""
    exam = permissions.readable_exam(actor, exam_id)
    timing.follow_wall_clock()
    _lock_candidate(actor.pk)
    closing.remove(exam.attempts.filter(user=actor, preview=True))
    if exam.attempts.filter(user=actor, submitted_at=None).exists():
        raise Refused(_("You are sitting this exam. Hand in that attempt first."))
    responses = random_selection.draw(exam)
    if not responses:
        raise Refused(_("Add a question that is worth points first."))
    return _begin(Attempt(user=actor, number=1, preview=True), terms_of(exam, actor.pk), responses)


class TooLate(Refused):
    """The attempt is over. The answer does not count, and sending it again is no use."""


def save(
    actor: User,
    attempt_id: UUID,
    position: int,
    given: Any,
    *,
    sequence: int | None = None,
    flagged: bool | None = None,
    read: Callable[[Item, Any], Any] = answering.checked,
) -> Response:
    """Keep an answer, unless one with a later `sequence` is there already.

    One that comes when the attempt is over is kept apart, and refused with `TooLate`.
    """
    _write_pulse(actor, attempt_id)
    with transaction.atomic():
        attempt = permissions.own_attempt(actor, attempt_id, lock=True)
        response = get_object_or_404(scoring.responses_of(attempt), position=position)
        try:
            answer = read(response.version.item, given)
        except InputError as error:
            raise Refused(error.text(language()), status=400) from error
        if sequence is None:
            sequence = max(milliseconds(), response.sequence + 1)
        elif not 0 < sequence < milliseconds() + MAX_LEAD:
            raise Refused(_("The sequence is the server's time in milliseconds."), status=400)
        if not (over := _why_closed(attempt, grace=timing.GRACE)):
            if sequence > response.sequence:
                response.give(answer, sequence)
                response.flagged = response.flagged if flagged is None else flagged
                response.save(update_fields=_GIVEN)
            return response
        if _keep_late_answer(attempt, response, answer, sequence):
            over += " " + _("Your answer is kept, and counts only if your instructor accepts it.")
    raise TooLate(over)


def _keep_late_answer(attempt: Attempt, response: Response, answer: Any, sequence: int) -> bool:
    if attempt.preview or sequence <= response.sequence:
        return False
    kept = [late.answer for late in response.late_answers.all() if late.waiting]
    if answer == [response.answer, *kept][-1]:
        return bool(kept)
    if len(kept) >= MAX_LATE:
        return False
    response.late_answers.create(
        answer=answer,
        sequence=sequence,
        received_at=timezone.now(),
        after_marks=disclosure.of_attempt(attempt.user, attempt).marks,
    )
    return True


def start_task(actor: User, attempt_id: UUID, position: int) -> Run:
    """The run of a practical task. There is one for each task, and one at a time."""
    _write_pulse(actor, attempt_id)
    with transaction.atomic():
        attempt = permissions.own_attempt(actor, attempt_id, lock=True)
        response = get_object_or_404(scoring.responses_of(attempt), position=position)
        if attempt.open and response.run and not response.cut_short:
            return response.run
        if over := _why_closed(attempt):
            raise Refused(over)
        if Run.objects.filter(response__attempt=attempt, status=Status.LIVE).exists():
            raise Refused(_("Finish the practical task that you have started first."))
        run = response.run = _run_for(attempt, response)
        response.cut_short, response.critical = False, False
        response.fraction = response.override = None
        response.save()
    return run


def _run_for(attempt: Attempt, response: Response) -> Run:
    terms = terms_of(attempt.exam, attempt.user_id)
    limit, task = rescheduling.task_limit(terms, response), response.version.item.practical
    if response.run:
        if response.run.time >= limit:
            raise Refused(_("The time for this run is up."))
        deadline = timing.task_deadline(attempt, limit - response.run.time)
        return starting.resume(response.run.pk, deadline=deadline, time_limit=limit)
    return practicals.start(
        attempt.user,
        response.version,
        deadline=timing.task_deadline(attempt, limit),
        time_factor=terms.task_factor(task.minutes if task else 1),
        options={"attempt": str(attempt.pk), "position": response.position},
    )


def task_time(attempt: Attempt, response: Response, terms: Terms | None = None) -> int | None:
    """Return the milliseconds that this candidate gets for a task, with their extra time."""
    if response.version.item.practical is None:
        return None
    if response.run and not response.cut_short:
        return response.run.time_limit
    return rescheduling.task_limit(terms or terms_of(attempt.exam, attempt.user_id), response)


def submit(actor: User, attempt_id: UUID) -> Attempt:
    attempt = permissions.own_attempt(actor, attempt_id)
    if attempt.open and timing.read(attempt).held_since:
        raise Refused(_paused())
    return closing.close(attempt.pk)


def current(actor: User, attempt_id: UUID) -> Attempt:
    """The attempt as it stands now: handed in if its time is up, whether or not a sweep came."""
    attempt = permissions.open_attempt(actor, attempt_id)
    if attempt.open:
        timing.write_pulse_if_due()
        if timing.overdue(attempt):
            return closing.expire(attempt.pk)
    return attempt


def state(attempt: Attempt) -> dict[str, Any]:
    reading = timing.update_deadline(attempt) if attempt.open else None
    return {
        "open": attempt.open,
        "seconds_left": reading and reading.seconds_left,
        "paused": bool(reading and reading.held_since),
        "now": milliseconds(),
    }


def milliseconds() -> int:
    return round(timezone.now().timestamp() * 1000)


def _begin(attempt: Attempt, terms: Terms, responses: list[Response]) -> Attempt:
    exam: Exam = terms.exam
    attempt.exam, attempt.started_at, attempt.credit = exam, timezone.now(), timedelta()
    attempt.pass_mark, attempt.critical_fails = exam.pass_mark, exam.critical_fails
    attempt.deadline = terms.deadline(attempt)
    attempt.save(force_insert=True)
    for response in responses:
        response.attempt = attempt
    Response.objects.bulk_create(responses)
    return attempt


def _write_pulse(actor: User, attempt_id: UUID) -> None:
    """Write the pulse if it is due: that a candidate is heard shows that the server works."""
    if timing.under_way().filter(pk=attempt_id, user=actor).exists():
        timing.write_pulse_if_due()


def _why_closed(attempt: Attempt, grace: timedelta = timedelta()) -> str:
    """Why the attempt takes no more work, if so. During a pause that is refused for now."""
    if not attempt.open:
        return _("This attempt has been handed in.")
    reading = timing.read(attempt)
    if reading.left is not None and reading.left < -grace:
        return _("The time for this attempt is up.")
    if reading.held_since and reading.now > reading.held_since + grace:
        raise Refused(_paused())
    return ""


def _paused() -> str:
    return _("Your instructor has paused this attempt. Its clock stands still until they resume.")
