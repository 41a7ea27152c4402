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


def _sentence(words: str) -> str:
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", "!", "?")) else ".")
