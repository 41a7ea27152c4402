"""Seals and their use, the model run, trying again, and the drill."""

import pytest
from django.core.management import call_command

from stations.interlocking.library import load_station
from training.grading.model_runs import follow_hints
from training.runs.services.turn import states
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation
from training.study.services.coaching.model_run import side_by_side


def work_until(hands, wanted):
    while (command := advise(states.simulation_of(hands.run), "T")[0].command) != wanted:
        hands.do(command) if command else hands.post("clock", skip=True)


def debrief(hands):
    hands.finish()
    return hands.client.get(hands.url("result")).context["debrief"]


def model_of(slug, key):
    station = load_station(slug)
    scenario = station.spec.scenarios[key]
    return station, scenario, follow_hints(Simulation(station, scenario)).commands


def differences(station, scenario, lines):
    rows = side_by_side(station, scenario, 0, lines, scenario.posts)
    return [(r.verdict, str((r.own or r.model).command)) for r in rows if r.verdict != "same"]


def test_a_seal_broken_for_a_failure_is_logged_and_justified(begin):
    hands = begin("sper-weigert")
    hands.work("T")
    assert "T: break the seal of sper 19." in [line["text"] for line in hands.state()["log"]]
    shown = debrief(hands)
    assert [mark.label for mark in shown.emergencies] == ["Failure", "Seal broken", "Justified"]
    assert shown.findings == []


@pytest.mark.one_database
def test_a_release_ahead_of_the_train_is_misuse_and_its_drill_fails_alike(begin, tmp_path):
    hands = begin("doorgaand-oost")
    work_until(hands, "T normal handel A2")
    hands.do("T unseal sper 19", "T press sper 19")
    shown = debrief(hands)
    assert [mark.label for mark in shown.emergencies] == ["Seal broken", "Misuse"]
    drill = tmp_path / "run.drill"
    drill.write_text(hands.get("drill").text)
    assert "expect finding release-misuse\n" in drill.read_text()
    assert drill.read_text().endswith("expect grade fail\n")
    call_command("drill", drill)


def test_the_comparison_names_what_was_left_out_and_added():
    station, scenario, lines = model_of("westwoud", "stoptrein-oost")
    own = [(0, "T reverse handel A1"), *(each for each in lines if each[1] != "T check venster 8")]
    assert differences(station, scenario, own) == [
        ("extra", "T reverse handel A1"),
        ("missing", "T check venster 8"),
    ]


def test_another_order_is_neither():
    station, scenario, (first, second, *rest) = model_of("westwoud", "stoptrein-oost")
    assert {verdict for verdict, _ in differences(station, scenario, [second, first, *rest])} == {
        "moved"
    }


def test_buttons_pressed_one_by_one_match_the_models_route():
    station, scenario, lines = model_of("zaandam", "doorgaand-noord")
    rows = side_by_side(station, scenario, 0, lines, "T")
    pressed = [(row.own.time, str(row.own.command)) for row in rows]
    assert len(pressed) > len(lines)
    assert differences(station, scenario, pressed) == []


def test_the_model_meets_the_failure_that_an_instructor_added():
    station, scenario, _ = model_of("westwoud", "doorgaand-oost")
    assert ("missing", "T unseal sper 19") in differences(
        station, scenario, [(9000, "fault T sper 19 stuck")]
    )
