"""What an instructor does to an attempt. All of it goes in the audit trail."""

from uuid import UUID

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.exams import permissions
from training.exams.models import Action, Attempt, Response
from training.exams.models.attempts import scaled
from training.exams.services.rules import audit, closing, scoring


@transaction.atomic
def give_mark(
    actor: User,
    attempt_id: UUID,
    position: int,
    mark: float | None,
    *,
    comment: str = "",
    reason: str = "",
    out_of: float | None = None,
) -> Response:
    """Mark an essay, or override a mark. None goes back to the computed one.

    `out_of` is what the page said that it is worth, which a regrade may have changed since.
    """
    attempt = _handed_in(actor, attempt_id)
    response = get_object_or_404(attempt.responses, position=position)
    if mark is not None and out_of and 0 <= mark <= out_of and abs(out_of - response.points) > 1e-4:
        mark = scaled(mark, out_of, response.points)
    # The page shows a scaled mark rounded, and sends that back with a comment.
    if mark is not None and response.given_mark and abs(mark - response.given_mark) < 1e-4:
        mark = response.given_mark
    if mark is not None and not 0 <= mark <= response.points:
        message = _("Give a number of points from 0 to %(most)s.")
        raise Refused(message % {"most": f"{response.points:g}"}, status=400)
    if (mark, comment) == (response.given_mark, response.comment):
        return response
    if mark != response.given_mark and response.mark is not None:
        audit.require_reason(reason)
    before = {"mark": response.mark, "comment": response.comment}
    response.override, response.override_out_of, response.comment = mark, response.points, comment
    response.save(update_fields=["override", "override_out_of", "comment"])
    scoring.retotal(attempt)
    after = {"mark": response.mark, "comment": comment}
    audit.note(
        actor, attempt, Action.MARK, reason, question=response.number, before=before, after=after
    )
    return response


@transaction.atomic
def override(
    actor: User, attempt_id: UUID, percent: float | None, passed: bool | None, reason: str
) -> Attempt:
    """Set the score, the verdict or both. None leaves it to the marks."""
    attempt = _handed_in(actor, attempt_id)
    audit.require_reason(reason)
    if percent is not None and not 0 <= percent <= 100:
        raise Refused(_("A score lies between 0 and 100%."), status=400)
    if (percent, passed) != (attempt.percent_override, attempt.passed_override):
        before = scoring.outcome(attempt)
        attempt.percent_override, attempt.passed_override = percent, passed
        attempt.save(update_fields=["percent_override", "passed_override"])
        scoring.retotal(attempt)
        after = scoring.outcome(attempt)
        audit.note(actor, attempt, Action.RESULT, reason, before=before, after=after)
    return attempt


def end(actor: User, attempt_id: UUID, reason: str) -> Attempt:
    """Hand in an attempt for its candidate."""
    with transaction.atomic():
        attempt = permissions.marked_attempt(actor, attempt_id, lock=True)
        audit.require_reason(reason)
        if attempt.open:
            closing.hand_in(attempt)
            audit.note(actor, attempt, Action.CLOSE, reason)
    return closing.grade_tasks(attempt)


@transaction.atomic
def delete(actor: User, attempt_id: UUID, reason: str) -> None:
    """Delete an attempt with its answers and runs. The trainee gets the attempt back."""
    attempt = permissions.marked_attempt(actor, attempt_id, lock=True)
    audit.require_reason(reason)
    audit.note(actor, attempt, Action.DELETE, reason, before=scoring.outcome(attempt))
    closing.remove(Attempt.objects.filter(pk=attempt.pk))


def _handed_in(actor: User, attempt_id: UUID) -> Attempt:
    attempt = permissions.marked_attempt(actor, attempt_id, lock=True)
    if attempt.open:
        raise Refused(_("This attempt has not been handed in yet."))
    return attempt
