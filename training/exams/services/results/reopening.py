"""A second chance at an attempt that is over: new time, and the answers that came too late."""

from datetime import timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.exams import permissions
from training.exams.models import Action, Attempt, LateAnswer
from training.exams.models.exams import MAX_MINUTES
from training.exams.services.rules import audit, scoring, timing
from training.exams.services.rules.terms import terms_of


@transaction.atomic
def reopen(
    actor: User, attempt_id: UUID, minutes: int, reason: str, *, accept_late: bool = False
) -> Attempt:
    """Reopen an attempt that was handed in.

    The candidate goes on for `minutes` from now, whatever the exam's limit and closing time.
    """
    found = permissions.marked_attempt(actor, attempt_id)
    timing.follow_wall_clock()
    # As starting an attempt does, so that they never have two under way.
    User.objects.select_for_update(no_key=True).only("pk").get(pk=found.user_id)
    attempt = permissions.marked_attempt(actor, attempt_id, lock=True)
    audit.require_reason(reason)
    if not 1 <= minutes <= MAX_MINUTES:
        message = _("Give a number of minutes from 1 to %(most)s.")
        raise Refused(message % {"most": MAX_MINUTES}, status=400)
    if attempt.submitted_at is None:
        raise Refused(_("This attempt is under way. Give extra time instead."))
    if attempt.exam.attempts.filter(user=attempt.user_id, submitted_at=None).exists():
        raise Refused(_("This trainee has another attempt at this exam under way."))
    if accept_late:
        for late in {each.response_id: each for each in waiting(attempt)}.values():
            _take(actor, attempt, late, reason)
    before = scoring.outcome(attempt)
    attempt.responses.filter(run=None).update(fraction=None)
    attempt.reopened_at, attempt.submitted_at, attempt.timed_out = timezone.now(), None, False
    terms = terms_of(attempt.exam, attempt.user_id)
    attempt.reopened_minutes = minutes - terms.allowance.extra_minutes
    attempt.credit = timedelta()
    attempt.deadline = terms.deadline(attempt)
    attempt.percent_override = attempt.passed_override = None
    scoring.clear(attempt)
    attempt.save()
    audit.note(actor, attempt, Action.REOPEN, reason, before=before, after={"minutes": minutes})
    return attempt


@transaction.atomic
def accept(actor: User, attempt_id: UUID, late_id: int, reason: str) -> Attempt:
    """Let a late answer count. The answer that it replaces is kept beside it."""
    attempt = permissions.marked_attempt(actor, attempt_id, lock=True)
    late = get_object_or_404(late_answers(attempt), pk=late_id)
    audit.require_reason(reason)
    if late.accepted_at is None:
        if not late.waiting:
            raise Refused(_("A later answer to this question counts already."))
        _take(actor, attempt, late, reason)
    return attempt


def late_answers(attempt: Attempt) -> QuerySet[LateAnswer]:
    return LateAnswer.objects.filter(response__attempt=attempt).select_related("response__version")


def waiting(attempt: Attempt) -> list[LateAnswer]:
    """List the late answers that can still be accepted, oldest first."""
    return [late for late in late_answers(attempt) if late.waiting]


def _take(actor: User, attempt: Attempt, late: LateAnswer, reason: str) -> None:
    response = late.response
    before = {"mark": response.mark, **scoring.outcome(attempt)}
    late.replaced, late.accepted_at = response.answer, timezone.now()
    late.save(update_fields=["replaced", "accepted_at"])
    response.give(late.answer, late.sequence)
    if not attempt.open:
        scoring.mark(response)
    response.save()
    scoring.retotal(attempt)
    after = {"mark": response.mark, **scoring.outcome(attempt)}
    audit.note(
        actor, attempt, Action.LATE, reason, question=response.number, before=before, after=after
    )
