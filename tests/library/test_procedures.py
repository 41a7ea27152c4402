"""Every procedure and track column of every edition."""

import pytest

from stations.interlocking.library import load_station
from tests.support.traffic import editions, story
from training.grading.grader import grade
from training.grading.model_runs import follow_hints, run_automatically, scenario_for
from training.simulation.events import Kind
from training.simulation.replay import replay
from training.simulation.simulation import Simulation

COLUMNS = [
    pytest.param(slug, abv, name, id=f"{slug}-{abv}-{name}")
    for slug, abv in editions()
    for name in load_station(slug, abv).procedures
]


@pytest.mark.parametrize(("slug", "abv", "name"), COLUMNS)
def test_the_staff_work_it_with_no_findings(slug, abv, name):
    station = load_station(slug, abv)
    trial = run_automatically(station, scenario_for(station.procedures[name]))
    assert trial.flawless, story(trial)
    assert name in [e.data["procedure"] for e in trial.events if e.kind == Kind.COMPLETED]


@pytest.mark.parametrize(("slug", "abv", "name"), COLUMNS)
def test_leaving_out_any_one_step_is_noticed(slug, abv, name):
    station = load_station(slug, abv)
    procedure = station.procedures[name]
    scenario = scenario_for(procedure, station.playable)
    model = follow_hints(Simulation(station, scenario))
    assert model.flawless, story(model)
    for index, (_, left_out) in enumerate(model.commands):
        if left_out.split()[1] == "half":
            continue  # The knob's next turn takes it through 45 degrees all the same.
        commands = model.commands[:index] + model.commands[index + 1 :]
        simulation, events = replay(station, scenario, 0, commands, model.time + 600_000)
        verdict = grade(station, events + simulation.closing_events(), station.playable)
        assert verdict.findings or not simulation.done, f"nobody missed '{left_out}'"
