"""A seeded sample of each sweep, and a blinded grader to show that each can fail."""

import ast
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from stations.interlocking.library import bundled_slugs, load_station
from training.simulation.rules import step_order, track_rules
from training.simulation.simulation import Simulation
from training.sweeps import innocence, judge, random_work, slips
from training.sweeps.cases import Sample, tally

LARGE = ("alkmaar", "zaandam")


@pytest.fixture
def blind(monkeypatch):
    monkeypatch.setattr(track_rules, "breaches", lambda *_: [])
    monkeypatch.setattr(step_order, "check", lambda *_: None)
    monkeypatch.setattr(step_order, "check_undone", lambda *_: None)


@pytest.mark.parametrize("slug", bundled_slugs())
def test_slips(slug):
    found = tally(slips.cases(load_station(slug), Sample(0.12 if slug in LARGE else 1)))
    assert found.faults == []
    assert found.outcomes["model run"] >= 4


@pytest.mark.parametrize("slug", bundled_slugs())
def test_innocence(slug):
    found = tally(innocence.cases(load_station(slug), Sample(0.001 if slug in LARGE else 0.015)))
    assert found.faults == []
    assert found.outcomes.total() >= 3


@pytest.mark.parametrize("slug", bundled_slugs())
def test_random_work(slug):
    found = tally(random_work.cases(load_station(slug), Sample(0.02 if slug in LARGE else 0.05)))
    assert found.faults == []
    assert found.outcomes.total() >= 5


def test_the_slips_catch_a_blind_grader(blind):
    found = tally(slips.cases(load_station("westwoud"), Sample()))
    assert any("clear over open overweg" in fault for fault in found.faults)


def test_random_work_catches_a_blind_grader(blind):
    found = tally(random_work.cases(load_station("westwoud"), Sample(0.1)))
    assert found.outcomes["accident, with no finding"] == len(found.faults) > 0


def test_innocence_catches_a_skip_that_runs_past_the_work(monkeypatch):
    monkeypatch.setattr(Simulation, "skip", lambda run: run.advance(run.now + 600_000))
    found = tally(innocence.cases(load_station("westwoud"), Sample(0.01)))
    assert any("with Skip: delay" in fault for fault in found.faults)


def test_the_judge_reads_only_the_track_and_the_trains():
    tree = ast.parse(Path(judge.__file__).read_text())
    imported = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    assert {name.rpartition(".")[2] for name in imported} == {
        "abc",
        "graph",
        "logic",
        "parts",
        "trains",
    }


def test_the_command_counts_and_refuses_nonsense(capsys):
    call_command("sweep", "slips", "hembrug")
    assert capsys.readouterr().out.endswith("; 0 faults\n")
    for arguments in (["slips", "nowhere"], ["slips", "--share", "0"]):
        with pytest.raises(CommandError):
            call_command("sweep", *arguments)


def test_a_train_is_sent_astray_to_where_a_post_that_worked_it_has_no_part():
    class Named(Sample):
        def keeps(self, name):
            return name.rsplit(" ", 1)[0] == "alkmaar ii-spoor-6-en-7" and name[-2:] in (" 1", " 2")

    found = tally(random_work.cases(load_station("alkmaar"), Named()))
    assert (found.faults, found.outcomes.total()) == ([], 2)
