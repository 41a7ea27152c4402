from math import sqrt

from pytest import approx

from training.grading.item_statistics import Attempt, ItemMark, analyse


def attempts(rows, maximum=1):
    return [Attempt([ItemMark(s, s, m, maximum) for s, m in enumerate(row)]) for row in rows]


def test_a_worked_example():
    # Totals 3, 2, 1, 2, 0 have variance 1.3; the items have variances 0.3 each.
    result = analyse(attempts([[1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 1, 1], [0, 0, 0]]))
    second = result.slots[1]

    assert second.facility == approx(60)
    assert second.standard_deviation == approx(100 * sqrt(0.3))
    # The rest scores 2, 1, 1, 1, 0: variance 0.5, covariance 0.25, which is also the most possible.
    assert second.discrimination_index == approx(100 * 0.25 / sqrt(0.3 * 0.5))
    assert second.discriminative_efficiency == approx(100)
    # The first item has covariance 0 with the rest, and the third 0.15 of a possible 0.4.
    assert result.slots[0].discrimination_index == approx(0, abs=1e-9)
    assert result.slots[2].discriminative_efficiency == approx(100 * 0.15 / 0.4)
    assert second.intended_weight == approx(100 / 3)
    assert second.effective_weight == approx(100 * sqrt(0.55) / sum(map(sqrt, (0.3, 0.55, 0.45))))

    assert (result.attempts, result.mean, result.median) == (5, approx(1.6), 2)
    assert result.standard_deviation == approx(sqrt(1.3))
    assert result.skewness == approx(-0.6 / 1.3**1.5)
    assert result.kurtosis == approx(-0.3 / 1.3**2)
    assert result.internal_consistency == approx(150 * (1 - 0.9 / 1.3))
    assert result.error_ratio == approx(100 * sqrt(7 / 13))
    assert result.standard_error == approx(sqrt(0.7))


def test_a_drawn_question_is_judged_among_those_who_drew_it():
    draws = [("a", 2, 9), ("a", 0, 3), ("b", 0, 8), ("b", 1, 2), ("c", 2, 5)]
    result = analyse(
        Attempt([ItemMark(1, drawn, mark, 2), ItemMark(2, "fixed", rest, 10)])
        for drawn, mark, rest in draws
    )
    a, b, c = (result.questions[name] for name in "abc")
    assert (a.attempts, a.facility, a.discrimination_index) == (2, 50, approx(100))
    assert (b.facility, b.discrimination_index) == (25, approx(-100))
    assert (c.facility, c.standard_deviation, c.discrimination_index) == (100, None, None)
    assert (result.slots[1].attempts, result.slots[1].facility) == (5, 50)


def test_an_item_that_works_against_the_total_has_no_effective_weight():
    result = analyse(attempts([[0, 5], [1, 0], [0, 4]], maximum=5))
    assert [item.effective_weight for item in result.slots.values()] == [None, approx(100)]


def test_rounding_noise_is_not_spread():
    result = analyse(attempts([[0.1, 0.2, 0.1], [0.3, 0, 0.1], [0.2, 0.1, 0.1]]))
    assert result.slots[2].discrimination_index is None
    assert (result.standard_deviation, result.internal_consistency) == (0, None)


def test_too_little_data_gives_no_figure():
    assert (analyse([]).mean, analyse([]).slots) == (None, {})
    alone = analyse(attempts([[0, 0]], maximum=0))
    assert (alone.mean, alone.standard_deviation, alone.slots[0].facility) == (0, None, None)
