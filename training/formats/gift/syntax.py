"""Escapes and format tags.

The reader first masks each escaped character with a control code, which decoded text never
contains. After that, every special character that is left is syntax.
"""

import re

from training.formats.draft import Text
from training.formats.markup import TextFormat

_ESCAPED = ("\\\\", "\\:", "\\#", "\\=", "\\{", "\\}", "\\~", "\\n", "-\\>")
_LITERAL = ("\\", ":", "#", "=", "{", "}", "~", "\n", "->")
_MASK = {escaped: chr(0x0E + index) for index, escaped in enumerate(_ESCAPED)}
_UNMASK = {0x0E + index: literal for index, literal in enumerate(_LITERAL)}
_ESCAPE = re.compile("|".join(map(re.escape, _ESCAPED)))
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
FORMAT_TAG = re.compile(r"\[(html|markdown|plain|moodle)\]")

# Fields of a question that GIFT has no syntax for. They travel in a comment, which Moodle ignores.
SETTINGS_COMMENT = "// seinhuis:"
SETTINGS = frozenset({"points", "shuffle", "case_sensitive", "units", "tags", "identifier"})
TEXT_SETTINGS = frozenset(
    {"correct_feedback", "partial_feedback", "incorrect_feedback", "grader_notes"}
)


def mask(text: str) -> str:
    return _ESCAPE.sub(lambda found: _MASK[found[0]], text)


def unmask(text: str) -> str:
    return text.translate(_UNMASK).strip()


def escape(text: str) -> str:
    text = _CONTROL.sub("", re.sub(r"\r\n?", "\n", text))
    return re.sub(r"[\\:#={}~]", r"\\\g<0>", text).replace("\n", "\\n")


def escape_arrows(text: str) -> str:
    """For answers in which "->" would make a pair. Moodle itself has no way to write those."""
    return escape(text).replace("->", "-\\>")


def formatted(text: str, default: TextFormat | None) -> Text:
    """Masked text, in the format that its tag names or else in ``default``."""
    text = text.strip()
    if tag := FORMAT_TAG.match(text):
        return Text(
            unmask(text[tag.end() :]),
            None if tag[1] == "moodle" else TextFormat(tag[1]),
        )
    return Text(unmask(text), default)
