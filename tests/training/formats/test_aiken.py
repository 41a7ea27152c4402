import pytest

from training.formats.detection import read_questions
from training.formats.errors import InputError


def test_questions_are_plain_text_with_one_right_option(samples):
    first, second = read_questions(samples["bank.aiken.txt"]).questions
    assert [(a.text, a.weight) for a in first.answers] == [
        ("Die van 14:30", 1),
        ("Die van 14:35", 0),
    ]
    assert second.html() == 'Wat betekent {x} in &lt;b&gt; &amp; "één"?'
    assert [answer.weight for answer in second.answers] == [0, 0, 1]


def test_a_question_may_run_over_lines_and_begin_like_an_option():
    (question,) = read_questions(b"A. or B.\nwhich?\na)one\nb)two\nAntwoord: b").questions
    assert question.text == "A. or B.\nwhich?"
    assert [answer.weight for answer in question.answers] == [0, 1]


def test_every_bad_question_is_reported_at_once():
    source = (
        "No key\nA) x\nB) y\n"
        "Wrong key\nA) x\nB) y\nANSWER: C\n"
        "Twice\nA) x\nA) y\nANSWER: A\n"
        "Alone\nA) x\nANSWER: A\n"
        "Good\nA) x\nB) y\nANSWER: B\n"
        "Left over"
    )
    with pytest.raises(InputError) as caught:
        read_questions(source.encode())
    assert [message.line for message in caught.value.messages] == [1, 7, 10, 12, 19]
