from datetime import timedelta

import pytest
from django.urls import reverse

from project.refusals import Refused
from tests.support import exams
from training.exams.models import Action, LateAnswer
from training.exams.services import sitting
from training.exams.services.results import marking, reopening
from training.exams.services.rules import timing
from training.exams.services.setting import authoring
from training.runs.models import Grade
from training.runs.services import operations
from training.runs.services.turn import log


def fresh(row):
    row.refresh_from_db()
    return row


def too_late(attempt, position, words):
    with pytest.raises(sitting.TooLate) as refusal:
        exams.answer(attempt, position, words)
    return str(refusal.value)


@pytest.fixture
def timed_out(set_exam, trainee, wall):
    """With one right answer and one wrong, at an exam that has closed."""
    exam = set_exam(minutes=1, max_attempts=2, closes_at=wall.now + timedelta(seconds=70))
    attempt = sitting.start(trainee, exam.pk)
    exams.answer(attempt, 1, "Stop")
    exams.answer(attempt, 2, "trekker")
    exams.serve(wall, 75)
    return fresh(attempt)


def test_a_reopened_attempt_has_its_answers_and_its_new_time(
    timed_out, teacher, instructor, trainee, wall
):
    wall.jump(86_400)
    marking.override(instructor, timed_out.pk, 10, False, "Absent")
    address = reverse("exams:reopen", args=[timed_out.pk])
    assert "Give a reason" in teacher.post(address, {"minutes": 5}, follow=True).text
    teacher.post(address, {"minutes": 5, "reason": "Fire alarm"})
    again = teacher.post(address, {"minutes": 50, "reason": "Twice"}, follow=True)
    assert "is under way" in again.text
    exams.serve(wall, 60)
    assert (timing.seconds_left(fresh(timed_out)), timed_out.percent) == (240, None)
    authoring.allow(instructor, timed_out.exam_id, trainee.pk, extra_minutes=2)
    authoring.change(instructor, timed_out.exam_id, minutes=2)
    assert timing.seconds_left(fresh(timed_out)) == 360
    exams.answer(timed_out, 2, "handel")
    exams.serve(wall, 375)
    assert (fresh(timed_out).open, timed_out.percent, timed_out.passed) == (False, 100, True)
    entry = timed_out.entries.get(action=Action.REOPEN)
    assert (entry.reason, entry.before["percent"]) == ("Fire alarm", 10)


def test_nobody_gets_two_attempts_under_way(set_exam, trainee, instructor):
    exam = set_exam(max_attempts=2)
    first = exams.sit(trainee, exam)
    sitting.start(trainee, exam.pk)
    with pytest.raises(Refused, match="another attempt"):
        reopening.reopen(instructor, first.pk, 5, "Why not")


def test_a_mark_stays_with_the_words_that_it_was_given_for(set_exam, trainee, instructor):
    attempt = exams.sit(trainee, set_exam([exams.ESSAY, exams.ESSAY + " "]), "Because", "So")
    for position in (1, 2):
        marking.give_mark(instructor, attempt.pk, position, 1)
    reopening.reopen(instructor, attempt.pk, 5, "More to say")
    exams.answer(attempt, 2, "Something else")
    assert sitting.submit(trainee, attempt.pk).percent is None
    assert [each.mark for each in attempt.responses.all()] == [1, None]


def test_a_late_answer_is_kept_apart_until_it_is_accepted(timed_out, teacher, candidate):
    assert "kept" not in too_late(timed_out, 1, "Stop")
    for _twice in range(2):
        assert "counts only if your instructor accepts it" in too_late(timed_out, 2, "handel")
    late = LateAnswer.objects.get()
    assert (fresh(timed_out).percent, late.response.answer) == (50, "trekker")
    assert "Late answer" in teacher.get(reverse("exams:gradebook", args=[timed_out.exam_id])).text
    assert "Not counted" in candidate.get(timed_out.get_absolute_url()).text

    address = reverse("api-attempt-accept", args=[timed_out.pk])
    assert teacher.post(address, {"late": late.pk}).status_code == 400
    for _twice in range(2):
        paper = teacher.post(address, {"late": late.pk, "reason": "The wifi was out"}).json()
    assert (paper["percent"], paper["late_answers"][0]["replaced"]) == (100, "trekker")
    assert timed_out.entries.get(action=Action.LATE).after["percent"] == 100


def test_reopening_can_accept_the_last_late_answers(timed_out, instructor, trainee, wall):
    for words in ("hendel", "handel"):
        wall.jump(1)
        too_late(timed_out, 2, words)
    reopening.reopen(instructor, timed_out.pk, 5, "The wifi was out", accept_late=True)
    with pytest.raises(Refused, match="later answer"):
        reopening.accept(instructor, timed_out.pk, LateAnswer.objects.first().pk, "Older")
    assert sitting.submit(trainee, timed_out.pk).percent == 100


def test_going_back_to_the_first_answer_is_a_late_answer_too(timed_out, instructor, trainee, wall):
    for words in ("Clear", "Stop"):
        wall.jump(1)
        too_late(timed_out, 1, words)
    reopening.reopen(instructor, timed_out.pk, 5, "The wifi was out", accept_late=True)
    assert sitting.submit(trainee, timed_out.pk).percent == 50


def test_late_answers_do_not_pile_up(timed_out, wall):
    for number in range(sitting.MAX_LATE + 1):
        wall.jump(1)
        said = too_late(timed_out, 2, f"guess {number}")
    assert ("kept" in said, LateAnswer.objects.count()) == (False, sitting.MAX_LATE)


@pytest.mark.parametrize("ending", ["instructor", "time", "while held"])
def test_a_task_that_ended_with_the_attempt_goes_on_where_it_stopped(
    practical_exam, at_the_frame, instructor, trainee, wall, ending
):
    attempt, run = at_the_frame(practical_exam(closes_at=wall.now + timedelta(seconds=15)))
    assert operations.command(trainee, run.pk, "1", "T check venster 8").accepted
    exams.serve(wall, 30 if ending == "time" else 10)
    if ending == "while held":
        operations.hold(instructor, run.pk, True)
    assert marking.end(instructor, attempt.pk, "By mistake").passed is False
    stopped_at = fresh(run).time
    wall.jump(3600)
    reopening.reopen(instructor, attempt.pk, 20, "My mistake")
    exams.serve(wall, 120)
    assert sitting.start_task(trainee, attempt.pk, 3) == run
    assert (fresh(run).live, run.time) == (True, stopped_at)
    exams.work(wall, trainee, run)
    assert sitting.submit(trainee, attempt.pk).percent == 100
    assert list(Grade.objects.values_list("passed", flat=True)) == [False, True]
    simulation, events = log.replayed(fresh(run))
    recorded = [event[:3] for event in log.events_of(run)]
    assert recorded == [event[:3] for event in events + simulation.closing_events()]


def test_extra_time_at_the_last_moment_lets_the_task_go_on(
    practical_exam, at_the_frame, instructor, trainee, wall
):
    attempt, run = at_the_frame(practical_exam(closes_at=wall.now + timedelta(seconds=15)))
    exams.serve(wall, 20)
    assert not fresh(run).live
    authoring.allow(instructor, attempt.exam_id, trainee.pk, extra_minutes=10)
    assert sitting.start_task(trainee, attempt.pk, 3).live


def test_a_task_that_the_candidate_finished_stays_finished(
    practical_exam, at_the_frame, instructor, trainee
):
    attempt, run = at_the_frame(practical_exam())
    operations.finish(trainee, run.pk)
    sitting.submit(trainee, attempt.pk)
    reopening.reopen(instructor, attempt.pk, 20, "More time for the paper")
    assert not sitting.start_task(trainee, attempt.pk, 3).live
    assert sitting.submit(trainee, attempt.pk).percent == 66.67
