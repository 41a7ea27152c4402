"""From answers to marks, and from marks to a result. Grading and regrading share all of it."""

import logging
from collections.abc import Sequence
from math import fsum
from typing import Any

from django.db.models import QuerySet

from training.exams.models import Attempt, Response
from training.grading.scheme import Severity
from training.questions import answering
from training.questions.models import Type
from training.runs.models import Grade

MARKED = ["fraction", "critical"]
TOTALLED = ["percent", "passed", "critical"]
logger = logging.getLogger(__name__)


def responses_of(attempt: Attempt) -> QuerySet[Response]:
    return attempt.responses.select_related("version")


def mark(response: Response, grade: Grade | None = None) -> None:
    """`grade` is that of a practical task's run, if it has one yet."""
    if response.version.type != Type.PRACTICAL:
        item = response.version.item
        response.fraction = answering.mark(item, response.seed, response.answer).fraction
    elif grade:
        response.fraction = answering.practical_fraction(grade.passed, grade.score)
        response.critical = any(each["severity"] == Severity.CRITICAL for each in grade.findings)
    elif response.run_id is None:
        response.fraction = 0


def mark_safely(response: Response) -> None:
    """Handing in must stand even if marking fails. A regrade then gives the mark."""
    try:
        mark(response)
    except Exception:
        logger.exception("Answer %s is not graded yet.", response)


def total(attempt: Attempt, responses: Sequence[Response]) -> None:
    marks = [response.mark for response in responses if response.points]
    awaited = any(each.run_id and each.mark is None for each in responses)
    maximum = fsum(response.points for response in responses)
    attempt.critical = any(response.critical for response in responses)
    attempt.percent = attempt.percent_override
    if attempt.percent is None and None not in marks and not awaited:
        earned = max(0.0, fsum(each or 0 for each in marks))
        # Rounded as it is shown, so that nobody fails on the pass mark itself.
        attempt.percent = round(100 * earned / maximum, 2) if maximum else 0.0
    attempt.passed = attempt.passed_override
    if attempt.passed is None and attempt.percent is not None:
        vetoed = attempt.critical and attempt.critical_fails
        attempt.passed = attempt.percent >= attempt.pass_mark and not vetoed


def retotal(attempt: Attempt) -> None:
    """The caller holds the attempt's lock."""
    if not attempt.open:
        total(attempt, list(attempt.responses.defer("answer")))
        attempt.save(update_fields=TOTALLED)


def clear(attempt: Attempt) -> None:
    """An attempt that is under way again has no result."""
    attempt.percent, attempt.passed, attempt.critical = None, None, False


def outcome(attempt: Attempt) -> dict[str, Any]:
    return {"percent": attempt.percent, "passed": attempt.passed}
