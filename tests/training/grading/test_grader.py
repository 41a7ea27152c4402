import random

import pytest

from stations.interlocking.library import LIBRARY, load_station
from tests.support.commands import every_command
from training.drills.running import run_drill
from training.grading.grader import grade
from training.grading.model_runs import follow_hints
from training.grading.scheme import Scheme
from training.simulation.simulation import Simulation

WESTWOUD = load_station("westwoud")
STOPPING = WESTWOUD.spec.scenarios["stoptrein-oost"]


def story(name, *without):
    """A bundled drill without its expectations, and without some of its work."""
    lines = (LIBRARY / "westwoud" / "drills" / f"{name}.drill").read_text().splitlines()
    assert set(without) <= set(lines)
    kept = [line for line in lines if line not in without and not line.startswith("expect")]
    return run_drill("\n".join(kept))


def codes(verdict):
    return [finding.code for finding in verdict.findings]


@pytest.mark.parametrize(
    ("without", "code", "clause", "passed"),
    [
        (["T check venster 8"], "check-missed", "art-4", True),
        (["T announce Hks"], "message-missed", "art-5", True),
        (["T close overweg", "until overweg closed"], "crossing-open", "algemeen", False),
        (["T operate venster 5"], "unfinished", "art-4", False),
        (["T open overweg"], "not-restored", "algemeen", True),
    ],
)
def test_one_mistake_is_one_finding(without, code, clause, passed):
    verdict = story("eastbound-stopping", *without).grade()
    assert [(f.code, f.clause) for f in verdict.findings] == [(code, clause)]
    assert verdict.passed == passed


def test_tugging_at_one_locked_lever_is_one_finding():
    stage = run_drill("station westwoud\nplay T\n" + "try T reverse handel A1\n" * 3)
    assert (codes(stage.grade()), stage.grade().score) == (["refused"], 95)


@pytest.mark.parametrize("seed", range(10))
def test_clicking_everything_until_something_moves_fails(seed):
    simulation, rng = Simulation(WESTWOUD, STOPPING), random.Random(seed)
    lines = [line for line in every_command(WESTWOUD, ["T"]) if "seal" not in line]
    for _ in range(20):
        for line in rng.sample(lines, len(lines)):
            simulation.apply(line)
        simulation.advance(simulation.now + 30_000)
    verdict = grade(WESTWOUD, simulation.events + simulation.closing_events(), ["T"])
    assert (verdict.passed, verdict.score) == (False, 0)


def test_a_scheme_changes_the_points_and_what_a_critical_finding_does():
    stage = story("eastbound-stopping", "T close overweg", "until overweg closed")
    lenient = Scheme(weights={"crossing-open": 25})
    assert not grade(WESTWOUD, stage.events, ["T"], lenient).passed
    verdict = grade(WESTWOUD, stage.events, ["T"], Scheme(70, lenient.weights, False))
    assert (verdict.passed, verdict.score) == (True, 75)


def test_leaving_all_the_work_to_the_staff_fails():
    simulation = Simulation(WESTWOUD, STOPPING)
    simulation.apply("handover T")
    trial = follow_hints(simulation)
    assert trial.done
    assert codes(grade(WESTWOUD, trial.events, ["T"])) == ["unfinished"]


def test_the_staff_put_back_a_stray_lever_and_finish_what_was_begun():
    simulation = Simulation(WESTWOUD, STOPPING)
    for line in ("T check trekker 8", "T reverse handel G2/St2", "handover T"):
        simulation.apply(line)
    trial = follow_hints(simulation)
    assert trial.done
    assert grade(WESTWOUD, trial.events, ["T"]).findings == ()


def test_trying_a_lever_that_has_failed_costs_nothing():
    stage = run_drill("station westwoud\nplay T\nfault handel 1 stuck\ntry T reverse handel 1")
    assert stage.grade().findings == ()


def test_doing_nothing_scores_nothing_and_giving_up_keeps_some():
    start = "station westwoud\nplay T\ntrain 1 from Hn to Hks via track I stop\nwait 180\n"
    idle, begun = run_drill(start).grade(), run_drill(f"{start}T close overweg").grade()
    assert (idle.passed, idle.score) == (False, 0)
    assert not begun.passed and begun.score > 0
