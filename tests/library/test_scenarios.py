"""Every bundled scenario, and long spells of made-up traffic."""

import pytest

from stations.interlocking.journeys import find_failing_part
from stations.interlocking.library import bundled_slugs, load_station
from tests.support.traffic import editions, mixed_traffic, story
from training.grading.grader import grade
from training.grading.model_runs import follow_hints, run_automatically
from training.simulation.simulation import Simulation

SCENARIOS = [
    pytest.param(slug, abv, name, id=f"{slug}-{abv}-{name}")
    for slug, abv in editions()
    for name in load_station(slug, abv).spec.scenarios
]


@pytest.mark.parametrize(("slug", "abv", "name"), SCENARIOS)
def test_the_staff_complete_it(slug, abv, name):
    station = load_station(slug, abv)
    trial = run_automatically(station, station.spec.scenarios[name], seed=1)
    assert trial.flawless, story(trial)


@pytest.mark.parametrize(("slug", "abv", "name"), SCENARIOS)
def test_following_the_hints_passes_it(slug, abv, name):
    station = load_station(slug, abv)
    trial = follow_hints(Simulation(station, station.spec.scenarios[name], seed=2))
    assert trial.flawless, story(trial)


@pytest.mark.parametrize(("slug", "abv", "name"), SCENARIOS)
def test_doing_nothing_fails_it(slug, abv, name):
    station = load_station(slug, abv)
    simulation = Simulation(station, station.spec.scenarios[name])
    for moment in (0, 7_200_000):
        simulation.advance(moment)
        events = simulation.events + simulation.closing_events()
        assert not grade(station, events, simulation.played).passed


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("slug", bundled_slugs())
def test_six_hours_of_mixed_traffic(slug, seed):
    station = load_station(slug)
    trial = run_automatically(station, mixed_traffic(station, 6, seed), seed)
    assert trial.flawless, story(trial)


@pytest.mark.parametrize("slug", bundled_slugs())
def test_there_is_a_set_failure_for_each_kind_of_part_that_the_station_has(slug):
    station = load_station(slug)
    failing = {
        find_failing_part(station, fault.part, scenario.posts).kind
        for scenario in station.spec.scenarios.values()
        for fault in scenario.faults
    }
    present = {part.kind for part in station.parts}
    assert present & {"sper", "blokknopsper", "sein", "wissel"} <= failing
