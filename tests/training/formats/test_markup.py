import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.formats import markup
from training.formats.detection import read_questions
from training.formats.markup import TextFormat, to_html, to_plain


@pytest.mark.parametrize(
    ("written", "kept"),
    [
        ("<p>Stop<script>x()</script></p>", "<p>Stop</p>"),
        ('<b onclick="x()" style="color:red">Stop</b>', "<b>Stop</b>"),
        ('<a href="javascript:x()">Stop</a>', '<a rel="noopener noreferrer">Stop</a>'),
        ('<a href="data:text/html,x">Stop</a>', '<a rel="noopener noreferrer">Stop</a>'),
        ('<img src="data:image/svg+xml;base64,AAAA" onerror="x()">Stop', "<img>Stop"),
        ('<img src="/logout/">Stop', "<img>Stop"),
        ('<form><b id="x" hx-post="/x">Stop</b></form>', "<b>Stop</b>"),
    ],
)
@pytest.mark.parametrize("tag", ["[html]", ""])
def test_imported_html_is_sanitised_wherever_it_stands(tag, written, kept):
    escaped = written.replace("=", "\\=")
    source = f"{tag}{escaped}{{={escaped}#{escaped} ~no ####{escaped}}}"
    (question,) = read_questions(source.encode()).questions
    right = question.answers[0]
    assert {question.text, right.text, right.feedback, question.general_feedback} == {kept}


@pytest.mark.parametrize("text_format", TextFormat)
def test_no_format_lets_a_script_into_a_page(text_format):
    page = to_html("<script>x()</script> [a](javascript:x())", text_format)
    assert "<script" not in page
    assert "href" not in page


@pytest.mark.parametrize("text", ["Is 1 < 2 & 3 > 2?", "Pull <lever 3> first", "If a<b and c>d"])
def test_text_that_only_resembles_html_is_kept(text):
    (question,) = read_questions(f"{text}{{T}}".encode()).questions
    assert (question.format, question.text) == ("plain", text)


def test_plain_words_of_html():
    assert to_plain("<p>One &amp; <b>t</b>wo</p><p>three</p>", TextFormat.HTML) == "One & two three"


@given(st.text(st.sampled_from("aZé1 ,.?':;()/-") | st.characters(codec="utf-8"), max_size=12))
@settings(max_examples=500)
def test_text_that_skips_the_markdown_parser_would_come_out_the_same(rest):
    assert to_html(f"A{rest}", TextFormat.MARKDOWN) == markup._from_markdown(f"A{rest}")
