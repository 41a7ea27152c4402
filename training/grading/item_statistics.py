"""Item and test statistics by the formulas of Moodle's quiz statistics report.

A *slot* is a position in the exam; with random draws, candidates meet different *questions* there.
Percentages run from 0 to 100, and a figure that the data leaves undefined is None.
"""

import math
import statistics
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace

# Sums of marks such as 0.1 and 0.2 differ in their last bits; a spread that small is no spread.
_NO_VARIANCE = 1e-18


@dataclass(frozen=True)
class ItemMark:
    slot: Hashable
    question: Hashable
    mark: float
    maximum: float


@dataclass(frozen=True)
class Attempt:
    marks: Sequence[ItemMark]
    # Only needed where the attempt's total is not the sum of its marks.
    total: float | None = None

    @property
    def score(self) -> float:
        return math.fsum(item.mark for item in self.marks) if self.total is None else self.total


@dataclass(frozen=True)
class ItemStatistics:
    attempts: int
    maximum: float
    facility: float | None
    standard_deviation: float | None
    discrimination_index: float | None
    discriminative_efficiency: float | None
    # The weights are shares of the whole exam, so only slots have them.
    intended_weight: float | None = None
    effective_weight: float | None = None


@dataclass(frozen=True)
class ExamStatistics:
    """Mean, median, standard deviation and standard error are in marks."""

    attempts: int
    mean: float | None
    median: float | None
    standard_deviation: float | None
    skewness: float | None
    kurtosis: float | None
    internal_consistency: float | None
    error_ratio: float | None
    standard_error: float | None
    slots: dict[Hashable, ItemStatistics]
    questions: dict[Hashable, ItemStatistics]


@dataclass(frozen=True)
class _Column:
    """An item's marks beside the totals of the attempts that had it."""

    items: list[ItemMark]
    totals: list[float]

    @property
    def marks(self) -> list[float]:
        return [item.mark for item in self.items]


def analyse(attempts: Iterable[Attempt]) -> ExamStatistics:
    """Statistics over fully marked attempts: 0 for an unanswered item, no descriptions."""
    sample = list(attempts)
    totals = [attempt.score for attempt in sample]
    slots = _columns(sample, lambda item: item.slot)
    variance = _variance(totals)
    deviation = None if variance is None else math.sqrt(variance)
    consistency = _consistency(list(slots.values()), variance)
    error = None if consistency is None else math.sqrt(max(0.0, 1 - consistency / 100))
    skewness, kurtosis = _shape(totals, variance)
    return ExamStatistics(
        attempts=len(sample),
        mean=statistics.fmean(totals) if totals else None,
        median=statistics.median(totals) if totals else None,
        standard_deviation=deviation,
        skewness=skewness,
        kurtosis=kurtosis,
        internal_consistency=consistency,
        error_ratio=None if error is None else 100 * error,
        standard_error=None if error is None or deviation is None else error * deviation,
        slots=_weighed(slots),
        questions={
            question: _item(column)
            for question, column in _columns(sample, lambda item: item.question).items()
        },
    )


def _columns(
    attempts: list[Attempt], key: Callable[[ItemMark], Hashable]
) -> dict[Hashable, _Column]:
    columns: dict[Hashable, _Column] = {}
    for attempt in attempts:
        total = attempt.score
        for item in attempt.marks:
            column = columns.setdefault(key(item), _Column([], []))
            column.items.append(item)
            column.totals.append(total)
    return columns


def _item(column: _Column) -> ItemStatistics:
    marks = column.marks
    others = [total - mark for total, mark in zip(column.totals, marks, strict=True)]
    maximum = statistics.fmean(item.maximum for item in column.items)
    variance, other_variance = _variance(marks), _variance(others)
    index = efficiency = None
    if variance and other_variance:
        covariance = statistics.covariance(marks, others)
        index = _percent(covariance, math.sqrt(variance * other_variance))
        # The covariance is greatest when the best on this item are also the best on the rest.
        efficiency = _percent(covariance, statistics.covariance(sorted(marks), sorted(others)))
    return ItemStatistics(
        attempts=len(marks),
        maximum=maximum,
        facility=_percent(statistics.fmean(marks), maximum),
        standard_deviation=None if variance is None else _percent(math.sqrt(variance), maximum),
        discrimination_index=index,
        discriminative_efficiency=efficiency,
    )


def _weighed(slots: dict[Hashable, _Column]) -> dict[Hashable, ItemStatistics]:
    items = {slot: _item(column) for slot, column in slots.items()}
    shares = {slot: _share_of_spread(column) for slot, column in slots.items()}
    all_marks = math.fsum(item.maximum for item in items.values())
    all_shares = math.fsum(share or 0 for share in shares.values())
    return {
        slot: replace(
            item,
            intended_weight=_percent(item.maximum, all_marks),
            effective_weight=_percent(shares[slot], all_shares),
        )
        for slot, item in items.items()
    }


def _share_of_spread(column: _Column) -> float | None:
    """The root of the covariance with the total; None for an item that works against it."""
    if len(column.totals) < 2:
        return None
    covariance = round(statistics.covariance(column.marks, column.totals), 14)
    return math.sqrt(abs(covariance)) if covariance >= 0 else None


def _consistency(slots: list[_Column], variance: float | None) -> float | None:
    """Cronbach's alpha."""
    if not variance or len(slots) < 2:
        return None
    item_variance = math.fsum(_variance(slot.marks) or 0 for slot in slots)
    return 100 * len(slots) / (len(slots) - 1) * (1 - item_variance / variance)


def _shape(totals: list[float], variance: float | None) -> tuple[float | None, float | None]:
    """Skewness and excess kurtosis, from the unbiased estimates of the cumulants."""
    n = len(totals)
    if not variance or n < 3:
        return None, None
    mean = statistics.fmean(totals)
    m2, m3, m4 = (statistics.fmean((t - mean) ** power for t in totals) for power in (2, 3, 4))
    skewness = n * n * m3 / ((n - 1) * (n - 2)) / math.sqrt(variance) ** 3
    if n < 4:
        return skewness, None
    k4 = n * n * ((n + 1) * m4 - 3 * (n - 1) * m2 * m2) / ((n - 1) * (n - 2) * (n - 3))
    return skewness, k4 / variance**2


def _variance(values: list[float]) -> float | None:
    if len(values) < 2:
        return None
    variance = statistics.covariance(values, values)
    return variance if variance > _NO_VARIANCE else 0.0


def _percent(part: float | None, whole: float) -> float | None:
    return 100 * part / whole if part is not None and whole else None
