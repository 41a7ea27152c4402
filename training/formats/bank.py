"""What came out of a question file."""

import re
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from training.formats.errors import InputError, Message, quote
from training.formats.markup import check_length
from training.formats.questions import Answer, Question, QuestionType

MAX_QUESTIONS = 5_000
_CONTEXT = re.compile(r"\$\w+\$")


class FileFormat(StrEnum):
    GIFT = "gift"
    AIKEN = "aiken"
    MOODLE_XML = "xml"


@dataclass(frozen=True)
class Skipped:
    """A question of a type that cannot be imported."""

    type: str
    title: str
    line: int

    @property
    def message(self) -> Message:
        return Message(
            f"{quote(self.title)} was skipped: the type {quote(self.type)} is not supported.",
            f"{quote(self.title)} is overgeslagen: het type {quote(self.type)} wordt niet "
            "ondersteund.",
            self.line,
        )


@dataclass
class Bank:
    format: FileFormat
    questions: list[Question] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    # What was imported with a change that the instructor should know of.
    notices: list[Message] = field(default_factory=list)

    def check_room(self, line: int) -> None:
        if len(self.questions) + len(self.skipped) >= MAX_QUESTIONS:
            raise InputError(
                f"The file has more than {MAX_QUESTIONS} questions. Split it.",
                f"Het bestand bevat meer dan {MAX_QUESTIONS} vragen. Splits het.",
                line,
            )

    def to_json(self, language: str = "en") -> dict[str, Any]:
        return {
            "questions": [_summary(question) for question in self.questions],
            "skipped": [
                {
                    "type": skipped.type,
                    "title": skipped.title,
                    "line": skipped.line,
                    "reason": skipped.message.text(language),
                }
                for skipped in self.skipped
            ],
        }


def _summary(question: Question) -> dict[str, Any]:
    return {
        "type": question.type.value,
        "title": question.title,
        "text": question.text,
        "answers": [_answer_summary(question.type, answer) for answer in question.answers],
        "format": question.format.value,
        "category": join_category(question.category),
        "feedback": question.general_feedback,
    }


def _answer_summary(kind: QuestionType, answer: Answer) -> dict[str, Any]:
    if kind is QuestionType.MATCHING:
        return {"text": answer.text, "match": answer.match}
    if kind is QuestionType.ORDERING:
        return {"text": answer.text}
    summary = {
        "text": answer.text,
        "weight": answer.weight,
        "feedback": answer.feedback,
    }
    if kind is QuestionType.NUMERICAL:
        summary["tolerance"] = float(answer.tolerance)
    return summary


def split_category(path: str) -> tuple[str, ...]:
    """Moodle's category path as names, without its context and its invisible "top"."""
    check_length(path)
    names = [name.replace("\0", "/").strip() for name in path.replace("//", "\0").split("/")]
    if _CONTEXT.fullmatch(names[0]):
        del names[0]
    if names[:1] == ["top"]:
        del names[0]
    return tuple(name for name in names if name)


def join_category(names: tuple[str, ...]) -> str:
    # The space keeps a slash at the edge of a name apart from the separator.
    return "/".join(
        re.sub(r"^(?=/)|(?<=/)$", " ", " ".join(name.split())).replace("/", "//") for name in names
    )


def moodle_category(names: tuple[str, ...]) -> str:
    return "$course$/top" + (f"/{join_category(names)}" if names else "")
