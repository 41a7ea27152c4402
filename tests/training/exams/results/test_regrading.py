import pytest
from django.urls import reverse

from project.refusals import Refused
from tests.support import exams
from training.exams.models import Attempt, Entry, Response, Slot
from training.exams.services import sitting
from training.exams.services.results import marking, regrading
from training.exams.services.setting import authoring, composing
from training.runs.models import EventBatch, Grade
from training.runs.services import grades, operations

CORRECTED = "::Arm::What does one level arm show?{~Slow =Clear ~Stop ~Nothing}"


def scores():
    return list(Attempt.objects.order_by("user", "number").values_list("percent", flat=True))


@pytest.fixture
def exam(set_exam, instructor, trainee, other_trainee):
    """Sat by two, after which the key of its first question has changed."""
    made = set_exam(max_attempts=None)
    exams.sit(trainee, made, "Clear", "handel")
    exams.sit(other_trainee, made, "Slow", "handel")
    exams.revise(instructor, made, 0, CORRECTED)
    return made


def test_a_dry_run_shows_who_changes_and_changes_nothing(exam, instructor, trainee, teacher):
    stored = [list(model.objects.values()) for model in (Attempt, Response, Entry)]
    job = exams.regrade(instructor, exam, dry_run=True)
    assert [list(model.objects.values()) for model in (Attempt, Response, Entry)] == stored
    assert Slot.objects.first().versions[0].number == 1
    assert job.changes.get().attempt.user == trainee
    page = teacher.get(job.get_absolute_url()).text
    assert all(said in page for said in ("1 of 2 results would", "50%, Failed", "100%, Passed"))


def test_a_regrade_follows_answers_into_a_new_version(exam, instructor, trainee, teacher):
    unreasoned = teacher.post(reverse("exams:regrades", args=[exam.pk]), {"apply": ""}, follow=True)
    assert "Give a reason" in unreasoned.text
    exams.regrade(instructor, exam)
    assert scores() == [100, 50]
    assert Entry.objects.get(trainee=trainee).after == {"percent": 100, "passed": True}
    assert not exams.regrade(instructor, exam).changes.exists()
    assert exams.sit(trainee, exam, "Clear").percent == 50


def test_a_regrade_leaves_an_attempt_under_way_alone(exam, instructor, trainee):
    running = sitting.start(trainee, exam.pk)
    exams.answer(running, 1, "Clear")
    stored = list(running.responses.values())
    assert exams.regrade(instructor, exam).total == 2
    assert list(running.responses.values()) == stored
    assert sitting.submit(trainee, running.pk).percent == 0
    exams.regrade(instructor, exam)
    assert scores() == [100, 50, 50]


def test_an_answer_to_an_option_that_has_gone_keeps_its_version(exam, instructor):
    exams.revise(instructor, exam, 0, "::Arm::What does one level arm show?{=Clear ~Stop}")
    assert exams.regrade(instructor, exam).kept == 1
    assert scores() == [100, 50]


def test_new_points_and_pass_mark_apply_and_given_marks_stay(exam, instructor, other_trainee):
    attempt = Attempt.objects.get(user=other_trainee)
    marking.give_mark(instructor, attempt.pk, 1, 0.5, reason="Half right")
    composing.change_slot(instructor, exam.pk, Slot.objects.last().pk, points=3)
    authoring.change(instructor, exam.pk, pass_mark=90)
    exam.refresh_from_db()
    assert (scores(), regrading.outdated(exam)) == ([50, 75], 2)
    exams.regrade(instructor, exam)
    assert regrading.outdated(exam) == 0
    attempt.refresh_from_db()
    assert (attempt.percent, attempt.passed) == (87.5, False)


def test_a_regrade_that_is_cut_short_is_taken_up_again(exam, instructor, wall, monkeypatch):
    monkeypatch.setattr(regrading, "BATCH", 1)
    job = regrading.begin(instructor, exam.pk, dry_run=False, reason="Key")
    assert regrading.begin(instructor, exam.pk, dry_run=False, reason="Key") == job
    with pytest.raises(Refused, match="being regraded"):
        regrading.begin(instructor, exam.pk)
    regrading.regrade_batch(job.pk)
    assert regrading.stalled() == []
    wall.jump(60)
    assert regrading.stalled() == [job.pk]
    assert [regrading.regrade_batch(job.pk) for _ in range(3)] == [True, False, False]
    assert (scores(), job.changes.count(), regrading.stalled()) == ([100, 50], 1, [])


@pytest.fixture
def worked(practical_exam, at_the_frame, trainee, wall):
    """An attempt whose task was done well, but for one refused action."""
    attempt, run = at_the_frame(practical_exam())
    operations.command(trainee, run.pk, "1", "T reverse handel A2")
    exams.work(wall, trainee, run)
    return sitting.submit(trainee, attempt.pk)


def test_a_task_is_regraded_by_replay_beside_its_old_grade(worked, instructor, westwoud):
    exams.revise(instructor, worked.exam, 2, exams.task(westwoud, weights={"refused": 20}))
    # Only the commands are needed.
    EventBatch.objects.update(events=[])
    exams.regrade(instructor, worked.exam)
    assert (worked.percent, scores()) == (98.33, [93.33])
    assert list(Grade.objects.values_list("score", "regraded_by")) == [
        (95, None),
        (80, instructor.pk),
    ]


def test_nobody_is_graded_on_trains_that_they_did_not_have(worked, instructor, westwoud):
    exams.revise(instructor, worked.exam, 2, exams.task(westwoud, "stoptrein-oost", minutes=20))
    assert exams.regrade(instructor, worked.exam).kept == 1
    assert (scores(), Grade.objects.count()) == ([98.33], 1)


def test_an_attempt_that_cannot_be_regraded_keeps_its_result(
    worked, instructor, teacher, monkeypatch
):
    monkeypatch.setattr(grades, "grade", lambda *args: 1 / 0)
    job = exams.regrade(instructor, worked.exam)
    assert scores() == [98.33]
    assert "keep their result: 1" in teacher.get(job.get_absolute_url()).text


@pytest.mark.parametrize("dry_run", [True, False])
def test_the_report_gives_every_reason_and_names_the_answers_left_to_an_earlier_version(
    set_exam, instructor, trainee, teacher, dry_run
):
    exam = set_exam([exams.written(exams.ESSAY).worth(4), exams.CHOICE, exams.WORD])
    attempt = exams.sit(trainee, exam, "Because", "Slow", "handel")
    marking.give_mark(instructor, attempt.pk, 1, 4)
    composing.change_slot(instructor, exam.pk, Slot.objects.first().pk, points=8, required=True)
    authoring.change(instructor, exam.pk, pass_mark=95)
    exams.revise(instructor, exam, 1, "::Arm::What does one level arm show?{=Stop ~Clear}")
    page = teacher.get(exams.regrade(instructor, exam, dry_run=dry_run).get_absolute_url()).text
    assert "Question 1: 4/4 → 8/8 · Required for a pass: yes" in page
    assert "Pass mark: 70% → 95%" in page and "Question 3" not in page
    notice = page.split("marked by an earlier version")[1].split("</ul>")[0]
    assert all(said in notice for said in (">Arm<", f"{trainee}, attempt 1", "Question 2"))
