"""Trying again at a finding, and how the lesson ends after one."""

import pytest
from django.urls import reverse

from tests.support.runs import Hands
from training.runs.models import Run
from training.runs.services.turn import states
from training.simulation.hints.advice import advise
from training.study.models import Mastery

BARRIERS = "T close overweg Zuidbroekerstraatweg"


def work_without(hands, wall, left_out):
    """Follow the hints at a human pace until one step is next, which is not taken."""
    while (command := advise(states.simulation_of(hands.run), "T")[0].command) != left_out:
        hands.do(command) if command else hands.post("clock", skip=True)
        wall.jump(1)


def let_the_train_come(hands, wall):
    for line in ("T reverse handel G1", "T pull trekker 3", "T reverse handel A2"):
        hands.do(line)
        wall.jump(1)


def run_over_the_open_crossing(hands):
    while not any(event.kind == "incident" for event in hands.events()):
        hands.post("clock", skip=True)


def again_from(hands, time):
    url = hands.client.post(hands.url("again"), {"time": time}).url
    return Hands(hands.client, Run.objects.get(pk=url.split("/")[-2]))


def test_every_finding_after_a_forgotten_step_leads_back_to_a_clean_grade(begin, wall):
    hands = begin("doorgaand-oost")
    work_without(hands, wall, BARRIERS)
    let_the_train_come(hands, wall)
    cleared = hands.run.commands.get(text="T reverse handel A2").time
    run_over_the_open_crossing(hands)
    hands.work("T")
    findings = hands.finish().grade.findings
    assert "crossing-open" in [finding["code"] for finding in findings]
    for finding in findings:
        again = again_from(hands, finding["time"])
        assert 0 < again.run.resumed_from <= cleared
        assert "when this could still be avoided" in again.get("page").text
        again.work("T")
        assert again.finish().grade.findings == []


def test_a_moment_without_a_finding_is_taken_as_it_is(begin, wall):
    hands = begin("doorgaand-oost")
    work_without(hands, wall, BARRIERS)
    hands.finish()
    assert again_from(hands, 1500).run.resumed_from == 1500


def test_a_refusal_is_tried_again_from_that_very_command(begin, wall):
    hands = begin("doorgaand-oost")
    work_without(hands, wall, BARRIERS)
    hands.send("T reverse handel A2")
    hands.work("T")
    (finding,) = hands.finish().grade.findings
    assert again_from(hands, finding["time"]).run.resumed_from == finding["time"]


@pytest.mark.parametrize("seen_through", [True, False])
def test_the_lesson_names_an_open_crossing_and_gives_no_praise(seen_through, press, wall):
    hands = press(mode="lesson")
    work_without(hands, wall, BARRIERS)
    hands.do("T reverse handel 1", "T reverse handel G1", "T pull trekker 2", "T reverse handel A1")
    run_over_the_open_crossing(hands)
    coach = hands.client.get(reverse("study:guide", args=[hands.id])).json()["html"]
    assert "That was not safe" in coach and "close the barriers" in coach
    if seen_through:
        hands.work("T")
    hands.finish()
    page = hands.get("result")
    assert "Well done" not in page.text
    assert "That was not safe" in page.text
    assert "Level crossing open" in page.text
    assert not Mastery.objects.exists()
    again = again_from(hands, page.context["debrief"].findings[-1]["again"])
    again.work("T")
    again.finish()
    assert "Well done" in again.get("result").text


def test_barriers_closed_late_are_named_and_tried_again_from_before_the_signal(press, wall):
    hands = press(mode="lesson")
    hands.post("clock", paused=False)
    work_without(hands, wall, BARRIERS)
    for line in ("T reverse handel 1", "T reverse handel G1", "T pull trekker 2"):
        hands.do(line)
        wall.jump(1)
    hands.do("T reverse handel A1")
    coach = reverse("study:guide", args=[hands.id])
    assert "could hit road traffic" in hands.client.get(coach).json()["html"]
    wall.jump(1)
    hands.do(BARRIERS)
    assert "not safe" not in hands.client.get(coach).json()["html"]
    hands.work("T")
    hands.finish()
    page = hands.get("result")
    assert "Well done" not in page.text
    (finding,) = page.context["debrief"].findings
    assert finding["consequence"] == "With the barriers open, the train could hit road traffic."
    assert 'href="/course/bridges/"' in page.text
    again = again_from(hands, finding["again"])
    assert again.run.commands.last().text == "T pull trekker 2"
    again.work("T")
    again.finish()
    assert "Well done" in again.get("result").text


def test_stopping_early_is_told_in_words_that_fit(press):
    lesson = press(mode="lesson")
    lesson.finish()
    assert "You stopped before the end of the lesson." in lesson.get("result").text
    ship = press("hembrug", mode="practice", post="Hmb", procedure="brug")
    ship.finish()
    (finding,) = ship.get("result").context["debrief"].findings
    assert finding["code"] == "unfinished"
    assert "train" not in finding["consequence"]
