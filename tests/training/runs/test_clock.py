from datetime import timedelta

import pytest

from project import broker
from training.runs.models import Run
from training.runs.modes import EXAM, WATCH
from training.runs.services import attendance, grades, ticking
from training.runs.services.turn import channels


def test_the_clock_runs_at_its_speed_and_stands_while_paused(hands, wall):
    wall.wait(2)
    hands.post("clock", speed=10)
    wall.wait(2)
    assert hands.post("clock", paused=True).json()["state"]["time"] == 22_000
    assert hands.run.due_at is None
    wall.jump(3600)
    hands.post("clock", paused=False, speed=1)
    wall.wait(1)
    assert hands.state()["time"] == 23_000


def test_a_skip_moves_even_a_paused_clock(begin):
    state = begin(paused=True).post("clock", skip=True).json()["state"]
    assert state["paused"] and state["time"] > 0


@pytest.mark.parametrize(
    "body", [{"speed": 0}, {"speed": 21}, {"speed": 1.5}, {"paused": "no"}, {"pause": True}]
)
def test_a_bad_setting_changes_nothing(hands, body):
    assert hands.post("clock", **body).status_code == 400
    assert hands.run.version == 0


def test_the_outcome_is_the_same_at_every_speed(begin, wall):
    logs = []
    for speed in (5, 20):
        hands = begin(mode=WATCH)
        hands.post("clock", speed=speed)
        wall.wait(300 / speed)
        hands.finish()
        logs.append(hands.events())
    assert logs[0] == logs[1]
    assert len(logs[0]) > 10


def test_one_tick_advances_every_due_run_and_a_second_does_nothing(begin, wall):
    for _ in range(ticking.BATCH + 2):
        begin()
    paused = begin(paused=True)
    wall.jump(5)
    Run.objects.exclude(due_at=None).update(due_at=wall.now)
    ticking.advance_due()
    ticking.advance_due()
    others = Run.objects.exclude(pk=paused.id).values_list("time", "version")
    assert list(others) == [(5000, 1)] * (ticking.BATCH + 2)
    assert paused.run.version == 0


def test_a_run_that_breaks_is_paused_and_holds_up_no_other(begin, wall):
    broken, sound = begin(), begin()
    Run.objects.filter(pk=broken.id).update(snapshot={})
    wall.wait(6)
    assert (broken.run.pause, broken.run.due_at) == ("fault", None)
    assert sound.run.time > 0


def test_an_outage_is_neither_simulated_nor_charged(begin, wall):
    hands = begin(mode=EXAM, deadline=wall.now + timedelta(seconds=100))
    wall.jump(3600)
    ticking.advance_due()
    state = hands.state()
    assert state["status"] == "live" and state["time"] <= 5000
    assert state["seconds_left"] == pytest.approx(100 - state["time"] / 1000)


@pytest.mark.parametrize("limit", ["deadline", "time_limit"])
def test_a_run_ends_on_time_and_is_graded_by_the_sweep(begin, wall, limit):
    limits = {"deadline": wall.now + timedelta(seconds=7.5), "time_limit": 7500}
    hands = begin(mode=EXAM, **{limit: limits[limit]})
    wall.wait(7)
    wall.jump(1)
    assert hands.send("T close overweg").json() == {"error": "The time for this run is up."}
    assert ticking.advance_due() == [hands.id]
    assert (hands.run.status, hands.run.time) == ("finished", 7500)
    grades.grade_overdue()
    assert hands.run.seats.get().grade.passed is False


def test_a_run_pauses_when_nobody_attends_but_an_exam_does_not(begin, wall, monkeypatch):
    left, polled, streamed, exam = begin(), begin(), begin(), begin(mode=EXAM)
    listening = {channels.of_seat(streamed.run.seats.get().pk)}
    monkeypatch.setattr(broker, "listened_to", lambda names: listening)
    for _ in range(3):
        attendance.check_attendance()
        wall.jump(40)
        polled.state()
    assert [each.run.pause for each in (left, polled, streamed, exam)] == ["unattended", "", "", ""]
    wall.jump(1800)
    attendance.check_attendance()
    assert streamed.state()["pause_reason"] == "unattended"


def test_a_run_and_its_deadline_follow_a_wall_clock_that_is_set_back(begin, wall):
    hands = begin(mode=EXAM, deadline=wall.now + timedelta(seconds=100))
    wall.wait(10)
    wall.jump(-600)
    assert ticking.any_due()
    wall.wait(20)
    assert hands.run.time == pytest.approx(30_000, abs=10_000)
    wall.wait(60)
    assert hands.run.live
    wall.wait(17)
    assert not hands.run.live


def test_a_run_from_before_the_clock_was_set_back_is_no_double_click(begin, wall):
    earlier = begin()
    wall.jump(-600)
    assert begin().id != earlier.id
