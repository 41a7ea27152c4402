"""What a candidate does. Doing any of it twice is the same as doing it once."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.language import language
from training.exams import access, closing, drawing, scoring, timing
from training.exams.models import Attempt, Exam, Response
from training.exams.terms import Terms, terms_of
from training.exchange.errors import InputError
from training.questions import answering, practicals
from training.questions.items import Item
from training.runs.models import Run, Status

# How far a sender's idea of the server's time may run ahead.
MAX_LEAD = 3_600_000


def start(actor: User, exam_id: int, access_code: str = "") -> Attempt:
    """A new attempt, or the one under way."""
    exam = get_object_or_404(access.set_for(actor), pk=exam_id)
    terms = terms_of(exam, actor.pk)
    # Before the transaction: a whole class starts at once, and SQLite has one writer.
    responses = drawing.draw(exam, _met(actor, terms))
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).only("pk").get(pk=actor.pk)
        earlier = list(exam.attempts.filter(user=actor, preview=False))
        if running := [attempt for attempt in earlier if attempt.open]:
            return running[0]
        if obstacle := terms.obstacle(earlier):
            raise Refused(obstacle)
        if exam.access_code and not constant_time_compare(access_code.strip(), exam.access_code):
            raise Refused(_("That is not the access code of this exam."), status=403)
        number = max((attempt.number for attempt in earlier), default=0) + 1
        return _begin(Attempt(user=actor, number=number), terms, responses)


def _met(actor: User, terms: Terms) -> frozenset[int]:
    """The questions of earlier attempts."""
    if terms.max_attempts == 1:
        return frozenset()
    met = Response.objects.filter(attempt__exam=terms.exam, attempt__user=actor)
    return frozenset(met.values_list("version__question", flat=True))


@transaction.atomic
def preview(actor: User, exam_id: int) -> Attempt:
    """Sit an exam as a trainee would, at any time, for no result. It replaces the last preview."""
    exam = access.readable_exam(actor, exam_id)
    User.objects.select_for_update(no_key=True).get(pk=actor.pk)
    closing.remove(exam.attempts.filter(user=actor, preview=True))
    if exam.attempts.filter(user=actor, submitted_at=None).exists():
        raise Refused(_("You are sitting this exam. Hand in that attempt first."))
    responses = drawing.draw(exam)
    if not responses:
        raise Refused(_("Add a question that is worth points first."))
    return _begin(Attempt(user=actor, number=1, preview=True), terms_of(exam, actor.pk), responses)


@transaction.atomic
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
    """Keep an answer, unless one with a later `sequence` is there already."""
    attempt = _working(actor, attempt_id)
    response = get_object_or_404(scoring.responses_of(attempt), position=position)
    try:
        answer = read(response.version.item, given)
    except InputError as error:
        raise Refused(error.text(language()), status=400) from error
    if sequence is None:
        sequence = max(milliseconds(), response.sequence + 1)
    elif not 0 < sequence < milliseconds() + MAX_LEAD:
        raise Refused(_("The sequence is the server's time in milliseconds."), status=400)
    if sequence > response.sequence:
        response.answer, response.sequence = answer, sequence
        response.flagged = response.flagged if flagged is None else flagged
        response.save(update_fields=["answer", "sequence", "flagged"])
    return response


@transaction.atomic
def start_task(actor: User, attempt_id: UUID, position: int) -> Run:
    """The run of a practical task. There is one for each task, and one at a time."""
    attempt = _working(actor, attempt_id)
    response = get_object_or_404(scoring.responses_of(attempt), position=position)
    if response.run:
        return response.run
    if Run.objects.filter(response__attempt=attempt, status=Status.LIVE).exists():
        raise Refused(_("Finish the practical task that you have started first."))
    if timing.seconds_left(attempt) == 0:
        raise Refused(_("The time for this attempt is up."))
    task = response.version.item.practical
    minutes = task.minutes if task else 1
    factor = terms_of(attempt.exam, actor.pk).task_factor(minutes)
    run = response.run = practicals.start(
        actor,
        response.version,
        deadline=timing.task_deadline(attempt, round(minutes * practicals.MINUTE * factor)),
        time_factor=factor,
        options={"attempt": str(attempt.pk), "position": position},
    )
    response.save(update_fields=["run"])
    return run


def submit(actor: User, attempt_id: UUID) -> Attempt:
    return closing.close(access.own_attempt(actor, attempt_id).pk)


def current(actor: User, attempt_id: UUID) -> Attempt:
    """The attempt as it stands now: handed in if its time is up, whether or not a sweep came."""
    attempt = access.open_attempt(actor, attempt_id)
    return closing.expire(attempt.pk) if attempt.open and timing.overdue(attempt) else attempt


def state(attempt: Attempt) -> dict[str, Any]:
    return {
        "open": attempt.open,
        "seconds_left": timing.seconds_left(attempt),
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


def _working(actor: User, attempt_id: UUID) -> Attempt:
    attempt = access.own_attempt(actor, attempt_id, lock=True)
    if not attempt.open:
        raise Refused(_("This attempt has been handed in."))
    if timing.overdue(attempt):
        raise Refused(_("The time for this attempt is up."))
    return attempt
