"""What the class answered to one question. A popular wrong answer may be a fault in the key."""

from collections import Counter
from dataclasses import dataclass

from stations.language import language
from training.exams.models import Exam, Response
from training.exams.services.results import analysis
from training.questions.models import Type, Version
from training.questions.services import showing

# These have no answers that can be told alike.
UNCOUNTED = analysis.WITHOUT_KEY


@dataclass(frozen=True)
class Given:
    """`lines` is empty for no answer. `earns` and `share` are percentages."""

    version: Version
    lines: tuple[str, ...]
    earns: float
    count: int
    share: float


def tally(exam: Exam, question_id: int, sample: str = "counted") -> list[Given]:
    """Count the answers given to a question.

    The commonest first, over the same attempts as the statistics.
    """
    attempts = {attempt.pk for attempt in analysis.sampled(exam, sample)}
    asked = Response.objects.filter(attempt__exam=exam, version__question=question_id)
    asked = asked.exclude(version__type__in=UNCOUNTED).order_by()
    versions = Version.objects.filter(pk__in=asked.values("version")).in_bulk()
    counts = Counter(
        (each.version_id, _lines(versions[each.version_id], each), each.fraction or 0)
        for each in asked
        if each.attempt_id in attempts
    )
    return [
        Given(versions[version], lines, 100 * fraction, count, 100 * count / counts.total())
        for (version, lines, fraction), count in counts.most_common()
    ]


def _lines(version: Version, response: Response) -> tuple[str, ...]:
    station = version.station if version.item.targets else None
    lines = showing.in_words(version.item, response.seed, response.answer, language(), station)
    # Each candidate saw the options in an order of their own.
    return tuple(sorted(lines) if version.type == Type.MULTIPLE_CHOICE else lines)
