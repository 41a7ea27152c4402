import csv
import io

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from tests.support import cast, exams
from training.classes.services import operations
from training.exams.services import sitting
from training.exams.services.results import analysis
from training.questions.items import Basis

FORMULA = '=HYPERLINK("x","y")'


@pytest.fixture
def exam(set_exam, classroom, trainee, other_trainee):
    """With scores of 100, 50 and 0, and one trainee who has not sat it."""
    made = set_exam()
    trainee.name = FORMULA
    trainee.save()
    third, absent = cast.member("third_trainee"), cast.member("absent_trainee")
    for user in (third, absent):
        operations.join(user, classroom.code)
    exams.sit(trainee, made, "Stop", "handel")
    exams.sit(other_trainee, made, "Stop", "=1+1")
    exams.sit(third, made, "Slow")
    return made


def test_the_gradebook_lists_everyone_and_is_narrowed(exam, teacher, classroom):
    def listed(**query):
        page = teacher.get(reverse("exams:gradebook", args=[exam.pk]), query)
        return {str(row.user): (row.percent, row.status) for row in page.context["results"]}

    assert listed() == {
        FORMULA: (100, "passed"),
        "Other trainee": (50, "failed"),
        "Third trainee": (0, "failed"),
        "Absent trainee": (None, "absent"),
    }
    assert list(listed(only="absent")) == ["Absent trainee"]
    assert list(listed(q="THIRD")) == ["Third trainee"]
    assert "100%" in teacher.get(reverse("exams:class-gradebook", args=[classroom.pk])).text


def test_the_gradebook_costs_no_query_for_each_trainee(
    exam, teacher, django_assert_max_num_queries
):
    with django_assert_max_num_queries(13):
        teacher.get(reverse("exams:gradebook", args=[exam.pk]))


@pytest.mark.parametrize("page", ["export", "class-gradebook"])
def test_a_name_that_starts_with_an_equals_sign_stays_text(exam, teacher, page):
    url = reverse(f"exams:{page}", args=[exam.pk if page == "export" else exam.classroom_id])
    text = teacher.get(url, {"format": "csv"}).content.decode("utf-8-sig")
    (row,) = (row for row in csv.reader(io.StringIO(text)) if FORMULA in row[0])
    assert row[0] == f"'{FORMULA}"
    assert 100 in [float(cell) for cell in row if cell[:1].isdigit() and ":" not in cell]

    book = load_workbook(io.BytesIO(teacher.get(url, {"format": "xlsx"}).content))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=")} == {"s"}
    assert {FORMULA, 100, 50} <= {cell.value for cell in cells}
    assert teacher.get(url, {"format": "pdf"}).status_code == 400


def test_the_workbook_holds_marks_answers_and_statistics(exam, teacher):
    book = load_workbook(io.BytesIO(teacher.get(reverse("exams:export", args=[exam.pk])).content))
    marks = {row[0]: row[-2:] for row in book["Attempts"].values}
    assert (marks["Name"], marks["Other trainee"]) == (("1. Arm /1", "2. Lever /1"), (1, 0))
    assert ("Lever", "=1+1", 0) in [row[3:] for row in book["Answers"].values]
    assert [row[3] for row in book["Statistics"].values] == ["Facility", 66.67, 33.33]


def test_items_and_scores_are_analysed(exam, teacher):
    page = teacher.get(reverse("exams:statistics", args=[exam.pk]))
    found = page.context["analysis"]
    assert found.bands == [1, 0, 0, 0, 0, 1, 0, 0, 0, 1]
    # Marks 1, 1, 0 against 1, 0, 0: both have variance 1/3, and their covariance is 1/6.
    assert [item.figures.discrimination_index for item in found.items] == pytest.approx([50, 50])
    assert "66.7" in page.text


def test_the_clauses_failed_most_come_from_answers_and_findings(
    set_exam, westwoud, at_the_frame, endanger, trainee, other_trainee
):
    about = exams.written(exams.WORD).model_copy(update={"basis": Basis(clauses=("art-7",))})
    exam = set_exam([exams.CHOICE, about, exams.task(westwoud)], westwoud)
    attempt, run = at_the_frame(exam)
    exams.answer(attempt, 2, "krukje")
    endanger(trainee, run)
    sitting.submit(trainee, attempt.pk)
    exams.sit(other_trainee, exam)
    first, *others = analysis.analyse(exam).clauses
    assert (first.url, len(first.trainees), first.answers) == (westwoud.clause_url("art-7"), 2, 2)
    assert others
    assert all(each.findings and each.trainees == {trainee.pk} for each in others)


def test_the_answers_given_to_a_question_are_counted(exam, teacher):
    url = reverse("exams:statistics", args=[exam.pk])
    question = analysis.analyse(exam).items[0].question
    assert f"?question={question}" in teacher.get(url).text
    page = teacher.get(url, {"question": question}).context["page"]
    assert [(each.lines, each.earns, each.count) for each in page] == [
        (("Stop",), 100, 2),
        (("Slow",), 0, 1),
    ]
