"""From answers to marks, and from marks to a result. Grading and regrading share all of it."""

import logging
from collections import defaultdict
from collections.abc import Sequence
from math import fsum
from typing import Any

from django.db.models import QuerySet

from training.exams.models import Attempt, Response
from training.grading.scheme import Severity
from training.questions.models import Type, Version
from training.questions.services import answering, following
from training.runs.models import Grade

MARKED = ["fraction", "critical"]
TOTALLED = ["percent", "passed", "critical", "lacking"]
logger = logging.getLogger(__name__)


def responses_of(attempt: Attempt) -> QuerySet[Response]:
    return attempt.responses.select_related("version")


def marked_as(response: Response, history: Sequence[Version] | None = None) -> tuple[Version, Any]:
    """The version whose key applies, and the answer in its terms.

    `history` saves a query: the question's versions up to `regraded_to`.
    """
    seen = response.version
    if response.regraded_to <= seen.number:
        return seen, response.answer
    versions = Version.objects.filter(question=seen.question_id, number__lte=response.regraded_to)
    return following.newest_fitting(seen, history or list(versions), response.seed, response.answer)


def mark(
    response: Response, grade: Grade | None = None, history: Sequence[Version] | None = None
) -> None:
    """Mark a response, without saving it.

    `grade` is that of a practical task's run, if it has one yet.
    """
    if response.version.type != Type.PRACTICAL:
        version, answer = marked_as(response, history)
        response.fraction = answering.mark(version.item, response.seed, answer).fraction
    elif grade:
        response.fraction = answering.practical_fraction(grade.passed, grade.score)
        response.critical = any(each["severity"] == Severity.CRITICAL for each in grade.findings)
    elif response.run_id is None:
        response.fraction = 0


def mark_safely(response: Response) -> None:
    """Mark a response, and log a failure instead of raising it.

    Handing in must stand even if marking fails. A regrade then gives the mark.
    """
    try:
        mark(response)
    except Exception:
        logger.exception("Answer %s is not graded yet.", response)


def total(attempt: Attempt, responses: Sequence[Response]) -> None:
    marks = [response.mark for response in responses if response.points]
    awaited = any((each.run_id or each.required) and each.mark is None for each in responses)
    maximum = fsum(response.points for response in responses)
    attempt.critical = any(response.critical for response in responses)
    attempt.lacking = bool(unmet(attempt, responses))
    attempt.percent = attempt.percent_override
    if attempt.percent is None and None not in marks and not awaited:
        earned = max(0.0, fsum(each or 0 for each in marks))
        # Rounded as it is shown, so that nobody fails on the pass mark itself.
        attempt.percent = round(100 * earned / maximum, 2) if maximum else 0.0
    attempt.passed = attempt.passed_override
    if attempt.passed is None and attempt.percent is not None:
        attempt.passed = attempt.percent >= attempt.pass_mark and not attempt.vetoed
        if attempt.passed and any(r.mark is None for part in _required(responses) for r in part):
            attempt.passed = None


def unmet(attempt: Attempt, responses: Sequence[Response]) -> list[list[Response]]:
    """The required questions, and the required sections, that are marked and were not passed."""
    marked = (part for part in _required(responses) if all(r.mark is not None for r in part))
    return [part for part in marked if not _passed(part, attempt.pass_mark)]


def _required(responses: Sequence[Response]) -> list[list[Response]]:
    sections = defaultdict(list)
    for response in responses:
        if response.required_section and response.points:
            sections[response.required_section].append(response)
    return [*([each] for each in responses if each.required), *sections.values()]


def _passed(part: list[Response], pass_mark: float) -> bool:
    """Whether a question or a section is passed.

    A task has a pass mark of its own. All else needs the exam's.
    """
    first, maximum = part[0], fsum(each.points for each in part)
    if len(part) == 1 and first.override is None:
        if first.run_id:
            return bool(first.fraction)
        return round(100 * (first.fraction or 0), 2) >= pass_mark and first.answered
    earned = fsum(each.mark or 0 for each in part)
    return not maximum or round(100 * earned / maximum, 2) >= pass_mark


def retotal(attempt: Attempt) -> None:
    """Add up and save an attempt's result. The caller holds its lock."""
    if not attempt.open:
        total(attempt, list(attempt.responses.defer("answer")))
        attempt.save(update_fields=TOTALLED)


def clear(attempt: Attempt) -> None:
    """Clear the result of an attempt that is under way again."""
    attempt.percent = attempt.passed = None
    attempt.critical = attempt.lacking = False


def outcome(attempt: Attempt) -> dict[str, Any]:
    return {"percent": attempt.percent, "passed": attempt.passed}
