import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.formats.bank import MAX_QUESTIONS
from training.formats.detection import MAX_BYTES, read_questions
from training.formats.errors import InputError
from training.formats.roster import read_roster

BANKS = {"bank.gift": "gift", "bank.aiken.txt": "aiken", "bank.xml": "xml"}
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=150)


@pytest.mark.parametrize("name", BANKS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encoding_and_line_ends_change_nothing(samples, name, encoding):
    saved = samples[name].decode().replace("\n", "\r\n").encode(encoding)
    bank = read_questions(saved, "misleading.xml")
    assert bank.format == BANKS[name]
    assert bank.questions == read_questions(samples[name]).questions


def test_the_json_form(samples):
    result = json.loads(json.dumps(read_questions(samples["bank.xml"]).to_json("nl")))
    first = result["questions"][0]
    assert list(result) == ["questions", "skipped"]
    assert (first["type"], first["title"]) == ("multiple_choice", "Vóór vertrek")
    assert first["text"] == "<p>Wat controleert u?</p>"
    assert first["answers"][0] == {"text": "Wissels", "weight": 0.5, "feedback": "Ja."}
    assert "overgeslagen" in result["skipped"][0]["reason"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b" \n", "empty"),
        (b"Dear colleague,\n\nSee you on Monday.", "not GIFT, Aiken or Moodle XML"),
        (b"PK\x03\x04word", "document"),
        (b"\x7fELF\x02\x01\x01 and so on", "not a text file"),
        (b"x" * (MAX_BYTES + 1), "larger than 10 MB"),
        (b"A?{T}\n\n" * (MAX_QUESTIONS + 1), "more than 5000 questions"),
        (b"<div>" * 3000 + b"{T}", "too long"),
        (b"A?{" + b"~a " * 101 + b"}", "more than 100 answers"),
        (b"A?{~a ~b}\n\n" * 1000, "too many errors"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_used_says_why(data, cause):
    with pytest.raises(InputError, match=cause):
        read_questions(data)


FRAGMENTS = [
    *(bytes([byte]) for byte in b"{}=~#:%\\\n\r\0\xff<>&\"',;*"),
    *b":: #### -> .. // [html] [markdown] $CATEGORY: ANSWER: A) 1e99 NaN </text> &#0; @".split(),
    b"\n\n",
    b"\n// seinhuis: ",
]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from([b"", *FRAGMENTS])), max_size=6
)


def reads_or_explains(reader, data):
    try:
        return bool(
            json.dumps(reader(data).to_json(), allow_nan=False, ensure_ascii=False).encode()
        )
    except InputError as error:
        return all(message.en and message.nl for message in error.messages)


@pytest.mark.parametrize("name", [*BANKS, "roster.csv"])
@SEEDED
@given(edits=EDITS)
def test_a_damaged_file_is_read_or_explained(samples, name, edits):
    data = samples[name]
    for place, removed, inserted in edits:
        at = int(place * len(data))
        data = data[:at] + inserted + data[at + removed :]
    assert reads_or_explains(read_questions if name in BANKS else read_roster, data)


@SEEDED
@given(st.binary() | st.lists(st.sampled_from(FRAGMENTS)).map(b"".join))
def test_any_bytes_are_read_or_explained(data):
    assert reads_or_explains(read_questions, data)
    assert reads_or_explains(read_roster, data)
