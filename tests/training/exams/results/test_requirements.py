"""What a pass needs besides points, and what a result rests on."""

from datetime import timedelta

import pytest
from django.urls import reverse

from tests.support import amending, exams
from training.exams.models import Slot
from training.exams.services import sitting
from training.exams.services.results import gradebook, marking, regrading
from training.exams.services.setting import authoring, composing, ready_made
from training.questions.services import answering


def fresh(row):
    row.refresh_from_db()
    return row


def test_westwouds_exam_is_not_passed_without_one_of_its_tasks(
    westwoud, classroom, instructor, trainee, candidate, wall
):
    bundled = ready_made.load(ready_made.LIBRARY / "westwoud.yaml", westwoud)
    exam = authoring.publish(instructor, authoring.copy(instructor, bundled.pk, classroom.pk).pk)
    attempt = sitting.start(trainee, exam.pk)
    for each in attempt.responses.exclude(version__type="practical"):
        best = answering.best_answer(each.version.item, each.seed)
        sitting.save(trainee, attempt.pk, each.position, best)
    skipped, done = attempt.responses.filter(version__type="practical")
    assert candidate.get(attempt.get_absolute_url()).text.count("Required for a pass") == 2
    sitting.submit(trainee, attempt.pk)
    marking.give_mark(
        instructor, attempt.pk, done.position, done.points, reason="Seen at the frame"
    )
    assert (round(fresh(attempt).percent), attempt.passed) == (77, False)
    page = candidate.get(attempt.get_absolute_url()).text
    assert f"Question {skipped.number}</a>" in page.split("and not passed")[1]


@pytest.mark.parametrize(("works", "passed"), [(True, True), (False, False)])
@pytest.mark.one_database
def test_a_required_task_must_be_passed(
    practical_exam, at_the_frame, instructor, trainee, wall, works, passed
):
    exam = practical_exam(pass_mark=60)
    composing.change_slot(instructor, exam.pk, Slot.objects.last().pk, required=True)
    attempt, run = at_the_frame(exam)
    if works:
        exams.work(wall, trainee, run)
    assert sitting.submit(trainee, attempt.pk).passed is passed


def test_a_required_section_needs_the_pass_mark_and_reaches_old_attempts_by_a_regrade(
    set_exam, instructor, trainee
):
    words = [f"Word {number}?{{=yes}}" for number in range(5)]
    exam = set_exam(words, pass_mark=60, max_attempts=2, counting="average")
    section = composing.add_section(instructor, exam.pk, "Safety")
    for slot in Slot.objects.all()[3:]:
        composing.move_slot(instructor, exam.pk, slot.pk, section.pk, 9)
    half = exams.sit(trainee, exam, "yes", "yes", "yes", "yes", "no")
    composing.change_section(instructor, exam.pk, section.pk, required=True)
    whole = exams.sit(trainee, exam, "no", "no", "yes", "yes", "yes")
    assert (fresh(half).passed, whole.passed, regrading.outdated(exam)) == (True, True, 1)
    exams.regrade(instructor, exam)
    assert (fresh(half).percent, half.passed, regrading.outdated(exam)) == (80, False, 0)
    assert gradebook.results(exam, [trainee])[0].passed is False
    assert marking.override(instructor, half.pk, None, True, "Asked orally").passed


def test_a_result_names_its_edition_and_the_instructor_is_warned_of_a_newer_one(
    practical_exam, westwoud, trainee, instructor, teacher, candidate, editor, wall
):
    exam = practical_exam()
    attempt, pages = exams.sit(trainee, exam), ["/exams/", f"/exams/{exam.pk}/settings/"]

    def warned():
        (said,) = {"Superseded edition" in teacher.get(page).text for page in pages}
        return said

    day = (wall.now + timedelta(days=10)).date().isoformat()
    amending.amend(westwoud, "9001", day, amending.NEW_WORDS, published_by=editor)
    assert not warned()
    authoring.change(instructor, exam.pk, closes_at=wall.now + timedelta(days=12))
    assert warned()
    assert "comes into force on" in teacher.get(pages[1]).text
    authoring.change(instructor, exam.pk, closes_at=None)
    wall.jump(11 * 86_400)
    assert warned()
    assert str(westwoud) in candidate.get(attempt.get_absolute_url()).text
    assert (
        str(westwoud)
        in teacher.get(reverse("exams:export", args=[exam.pk]), {"format": "csv"}).text
    )
    (named,) = candidate.get(f"/api/v1/attempts/{attempt.pk}/").json()["editions"]
    assert (named["station"], named["number"]) == ("westwoud", westwoud.number)
