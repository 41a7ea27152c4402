"""Write Moodle XML that reads back as the same questions."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from training.formats.bank import moodle_category
from training.formats.markup import TextFormat
from training.formats.moodle_xml.names import TEXT_TAGS, TYPE_NAMES
from training.formats.moodle_xml.texts import write_text
from training.formats.numbers import percent_from_weight, require_number
from training.formats.questions import (
    ANY_NUMBER,
    CHOICE_TYPES,
    FORMATTED_ANSWER_TYPES,
    Answer,
    Question,
    QuestionType,
)

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_moodle_xml(questions: Iterable[Question]) -> str:
    quiz = Element("quiz")
    category: tuple[str, ...] = ()
    for question in questions:
        if question.category != category:
            category = question.category
            switch = SubElement(quiz, "question", type="category")
            _wrapped(switch, "category", moodle_category(category))
        _question(SubElement(quiz, "question", type=TYPE_NAMES[question.type]), question)
    indent(quiz)
    body = _NOT_IN_XML.sub("", tostring(quiz, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _question(element: Element, question: Question) -> None:
    _wrapped(element, "name", question.title)
    write_text(element, "questiontext", question.text, question.format)
    for name, tag in TEXT_TAGS.items():
        write_text(element, tag, getattr(question, name), question.format)
    for tag, value in _settings(question).items():
        SubElement(element, tag).text = value
    for position, answer in enumerate(question.answers, 1):
        _answer(element, question, answer, position)
    if question.units:
        units = SubElement(element, "units")
        for name, multiplier in question.units.items():
            unit = SubElement(units, "unit")
            SubElement(unit, "multiplier").text = str(multiplier)
            SubElement(unit, "unit_name").text = name
    if question.tags:
        tags = SubElement(element, "tags")
        for tag in question.tags:
            _wrapped(tags, "tag", tag)


def _settings(question: Question) -> dict[str, str]:
    settings = {
        "defaultgrade": repr(question.points),
        "idnumber": question.identifier,
        "shuffleanswers": str(question.shuffle).lower(),
        "usecase": str(int(question.case_sensitive)),
    }
    if question.type in CHOICE_TYPES:
        settings["single"] = str(question.type is QuestionType.SINGLE_CHOICE).lower()
    if question.type is QuestionType.ORDERING:
        settings |= {
            "layouttype": "VERTICAL",
            "selecttype": "ALL",
            "selectcount": str(len(question.answers)),
            "gradingtype": question.order_grading.name,
        }
    return settings


def _answer(parent: Element, question: Question, answer: Answer, position: int) -> None:
    if question.type is QuestionType.MATCHING:
        pair = write_text(parent, "subquestion", answer.text, question.format)
        _wrapped(pair, "answer", answer.match)
        return
    text = answer.text
    if question.type is QuestionType.NUMERICAL and text != ANY_NUMBER:
        text = str(require_number(text))
    style = question.format if question.type in FORMATTED_ANSWER_TYPES else TextFormat.PLAIN
    element = write_text(parent, "answer", text, style)
    is_step = question.type is QuestionType.ORDERING
    element.set("fraction", str(position) if is_step else percent_from_weight(answer.weight))
    write_text(element, "feedback", answer.feedback, question.format)
    if question.type is QuestionType.NUMERICAL:
        SubElement(element, "tolerance").text = str(answer.tolerance)


def _wrapped(parent: Element, tag: str, text: str) -> None:
    SubElement(SubElement(parent, tag), "text").text = text
