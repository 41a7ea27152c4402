"""Nothing is cut, dropped or mislabelled on its way to the instructor."""

import io

import openpyxl
from django.urls import reverse

from tests.support import exams
from training.classes.services import operations as classes
from training.exams.services import sitting
from training.exams.services.results import marking
from training.formats import spreadsheets
from training.questions.items import Item
from training.questions.services import showing


def test_the_workbook_has_a_whole_essay_names_of_parts_and_rounded_marks(
    set_exam, westwoud, trainee, instructor, teacher
):
    pointing = Item(wording=exams.written("Where?{}").wording, targets=("T.venster.15",))
    essay, exam = "🚂=é " * 12_499 + "end", set_exam([exams.ESSAY, pointing], westwoud)
    attempt = exams.sit(trainee, exam, essay, "T.venster.15")
    marking.give_mark(instructor, attempt.pk, 1, 1 / 3)
    content = teacher.get(reverse("exams:export", args=[exam.pk])).content
    heads, written, pointed = openpyxl.load_workbook(io.BytesIO(content))["Answers"].values
    assert heads[4:] == ("Answer given", "Mark", "Answer given (2)")
    assert (written[4] + written[6], written[5], pointed[4]) == (essay, 0.33, "T venster 15")
    assert len(written[4].encode("utf-16-le")) <= 2 * spreadsheets.MAX_CELL


def test_a_trainee_who_left_stays_in_the_gradebook_of_the_class(
    set_exam, classroom, instructor, trainee, other_trainee, teacher
):
    exams.sit(trainee, set_exam(), "Stop", "handel")
    for each in (trainee, other_trainee):
        classes.remove_trainee(instructor, classroom.pk, each.pk)
    address = reverse("exams:class-gradebook", args=[classroom.pk])
    page = teacher.get(address)
    assert ([user for user, _row in page.context["rows"]], "No longer" in page.text) == (
        [trainee],
        True,
    )
    assert "100.0,Passed" in teacher.get(address, {"format": "csv"}).text


def test_only_a_question_with_a_key_is_told_to_check_it(
    set_exam, instructor, trainee, other_trainee, teacher
):
    exam = set_exam([exams.ESSAY, exams.WORD])
    for user, mark, word in ((trainee, 1, "no"), (other_trainee, 0, "handel")):
        marking.give_mark(instructor, exams.sit(user, exam, "Because", word).pk, 1, mark)
    page = teacher.get(reverse("exams:statistics", args=[exam.pk]))
    assert [item.figures.discrimination_index < 0 for item in page.context["analysis"].items] == [
        True,
        True,
    ]
    assert page.text.count("Check the key") == 1
    assert "Check the key" in page.text.split("Lever")[1]


def test_options_that_name_others_are_asked_and_reviewed_in_the_order_written(
    set_exam, trainee, candidate
):
    exam = set_exam(["Which?{~One ~Two ~Three ~Four =Both A and B}"], max_attempts=None)
    for _each in range(3):
        response = exams.sit(trainee, exam, "Both A and B").responses.get()
        shown = showing.shown(response.version.item, response.seed, "en")["options"]
        assert (shown, response.fraction) == (["One", "Two", "Three", "Four", "Both A and B"], 1)
    assert "B</b> <span>Two" in candidate.get(response.attempt.get_absolute_url()).text


def test_the_api_says_how_a_number_was_read(set_exam, trainee, candidate):
    item = exams.written("How far?{#1200}")
    item = Item(
        wording=item.wording.from_json(item.wording.to_json() | {"units": {"m": 1, "km": "0.001"}})
    )
    attempt = sitting.start(trainee, set_exam([item]).pk)
    address = f"/api/v1/attempts/{attempt.pk}/answers/1/"
    typed = ("1.200", "1,2 km", "700 ft")
    read = [
        candidate.put(address, {"answer": each}, "application/json").json()["reading"]
        for each in typed
    ]
    assert read == ["1.2 m", "1200 m", None]


def test_an_exam_says_where_ticking_everything_pays(set_exam, teacher):
    exam = set_exam(["::Free::Which?{~%50%a ~%50%b ~c}", "::Fair::Which?{~%50%a ~%50%b ~%-50%c}"])
    page = teacher.get(reverse("exams:questions", args=[exam.pk])).text
    assert (page.count("Ticking every option"), "Free</a>: Ticking" in page) == (1, True)
