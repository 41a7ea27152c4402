from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.test import Client

from tests.support.runs import Hands
from training.runs import urls
from training.runs.hooks import Addon
from training.runs.modes import EXAM, WATCH
from training.runs.permissions import visible_runs
from training.runs.services import operations, starting

OF_A_RUN = [route.name for route in urls.urlpatterns if "run_id" in route.pattern.converters]
BODIES = {"commands": {"id": "a", "text": "T close overweg"}, "directives": {"id": "a", "text": ""}}


def visit(hands, name):
    response = hands.get(name, time=0)
    if response.status_code != 405:
        return response
    if name == "again":
        return hands.client.post(hands.url(name), {"time": 0})
    return hands.post(name, **BODIES.get(name, {}))


def test_nobody_sees_or_drives_anothers_run(hands, other_trainee, instructor, editor, client_of):
    for user in (other_trainee, instructor, editor, None):
        stranger = Hands(client_of(user) if user else Client(), hands.run)
        answers = {name: visit(stranger, name).status_code for name in OF_A_RUN}
        assert answers == dict.fromkeys(OF_A_RUN, 404 if user else 401)
        assert str(hands.id) not in stranger.client.get("/runs/").text
        assert str(hands.id) not in stranger.client.get("/").text
    assert hands.run.version == 0
    assert not visible_runs(other_trainee)


def test_a_watcher_sets_the_clock_but_works_nothing_and_gets_no_grade(begin):
    hands = begin(mode=WATCH)
    assert hands.send("T close overweg").status_code == 403
    assert hands.post("clock", speed=5).status_code == 200
    assert hands.finish().grade is None
    assert "no grade for it" in hands.get("result").text


def test_an_exam_gives_nothing_away(begin, supervisor):
    hands = begin(mode=EXAM)
    assert supervisor(hands).send("fault sein A1 stuck", "directives").json()["accepted"]
    answer = hands.send("T reverse handel A1").json()
    assert (answer["accepted"], answer["refusals"], answer["state"]["log"]) == (False, [], [])
    assert "A1" not in str(hands.state()["log"])
    for name in ("clock", "past", "again", "drill", "directives", "discard"):
        assert visit(hands, name).status_code == 403, name
    assert hands.finish().grade.findings
    for name in ("past", "again", "drill"):
        assert visit(hands, name).status_code == 403, name
    assert "Failed" not in hands.get("result").text
    assert str(hands.id) not in hands.client.get("/runs/").text


def test_an_app_opens_an_exams_result_and_says_where_it_is(begin, hooked):
    hands = begin(mode=EXAM)
    hooked.result_url.register(lambda access: "/elsewhere/")
    assert hands.post("finish").json() == {"url": "/elsewhere/"}
    hooked.shows_result.register(lambda access: True)
    hooked.result_addons.register(lambda access: [Addon("components/pagination.html")])
    response = hands.get("result")
    assert "Failed" in response.text
    assert "components/pagination.html" in [template.name for template in response.templates]


def test_a_supervisor_watches_and_steers_but_works_no_post(hands, supervisor):
    desk = supervisor(hands)
    assert desk.state()["parts"] == hands.state()["parts"]
    assert desk.send("T close overweg").status_code == 403
    extra = "train 9 from Hks to Hn via track II"
    assert hands.send(extra, "directives").status_code == 403
    assert desk.send(extra, "directives").json()["accepted"]
    assert [row["number"] for row in hands.state()["timetable"]] == ["1", "9"]
    assert desk.send("handover T", "directives").status_code == 400


def test_a_supervisors_pause_and_extra_time_move_the_deadline(
    begin, supervisor, wall, instructor, trainee
):
    hands = begin(mode=EXAM, deadline=wall.now + timedelta(seconds=20))
    supervisor(hands).post("clock", paused=True)
    wall.wait(30)
    assert hands.send("T close overweg").status_code == 409
    assert (hands.state()["seconds_left"], hands.state()["pause_reason"]) == (20, "supervisor")
    later = wall.now + timedelta(seconds=90)
    with pytest.raises(PermissionDenied):
        operations.set_deadline(trainee, hands.id, later)
    operations.set_deadline(instructor, hands.id, later)
    assert hands.state()["seconds_left"] == 90


def test_an_extra_train_that_would_fail_the_trainee_is_refused(
    trainee, library, client_of, wall, supervisor
):
    hands = Hands(client_of(trainee), starting.start(trainee, library["zaandam"], "bijplaatsen"))
    desk = supervisor(hands)
    refused = desk.send("train 9 from track 4 to track 4n", "directives")
    assert refused.status_code == 409
    assert "would fail because of this train" in refused.text
    assert "9" not in [row["number"] for row in hands.state()["timetable"]]
