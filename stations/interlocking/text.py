"""Wording in both of the product's languages."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Text:
    nl: str
    en: str

    @classmethod
    def same(cls, words: str) -> "Text":
        return cls(words, words)

    def get(self, language: str) -> str:
        return self.nl if language.startswith("nl") else self.en

    def fill(self, **fields: "Text | str") -> "Text":
        """Put fields into the {placeholders} of a pattern. Patterns never come from users."""
        texts = {k: v if isinstance(v, Text) else Text.same(v) for k, v in fields.items()}
        return Text(
            self.nl.format(**{key: text.nl for key, text in texts.items()}),
            self.en.format(**{key: text.en for key, text in texts.items()}),
        )

    def join(self, items: Iterable["Text"]) -> "Text":
        texts = list(items)
        return Text(self.nl.join(t.nl for t in texts), self.en.join(t.en for t in texts))

    def sentence(self) -> "Text":
        return Text(_sentence(self.nl), _sentence(self.en))

    def listing(self, items: Iterable["Text"]) -> "Text":
        """The items with commas between them, and this before the last: "1, 2 and 3"."""
        *most, last = items
        return self.join([Text.same(", ").join(most), last]) if most else last


AND, OR = Text(" en ", " and "), Text(" of ", " or ")


@dataclass(frozen=True, slots=True)
class Statement(Text):
    """A sentence with the form that it takes after "while" or "until".

    Dutch then puts the verb last, and both languages drop any advice that follows.
    """

    dependent: Text

    def fill(self, **fields: Text | str) -> "Statement":
        plain = Text.fill(self, **fields)
        return Statement(plain.nl, plain.en, self.dependent.fill(**fields))


def _sentence(words: str) -> str:
    first = 2 if words.startswith("‘") else 1
    stop = "" if words.endswith((".", "!", "?", ".’")) else "."
    return words[:first].upper() + words[first:] + stop
