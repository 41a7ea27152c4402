import pytest
from django.urls import reverse

from project.refusals import Refused
from tests.support import exams
from training.exams.models import Attempt, Entry
from training.exams.services import sitting
from training.exams.services.results import gradebook, marking
from training.questions.services import answering
from training.runs.services import grades


def outcome(attempt):
    attempt.refresh_from_db()
    return attempt.percent, attempt.passed


def broken(*args, **kwargs):
    raise ZeroDivisionError


def test_an_essay_is_not_graded_until_the_instructor_marks_it(
    set_exam, trainee, teacher, candidate
):
    attempt = exams.sit(trainee, set_exam([exams.CHOICE, exams.ESSAY]), "Stop", "<b>To hold</b>")
    assert outcome(attempt) == (None, None)
    waiting = teacher.get(reverse("exams:marking", args=[attempt.exam_id])).text
    assert "&lt;b&gt;To hold" in waiting
    assert trainee.email not in waiting
    url, htmx = reverse("exams:mark", args=[attempt.pk, 2]), {"HX-Request": "true"}
    too_much = teacher.post(url, {"mark": "2", "comment": "Say what it holds."}, headers=htmx).text
    assert "from 0 to 1" in too_much
    assert "Say what it holds." in too_much
    teacher.post(url, {"mark": "0,5", "comment": "Say what it holds."}, headers=htmx)
    assert outcome(attempt) == (75, True)
    assert "Say what it holds." in candidate.get(attempt.get_absolute_url()).text


def test_overrides_need_a_reason_and_leave_a_trail(set_exam, trainee, instructor, teacher):
    attempt = exams.sit(trainee, set_exam(), "Stop", "hendel")
    with pytest.raises(Refused, match="Give a reason"):
        marking.give_mark(instructor, attempt.pk, 2, 1)
    with pytest.raises(Refused, match="Give a reason"):
        marking.override(instructor, attempt.pk, 80, None, " ")
    marking.give_mark(instructor, attempt.pk, 2, 1, reason="Only the spelling")
    assert outcome(attempt) == (100, True)
    teacher.post(
        reverse("exams:override", args=[attempt.pk]), {"passed": "false", "reason": "Crib"}
    )
    assert outcome(attempt) == (100, False)
    assert Entry.objects.values_list("actor", "trainee", "before", "after", "reason").first() == (
        *(instructor.pk, trainee.pk),
        *({"percent": 100, "passed": True}, {"percent": 100, "passed": False}, "Crib"),
    )
    marking.delete(instructor, attempt.pk, "Sat by mistake")
    trail = teacher.get(reverse("exams:audit", args=[attempt.exam_id])).text
    assert all(reason in trail for reason in ("Only the spelling", "Crib", "Sat by mistake"))
    assert sitting.start(trainee, attempt.exam_id).number == 1


def test_an_instructor_ends_an_attempt_with_its_task(practical_exam, at_the_frame, teacher):
    attempt, run = at_the_frame(practical_exam())
    teacher.post(reverse("exams:end", args=[attempt.pk]), {"reason": "Left the room"})
    run.refresh_from_db()
    assert (run.live, outcome(attempt)) == (False, (66.67, False))


@pytest.mark.parametrize("critical_fails", [True, False])
@pytest.mark.one_database
def test_a_critical_finding_fails_the_exam_unless_the_instructor_chose_otherwise(
    practical_exam, at_the_frame, endanger, trainee, teacher, critical_fails
):
    attempt, run = at_the_frame(practical_exam(pass_mark=60, critical_fails=critical_fails))
    endanger(trainee, run)
    sitting.submit(trainee, attempt.pk)
    assert outcome(attempt) == (66.67, not critical_fails)
    page = teacher.get(attempt.get_absolute_url()).text
    assert "level crossing" in page
    assert reverse("runs:result", args=[run.pk]) in page


def test_a_task_that_cannot_be_graded_is_not_graded_yet(
    practical_exam, at_the_frame, trainee, candidate, wall, monkeypatch
):
    attempt, run = at_the_frame(practical_exam())
    with monkeypatch.context() as patch:
        patch.setattr(grades, "grade", broken)
        exams.work(wall, trainee, run)
        assert not sitting.submit(trainee, attempt.pk).open
        assert outcome(attempt) == (None, None)
        assert "Not graded yet" in candidate.get(attempt.get_absolute_url()).text
    wall.jump(grades.RETRY_AFTER.seconds)
    grades.grade_overdue()
    assert outcome(attempt) == (100, True)


def test_an_answer_that_cannot_be_marked_is_not_graded_yet(
    set_exam, trainee, instructor, monkeypatch
):
    attempt = sitting.start(trainee, set_exam().pk)
    exams.answer(attempt, 1, "Stop")
    with monkeypatch.context() as patch:
        patch.setattr(answering, "mark", broken)
        assert not sitting.submit(trainee, attempt.pk).open
    assert outcome(attempt) == (None, None)
    exams.regrade(instructor, attempt.exam)
    assert outcome(attempt) == (50, False)


@pytest.mark.parametrize(
    ("counting", "result"),
    [
        ("highest", (100, True)),
        ("average", (50, False)),
        ("first", (0, False)),
        ("last", (50, False)),
    ],
)
def test_which_attempt_counts(set_exam, trainee, counting, result):
    exam = set_exam(counting=counting, max_attempts=None)
    for answers in ((), ("Stop", "handel"), ("Stop",)):
        exams.sit(trainee, exam, *answers)
    sitting.start(trainee, exam.pk)
    (row,) = gradebook.results(exam, [trainee])
    assert (row.percent, row.passed, Attempt.objects.count()) == (*result, 4)
