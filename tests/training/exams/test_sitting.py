from datetime import timedelta

import pytest
from django.urls import reverse

from project.refusals import Refused
from tests.support import exams
from training.exams.models import Attempt
from training.exams.services import sitting
from training.exams.services.setting import authoring
from training.runs.models import Grade, Run

JSON = {"content_type": "application/json", "headers": {"Accept": "application/json"}}


@pytest.fixture
def attempt(set_exam, trainee):
    return sitting.start(trainee, set_exam().pk)


@pytest.fixture
def save(candidate, attempt):
    url = attempt.get_absolute_url()
    return lambda position, **body: candidate.post(f"{url}answers/{position}/", body, **JSON)


def test_starting_saving_and_handing_in_twice_is_doing_so_once(set_exam, candidate, wall):
    start = reverse("exams:start", args=[set_exam(max_attempts=5).pk])
    url = candidate.post(start).url
    assert candidate.post(start).url == url
    body = {"values": ["Handel "], "sequence": sitting.milliseconds()}
    first, second = (candidate.post(f"{url}answers/2/", body, **JSON).json() for _ in range(2))
    assert first == second == {"sequence": body["sequence"], "answered": True}
    candidate.post(f"{url}submit/")
    handed_in = wall.now
    wall.jump(3)
    assert candidate.post(f"{url}submit/").url == url
    assert list(Attempt.objects.values_list("submitted_at", "percent")) == [(handed_in, 50)]


def test_a_task_started_twice_has_one_run_and_one_grade(practical_exam, at_the_frame, trainee):
    attempt, run = at_the_frame(practical_exam())
    assert sitting.start_task(trainee, attempt.pk, 3) == run
    for _again in range(2):
        sitting.submit(trainee, attempt.pk)
    assert (Run.objects.get().live, Grade.objects.count()) == (False, 1)


def test_an_answer_that_arrives_late_does_not_replace_a_newer_one(save, attempt, candidate):
    now = sitting.milliseconds()
    save(2, values=["handel"], sequence=now, flagged=True)
    assert save(2, values=["han"], sequence=now - 500).json()["sequence"] == now
    page = candidate.get(attempt.get_absolute_url()).text
    assert 'value="handel"' in page
    assert "data-flag checked" in page


@pytest.mark.parametrize(
    "body",
    [{"values": ["7"]}, {"values": ["Stop"]}, {"values": "0"}, {"values": [], "sequence": 2**70}],
)
def test_an_answer_that_does_not_fit_is_refused_and_the_old_one_stays(save, attempt, body):
    kept = exams.answer(attempt, 1, "Stop").answer
    assert save(1, **body).status_code == 400
    assert attempt.responses.first().answer == kept


def test_nothing_is_saved_after_handing_in(save, attempt, trainee):
    sitting.submit(trainee, attempt.pk)
    assert save(2, values=["handel"]).status_code == 409
    assert attempt.responses.last().answer is None


def test_the_window_the_code_the_wait_and_the_limit_are_kept(set_exam, trainee, instructor, wall):
    hour = timedelta(hours=1)
    window = {"opens_at": wall.now + hour, "closes_at": wall.now + 3 * hour}
    exam = set_exam(**window, access_code="sein", max_attempts=2, wait_minutes=10)

    def sit(code="sein"):
        return sitting.submit(trainee, sitting.start(trainee, exam.pk, code).pk)

    def refused(why, code="sein"):
        with pytest.raises(Refused, match=why):
            sit(code)

    refused("opens on")
    wall.jump(3600)
    refused("not the access code", "séin")
    sit()
    refused("try again on")
    wall.jump(600)
    assert sit().number == 2
    wall.jump(600)
    refused("no attempts left")
    authoring.allow(instructor, exam.pk, trainee.pk, extra_attempts=2)
    assert sit().number == 3
    wall.jump(7200)
    refused("closed on")


def test_hiding_an_exam_lets_an_attempt_go_on_and_keeps_its_result(
    attempt, save, instructor, trainee, candidate
):
    authoring.publish(instructor, attempt.exam_id, False)
    assert save(2, values=["handel"]).status_code == 200
    sitting.submit(trainee, attempt.pk)
    assert "50%" in candidate.get(reverse("exams:list")).text


def test_one_task_is_worked_at_a_time(set_exam, westwoud, trainee):
    tasks = [exams.task(westwoud), exams.task(westwoud, minutes=13)]
    attempt = sitting.start(trainee, set_exam([*tasks, exams.WORD], westwoud).pk)
    with pytest.raises(Refused, match="not a practical task"):
        sitting.start_task(trainee, attempt.pk, 3)
    sitting.start_task(trainee, attempt.pk, 1)
    with pytest.raises(Refused, match="Finish the practical task"):
        sitting.start_task(trainee, attempt.pk, 2)
