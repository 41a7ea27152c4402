"""The desk adds nothing to a run that leaves its trainee no way on."""

import pytest

from tests.support.runs import Hands
from training.runs.services import starting
from training.runs.services.interventions import interventions
from training.runs.services.turn import states

HTMX = {"HX-Request": "true"}
TO_TRACK_I = {"origin": "Hn", "destination": "track I", "stock": "passenger"}


@pytest.fixture
def at_work(classroom, library, trainee, instructor, client_of):
    """The trainee's hands, and `desk(tool, **fields)` for the instructor."""

    def start(slug, scenario):
        hands = Hands(client_of(trainee), starting.start(trainee, library[slug], scenario))
        client = client_of(instructor)
        return hands, lambda tool, **f: client.post(f"/runs/{hands.id}/{tool}/", f, headers=HTMX)

    return start


def test_a_failure_with_no_way_round_is_refused_and_changes_nothing(at_work):
    hands, desk = at_work("koog-zaandijk", "i-van-wormerveer")
    answer = desk("fail", part="Wm venster 1")
    assert (answer.status_code, "no way round" in answer.text) == (409, True)
    assert states.simulation_of(hands.run).faults == []


def test_a_second_train_to_an_occupied_track_is_refused(at_work):
    hands, desk = at_work("westwoud", "stoptrein-oost")
    assert desk("train", number="7", **TO_TRACK_I).status_code == 200
    answer = desk("train", number="8", **TO_TRACK_I)
    assert (answer.status_code, "cannot be worked in" in answer.text) == (409, True)
    hands.work("T")
    assert hands.finish().grade.findings == []


def test_an_extra_train_can_be_withdrawn_once_and_a_booked_one_never(at_work):
    hands, desk = at_work("westwoud", "stoptrein-oost")
    assert "Withdraw" in desk("train", number="7", **TO_TRACK_I).text
    assert "Withdraw" not in desk("withdraw", number="7").text
    booked = hands.run.spec.trains[0].number
    assert [desk("withdraw", number=n).status_code for n in ("7", booked, "")] == [400] * 3
    assert hands.client.post(f"/runs/{hands.id}/withdraw/", {"number": "7"}).status_code == 403
    hands.work("T")
    assert hands.finish().grade.findings == []
    assert "withdrew train 7" in interventions(hands.run)[-1].text
