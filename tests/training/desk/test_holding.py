"""An instructor's pause: what it stops, what it leaves as it was, and what the debrief tells."""

import pytest

from project.accounts.deletion import erase
from tests.support.runs import Hands
from training.desk.services import shifts, supervising
from training.runs.services import starting


@pytest.fixture
def hands(classroom, library, trainee, client_of):
    return Hands(client_of(trainee), starting.start(trainee, library["westwoud"], "stoptrein-oost"))


@pytest.fixture
def desk(instructor, client_of):
    client = client_of(instructor)
    return lambda **pressed: client.post("/desk/", pressed)


def test_resuming_leaves_a_trainees_own_pause_alone(hands, desk):
    for own in ("asked", ""):
        hands.post("clock", paused=bool(own))
        for which in ("all", hands.id):
            desk(resume=which)
            assert hands.run.pause == own
            desk(pause=which)
            desk(pause=which)
            assert hands.post("clock", paused=False).status_code == 409
            desk(resume=which)
            desk(resume=which)
            assert hands.run.pause == own
    assert hands.run.holds.count() == 4


def test_a_held_run_is_neither_finished_nor_discarded(hands, desk, instructor, client_of):
    desk(pause="all")
    for answer in (
        hands.post("finish"),
        hands.post("discard"),
        hands.client.post(f"/api/v1/runs/{hands.id}/finish/"),
        hands.client.delete(f"/api/v1/runs/{hands.id}/"),
    ):
        assert (answer.status_code, "only they can resume" in answer.text) == (409, True)
    assert Hands(client_of(instructor), hands.run).post("finish").status_code == 200
    assert "Instructor paused the run" in hands.get("result").text


@pytest.mark.parametrize("gone", ["trainee", "instructor"])
def test_a_pause_that_nobody_can_end_does_not_bind(gone, hands, desk, classroom, instructor):
    desk(pause="all")
    if gone == "trainee":
        classroom.memberships.all().delete()
    else:
        erase(instructor)
    assert not hands.post("clock", paused=False).json()["state"]["paused"]
    hands.finish()
    assert "nstructor paused the run" in hands.get("result").text


def test_an_instructor_who_has_a_post_holds_the_run_too(
    classroom, instructor, trainee, desk, client_of
):
    shift = shifts.open_lobby(instructor, "koog-zaandijk/doorgaand")
    shifts.take(instructor, shift.pk, "T")
    shifts.take(trainee, shift.pk, "I")
    hands = Hands(client_of(trainee), shifts.begin(instructor, shift.pk).run)
    desk(pause="all")
    assert hands.post("clock", paused=False).status_code == 409
    assert hands.post("finish").status_code == 409
    desk(resume="all")
    assert not hands.state()["paused"]


def test_the_debrief_shows_pauses_and_extra_trains(hands, desk, wall, instructor, client_of):
    wall.wait(5)
    desk(pause="all")
    wall.jump(180)
    desk(resume="all")
    hands.post("clock", paused=True)
    hands.post("clock", paused=False)
    wall.wait(2)
    train = {"number": "99", "origin": "Hks", "destination": "Hn", "stock": "goods"}
    for _twice in range(2):
        client_of(instructor).post(f"/runs/{hands.id}/train/", train)
    supervising.fail(instructor, hands.id, "sein A1")
    hands.finish()
    page = hands.get("result")
    assert [(mark.clock, mark.text) for mark in page.context["debrief"].interventions] == [
        ("0:00:05", "Instructor paused the run for 3 min."),
        ("0:00:07", "Instructor added train 99 from Hoogkarspel to Hoorn."),
    ]
    assert "0:00:07 Extra train: Instructor added train 99" in page.text
