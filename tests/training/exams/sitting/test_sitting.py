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


@pytest.mark.one_database
def test_a_task_is_unfinished_while_it_runs_and_when_its_time_ran_out(
    practical_exam, at_the_frame, trainee, other_trainee, candidate, client_of, wall
):
    exam = practical_exam()
    attempt, _run = at_the_frame(exam)
    assert 'href="#q3" class="unfinished"' in candidate.get(attempt.get_absolute_url()).text
    other, run = at_the_frame(exam, other_trainee)
    exams.work(wall, other_trainee, run)
    paper = client_of(other_trainee).get(other.get_absolute_url()).text
    assert 'href="#q3" class="answered"' in paper
    exams.serve(wall, 12 * 60)
    paper = candidate.get(attempt.get_absolute_url()).text
    assert 'href="#q3" class="unfinished"' in paper and "time for this task ran out" in paper


def test_the_paper_gives_a_task_the_time_that_its_frame_gives(
    practical_exam, westwoud, instructor, trainee, candidate
):
    exam = practical_exam(exams.task(westwoud, minutes=20), minutes=30)
    attempt = sitting.start(trainee, exam.pk)
    assert "allowed</dt><dd>20</dd>" in candidate.get(attempt.get_absolute_url()).text
    authoring.allow(instructor, exam.pk, trainee.pk, extra_minutes=20)
    assert "allowed</dt><dd>33:20</dd>" in candidate.get(attempt.get_absolute_url()).text
    assert sitting.start_task(trainee, attempt.pk, 3).time_limit == 2_000_000
    asked = candidate.get(f"/api/v1/attempts/{attempt.pk}/").json()["questions"]
    assert asked[2]["seconds_allowed"] == 2000


def test_removing_a_candidate_mentions_the_attempt_and_the_gradebook_says_they_left(
    set_exam, classroom, trainee, teacher
):
    exam = set_exam()
    book = reverse("exams:gradebook", args=[exam.pk])
    warning = f"{trainee} is sitting “Block working”"
    assert warning not in teacher.get(classroom.get_absolute_url()).text
    attempt = sitting.start(trainee, exam.pk)
    assert teacher.get(classroom.get_absolute_url()).text.count(warning) == 1
    assert "No longer in the class" not in teacher.get(book).text
    removal = reverse("classes:remove", args=[classroom.pk, trainee.pk])
    assert warning in teacher.post(removal, follow=True).text
    assert teacher.get(book).text.count("No longer in the class") == 1
    assert exams.answer(attempt, 1, "Stop").answered
