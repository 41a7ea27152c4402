"""A question as a reader finds it, where each piece of text may have a format of its own."""

import re
import textwrap
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from training.formats.errors import Message, quote
from training.formats.markup import TextFormat, check_length, looks_like_html, to_html, to_plain
from training.formats.questions import Question, QuestionType, excess_of, rewards_ticking_all

_SAME_IN_EVERY_FORMAT = re.compile(r"[^<>&*_`\[\\\n]*")
_MEDIA = re.compile(
    r"""<(?:img|audio|video|source|iframe|embed)\b[^<>]*?\ssrc=["']?(?!["']|data:)([^"'<>\s]+)"""
    r"""|@@PLUGINFILE@@/([^"'<>\s]+)""",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Text:
    value: str = ""
    # None is Moodle's automatic format: plain text in which HTML is allowed.
    format: TextFormat | None = TextFormat.PLAIN

    def resolved(self) -> tuple[str, TextFormat]:
        value = self.value.strip()
        check_length(value)
        if self.format is not None:
            return value, self.format
        if looks_like_html(value):
            return re.sub(r"(?<!>)\n(?![^<>]{0,500}>)", "<br>", value), TextFormat.HTML
        return value, TextFormat.PLAIN


@dataclass
class DraftAnswer:
    # A bare string is compared with the response, and so has no format.
    text: Text | str
    weight: float = 0.0
    feedback: Text = field(default_factory=Text)
    tolerance: Decimal = Decimal(0)
    match: str = ""


@dataclass
class Draft:
    type: QuestionType
    title: str
    text: Text
    answers: list[DraftAnswer] = field(default_factory=list)
    # Any other fields of Question, by name.
    fields: dict[str, Any] = field(default_factory=dict)
    notices: list[Message] = field(default_factory=list)

    def finish(self) -> Question:
        """The checked question, with all its text in one format and its HTML sanitised."""
        target = self._common_format()
        data = self._convert({"text": self.text, **self.fields}, target)
        if self.type is QuestionType.DESCRIPTION:
            data["points"] = 0
        question = Question.from_json(
            {
                **data,
                "type": self.type,
                "format": target,
                "title": " ".join(self.title.split())[:255] or default_title(data["text"], target),
                "answers": [self._convert(vars(answer), target) for answer in self.answers],
            }
        )
        if excess := excess_of(question):
            self.notices.append(excess)
        elif rewards_ticking_all(question):
            self.notices.append(_free_ticks(question.title))
        return question

    def _common_format(self) -> TextFormat:
        target = self.text.resolved()[1]
        values = [
            *self.fields.values(),
            *(v for a in self.answers for v in vars(a).values()),
        ]
        for text, text_format in (value.resolved() for value in values if isinstance(value, Text)):
            if text_format is not target and not _SAME_IN_EVERY_FORMAT.fullmatch(text):
                return TextFormat.HTML
        return target

    def _convert(self, values: dict[str, Any], target: TextFormat) -> dict[str, Any]:
        return {
            name: self._in_format(value, target) if isinstance(value, Text) else value
            for name, value in values.items()
        }

    def _in_format(self, text: Text, target: TextFormat) -> str:
        value, text_format = text.resolved()
        if text_format is TextFormat.HTML:
            self.notices += [_missing_media(a or b) for a, b in _MEDIA.findall(value)]
        return to_html(value, text_format) if value and target is TextFormat.HTML else value


def default_title(text: str, text_format: TextFormat) -> str:
    words = to_plain(text, text_format)[:200]
    title = textwrap.shorten(words, 80, placeholder="…")
    return words[:80] if title == "…" else title


def _free_ticks(title: str) -> Message:
    return Message(
        f"Ticking every option of {quote(title)} earns full marks, for its wrong options cost "
        "nothing. Edit it, and mark each option right or wrong.",
        f"Alles aankruisen bij {quote(title)} levert alle punten op, want de foute keuzes kosten "
        "niets. Bewerk de vraag, en merk elke keuze als goed of fout.",
    )


def _missing_media(address: str) -> Message:
    name = quote(address.removeprefix("@@PLUGINFILE@@/"))
    return Message(
        f"{name} will not be shown: only PNG, JPEG, GIF and WebP pictures that the file itself "
        "contains are imported.",
        f"{name} wordt niet getoond: alleen PNG-, JPEG-, GIF- en WebP-afbeeldingen die in het "
        "bestand zelf zitten, worden ingelezen.",
    )
