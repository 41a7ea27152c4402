"""Read GIFT: cut the file into questions, and each into its title, text and answers."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from training.formats.bank import Bank, FileFormat, Skipped, split_category
from training.formats.draft import Draft, Text
from training.formats.errors import InputError, Problems, located
from training.formats.gift import syntax
from training.formats.gift.answers import read_answers
from training.formats.markup import TextFormat
from training.formats.questions import QuestionType

CATEGORY = "$CATEGORY:"
_BLANK = "_____"
_CLOZE = re.compile(r"\{\d*:[A-Z_]{2,20}:")
_LABEL = re.compile(r"\[(id|tag):([^\[\]]+)\]")


@dataclass
class _Block:
    lines: list[str] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    is_open: bool = False
    is_answered: bool = False

    def add(self, number: int, line: str) -> None:
        self.lines.append(line)
        self.numbers.append(number)
        if "{" in line or "}" in line:
            self.is_open = line.rfind("{") > line.rfind("}")
            self.is_answered = not self.is_open

    def ends_before(self, line: str, after_blank: bool) -> bool:
        if not self.lines:
            return False
        if line.startswith(CATEGORY) or self.lines[0].lstrip().startswith(CATEGORY):
            return True
        if after_blank:
            # A blank line among the answers, or before them, is a slip that harms nobody.
            if self.is_open:
                return not line.startswith(("=", "~", "#", "}"))
            return self.is_answered or line != "{"
        return self.is_answered and line.startswith("::")


def read_gift(text: str) -> Bank:
    bank, problems = Bank(FileFormat.GIFT), Problems()
    category: tuple[str, ...] = ()
    for block in _blocks(text):
        line = block.numbers[0]
        bank.check_room(line)
        with problems.at(line):
            source = "\n".join(block.lines).strip()
            if source.startswith(CATEGORY):
                category = split_category(source.removeprefix(CATEGORY))
            else:
                _read_question(source, block, category, bank)
    problems.raise_any()
    return bank


def _blocks(text: str) -> Iterator[_Block]:
    block, after_blank = _Block(), False
    comments: list[str] = []
    for number, line in enumerate(text.split("\n"), 1):
        stripped = line.strip()
        if not stripped:
            block.comments += comments if block.lines and not after_blank else []
            after_blank, comments = True, []
        elif stripped.startswith("//"):
            comments.append(stripped)
        else:
            if block.ends_before(stripped, after_blank):
                yield block
                block = _Block()
            block.add(number, line if stripped.startswith(CATEGORY) else syntax.mask(line))
            block.comments += comments
            after_blank, comments = False, []
    if block.lines:
        yield block


def _read_question(source: str, block: _Block, category: tuple[str, ...], bank: Bank) -> None:
    line = block.numbers[0]
    title, body = _split_title(source)
    if _CLOZE.search(body):
        bank.skipped.append(Skipped("cloze", title or syntax.unmask(body)[:80], line))
        return
    _check_braces(body, block)
    before, brace, rest = body.partition("{")
    answers, _, after = rest.partition("}")
    stem = before + _BLANK + after if after.strip() else before
    draft = Draft(QuestionType.DESCRIPTION, title, syntax.formatted(stem, None))
    if brace:
        if not draft.text.value:
            draft.text = Text(title)
        read_answers(answers, draft)
    draft.fields |= {
        "category": category,
        **_comment_fields(block.comments, draft.text.format),
    }
    bank.questions.append(draft.finish())
    bank.notices += located(dict.fromkeys(draft.notices), line)


def _split_title(source: str) -> tuple[str, str]:
    if not source.startswith("::"):
        return "", source
    title, closed, body = source[2:].partition("::")
    if not closed:
        raise InputError(
            'The title begins with "::" but does not end with "::".',
            'De titel begint met "::" maar eindigt niet met "::".',
        )
    return syntax.unmask(title), body


def _check_braces(body: str, block: _Block) -> None:
    def line_of(at: int) -> int:
        return block.numbers[-1 - body.count("\n", at)]

    opened = None
    for count, brace in enumerate(re.finditer(r"[{}]", body)):
        if brace[0] == "}" and opened is None:
            raise InputError(
                'This "}" closes nothing. Write "\\}" for a brace in the text.',
                'Deze "}" sluit niets af. Schrijf "\\}" voor een accolade in de tekst.',
                line_of(brace.start()),
            )
        if brace[0] == "{" and opened is not None:
            break
        if count == 2:
            raise InputError(
                "A second set of answers begins here. Put an empty line between questions, and "
                'write "\\{" and "\\}" for braces in the text.',
                "Hier begint een tweede reeks antwoorden. Zet een lege regel tussen vragen en "
                'schrijf "\\{" en "\\}" voor accolades in de tekst.',
                line_of(brace.start()),
            )
        opened = brace.start() if brace[0] == "{" else None
    if opened is not None:
        raise InputError(
            'The "{" of the answers is not closed by a "}".',
            'De "{" van de antwoorden wordt niet afgesloten met een "}".',
            line_of(opened),
        )


def _comment_fields(comments: list[str], style: TextFormat | None) -> dict[str, Any]:
    fields: dict[str, Any] = {"tags": []}
    settings: dict[str, Any] = {}
    for comment in comments:
        if comment.startswith(syntax.SETTINGS_COMMENT):
            settings |= _settings(comment.removeprefix(syntax.SETTINGS_COMMENT), style)
            continue
        for kind, value in _LABEL.findall(comment):
            if kind == "id":
                fields["identifier"] = value
            else:
                fields["tags"].append(value)
    return fields | settings


def _settings(source: str, style: TextFormat | None) -> dict[str, Any]:
    try:
        settings = json.loads(source)
        # JSON can spell half a surrogate pair, which is not text.
        json.dumps(settings, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        settings = None
    if not isinstance(settings, dict):
        raise InputError(
            f'The comment "{syntax.SETTINGS_COMMENT}" above this question is damaged.',
            f'Het commentaar "{syntax.SETTINGS_COMMENT}" boven deze vraag is beschadigd.',
        )
    texts = settings.keys() & (syntax.TEXT_SETTINGS | {"general_feedback"})
    return {name: settings[name] for name in settings.keys() & syntax.SETTINGS} | {
        name: Text(str(settings[name]), style) for name in texts
    }
