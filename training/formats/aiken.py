"""Aiken: a question, its lettered options, and a line that names the right one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from training.formats.bank import Bank, FileFormat
from training.formats.draft import Draft, DraftAnswer, Text
from training.formats.errors import InputError, Problems, quote
from training.formats.questions import Question, QuestionType

OPTION = re.compile(r"([A-Za-z])[.)]\s*(.*)")
KEY = re.compile(r"(?:ANSWER|ANTWOORD)\s*:\s*(.*)", re.IGNORECASE)


@dataclass
class _Block:
    line: int
    stem: list[str] = field(default_factory=list)
    options: list[tuple[int, str, str]] = field(default_factory=list)
    key: tuple[int, str] | None = None


def read_aiken(text: str) -> Bank:
    bank, problems = Bank(FileFormat.AIKEN), Problems()
    for block in _blocks(text):
        bank.check_room(block.line)
        with problems.at(block.line):
            bank.questions.append(_question(block))
    problems.raise_any()
    return bank


def _blocks(text: str) -> Iterator[_Block]:
    block = None
    for number, raw in enumerate(text.split("\n"), 1):
        if not (line := raw.strip()):
            continue
        block = block or _Block(number)
        option = OPTION.fullmatch(line)
        if key := KEY.fullmatch(line):
            block.key = (number, key[1])
            yield block
            block = None
        # A question may itself begin like an option: "P. de Vries sets the route."
        elif option and (block.options or (block.stem and option[1] in "Aa")):
            block.options.append((number, option[1].upper(), option[2]))
        elif block.options:
            yield block
            block = _Block(number, [line])
        else:
            block.stem.append(line)
    if block:
        yield block


def _question(block: _Block) -> Question:
    if not block.options:
        raise InputError(
            'Expected a question followed by options that begin with "A)" or "A.".',
            'Hier hoort een vraag te staan, gevolgd door antwoorden die met "A)" of "A." beginnen.',
        )
    if block.key is None:
        raise InputError(
            'The options of this question are not followed by a line such as "ANSWER: A".',
            'Na de antwoorden van deze vraag ontbreekt een regel zoals "ANSWER: A".',
        )
    letters: list[str] = []
    for line, letter, _ in block.options:
        if letter in letters:
            raise InputError(
                f"Option {letter} appears twice.",
                f"Antwoord {letter} komt twee keer voor.",
                line,
            )
        letters.append(letter)
    line, key = block.key
    right = key.upper().rstrip(".)")
    if right not in letters:
        raise InputError(
            f"The answer {quote(key)} is not one of the options {', '.join(letters)}.",
            f"Het antwoord {quote(key)} is niet een van de letters {', '.join(letters)}.",
            line,
        )
    answers = [DraftAnswer(Text(text), float(letter == right)) for _, letter, text in block.options]
    return Draft(QuestionType.SINGLE_CHOICE, "", Text("\n".join(block.stem)), answers).finish()
