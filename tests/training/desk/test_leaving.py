"""Leaving a shared run, by Finish or by closing the page."""

import pytest

from project import broker
from project.accounts.deletion import erase
from tests.support.runs import Hands
from training.desk.services import shifts
from training.runs.models import Seat
from training.runs.services import attendance, grades, operations
from training.runs.services.turn import channels, states


@pytest.fixture
def crew(classroom, trainee, other_trainee, client_of):
    shift = shifts.open_lobby(trainee, "koog-zaandijk/doorgaand")
    shifts.take(trainee, shift.pk, "T")
    shifts.take(other_trainee, shift.pk, "I")
    run = shifts.begin(trainee, shift.pk).run
    return Hands(client_of(trainee), run), Hands(client_of(other_trainee), run)


@pytest.fixture
def stay(crew, wall, monkeypatch):
    """`stay(seconds, "T")`: time passes, and only the page of post T is open."""

    def passing(seconds, *posts):
        seats = [seat for seat in Seat.objects.all() if seat.posts[0] in posts]
        open_pages = {channels.of_seat(seat.pk) for seat in seats}
        monkeypatch.setattr(broker, "listened_to", lambda names: open_pages)
        attendance.check_attendance()
        wall.jump(seconds)
        attendance.check_attendance()

    return passing


def is_over_and_graded(hands):
    grades.grade_overdue()
    return not hands.run.live and all(seat.grade for seat in hands.run.seats.all())


@pytest.mark.parametrize("paused", [False, True])
def test_finish_ends_the_run_when_the_others_closed_their_pages(paused, crew, stay):
    box, other = crew
    box.post("clock", paused=paused)
    stay(61, "T")
    assert box.post("finish").json() == {"url": box.url("result")}
    assert is_over_and_graded(box)
    assert other.get("page").url == other.url("result")


@pytest.mark.parametrize("paused", [False, True])
@pytest.mark.parametrize("closed_first", [False, True])
def test_who_left_is_graded_once_the_last_page_stays_closed(paused, closed_first, crew, stay):
    box, _other = crew
    box.post("clock", paused=paused)
    stay(5, *(["T"] if closed_first else ["T", "I"]))
    assert box.post("finish").json() == {"url": box.url("left")}
    stay(50)
    assert box.run.live
    stay(11)
    assert is_over_and_graded(box)
    assert [seat.away for seat in box.run.seats.all()] == [True, True]


def test_a_reload_does_not_end_the_run(crew, stay):
    box, other = crew
    box.post("finish")
    stay(59)
    other.get("page")
    stay(59)
    stay(300, "I")
    assert (box.run.live, box.run.pause) == (True, "")


def test_who_pauses_to_read_in_another_tab_has_half_an_hour(crew, stay):
    box, other = crew
    box.post("finish")
    stay(30, "I")
    other.post("clock", paused=True)
    stay(29 * 60)
    assert box.run.live
    stay(2 * 60)
    assert is_over_and_graded(box)


def test_a_run_that_everybody_loses_only_pauses_until_one_of_them_finishes(crew, stay):
    box, _other = crew
    stay(61)
    stay(3600)
    assert (box.run.live, box.run.pause) == (True, "unattended")
    box.get("page")
    assert box.post("finish").json() == {"url": box.url("result")}


def test_a_held_run_waits_for_the_instructor(crew, stay, instructor):
    box, _other = crew
    box.post("finish")
    operations.hold(instructor, box.id, True)
    stay(3600)
    assert box.run.live
    operations.hold(instructor, box.id, False)
    stay(1)
    assert is_over_and_graded(box)


def test_the_run_ends_when_the_last_ones_account_is_deleted(crew, stay, other_trainee):
    box, _other = crew
    box.post("finish")
    erase(other_trainee)
    stay(1)
    assert is_over_and_graded(box)


def test_a_post_that_was_left_is_taken_back_only_on_request(crew, stay):
    box, _other = crew
    box.post("finish")
    assert box.get("page").url == box.url("left")
    assert states.simulation_of(box.run).played == ["I"]
    for _twice in range(2):
        assert box.post("left").url == box.url("page")
    assert box.get("page").status_code == 200
    assert sorted(states.simulation_of(box.run).played) == ["I", "T"]
    stay(61)
    assert (box.run.live, box.run.pause) == (True, "unattended")


def test_a_colleagues_refusal_names_their_post(crew):
    box, other = crew
    assert not other.send("I reverse handel B1").json()["accepted"]
    (line,) = [line["text"] for line in box.state()["log"] if line["kind"] == "refused"]
    assert line.startswith("I: refused: ")
