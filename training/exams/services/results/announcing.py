"""Mailing results: once the exam shows them, and again whenever they change.

A result can appear in many ways, and by the mere passing of time. So this looks at what trainees
may see now, and compares it with the last mail that each was sent.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial

from django.db.models import Q, QuerySet
from django.template.defaultfilters import floatformat
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.mail import outbox
from project.mail import services as mail
from training.exams.models import Action, Allowance, Attempt, Entry, Exam, When
from training.exams.services.rules import disclosure

# Older results are no news. Otherwise a school's whole past would go out when mail is set up.
NEWS_FOR = timedelta(days=3)
# For each exam, so that other jobs get their turn.
AT_A_TIME = 200
_KEY = "result:"


def announce() -> None:
    if not mail.is_set_up():
        return
    recent = _recent(timezone.now() - NEWS_FOR)
    for exam in Exam.objects.filter(pk__in=recent.values("exam")):
        if disclosure.shows_marks(exam):
            _announce(exam, recent.filter(exam=exam))


def _recent(since: datetime) -> QuerySet[Attempt]:
    """The marked attempts that were handed in, changed or shown since then."""
    entries = Entry.objects.filter(at__gt=since)
    released = entries.filter(action=Action.RELEASE).values("exam")
    extended = Allowance.objects.filter(closes_at__gt=since).values("exam")
    closed = Exam.objects.filter(
        Q(closes_at__gt=since) | Q(pk__in=extended), show_marks=When.CLOSED
    )
    marked = Attempt.objects.filter(preview=False, submitted_at__isnull=False, passed__isnull=False)
    return marked.filter(
        Q(submitted_at__gt=since)
        | Q(pk__in=entries.filter(attempt__isnull=False).values("attempt"))
        | Q(exam__in=released)
        | Q(exam__in=closed)
    )


def _announce(exam: Exam, attempts: QuerySet[Attempt]) -> None:
    """A key holds the attempt, the number of the mail, and the result that it told."""
    told = defaultdict(list)
    sent = outbox.with_key(attempts.values("user"), f"{_KEY}{exam.pk}:")
    for key in sent.values_list("key", flat=True):
        *_exam, attempt_id, _number, result = key.split(":")
        told[attempt_id].append(result)
    reachable = attempts.filter(user__is_active=True).exclude(user__email="")
    results = reachable.values_list("pk", "percent", "passed")
    news = [
        pk for pk, percent, passed in results if told[str(pk)][-1:] != [_result(percent, passed)]
    ]
    for pk in news[:AT_A_TIME]:
        for attempt in attempts.filter(pk=pk).select_related("user", "exam"):
            _tell(attempt, told[str(pk)])


def _result(percent: float | None, passed: bool | None) -> str:
    return f"{percent}/{passed}"


def _tell(attempt: Attempt, earlier: list[str]) -> None:
    result = _result(attempt.percent, attempt.passed)
    # It was read again, and may have been changed or withheld since it was chosen.
    if earlier[-1:] != [result] and disclosure.shows_marks(attempt.exam):
        prefix = f"{_KEY}{attempt.exam_id}:{attempt.pk}:"
        key = f"{prefix}{len(earlier)}:{result}"
        outbox.drop(outbox.with_key([attempt.user_id], prefix).exclude(key=key))
        mail.send([attempt.user], key, partial(_letter, attempt, bool(earlier)))


def _letter(attempt: Attempt, changed: bool, reader: User) -> mail.Letter:
    names = {"exam": attempt.exam, "number": attempt.number}
    if changed:
        subject = _("Your result has changed: %(exam)s")
        news = _("The result of your attempt %(number)s at “%(exam)s” has changed.")
    else:
        subject = _("Your result: %(exam)s")
        news = _("Your attempt %(number)s at “%(exam)s” has been marked.")
    body = f"{news % names}\n\n{' '.join(_verdict(attempt))}"
    return mail.Letter(subject % names, body, attempt.get_absolute_url())


def _verdict(attempt: Attempt) -> Iterator[str]:
    """Yield its sentences, with the reason where the score did not decide."""
    yield _("You have passed.") if attempt.passed else _("You have not passed.")
    if attempt.percent is not None:
        yield _("Your score is %(score)s%%.") % {"score": floatformat(attempt.percent, -2)}
    if attempt.passed_override is not None:
        yield _("Your instructor has decided the result, whatever the score.")
    elif attempt.vetoed and not attempt.passed:
        yield _("A critical mistake or a failed required part fails the exam, whatever the score.")
