"""Editing what has been answered: the words stay, the marks follow."""

import io

import openpyxl
import pytest
from django.urls import reverse

from project.refusals import Refused
from tests.support import exams
from tests.support.pages.forms import submitted
from training.classes.services import operations as classes
from training.exams.models import Attempt, Choice, Response, Slot
from training.exams.services import sitting
from training.exams.services.results import marking, regrading, reopening
from training.exams.services.rules import soundness
from training.exams.services.setting import authoring, composing, ready_made
from training.questions.models import Question
from training.questions.services import answering, showing
from training.runs.models import EventBatch, Grade, Run
from training.simulation import snapshot

PAIRS = "::Pairs::Match them.{=red -> Stop =green -> Go =yellow -> Slow}"


def edit_page(exam, index=0):
    question = Slot.objects.filter(section__exam=exam)[index].versions[0].question_id
    return reverse("questions:edit", args=[question])


def retype(teacher, exam, changes, said):
    asked = submitted(teacher, edit_page(exam), changes)
    assert "say what each edit does" in asked.text
    answers = {name: said for name, _edit, _said in asked.context["retyped"]}
    assert submitted(teacher, edit_page(exam), changes | answers).status_code == 302


def percent(attempt):
    return Attempt.objects.get(pk=attempt.pk).percent


def told_everywhere(teacher, attempt):
    """What each page, the API and the workbook say was answered to the first question."""
    exam, response = attempt.exam_id, attempt.responses.get(position=1)
    page = teacher.get(attempt.get_absolute_url()).text
    statistics = reverse("exams:statistics", args=[exam])
    book = teacher.get(reverse("exams:export", args=[exam])).content
    asked = teacher.get(f"/api/v1/attempts/{attempt.pk}/").json()["questions"][0]
    return [
        page.split("Answer given")[1].split("</dd>")[0],
        teacher.get(statistics, {"question": response.version.question_id}).text,
        list(openpyxl.load_workbook(io.BytesIO(book))["Answers"].values)[1][4],
        str(asked["question"]["options"]),
    ]


@pytest.mark.parametrize(("said", "expected"), [("spelling", 0), ("option", 100)])
def test_a_retyped_option_stays_as_it_was_chosen(
    set_exam, trainee, instructor, teacher, said, expected
):
    exam = set_exam([exams.CHOICE])
    attempt = exams.sit(trainee, exam, "Stop")
    stored = Response.objects.values_list("version", "answer").get()
    changes = {"rows-0-text": "Achteruit", "rows-0-weight": "0", "rows-1-weight": "100"}
    retype(teacher, exam, changes, said)
    assert exams.regrade(instructor, exam).kept == (said == "option")
    assert percent(attempt) == expected
    assert Response.objects.values_list("version", "answer").get() == stored
    for told in told_everywhere(teacher, attempt):
        assert "Stop" in told and "Achteruit" not in told


@pytest.mark.parametrize(("said", "expected"), [("spelling", 33.33), ("option", 100)])
def test_so_does_a_retyped_match(set_exam, trainee, instructor, teacher, said, expected):
    exam = set_exam([PAIRS])
    attempt = sitting.start(trainee, exam.pk)
    response = attempt.responses.get()
    sitting.save(
        trainee, attempt.pk, 1, answering.best_answer(response.version.item, response.seed)
    )
    sitting.submit(trainee, attempt.pk)
    retype(
        teacher,
        exam,
        {"rows-0-match": "Achteruit", "rows-1-match": "Slow", "rows-2-match": "Go"},
        said,
    )
    exams.regrade(instructor, exam)
    assert percent(attempt) == expected
    for told in told_everywhere(teacher, attempt):
        assert "Stop" in told and "Achteruit" not in told


def test_nobody_loses_marks_for_a_right_option_that_they_were_not_offered(
    set_exam, trainee, instructor
):
    exam = set_exam([exams.CHOICE])
    attempt = exams.sit(trainee, exam, "Stop")
    exams.revise(instructor, exam, 0, "::Arm::Which?{~Stop ~Clear ~Slow =Danger}")
    assert (exams.regrade(instructor, exam).kept, percent(attempt)) == (1, 100)


def test_both_a_and_b_is_not_followed_to_another_a(set_exam, trainee, instructor):
    exam = set_exam(["Which?{~One ~Two ~Three =Both A and B}"])
    attempt = exams.sit(trainee, exam, "Both A and B")
    exams.revise(instructor, exam, 0, "Which?{=Three ~Two ~One ~Both A and B}")
    assert (exams.regrade(instructor, exam).kept, percent(attempt)) == (1, 100)


@pytest.mark.parametrize("steps", [[8], [2], [0, 8], [3, 7, 8]])
def test_a_given_mark_scales_with_the_points(set_exam, trainee, instructor, teacher, steps):
    exam = set_exam([exams.written(exams.ESSAY).worth(4)])
    attempt = exams.sit(trainee, exam, "Because")
    marking.give_mark(instructor, attempt.pk, 1, 3)
    authoring.publish(instructor, exam.pk, False)
    for points in steps:
        composing.change_slot(instructor, exam.pk, Slot.objects.get().pk, points=points)
        exams.regrade(instructor, exam)
    assert (attempt.responses.get().mark, percent(attempt)) == (0.75 * points, 75)
    analysis = teacher.get(reverse("exams:statistics", args=[exam.pk])).context["analysis"]
    assert analysis.items[0].figures.facility == 75
    # From a page that was opened before the regrade.
    stale = {"mark": 4, "out_of": 4, "reason": "Read again"}
    teacher.post(reverse("exams:mark", args=[attempt.pk, 1]), stale)
    assert percent(attempt) == 100


def test_a_colleague_corrects_the_questions_of_their_class_and_no_others(
    set_exam, classroom, trainee, instructor, other_instructor, client_of
):
    exam, colleague = set_exam([exams.CHOICE]), client_of(other_instructor)
    attempt, question = exams.sit(trainee, exam, "Clear"), Question.objects.get()
    assert colleague.get(question.get_absolute_url()).status_code == 404
    classes.add_instructor(instructor, classroom.pk, other_instructor.username)
    assert "Edit" in colleague.get(question.get_absolute_url()).text
    changes = {"rows-0-weight": "0", "rows-1-weight": "100", "category": "Mine now"}
    assert submitted(colleague, edit_page(exam), changes).status_code == 302
    exams.regrade(other_instructor, exam)
    now = Question.objects.get()
    assert (percent(attempt), now.category, now.version.author) == (
        100,
        question.category,
        other_instructor,
    )
    removal = {"action": "archive", "chosen": question.pk}
    assert colleague.post("/questions/", removal).status_code == 403
    classes.remove_instructor(instructor, classroom.pk, other_instructor.pk)
    assert colleague.get(edit_page(exam)).status_code == 404


def test_a_copy_in_another_class_is_corrected_without_touching_the_owners_question(
    set_exam, classroom, instructor, other_instructor, client_of
):
    exam, colleague = set_exam([exams.CHOICE]), client_of(other_instructor)
    classes.add_instructor(instructor, classroom.pk, other_instructor.username)
    copy = authoring.copy(other_instructor, exam.pk, classes.create(other_instructor, "Own").pk)
    classes.remove_instructor(instructor, classroom.pk, other_instructor.pk)
    question = Question.objects.get()
    assert colleague.get(edit_page(copy)).status_code == 403
    page = colleague.post(reverse("exams:correct", args=[copy.pk, question.pk])).url
    assert page == edit_page(copy) != edit_page(exam)
    assert submitted(colleague, page, {"text": "Which?"}).status_code == 302
    assert question.versions.count() == 1


@pytest.mark.parametrize("drawn", [False, True])
def test_the_key_of_a_ready_made_exam_is_corrected_for_one_copy(
    westwoud, classroom, instructor, trainee, teacher, wall, drawn
):
    bundled = ready_made.load(ready_made.LIBRARY / "westwoud.yaml", westwoud)
    exam, other = (authoring.copy(instructor, bundled.pk, classroom.pk) for _ in range(2))
    attempt = sitting.start(trainee, authoring.publish(instructor, exam.pk).pk)
    asked = attempt.responses.filter(
        version__type="single_choice", slot__category__isnull=not drawn
    )[0]
    item, origin = asked.version.item, asked.version.question
    sitting.save(trainee, attempt.pk, asked.position, answering.answer_of(item, asked.seed, 1))
    assert sitting.submit(trainee, attempt.pk).percent == 0
    untouched = list(Choice.objects.exclude(slot__section__exam=exam).values())

    address = reverse("exams:correct", args=[exam.pk, origin.pk])
    assert address in teacher.get(origin.get_absolute_url()).text
    (page,) = {teacher.post(address).url for _twice in range(2)}
    teacher.cookies["django_language"] = "nl"
    submitted(teacher, page, {"rows-0-weight": "0", "rows-1-weight": "100"})
    exams.regrade(instructor, exam)

    assert attempt.responses.get(pk=asked.pk).mark == 1
    corrected = Question.objects.get(origin=origin).version.item
    for code in ("en", "nl"):
        assert showing.key_in_words(corrected, code) == [item.worded(code).answers[1].text]
    assert list(Choice.objects.exclude(slot__section__exam=exam).values()) == untouched
    assert not any(each.behind for e in (exam, other) for each in soundness.slot_statuses(e))


def test_a_correction_for_an_exam_marks_its_next_attempt_without_a_regrade(
    westwoud, classroom, instructor, trainee, teacher, wall
):
    bundled = ready_made.load(ready_made.LIBRARY / "westwoud.yaml", westwoud)
    exam, other = (authoring.copy(instructor, bundled.pk, classroom.pk) for _ in range(2))
    named = Choice.objects.filter(slot__section__exam=exam, slot__category=None)
    origin = named.filter(version__type="single_choice")[0].version.question
    page = teacher.post(reverse("exams:correct", args=[exam.pk, origin.pk])).url
    for right in (2, 1):
        weights = {f"rows-{row}-weight": str(100 * (row == right)) for row in range(3)}
        assert submitted(teacher, page, weights).status_code == 302
    assert "older version" not in teacher.get(reverse("exams:questions", args=[exam.pk])).text

    attempt = sitting.start(trainee, authoring.publish(instructor, exam.pk).pk)
    asked = attempt.responses.get(version__question__origin=origin)
    chosen = answering.answer_of(asked.version.item, asked.seed, 1)
    sitting.save(trainee, attempt.pk, asked.position, chosen)
    sitting.submit(trainee, attempt.pk)
    assert attempt.responses.get(pk=asked.pk).fraction == 1
    assert Choice.objects.filter(slot__section__exam=other, version=origin.version).exists()


def test_saving_and_publishing_warn_of_an_older_version_until_the_newest_is_used(
    set_exam, instructor, trainee, teacher, candidate
):
    exam = authoring.publish(instructor, set_exam([exams.CHOICE]).pk, False)
    tab = reverse("exams:settings", args=[exam.pk])
    asks_first = 'data-confirm="This exam asks an older version'
    assert asks_first not in teacher.get(tab).text
    saved = submitted(teacher, edit_page(exam), {"rows-0-weight": "0", "rows-1-weight": "100"})
    assert asks_first in teacher.get(tab).text
    address = reverse("exams:use-newest", args=[exam.pk, Question.objects.get().pk])
    assert address in teacher.get(saved.url).text

    assert candidate.post(address).status_code == 403
    assert address not in teacher.post(address, follow=True).text
    assert "older version" not in teacher.get(tab).text
    assert exams.sit(trainee, authoring.publish(instructor, exam.pk), "Clear").percent == 100


def test_a_regrade_replays_a_run_of_an_earlier_engine_and_shows_what_it_finds(
    practical_exam, at_the_frame, endanger, trainee, instructor, teacher
):
    attempt, run = at_the_frame(practical_exam())
    endanger(trainee, run)
    sitting.submit(trainee, attempt.pk)
    found = Grade.objects.get().findings
    assert any(each["severity"] == "critical" for each in found)
    # As an engine left it that saw nothing wrong.
    earlier = snapshot.BEHAVIOUR - 1
    Run.objects.update(behaviour=earlier)
    EventBatch.objects.update(events=[])
    Grade.objects.update(findings=[], passed=True, score=100, behaviour=earlier)
    Response.objects.filter(run=run).update(fraction=1, critical=False)
    Attempt.objects.update(percent=100, passed=True, critical=False)
    words = next(each for each in found if each["severity"] == "critical")["text"]["en"][1:30]

    assert regrading.outdated(attempt.exam) == 1
    dry_run = teacher.get(exams.regrade(instructor, attempt.exam, dry_run=True).get_absolute_url())
    assert all(said in dry_run.text for said in ("66.67%, Failed", "New finding", words))
    assert (percent(attempt), Grade.objects.count()) == (100, 1)
    exams.regrade(instructor, attempt.exam)
    assert list(Grade.objects.values_list("findings", flat=True)) == [[], found]
    assert words in teacher.get(reverse("runs:result", args=[run.pk])).text
    assert regrading.outdated(attempt.exam) == 0


def test_a_late_answer_accepted_during_a_regrade_is_the_one_marked(
    set_exam, trainee, instructor, wall, monkeypatch
):
    exam = set_exam([exams.CHOICE])
    attempt = exams.sit(trainee, exam, "Slow")
    with pytest.raises(Refused):
        exams.answer(attempt, 1, "Clear")
    exams.revise(instructor, exam, 0, "::Arm::Which?{~Stop =Clear ~Slow}")
    write = regrading._write

    def meanwhile(job, done):
        reopening.accept(instructor, attempt.pk, reopening.waiting(attempt)[0].pk, "Offline")
        write(job, done)

    monkeypatch.setattr(regrading, "_write", meanwhile)
    exams.regrade(instructor, exam)
    assert percent(attempt) == 100
