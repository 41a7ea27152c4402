import base64
from decimal import Decimal

import pytest

from training.formats.detection import read_questions
from training.formats.errors import InputError
from training.formats.moodle_xml.writer import write_moodle_xml

PICTURE = base64.b64encode(b"\x89PNG\r\n\x1a\n" + bytes(9000)).decode()


def essay(html, files=""):
    return read_questions(
        f'<quiz><question type="essay"><questiontext format="html"><text><![CDATA[{html}]]></text>'
        f"{files}</questiontext></question></quiz>".encode()
    )


def test_settings_and_answers_are_read(samples):
    multiple, truth, number, pairs = read_questions(samples["bank.xml"]).questions
    assert (multiple.type, multiple.points, multiple.shuffle) == ("multiple_choice", 2.5, False)
    assert (multiple.category, multiple.general_feedback) == (("Seinen",), "Eerst kijken.")
    assert [answer.weight for answer in multiple.answers] == [0.5, 0.5, -1]
    assert (truth.text, truth.answers[0].text, truth.answers[0].weight) == ("Is 1 < 2?", "true", 1)
    assert (number.answers[0].tolerance, number.units["km"]) == (Decimal("0.5"), Decimal("0.001"))
    assert [answer.match for answer in pairs.answers] == ["wissel", "rijweg"]


def test_what_is_not_imported_is_listed(samples):
    bank = read_questions(samples["bank.xml"])
    assert [(s.type, s.title, s.line) for s in bank.skipped] == [("calculated", "Remweg", 18)]
    assert [notice.text() for notice in bank.notices] == [
        "Line 6: Imported without these Moodle settings: hint."
    ]


def test_pictures_are_embedded_and_exported_as_files_again():
    bank = essay(
        '<img src="@@PLUGINFILE@@/arm%201.png" alt="Arm">',
        f'<file name="arm 1.png" encoding="base64">{PICTURE}</file>',
    )
    assert bank.questions[0].text == f'<img src="data:image/png;base64,{PICTURE}" alt="Arm">'
    assert not bank.notices
    exported = write_moodle_xml(bank.questions)
    assert "data:image" not in exported
    assert read_questions(exported.encode()).questions == bank.questions


def test_a_file_that_is_no_picture_is_pointed_out():
    drawing = base64.b64encode(b"<svg onload='x()'/>").decode()
    bank = essay('Look <img src="@@PLUGINFILE@@/a.png">', f'<file name="a.png">{drawing}</file>')
    assert bank.questions[0].text == "Look <img>"
    assert '"a.png" will not be shown' in bank.notices[0].en


def test_a_picture_named_very_often_is_not_multiplied():
    bank = essay('<img src="@@PLUGINFILE@@/a.png">' * 1000, f'<file name="a.png">{PICTURE}</file>')
    assert len(bank.questions[0].text) < 7 * len(PICTURE)
    assert len(bank.notices) == 1


def test_a_declared_code_page_is_honoured():
    source = (
        '<?xml version="1.0" encoding="ISO-8859-2"?><quiz><question type="essay">'
        "<questiontext><text>Łódź</text></questiontext></question></quiz>"
    )
    assert read_questions(source.encode("iso-8859-2")).questions[0].text == "Łódź"


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        ("\n\n<quiz>\n<question></quiz>", 4, "not well-formed"),
        ('<!DOCTYPE q [\n<!ENTITY a "b">]><quiz>&a;</quiz>', 2, "entities"),
        ('<?xml version="1.0"?>\n<html/>', 2, "not Moodle XML"),
        ("<quiz>" + "<a>" * 1000, 1, "too deeply"),
        ('<quiz>\n<question type="essay"/></quiz>', 2, "no text"),
        (
            '<quiz><question type="shortanswer">\n\n<answer fraction="all"/></question></quiz>',
            3,
            '"all" is not a number',
        ),
    ],
    ids=["syntax", "entity", "root", "depth", "text", "weight"],
)
def test_errors_name_the_line_and_the_cause(source, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_questions(source.encode())
    assert caught.value.line == line
