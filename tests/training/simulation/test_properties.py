"""Random work at every station: hints to get things going, and any command in between."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stations.interlocking.errors import WordingError
from stations.interlocking.library import bundled_slugs, load_station
from tests.support.commands import every_command
from training.drills.running import run_drill
from training.drills.writing import write_drill
from training.grading.grader import grade
from training.simulation import journal
from training.simulation.hints.advice import advise
from training.simulation.replay import replay
from training.simulation.simulation import Simulation
from training.simulation.snapshot import restore, snapshot
from training.simulation.view import view

pytestmark = pytest.mark.parametrize("slug", bundled_slugs())
seeded = settings(derandomize=True, deadline=None, max_examples=25, database=None)


def work_at_random(station, rng, each_step=lambda simulation: simulation):
    scenario = rng.choice(list(station.spec.scenarios.values()))
    simulation, log, events = Simulation(station, scenario, 7), [], []
    lines = every_command(station, scenario.posts)
    lines += [f"{scenario.posts[0]} authorise train {train.number}" for train in scenario.trains]
    failing = [part for part in station.parts if (part.sticks or part.jams) and part.label]
    lines += [f"fault {rng.choice(failing).full_name} stuck"]
    recklessness = rng.choice([0.05, 0.3, 0.9])
    for _ in range(120):
        hint = advise(simulation, rng.choice(scenario.posts))[0].command
        line = rng.choice(lines) if rng.random() < recklessness else hint
        if not line or rng.random() < 0.2:
            simulation.advance(simulation.now + rng.choice([1, 700, 9000, 40_000]))
        if line:
            before = snapshot(simulation)
            try:
                accepted = simulation.apply(line).accepted
                log.append((simulation.now, line))
            except WordingError:
                accepted = False
            assert accepted or snapshot(simulation) == before, line
        events += simulation.take_events()
        simulation = each_step(simulation)
    return simulation, log, events


@seeded
@given(rng=st.randoms(use_true_random=True))
def test_nothing_crashes_and_a_refusal_changes_nothing(slug, rng):
    station = load_station(slug)
    simulation, _, events = work_at_random(station, rng)
    before = snapshot(simulation)
    json.dumps([view(simulation), events + simulation.closing_events()])
    for event in events:
        journal.line(station, event, simulation.played)
    verdict = grade(station, events + simulation.closing_events(), simulation.played)
    assert all(finding.clause in station.clauses for finding in verdict.findings)
    assert snapshot(simulation) == before


@seeded
@given(rng=st.randoms(use_true_random=True))
def test_a_run_saved_and_restored_at_every_step_equals_its_replay(slug, rng):
    station = load_station(slug)

    def through_storage(simulation):
        stored = json.loads(json.dumps(snapshot(simulation), sort_keys=True))
        return restore(station, simulation.scenario, simulation.seed, stored)

    simulation, log, events = work_at_random(station, rng, through_storage)
    again, replayed = replay(station, simulation.scenario, 7, log, simulation.now)
    assert replayed == events
    assert snapshot(again) == snapshot(simulation)


@seeded
@given(rng=st.randoms(use_true_random=True))
def test_a_partial_view_has_just_the_parts_that_look_different(slug, rng):
    station = load_station(slug)
    earlier = list(station.model.initial)

    def compare(simulation):
        before, now = station.appearance(earlier), view(simulation)["parts"]
        assert view(simulation, earlier)["parts"] == dict(now.items() - before.items())
        earlier[:] = simulation.engine.values
        return simulation

    work_at_random(station, rng, compare)


@seeded
@given(rng=st.randoms(use_true_random=True))
def test_a_run_written_as_a_drill_earns_the_same_grade(slug, rng):
    station = load_station(slug)
    simulation, log, events = work_at_random(station, rng)
    text = write_drill(slug, "", simulation.scenario, 7, log, simulation.now)
    expected = grade(station, events + simulation.closing_events(), simulation.played)
    assert run_drill(text).grade() == expected


@pytest.mark.parametrize("tick", [333, 20_000])
def test_the_outcome_is_the_same_at_any_clock_speed(slug, tick):
    station = load_station(slug)
    scenario = station.spec.scenarios["dienst"].model_copy(update={"posts": ()})
    at_once, chopped = Simulation(station, scenario, 3), Simulation(station, scenario, 3)
    at_once.advance(1_800_000)
    for moment in [*range(0, 1_800_000, tick), 1_800_000]:
        chopped.advance(moment)
    assert len(at_once.events) > 20
    assert (chopped.events, snapshot(chopped)) == (at_once.events, snapshot(at_once))
