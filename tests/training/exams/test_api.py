import pytest
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from tests.support import exams
from training.classes.services import operations
from training.exams.models import Exam
from training.exams.services.results import regrading
from training.questions.services import bank


@pytest.fixture
def script():
    """`script(user)(method, path, body)` calls with a token, and expects `status` or success."""

    def of(user):
        client = APIClient()
        client.credentials(HTTP_AUTHORIZATION=f"Token {Token.objects.create(user=user).key}")

        def call(method, path, body=None, status=None):
            url = path if path.startswith("http") else f"/api/v1/{path}"
            answer = getattr(client, method)(url, body, format="json")
            assert answer.status_code in ([status] if status else range(200, 300)), answer.text
            return answer.json() if answer.content else None

        return call

    return of


def test_scripts_set_sit_mark_and_regrade_an_exam(script, instructor, trainee, classroom, westwoud):
    teach, sit = script(instructor), script(trainee)
    made = teach("post", "exams/", {"classroom": classroom.pk, "title": "Block", "minutes": 30})
    exam = f"exams/{made['id']}/"
    teach("patch", exam, {"published": True}, 409)
    section = teach("post", f"{exam}sections/", {"title": "Theory"})["id"]
    for item in (exams.written(exams.WORD), exams.written(exams.ESSAY), exams.task(westwoud)):
        bank.add(instructor, item, ["Block"], westwoud)
    for question in teach("get", "questions/")["results"]:
        slot = teach("post", f"{exam}slots/", {"question": question["id"], "section": section})
    assert teach("patch", f"{exam}slots/{slot['id']}/", {"points": 2})["points"] == 2
    teach("patch", exam, {"published": True, "access_code": "sein"})
    teach("post", f"{exam}allowances/", {"trainee": trainee.pk, "extra_minutes": 5})

    sit("post", f"{exam}attempts/", {}, 403)
    paper = sit("post", f"{exam}attempts/", {"access_code": "sein"})
    attempt = f"attempts/{paper['id']}/"
    assert paper["seconds_left"] == pytest.approx(35 * 60, abs=5)
    sit("put", f"{attempt}answers/1/", {"answer": "hendel"})
    sit("put", f"{attempt}answers/2/", {"answer": "So that it holds."})
    run = f"runs/{sit('post', f'{attempt}tasks/3/')['id']}/"
    assert sit("post", f"{run}commands/", {"id": "1", "text": "T close overweg"})["accepted"]
    assert sit("post", f"{attempt}submit/")["percent"] is None

    sit("put", f"{attempt}marks/2/", {"mark": 1}, 403)
    assert teach("put", f"{attempt}marks/2/", {"mark": 1})["percent"] == 25
    assert teach("get", f"{run}results/")["results"][0]["passed"] is False
    question = teach("get", f"{exam}slots/")["results"][0]["questions"][0]["id"]
    bank.revise(instructor, question, exams.written("Which?{=hendel}"), westwoud, based_on=1)
    job = teach("post", f"{exam}regrades/", {"dry_run": False, "reason": "Spelling"}, 202)
    regrading.regrade_batch(job["id"])
    (change,) = teach("get", f"{exam}regrades/{job['id']}/changes/")["results"]
    assert (change["before"]["percent"], change["after"]["percent"]) == (25, 50)
    results = teach("get", f"{exam}results/")["results"]
    assert [(row["status"], row["percent"]) for row in results] == [
        ("absent", None),
        ("failed", 50),
    ]
    assert teach("get", f"{exam}statistics/")["items"][0]["figures"]["facility"] == 100
    assert teach("get", f"{exam}audit/")["results"][0]["reason"] == "Spelling"


def test_lists_come_in_pages_and_hold_only_what_is_yours(
    script, set_exam, instructor, other_instructor, trainee, other_trainee
):
    exam = set_exam(max_attempts=None)
    made = {str(exams.sit(trainee, exam).pk) for _ in range(3)}
    operations.join(trainee, operations.create(other_instructor, "Spring course").code)
    teach = script(instructor)
    first = teach("get", "attempts/?page_size=2")
    second = teach("get", first["next"])
    assert {row["id"] for row in first["results"] + second["results"]} == made
    assert (first["count"], second["next"]) == (3, None)
    for stranger in map(script, (other_instructor, other_trainee)):
        assert stranger("get", "attempts/")["count"] == 0
        stranger("get", f"attempts/{min(made)}/", status=404)


@pytest.mark.parametrize(
    "body",
    [
        {"pass_mark": "NaN"},
        {"pass_mark": 101},
        {"title": ""},
        {"minutes": -1},
        {"show_key": "soon"},
    ],
)
def test_a_bad_setting_is_named_and_changes_nothing(script, set_exam, instructor, body):
    exam = set_exam()
    stored = list(Exam.objects.values())
    said = script(instructor)("patch", f"exams/{exam.pk}/", {"intro": "New", **body}, 400)
    assert next(iter(body)) in str(said)
    assert list(Exam.objects.values()) == stored


def test_a_run_is_worked_with_a_token(script, westwoud, trainee, instructor, classroom, wall):
    work = script(trainee)
    work("post", "runs/", {"station": "westwoud", "scenario": "nothing"}, 400)
    made = work("post", "runs/", {"station": "westwoud", "scenario": "doorgaand-oost"}, 201)
    run = f"runs/{made['id']}/"
    refused = work("post", f"{run}commands/", {"id": "1", "text": "T reverse handel A2"})
    assert refused["refusals"][0]["reason"] == "Trekker 3 must be out."
    assert work("post", f"{run}clock/", {"skip": True})["state"]["time"] > 0
    assert work("get", f"{run}state/?time=0")["time"] == 0
    work("get", f"{run}results/", status=409)
    assert work("post", f"{run}finish/")["status"] == "finished"
    (result,) = work("get", f"{run}results/")["results"]
    assert (result["passed"], result["findings"][0]["code"]) == (False, "refused")
    assert [row["id"] for row in script(instructor)("get", "runs/")["results"]] == [made["id"]]


def test_an_exams_run_is_not_for_the_candidates_other_instructor(
    script, practical_exam, at_the_frame, trainee, other_instructor
):
    operations.join(trainee, operations.create(other_instructor, "Spring course").code)
    _attempt, run = at_the_frame(practical_exam())
    look = script(other_instructor)
    assert look("get", "runs/")["count"] == 0
    look("get", f"runs/{run.pk}/state/", status=404)
