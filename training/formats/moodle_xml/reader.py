"""Read Moodle XML, from Moodle 1.9 onwards."""

from typing import Any
from xml.etree.ElementTree import Element

from training.formats.bank import Bank, FileFormat, Skipped, split_category
from training.formats.draft import Draft, DraftAnswer
from training.formats.errors import InputError, Message, Problems, located, quote
from training.formats.markup import TextFormat
from training.formats.moodle_xml.names import TEXT_TAGS, TYPES
from training.formats.moodle_xml.texts import plain, read_text, with_old_image
from training.formats.moodle_xml.tree import line_of, parse
from training.formats.numbers import require_number, weight_from_percent
from training.formats.questions import CHOICE_TYPES, OrderGrading, QuestionType


def read_moodle_xml(text: str) -> Bank:
    root = parse(text)
    if root.tag != "quiz":
        raise InputError(
            f'This is not Moodle XML: it begins with {quote(root.tag)} instead of "quiz".',
            f'Dit is geen Moodle-XML: het begint met {quote(root.tag)} in plaats van "quiz".',
            line_of(root),
        )
    bank, problems = Bank(FileFormat.MOODLE_XML), Problems()
    category: tuple[str, ...] = ()
    for element in root.iter("question"):
        line, name = line_of(element), element.get("type", "").strip().lower()
        bank.check_room(line)
        with problems.at(line):
            if name == "category":
                category = split_category(plain(element.find("category")))
            elif name in TYPES:
                draft = _draft(element, TYPES[name])
                draft.fields["category"] = category
                bank.questions.append(draft.finish())
                bank.notices += located(dict.fromkeys(draft.notices), line)
            else:
                bank.skipped.append(Skipped(name or "unknown", plain(element.find("name")), line))
    problems.raise_any()
    return bank


def _draft(element: Element, kind: QuestionType) -> Draft:
    if kind in CHOICE_TYPES and not _flag(element, "single", default=True):
        kind = QuestionType.MULTIPLE_CHOICE
    text = read_text(element.find("questiontext"), None)
    draft = Draft(kind, plain(element.find("name")), with_old_image(text, element))
    draft.answers = _answers(element, kind, text.format)
    draft.fields = _settings(element) | {
        name: read_text(element.find(tag), text.format) for name, tag in TEXT_TAGS.items()
    }
    unused = _unused_settings(element)
    if kind is QuestionType.ORDERING and (grading := plain(element.find("gradingtype")).upper()):
        if grading in OrderGrading.__members__:
            draft.fields["order_grading"] = OrderGrading[grading]
        else:
            unused.append("gradingtype")
    if unused:
        draft.notices.append(
            Message(
                f"Imported without these Moodle settings: {', '.join(unused)}.",
                f"Ingelezen zonder deze Moodle-instellingen: {', '.join(unused)}.",
            )
        )
    return draft


def _settings(element: Element) -> dict[str, Any]:
    return {
        "points": float(require_number(plain(element.find("defaultgrade")) or "1")),
        "identifier": plain(element.find("idnumber")),
        "tags": [plain(tag) for tag in element.findall("tags/tag")],
        "shuffle": _flag(element, "shuffleanswers", default=True),
        "case_sensitive": _flag(element, "usecase", default=False),
        "units": {
            name: require_number(plain(unit.find("multiplier")) or "1")
            for unit in element.findall("units/unit")
            if (name := plain(unit.find("unit_name")))
        },
    }


def _unused_settings(element: Element) -> list[str]:
    tags = ("hint", "responsetemplate", "minwordlimit", "maxwordlimit", "attachments")
    return [
        tag
        for tag in (*tags, "unitgradingtype", "selecttype")
        if plain(element.find(tag)) not in {"", "0", "ALL"}
    ]


def _flag(element: Element, tag: str, *, default: bool) -> bool:
    # Moodle 1.9 wrote some settings twice.
    values = [plain(found).lower() for found in element.findall(tag)]
    return values[-1] not in {"0", "false"} if values and values[-1] else default


def _answers(element: Element, kind: QuestionType, style: TextFormat | None) -> list[DraftAnswer]:
    if kind in {QuestionType.ESSAY, QuestionType.DESCRIPTION}:
        return []
    if kind is QuestionType.MATCHING:
        return [
            DraftAnswer(read_text(pair, style), match=plain(pair.find("answer")))
            for pair in element.findall("subquestion")
        ]
    if kind is QuestionType.ORDERING:
        return [DraftAnswer(read_text(step, style)) for step in element.findall("answer")]
    answers, problems = [], Problems()
    for answer in element.findall("answer"):
        with problems.at(line_of(answer)):
            answers.append(_answer(answer, kind, style))
    problems.raise_any()
    return _true_then_false(answers) if kind is QuestionType.TRUE_FALSE else answers


def _answer(element: Element, kind: QuestionType, style: TextFormat | None) -> DraftAnswer:
    answer = DraftAnswer(
        read_text(element, style) if kind in CHOICE_TYPES else plain(element),
        weight_from_percent(element.get("fraction", "0")),
        read_text(element.find("feedback"), style),
    )
    if kind is QuestionType.NUMERICAL:
        answer.tolerance = abs(require_number(plain(element.find("tolerance")) or "0"))
    return answer


def _true_then_false(answers: list[DraftAnswer]) -> list[DraftAnswer]:
    # Old files name the two answers in the site's language, with true first.
    if answers and str(answers[0].text).lower() in {"false", "onwaar", "onjuist"}:
        answers.reverse()
    for answer, text in zip(answers, ("true", "false"), strict=False):
        answer.text = text
    return answers
