import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.runs import Hands
from training.desk.services import comments, supervising
from training.drills.running import run_drill
from training.grading.grader import grade
from training.runs import hooks
from training.runs.modes import EXAM
from training.runs.permissions import Access, open_run
from training.runs.services import starting
from training.runs.services.turn import log

HTMX = {"HX-Request": "true"}
TRAIN = {"number": "99", "origin": "Hks", "destination": "Hn", "stock": "goods"}


@pytest.fixture
def hands(classroom, library, trainee, client_of):
    return Hands(client_of(trainee), starting.start(trainee, library["westwoud"], "stoptrein-oost"))


@pytest.fixture
def desk(hands, instructor, client_of):
    """`desk(tool, **fields)` is the instructor at the trainee's run."""
    client = client_of(instructor)
    return lambda tool, **fields: client.post(f"/runs/{hands.id}/{tool}/", fields, headers=HTMX)


def test_the_desk_shows_the_classs_runs_and_their_findings(
    hands, classroom, library, instructor, other_instructor, other_trainee, client_of
):
    stranger = starting.start(other_trainee, library["westwoud"], "kruising")
    hands.send("T reverse handel A1")
    for url in ("/desk/", f"/classes/{classroom.pk}/desk/"):
        page = client_of(instructor).get(url)
        (row,) = page.context["rows"]
        assert [finding.code for finding in row.seats[0][1]] == ["refused"]
        assert str(hands.id) in page.text
        assert hands.client.get(url).status_code == 403
    assert client_of(other_instructor).get("/desk/").context["rows"] == []
    assert client_of(other_instructor).get(url).status_code == 404
    assert client_of(instructor).post("/desk/", {"pause": stranger.pk}).status_code == 409


def test_the_desk_keeps_up_with_findings_in_as_many_queries_for_one_run_as_for_more(
    hands, classroom, library, instructor, other_trainee, client_of
):
    classroom.memberships.create(user=other_trainee)
    crew, queries = [hands], set()
    for line in ("T reverse handel A1", "T pull trekker 2", "T reverse handel B1"):
        for each in crew:
            each.send(line)
        with CaptureQueriesContext(connection) as asked:
            rows = supervising.rows(instructor)
        queries.add(len(asked))
        assert len(rows) == len(crew)
        for row in rows:
            ((seat, findings),) = row.seats
            whole = grade(row.run.station, log.events_of(row.run), seat.posts).findings
            assert [(f.code, f.text) for f in findings] == [(f.code, f.text) for f in whole]
        run = starting.start(other_trainee, library["westwoud"], "kruising")
        crew.append(Hands(client_of(other_trainee), run))
    assert max(len(row.seats[0][1]) for row in rows) > 1
    assert len(queries) == 1


def test_the_desk_pauses_one_run_or_all(hands, instructor, client_of):
    for which in (hands.id, "all"):
        client_of(instructor).post("/desk/", {"pause": which})
        assert hands.state()["pause_reason"] == "supervisor"
        client_of(instructor).post("/desk/", {"resume": which})
        assert not hands.state()["paused"]


def test_a_failure_comes_unannounced_and_can_be_repaired(hands, desk):
    assert "Repair" in desk("fail", part="sein A1").text
    assert "A1" not in hands.client.get(f"/runs/{hands.id}/notes/").text
    assert "Repair" not in desk("repair", part="sein A1").text
    assert [event.kind for event in hands.events()][-2:] == ["fault", "repair"]
    assert desk("fail", part="sein Q").status_code == 400


def test_a_fitter_comes_for_points_that_an_instructor_leaves_failed(hands, desk):
    desk("fail", part="wissel 1")
    hands.work("T")
    assert [event.time for event in hands.events() if event.kind == "repair"] == [600_000]
    assert hands.finish().grade.findings == []
    run_drill(hands.get("drill").text)


def test_an_extra_train_enters_the_timetable(hands, desk):
    assert desk("train", **TRAIN).status_code == 200
    assert "99" in [train["number"] for train in hands.state()["timetable"]]
    assert "a train 99 already" in desk("train", **TRAIN).json()["error"]
    assert (
        "No procedure takes"
        in desk("train", **TRAIN | {"via": "track I", "origin": "track II"}).json()["error"]
    )


@pytest.mark.parametrize("tool", ["fail", "repair", "train", "comments"])
def test_the_tools_are_the_instructors(tool, hands, other_instructor, client_of):
    url, fields = f"/runs/{hands.id}/{tool}/", {**TRAIN, "part": "sein A1", "text": "Hm"}
    assert hands.client.post(url, fields).status_code == 403
    assert client_of(other_instructor).post(url, fields).status_code == 404


def test_comments_are_on_the_timeline(hands, desk, wall, trainee):
    wall.wait(70)
    desk("comments", text="<b>Mind</b> the barriers")
    assert "&lt;b&gt;Mind" in hands.get("page").text
    hands.finish()
    assert desk("comments", text="Too late", time="9:00").status_code == 400
    assert desk("comments", text="When?", time="soon").status_code == 400
    assert desk("comments", text=" ").status_code == 400
    desk("comments", text="Here", time="0:00:30")
    [marks] = hooks.timeline_marks.call(open_run(trainee, hands.id))
    assert [(mark["time"], mark["label"]) for mark in marks] == [
        (30_000, "Instructor"),
        (70_000, "Instructor"),
    ]
    remove = f"comments/{hands.run.comments.first().pk}/remove"
    assert hands.client.post(f"/runs/{hands.id}/{remove}/").status_code == 404
    desk(remove)
    assert hands.run.comments.count() == 1


def test_a_candidate_reads_no_comment_before_the_result(classroom, library, trainee, instructor):
    run = starting.start(trainee, library["westwoud"], "kruising", mode=EXAM)
    run.comments.create(author=instructor, time=0, text="Pull trekker 2")
    assert comments.shown_to(open_run(trainee, run.pk)) == []
    assert len(comments.shown_to(Access(instructor, run, None))) == 1
