"""A failure that is drawn makes a difference, is the same for a seed, and has a way out."""

import pytest

from stations.interlocking.library import load_station
from training.drills.running import run_drill
from training.grading.model_runs import follow_hints
from training.runs.models import Run
from training.simulation.simulation import Simulation
from training.study.services.coaching import failures

pytestmark = pytest.mark.one_database

SCENARIOS = [
    ("westwoud", "stoptrein-oost"),
    ("hembrug", "beide-richtingen"),
    ("koog-zaandijk", "i-van-wormerveer"),
    ("alkmaar", "iii-twee-kanten"),
    ("zaandam", "stoptrein-zuid"),
]


@pytest.mark.parametrize(("slug", "key"), SCENARIOS)
def test_a_seed_decides_the_failure(slug, key):
    station = load_station(slug)
    scenario = station.spec.scenarios[key]
    drawn = [failures.draw(station, scenario, seed) for seed in range(6)]
    assert failures.draw(station, scenario, 3) == drawn[3]
    assert len({(each.faults, each.trains) for each in drawn}) > 2
    assert all((each.faults, each.trains) != (scenario.faults, scenario.trains) for each in drawn)


def test_a_signal_that_no_train_needs_is_never_drawn():
    station = load_station("westwoud")
    scenario = station.spec.scenarios["stoptrein-oost"]
    drawn = (failures.draw(station, scenario, seed, "signal") for seed in range(12))
    assert {each.faults[0].part for each in drawn} == {"sein A1", "sein C"}


def test_failed_points_are_waited_for_with_their_lever_over():
    station = load_station("westwoud")
    scenario = station.spec.scenarios["stoptrein-oost"]
    drawn = failures.draw(station, scenario, 1, "points")
    usual, trial = (follow_hints(Simulation(station, each, 1)) for each in (scenario, drawn))
    assert trial.time > drawn.faults[0].lasts * 1000
    assert sorted(line for _, line in trial.commands) == sorted(line for _, line in usual.commands)


@pytest.mark.parametrize("kind", failures.KINDS)
def test_each_kind_is_passed_by_the_hints_and_replays_as_a_drill(press, kind):
    hands = press(page="failures", scenario="kruising", kind=kind, seed=7, mode="practice")
    hands.work("T")
    assert hands.finish().grade.findings == []
    drill = hands.get("drill").text
    assert drill.endswith("expect grade pass\n")
    run_drill(drill)


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"kind": "late"}, "No failure of this kind fits"),
        ({"seed": "-1"}, "greater than or equal to 0"),
        ({"scenario": "nothing"}, "Select a valid choice"),
    ],
)
def test_what_cannot_be_drawn_is_explained(learner, fields, says):
    sent = {"scenario": "stoptrein-oost", "mode": "practice", **fields}
    response = learner.post("/study/westwoud/failures/", sent)
    assert (response.status_code, says in response.text) == (400, True)
    assert not Run.objects.exists()


@pytest.mark.parametrize(
    ("slug", "lacks"), [("westwoud", set()), ("hembrug", {"points", "ends"}), ("zaandam", {"lock"})]
)
def test_only_kinds_that_the_apparatus_allows_are_offered(learner, slug, lacks):
    form = learner.get(f"/study/{slug}/failures/").context["form"]
    assert set(failures.KINDS) - {kind for kind, _ in form.fields["kind"].choices} == lacks
