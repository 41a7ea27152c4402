"""Right and wrong options, their letters, and what a typed answer is taken for."""

import pytest
from django.template import Context, Template

from project.refusals import Refused
from tests.support.exams import written
from training.formats.detection import read_questions
from training.formats.presenting import letter
from training.questions.models import Question
from training.questions.services import answering, bank, generators, transfer

THREE_RIGHT = "Which?{~%33.33333%a ~%33.33333%b ~%33.33333%c ~%-50%d ~%-50%e}"


def weights():
    return [round(a.weight, 2) for a in Question.objects.get().version.item.wording.answers]


def asked(item, station=None):
    page = Template('{% load questions %}{% question item "1" "a" None station %}')
    return page.render(Context({"item": item, "station": station}))


@pytest.fixture
def edit(instructor, submit):
    question = bank.add(instructor, written(THREE_RIGHT))
    return lambda changes: submit(f"/questions/{question.pk}/edit/", changes)


def test_a_fourth_right_option_shares_the_mark(edit):
    edit({"rows-3-weight": "100"})
    assert weights() == [0.25, 0.25, 0.25, 0.25, -1]
    item = Question.objects.get().version.item
    assert answering.mark(item, "1", [0, 1, 2, 3, 4]).fraction == 0


def test_grades_of_ones_own_are_kept_and_wrong_options_still_cost(edit):
    edit({"rows-0-weight": "50", "rows-1-weight": "30", "rows-2-weight": "20"})
    edit({"title": "Opened and saved again"})
    assert weights() == [0.5, 0.3, 0.2, -0.5, -0.5]


@pytest.mark.parametrize(
    ("grades", "message"), [("100 100 50", "add up to 250%"), ("50 20 10", "earns 80%")]
)
def test_grades_that_do_not_add_up_are_refused(edit, grades, message):
    assert message in edit({f"rows-{n}-weight": g for n, g in enumerate(grades.split())}).text
    assert weights() == [0.33, 0.33, 0.33, -0.5, -0.5]


def test_an_import_is_held_to_the_same(instructor):
    too_much = read_questions(b"::Twice::Which?{~%100%a ~%100%b ~%-100%c}")
    assert "add up to 200%" in too_much.notices[0].text()
    with pytest.raises(Refused, match=r"Twice.* add up to 200%"):
        transfer.import_bank(instructor, too_much)
    (notice,) = read_questions(b"Which?{~%50%a ~%50%b ~c}").notices
    assert "Ticking every option" in notice.text()


@pytest.mark.parametrize("kind", ["short_answer", "numerical"])
def test_a_second_accepted_answer_earns_full_marks(submit, kind):
    submit(f"/questions/new/{kind}/", {"text": "How many?", "rows-0-text": "1", "rows-1-text": "2"})
    assert weights() == [1, 1]


@pytest.mark.parametrize(
    "option",
    [
        *("Both A and B", "a and b", "A, B and C.", "Neither A nor B", "A & B are correct"),
        *("Zowel A als B", "Antwoord A en B zijn beide juist", "All of the above"),
        *("None of these", "Geen van bovenstaande antwoorden"),
    ],
)
def test_an_option_that_names_others_keeps_the_order(option):
    assert written(f"Which?{{~one ~two ~three ={option}}}").keeps_order


@pytest.mark.parametrize("option", ["Sein A and B", "handel A", "B", "G and H", "Above the arm"])
def test_a_signals_letter_names_no_option(option):
    assert not written(f"Which?{{~one ~two ~three ={option}}}").keeps_order


def test_options_have_letters(items):
    assert [letter(place) for place in (0, 25, 26, 99)] == ["A", "Z", "AA", "CV"]
    assert '"question-letter">C<' in asked(items["single_choice"])
    assert "question-letter" not in asked(items["true_false"])


def test_a_pointing_card_says_what_it_wants(library):
    station = library["westwoud"].compiled()
    card = generators.by_key(station, "find:T.handel.a1")
    assert "Which handel goes with “Home signal" in card.wording.text
    assert "not the signal or points on the track diagram" in asked(card, station)
    signal = next(part.id for part in station.parts if part.kind == "sein" and not part.post)
    assert "not its control on the frame" in asked(
        card.model_copy(update={"targets": (signal,)}), station
    )
