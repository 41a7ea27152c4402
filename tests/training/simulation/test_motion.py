import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.simulation.state.motion import STOCK, after, run_over

speeds = st.floats(0, 30)


@settings(derandomize=True, database=None, max_examples=500)
@given(st.floats(0.01, 5000), speeds, st.floats(2, 30), speeds, st.sampled_from(list(STOCK)))
def test_the_phases_cover_the_distance_within_the_brakes(distance, speed, top, final, kind):
    stock = STOCK[kind]
    phases, end = run_over(distance, speed, top, final, stock)
    covered, reached, rest = after(1e9, speed, phases)
    assert (covered, reached, rest) == (
        pytest.approx(distance, abs=1e-3),
        pytest.approx(end, abs=1e-3),
        [],
    )
    assert all(-stock.emergency * 1.001 <= rate <= stock.acceleration for _, rate in phases)
    assert end <= min(final, top) + 1e-6 or phases[0][1] == -stock.emergency


def test_a_train_too_close_to_stop_runs_past():
    _, end = run_over(50, 25, 25, 0, STOCK["passenger"])
    assert end == pytest.approx((25**2 - 2 * 1.1 * 50) ** 0.5)
