import html
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.formats.detection import read_questions
from training.formats.gift.writer import write_gift
from training.formats.moodle_xml.writer import write_moodle_xml
from training.formats.questions import (
    Answer,
    OrderGrading,
    Question,
    QuestionType,
    true_false_answers,
)

PIECES = [
    *'aé1 {}=~#:%\\/<>&*$"',
    *["::", "####", "->", "//", "[html]", "%50%", "\\n", "T", "]]>", "<b>", "top", "$CATEGORY:"],
]
LINES = st.lists(st.sampled_from(PIECES), min_size=1, max_size=5).map("".join).filter(str.strip)
NAMES = LINES.map(lambda text: " ".join(text.split()))
TEXTS = st.lists(LINES, min_size=1, max_size=2).map("\n\n".join)
WEIGHTS = st.sampled_from([0, 1, 0.5, -0.25, 1 / 3])
NUMBERS = st.decimals(-1000, 1000, places=2)
WRITERS = pytest.mark.parametrize("write", [write_gift, write_moodle_xml])


@st.composite
def answer_lists(draw, kind, shown, feedback):
    if kind in {"essay", "description"}:
        return []
    if kind == "true_false":
        return true_false_answers(draw(st.booleans()), draw(feedback), draw(feedback))
    if kind == "matching":
        return [Answer(text=text, match=draw(LINES)) for text in (draw(shown), draw(feedback))]
    if kind == "ordering":
        return [Answer(text=draw(shown)) for _ in range(3)]
    text = {"numerical": NUMBERS.map(str), "short_answer": LINES}.get(kind, shown)
    return [
        Answer(
            text=draw(text),
            weight=weight,
            feedback=draw(feedback),
            tolerance=abs(draw(NUMBERS)) if kind == "numerical" else 0,
        )
        for weight in (draw(WEIGHTS), 1)
    ]


@st.composite
def questions(draw):
    kind = draw(st.sampled_from(QuestionType))
    text_format = draw(st.sampled_from(["plain", "markdown", "html"]))
    shown = TEXTS
    if text_format == "html":
        shown = TEXTS.map(lambda text: f"<p>{html.escape(text, quote=False)}</p>")
    feedback = st.just("") | shown
    return Question(
        type=kind,
        format=text_format,
        title=draw(NAMES),
        text=draw(shown),
        answers=draw(answer_lists(kind, shown, feedback)),
        points=0 if kind == "description" else draw(st.sampled_from([1, 2.5])),
        category=draw(st.lists(NAMES, max_size=2)),
        tags=draw(st.lists(NAMES, max_size=2)),
        identifier=draw(st.just("") | NAMES),
        general_feedback=draw(feedback),
        correct_feedback=draw(feedback),
        shuffle=draw(st.booleans()),
        case_sensitive=draw(st.booleans()),
        order_grading=draw(st.sampled_from(OrderGrading))
        if kind == "ordering"
        else OrderGrading.ABSOLUTE_POSITION,
    )


@WRITERS
@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(bank=st.lists(questions(), min_size=1, max_size=2))
def test_any_questions_read_back_the_same(write, bank):
    assert read_questions(write(bank).encode()).questions == bank


@WRITERS
@pytest.mark.parametrize("name", ["bank.gift", "bank.aiken.txt", "bank.xml"])
def test_imported_questions_read_back_the_same(samples, write, name):
    bank = read_questions(samples[name]).questions
    assert read_questions(write(bank).encode()).questions == bank


def test_questions_survive_being_stored_as_json(samples):
    for name in ("bank.gift", "bank.xml"):
        for question in read_questions(samples[name]).questions:
            assert Question.from_json(json.loads(json.dumps(question.to_json()))) == question
