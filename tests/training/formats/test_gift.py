from decimal import Decimal

import pytest

from training.formats.detection import read_questions
from training.formats.errors import InputError


def one(source):
    (question,) = read_questions(source.encode()).questions
    return question


def weights(question):
    return [(answer.text, answer.weight) for answer in question.answers]


def test_every_type_is_read_with_its_details(samples):
    single, multiple, truth, short, number, pairs, order, essay, description = read_questions(
        samples["bank.gift"]
    ).questions

    assert (single.type, single.title, single.identifier) == ("single_choice", "Armsein", "S-1")
    assert (single.category, single.tags) == (("Seinen", "Hoofd/voorseinen"), ("seinen", "basis"))
    assert weights(single) == [("Stop", 1), ("Veilig", -0.25), ("Langzaam rijden", 0)]
    assert single.answers[0].feedback == "Juist."
    assert single.general_feedback == "Een hoofdsein staat normaal op stop."
    assert multiple.type == "multiple_choice"
    assert [(a.text, a.weight, a.feedback) for a in truth.answers] == [
        ("true", 1, "Precies."),
        ("false", 0, "Lees de vraag opnieuw."),
    ]
    assert short.text == "Een wissel legt u om met een _____ in het seinhuis."
    assert (short.category, weights(short)) == (("Bediening",), [("handel", 1), ("hef*", 0.5)])
    assert [(a.text, a.tolerance, a.weight) for a in number.answers] == [
        ("700", 25, 1),
        ("700", 100, 0.5),
        ("*", 0, 0),
    ]
    assert [(a.text, a.match) for a in pairs.answers][1:] == [
        ("krukje", "rijweg"),
        ("", "lantaarn"),
    ]
    assert (order.order_grading, order.answers[2].text) == ("all_or_nothing", "Sein bedienen")
    assert (essay.type, essay.format) == ("essay", "markdown")
    assert (description.type, description.points) == ("description", 0)


def test_a_time_and_an_equals_sign_may_stand_in_the_text():
    question = one("::Om 14:30::Het is 14:30 en a = b. Wanneer?{=14:30 ~15:00}")
    assert (question.title, question.text) == ("Om 14:30", "Het is 14:30 en a = b. Wanneer?")
    assert weights(question) == [("14:30", 1), ("15:00", 0)]


def test_an_equals_sign_inside_a_listed_answer_is_text_and_is_pointed_out():
    bank = read_questions(b"Which?{\n=2+2=4\n~2 + 2 = 5\n}")
    assert weights(bank.questions[0]) == [("2+2=4", 1), ("2 + 2 = 5", 0)]
    assert [notice.line for notice in bank.notices] == [1]


def test_escapes():
    question = one(r"::a\:\:b::\{\}\~\=\#\\n\nx{=\#1 ~\~2}")
    assert (question.title, question.text) == ("a::b", "{}~=#\\n\nx")
    assert weights(question) == [("#1", 1), ("~2", 0)]


def test_decimal_commas():
    answer = one("How far?{#2,5:0,1}").answers[0]
    assert (answer.text, answer.tolerance) == ("2,5", Decimal("0.1"))


def test_empty_lines_among_answers_and_none_between_titled_questions():
    bank = read_questions(b"::a::A?{\n=x\n\n~y\n\n}\n// [id:2]\n::b::B?{T}\n$CATEGORY: c\nC?{F}")
    assert [(q.text, q.identifier, q.category) for q in bank.questions] == [
        ("A?", "", ()),
        ("B?", "2", ()),
        ("C?", "", ("c",)),
    ]


def test_mixed_formats_become_html_that_looks_the_same():
    question = one("[plain]Is a < b?{=[markdown]**yes** ~[html]<i>no</i>}")
    assert (question.format, question.text) == ("html", "Is a &lt; b?")
    assert [answer.text for answer in question.answers] == ["<strong>yes</strong>", "<i>no</i>"]


def test_cloze_is_listed_as_skipped():
    bank = read_questions(b"A?{T}\n\n::Gaps::A {1:SHORTANSWER:=lever} and {1:NUMERICAL:=2}")
    assert [(s.type, s.title, s.line) for s in bank.skipped] == [("cloze", "Gaps", 3)]


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        ("Open?\n// note\n{=a ~b", 5, "not closed"),
        ("Open?{=a ~b\nNext?{T}", 3, "not closed"),
        ("One?{T}\nTwo?{F}", 4, "empty line between"),
        ("Stray }", 3, "closes nothing"),
        ("::Title Text{T}", 3, "title"),
        ("None right{~a ~b}", 3, "No answer is marked"),
        ("Half{~%50%a ~b}", 3, "50%"),
        ("Heavy{=%150%a ~b}", 3, "between -100 and 100"),
        ("Number{#ten}", 3, '"ten" is not a number'),
        ("Pairs{=a -> b =c}", 3, '"c" has no "->"'),
        ("Empty{=a ~}", 3, "empty"),
        ("{=a ~b}", 3, "no text"),
        ("// seinhuis: {oops\nA?{T}", 4, "damaged"),
        ('// seinhuis: {"points": -1}\nA?{T}', 4, "points"),
    ],
)
def test_errors_name_the_line_and_the_cause(source, line, cause):
    with pytest.raises(InputError) as caught:
        read_questions(f"Good?{{T}}\n\n{source}".encode())
    assert caught.value.line == line
    assert cause in caught.value.en
    assert caught.value.text("nl").startswith(f"Regel {line}: {caught.value.nl}")
    assert caught.value.nl != caught.value.en
