import pytest
from django.core.exceptions import PermissionDenied

from training.drills.running import run_drill
from training.grading.scheme import Scheme
from training.runs.models import Grade, Run
from training.runs.services import grades


def test_work_by_the_instruction_passes(hands):
    hands.work("T")
    grade = hands.finish().grade
    assert (grade.passed, grade.score, grade.findings) == (True, 100, [])
    assert "No findings" in hands.get("result").text
    assert "Passed" in hands.client.get("/runs/").text
    assert "Passed" in hands.client.get("/runs/new/westwoud/").text


def test_a_finding_links_its_clause_in_the_runs_edition(hands, library):
    hands.send("T reverse handel A1")
    grade = hands.finish().grade
    assert not grade.passed
    refused = next(finding for finding in grade.findings if finding["code"] == "refused")
    link = library["westwoud"].clause_url(refused["clause"])
    assert f'href="{link}"' in hands.get("result").text
    assert f'id="{refused["clause"]}"' in hands.client.get(link).text
    hands.client.post("/language/", {"language": "nl"})
    assert "Gezakt" in hands.get("result").text


def test_finishing_twice_gives_one_grade_and_tells_the_apps_once(hands, hooked):
    heard = []
    hooked.finished.register(heard.append)
    hooked.graded.register(heard.append)
    assert hands.get("result").url == hands.url("page")
    assert hands.finish().grade == hands.finish().grade
    assert heard == [hands.run, Grade.objects.get()]
    assert hands.get("page").url == hands.url("result")


def test_a_grading_error_is_not_a_zero_and_is_tried_again(hands, wall, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(grades, "grade", None)
        assert hands.finish().grade is None
    assert "Not graded yet" in hands.get("result").text
    wall.jump(grades.RETRY_AFTER.total_seconds())
    grades.grade_overdue()
    assert "Failed" in hands.get("result").text


def test_a_regrade_is_a_new_record_beside_the_old(hands, supervisor, instructor, trainee):
    hands.send("T reverse handel A1")
    hands.work("T")
    seat = hands.finish()
    old = seat.grade
    assert grades.assess(seat, replay=True).findings == old.findings
    with pytest.raises(PermissionDenied):
        grades.regrade(trainee, seat)
    new = grades.regrade(instructor, seat, Scheme(pass_mark=100))
    assert (old.passed, new.passed) == (True, False)
    assert list(seat.grades.all()) == [old, new]
    assert "Regraded" in hands.get("result").text


@pytest.mark.parametrize("worked", [True, False])
def test_a_downloaded_drill_replays_to_the_same_grade(hands, wall, tmp_path, worked):
    wall.wait(1.234, every=0.617)
    hands.send("T reverse handel A1")
    if worked:
        hands.work("T")
    assert hands.get("drill").status_code == 403
    assert hands.finish().grade.passed is worked
    response = hands.get("drill")
    assert response["Content-Disposition"].startswith('attachment; filename="westwoud-')
    verdict = "pass" if worked else "fail"
    run_drill(f"{response.text}\nexpect finding refused\nexpect grade {verdict}\n", tmp_path)


def test_the_past_is_shown_as_it_was(hands, wall):
    wall.wait(2)
    hands.do("T reverse handel 1")
    then = hands.state()
    hands.work("T")
    hands.finish()
    past = hands.get("past", time=2000).json()
    assert all(past[key] == then[key] for key in ("time", "parts", "trains", "log"))
    assert hands.get("past", time="soon").status_code == 400


def test_trying_again_from_a_moment_undoes_what_came_after(hands, wall):
    hands.do("T close overweg")
    wall.wait(2)
    before = hands.state()
    hands.do("T reverse handel 1")
    hands.finish()
    assert hands.client.post(hands.url("again"), {"time": 2001}).status_code == 400
    hands.client.post(hands.url("again"), {"time": 2000})
    hands.id = Run.objects.get(source=hands.id).pk
    state = hands.state()
    assert (state["time"], state["paused"], state["parts"]) == (2000, True, before["parts"])
    hands.work("T")
    assert hands.finish().grade.passed
