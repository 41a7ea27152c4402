"""The exams on a trainee's to-do list, and the marking on an instructor's."""

from collections.abc import Iterator

from django.db.models import Count
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from project.accounts.models import User
from training.exams import permissions
from training.exams.models import Allowance, Attempt
from training.exams.services.results import gradebook
from training.exams.services.rules import disclosure
from training.exams.services.rules.terms import Terms
from training.todo import Line


def lines_of(user: User) -> Iterator[Line]:
    exams = list(permissions.to_sit(user).select_related("classroom"))
    if not exams:
        return
    # Someone who has left a class still sees its results, but cannot sit its exams.
    offered = set(permissions.set_for(user).values_list("pk", flat=True))
    allowed = {each.exam_id: each for each in Allowance.objects.filter(user=user)}
    for result in gradebook.table([user], exams)[0]:
        exam = result.exam
        terms = Terms(exam, allowed.get(exam.pk) or Allowance())
        if sitting := next((each for each in result.attempts if each.open), None):
            url, note = sitting.get_absolute_url(), _("Under way")
        elif exam.pk in offered and _is_still_to_sit(result, terms):
            again = _("Not passed yet") if result.attempts else ""
            url, note = exam.get_absolute_url(), terms.obstacle(result.attempts) or again
        else:
            continue
        notes = " · ".join(filter(None, (str(exam.classroom), note)))
        yield Line("exam", _("Exam"), str(exam), url, terms.closes_at, notes)


def instructor_lines(user: User) -> Iterator[Line]:
    """Yield a line for each exam of a running class with attempts that have no mark yet."""
    if not user.has_role("instructor"):
        return
    exams = permissions.set_by(user).filter(classroom__archived=False)
    handed_in = Attempt.objects.filter(exam__in=exams, preview=False, submitted_at__isnull=False)
    unmarked = handed_in.filter(percent=None).exclude(user=user).order_by("exam_id")
    counts = dict(unmarked.values_list("exam").annotate(count=Count("pk")))
    for exam in exams.filter(pk__in=counts).select_related("classroom"):
        count = counts[exam.pk]
        waiting = ngettext(
            "%(n)s attempt waits for a mark", "%(n)s attempts wait for a mark", count
        )
        url = f"{reverse('exams:gradebook', args=[exam.pk])}?only=unmarked"
        note = f"{exam.classroom} · {waiting % {'n': count}}"
        yield Line("teaching", _("To mark"), str(exam), url, note=note)


def _is_still_to_sit(result: gradebook.Result, terms: Terms) -> bool:
    exam, sat = result.exam, len(result.attempts)
    if terms.closes_at and terms.closes_at <= timezone.now():
        return False
    if not sat:
        return True
    may_resit = not terms.max_attempts or sat < terms.max_attempts
    # Listing it again would give away a result that is not to be shown yet.
    return may_resit and result.passed is False and disclosure.shows_marks(exam)
