"""Write GIFT that reads back as the same questions."""

import json
import re
from collections.abc import Iterable

from training.formats.bank import moodle_category
from training.formats.gift import syntax
from training.formats.gift.syntax import escape, escape_arrows
from training.formats.markup import TextFormat
from training.formats.numbers import percent_from_weight, require_number
from training.formats.questions import ANY_NUMBER, Answer, Question, QuestionType

_SIMPLE_LABEL = re.compile(r"[^\[\]\x00-\x1f]+")


def write_gift(questions: Iterable[Question]) -> str:
    blocks: list[str] = []
    category: tuple[str, ...] = ()
    for question in questions:
        if question.category != category:
            category = question.category
            blocks.append(f"$CATEGORY: {moodle_category(category)}")
        blocks.append("\n".join([*_comments(question), _question(question)]))
    return "\n\n".join(blocks) + "\n"


def _comments(question: Question) -> list[str]:
    names = set(syntax.SETTINGS | syntax.TEXT_SETTINGS)
    if question.type is QuestionType.DESCRIPTION:
        names = (names - {"points"}) | {"general_feedback"}
    comments = []
    labels = [("id", question.identifier)] if question.identifier else []
    labels += [("tag", tag) for tag in question.tags]
    if labels and all(_SIMPLE_LABEL.fullmatch(value) for _, value in labels):
        comments.append("// " + " ".join(f"[{kind}:{value}]" for kind, value in labels))
        names -= {"identifier", "tags"}
    if settings := question.model_dump(mode="json", include=names, exclude_defaults=True):
        comments.append(f"{syntax.SETTINGS_COMMENT} {json.dumps(settings, ensure_ascii=False)}")
    return comments


def _question(question: Question) -> str:
    head = f"::{escape(question.title)}::[{question.format}]{escape(question.text)}"
    if question.type is QuestionType.DESCRIPTION:
        return head
    opening, lines = _answers(question)
    if question.general_feedback:
        lines.append("####" + _tagged(escape(question.general_feedback), question.format))
    body = "".join(f"\n\t{line}" for line in lines) + "\n" if lines else ""
    return f"{head}{{{opening}{body}}}"


def _answers(question: Question) -> tuple[str, list[str]]:
    style, answers = question.format, question.answers
    match question.type:
        case QuestionType.TRUE_FALSE:
            wrong, right = sorted(answers, key=lambda answer: answer.weight)
            feedback = (_feedback(wrong, style) or "#") + _feedback(right, style)
            return right.text.upper() + ("" if feedback == "#" else feedback), []
        case QuestionType.MATCHING:
            return "", [
                f"={_tagged(escape_arrows(a.text), style)} -> {escape(a.match)}" for a in answers
            ]
        case QuestionType.ORDERING:
            options = f">{len(answers)} ALL VERTICAL {question.order_grading.name}"
            return options, [_tagged(escape(answer.text), style) for answer in answers]
        case QuestionType.NUMERICAL:
            return "#", [_number(answer) + _feedback(answer, style) for answer in answers]
        case _:
            return "", [_option(question, answer) + _feedback(answer, style) for answer in answers]


def _option(question: Question, answer: Answer) -> str:
    percent = f"%{percent_from_weight(answer.weight)}%"
    if question.type is QuestionType.SHORT_ANSWER:
        return f"={percent}{_tagged(escape_arrows(answer.text), TextFormat.PLAIN)}"
    text = _tagged(escape(answer.text), question.format)
    # Single choice needs both an "=" and a "~", even when every option is right.
    is_best = answer is max(question.answers, key=lambda other: other.weight)
    if question.type is QuestionType.SINGLE_CHOICE and is_best:
        return f"={text}" if answer.weight == 1 else f"={percent}{text}"
    return f"~{percent}{text}" if answer.weight else f"~{text}"


def _number(answer: Answer) -> str:
    percent = f"%{percent_from_weight(answer.weight)}%"
    if answer.text == ANY_NUMBER:
        return f"~{percent}" if answer.weight else "~"
    return f"={percent}{require_number(answer.text)}:{answer.tolerance}"


def _feedback(answer: Answer, style: TextFormat) -> str:
    return "#" + _tagged(escape(answer.feedback), style) if answer.feedback else ""


def _tagged(text: str, style: TextFormat) -> str:
    """Put the format tag before text that would otherwise pass for a tag, weight or comment."""
    return f"[{style}]{text}" if text.startswith(("[", "%", "//", "$")) else text
