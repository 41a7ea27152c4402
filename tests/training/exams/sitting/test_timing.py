from datetime import timedelta

import pytest

from project import broker
from project.refusals import Refused
from tests.support import exams
from training.exams import tasks
from training.exams.registrations import keep_exams_going
from training.exams.services import sitting
from training.exams.services.rules import closing
from training.exams.services.setting import authoring
from training.runs.services import operations
from training.runs.services.turn import states


@pytest.fixture
def left(candidate):
    """The seconds that the candidate's page is told it has."""
    return lambda attempt: candidate.get(f"{attempt.get_absolute_url()}state/").json()[
        "seconds_left"
    ]


def fresh(row):
    row.refresh_from_db()
    return row


def test_a_late_starter_sees_the_time_really_left(set_exam, trainee, wall, left):
    exam = set_exam(minutes=60, closes_at=wall.now + timedelta(minutes=5))
    assert left(sitting.start(trainee, exam.pk)) == 300


def test_an_answer_counts_within_the_grace_and_then_the_sweep_hands_in(set_exam, trainee, wall):
    attempt = sitting.start(trainee, set_exam(minutes=1).pk)
    exams.serve(wall, 69)
    exams.answer(attempt, 1, "Stop")
    wall.jump(2)
    with pytest.raises(Refused, match="time for this attempt is up"):
        exams.answer(attempt, 2, "handel")
    assert fresh(attempt).open
    tasks.close_overdue()
    assert (fresh(attempt).timed_out, attempt.percent) == (True, 50)
    assert attempt.submitted_at == attempt.deadline


def test_extra_time_reaches_one_attempt_under_way_and_its_task(
    practical_exam, at_the_frame, instructor, trainee, other_trainee, wall, left
):
    exam = practical_exam(minutes=20, closes_at=wall.now + timedelta(minutes=20))
    (attempt, run), (other, others_run) = at_the_frame(exam), at_the_frame(exam, other_trainee)
    exams.serve(wall, 30)
    authoring.allow(instructor, exam.pk, trainee.pk, "Dyslexia", extra_minutes=10)
    assert left(attempt) == pytest.approx(30 * 60 - 30, abs=0.1)
    assert fresh(attempt).deadline - fresh(other).deadline == timedelta(minutes=10)
    gained = fresh(run).deadline - fresh(others_run).deadline
    assert gained.total_seconds() == pytest.approx(6 * 60, abs=0.1)


@pytest.mark.parametrize("worker_first", [True, False])
def test_an_outage_is_not_charged_and_moves_no_train(
    practical_exam, at_the_frame, trainee, wall, left, worker_first
):
    attempt, run = at_the_frame(practical_exam(minutes=15))
    exams.serve(wall, 60)
    wall.jump(3600)
    if worker_first:
        exams.serve(wall, 0.001)
    assert left(attempt) == pytest.approx(14 * 60, abs=0.1)
    exams.answer(attempt, 2, "handel")
    state = states.current(fresh(run))
    assert 60_000 <= state["time"] <= 65_000
    assert state["seconds_left"] == pytest.approx(11 * 60, abs=5)

    exams.serve(wall, 0.001)
    exams.work(wall, trainee, run)
    attempt = sitting.submit(trainee, attempt.pk)
    assert (attempt.percent, attempt.timed_out) == (100, False)
    assert attempt.credit.total_seconds() == pytest.approx(3600, abs=0.1)


@pytest.mark.parametrize("frozen", [False, True], ids=["dead", "frozen"])
def test_time_is_given_back_while_only_the_web_server_is_down(
    set_exam, trainee, wall, left, monkeypatch, frozen
):
    attempt = sitting.start(trainee, set_exam(minutes=1).pk)
    for up, seconds in ((True, 20), (False, 120), (True, 12)):
        monkeypatch.setattr(broker, "web_is_up", lambda up=up: up or frozen)
        for _ in range(seconds // 2):
            wall.jump(2)
            tasks.keep_time()
            closing.sweep()
            if up:
                keep_exams_going()
    assert left(attempt) == 30


def test_an_outage_after_the_deadline_reopens_nothing(set_exam, trainee, wall):
    attempt = sitting.start(trainee, set_exam(minutes=1).pk)
    exams.serve(wall, 65)
    wall.jump(600)
    exams.serve(wall, 15)
    assert (fresh(attempt).open, attempt.timed_out) == (False, True)


def test_a_limit_set_during_an_attempt_counts_from_its_start(
    set_exam, trainee, instructor, wall, left
):
    attempt = sitting.start(trainee, set_exam().pk)
    for _ in range(30):
        wall.jump(2)
        keep_exams_going()
    authoring.change(instructor, attempt.exam_id, minutes=5)
    assert left(attempt) == 240


def test_a_task_ends_with_its_attempt_and_is_graded(practical_exam, trainee, wall):
    exam = practical_exam(closes_at=wall.now + timedelta(seconds=30))
    attempt = sitting.start(trainee, exam.pk)
    run = sitting.start_task(trainee, attempt.pk, 3)
    exams.serve(wall, 45)
    assert (fresh(run).live, run.time) == (False, pytest.approx(30_000, abs=50))
    assert (fresh(attempt).timed_out, attempt.passed) == (True, False)


def test_a_task_that_the_instructor_stops_costs_no_time(
    practical_exam, at_the_frame, instructor, wall
):
    attempt, run = at_the_frame(practical_exam(closes_at=wall.now + timedelta(seconds=30)))
    operations.set_clock(instructor, run.pk, paused=True)
    exams.serve(wall, 90)
    operations.set_clock(instructor, run.pk, paused=False)
    exams.serve(wall, 25)
    assert (fresh(run).live, fresh(attempt).open) == (True, True)
    exams.serve(wall, 30)
    assert not fresh(attempt).open
