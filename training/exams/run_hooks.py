"""What an exam adds to the run of a practical task."""

from django.db.models import Q
from django.urls import reverse

from project.accounts.models import User
from training.exams import permissions as exams
from training.exams.models import Attempt, Response
from training.exams.services.rules import closed_book, disclosure, scoring, timing
from training.runs.hooks import Addon
from training.runs.models import Grade, Run, Seat
from training.runs.permissions import Access
from training.runs.services.turn.clock import Outer


def supervised(user: User) -> Q | None:
    if not user.has_role("instructor"):
        return None
    attempts = Attempt.objects.filter(exam__in=exams.set_by(user), preview=False).exclude(user=user)
    return Q(response__attempt__in=attempts)


def shows_result(access: Access) -> bool | None:
    attempt = _attempt(access.run)
    return disclosure.of_attempt(access.user, attempt).key if attempt else None


def result_url(access: Access) -> str | None:
    return _way_back(access.run) if access.seat else None


def page_addons(access: Access) -> list[Addon] | None:
    attempt = _attempt(access.run)
    if attempt is None:
        return None
    context = {
        "attempt": attempt,
        "way_back": _way_back(access.run),
        "closed_book": attempt.exam.closed_book and access.seat is not None,
    }
    return [Addon("exams/run_addon.html", context)]


def result_addons(access: Access) -> list[Addon] | None:
    return page_addons(access)


def require_free(user: User) -> None:
    closed_book.require_none(user)


def maybe_busy(column: str) -> str:
    sitting = f"SELECT 1 FROM {Attempt._meta.db_table} sat WHERE sat.submitted_at IS NULL"
    return f"EXISTS ({sitting} AND sat.user_id = {column})"


def outer_clock(run: Run) -> Outer | None:
    attempt_id = run.options.get("attempt")
    attempt = timing.under_way().filter(pk=attempt_id).first() if attempt_id else None
    if attempt is None:
        return None
    reading = timing.read(attempt)
    return Outer(reading.deadline, [(stop.began_at, stop.ended_at) for stop in reading.counted])


def finished(run: Run) -> None:
    """A task that ends at its deadline with time of its own to spare ends with its attempt."""
    due = run.deadline is not None and run.clocked_at >= run.deadline
    if "attempt" in run.options and due and run.time < run.time_limit:
        Response.objects.filter(run=run).update(cut_short=True)


def before_grading(seat: Seat) -> None:
    """`graded` changes the attempt, whose lock comes before the seat's."""
    if attempt_id := seat.run.options.get("attempt"):
        timing.locked(Attempt.objects.filter(pk=attempt_id))


def graded(grade: Grade) -> None:
    if attempt_id := grade.seat.run.options.get("attempt"):
        for attempt in Attempt.objects.select_for_update().filter(pk=attempt_id):
            for response in scoring.responses_of(attempt).filter(run=grade.seat.run_id):
                scoring.mark(response, grade)
                response.save(update_fields=scoring.MARKED)
            scoring.retotal(attempt)


def _attempt(run: Run) -> Attempt | None:
    if "attempt" not in run.options:
        return None
    response = Response.objects.select_related("attempt__exam").filter(run=run).first()
    return response.attempt if response else None


def _way_back(run: Run) -> str | None:
    if "attempt" not in run.options:
        return None
    return f"{reverse('exams:attempt', args=[run.options['attempt']])}#q{run.options['position']}"
