"""The proof's model follows a seeded sample of simulator runs, and a poorer model cannot."""

from dataclasses import replace
from functools import cache

import pytest

from stations.interlocking.library import bundled_slugs, load_station
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.proof.system.moves import MoveKind
from stations.proof.system.transitions import build_system
from training.grading.model_runs import follow_hints
from training.simulation.movement import traffic
from training.simulation.rules import track_rules
from training.simulation.track import driving
from training.sweeps import agreement
from training.sweeps.cases import Sample, tally
from training.sweeps.following import Index

LARGE = ("alkmaar", "zaandam")
THERE_AND_BACK = [
    {"number": "1", "from": "Hn", "to": "track I"},
    {"number": "2", "from": "track I", "to": "Hn", "at": 600},
    {"number": "3", "from": "Hks", "to": "track II", "at": 1200, "stabled_after": 10},
    {"number": "4", "from": "track I", "to": "Hks", "at": 2400},
]


@cache
def westwoud():
    return build_system(load_station("westwoud"))


def follow(trains, work=follow_hints, system=None, **more):
    scenario = ScenarioSpec.model_validate({"title": "Trial", "trains": trains, **more})
    return agreement.follow(Index(system or westwoud()), scenario, work)


@pytest.mark.parametrize("slug", bundled_slugs())
def test_a_sample_of_runs_is_followed(slug):
    found = tally(agreement.cases(load_station(slug), Sample(0.02 if slug in LARGE else 0.06)))
    assert found.faults == []
    assert found.outcomes["followed to the end"] >= 4
    assert found.steps > 200


def test_the_whole_model_follows_a_run_with_every_kind_of_move():
    assert follow(THERE_AND_BACK).outcome == "followed to the end"


@pytest.mark.parametrize("kind", MoveKind)
def test_a_model_without_one_kind_of_move_is_caught(kind):
    poorer = replace(westwoud(), moves=[m for m in westwoud().moves if m.doing is not kind])
    result = follow(THERE_AND_BACK, system=poorer)
    assert result.outcome == "not matched"
    assert "no move matches" in result.fault


def test_a_driver_who_ignores_signals_is_caught(monkeypatch):
    for module in (driving, traffic):
        monkeypatch.setattr(module, "must_obey", lambda *_: False)
    result = follow(THERE_AND_BACK[:1], lambda run: run.advance(900_000), posts="T")
    assert "no move matches train 1" in result.fault


def clear_towards_a_train(run):
    for line in ("T reverse handel 1", "T reverse handel G1", "T pull trekker 2"):
        assert run.apply(line).accepted
    run.advance(900_000)
    for line in ("T close overweg", "T reverse handel A1"):
        assert run.apply(line).accepted


def test_an_assumption_that_the_grader_lets_go_is_caught(monkeypatch):
    trains = [{"number": "1", "from": "track I", "to": "Hks"}]
    assert follow(trains, clear_towards_a_train, posts="T").outcome == "left where a rule is broken"
    monkeypatch.setattr(track_rules, "breaches", lambda *_: [])
    assert "T reverse handel A1" in follow(trains, clear_towards_a_train, posts="T").fault


def test_a_failure_is_counted_and_no_fault():
    result = follow(THERE_AND_BACK[:1], faults=[{"part": "sein A1"}])
    assert (result.outcome, result.fault) == ("left where a part has failed", "")
