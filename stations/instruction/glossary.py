"""The Dutch terms that both languages use, and what they mean."""

import re
from functools import cache
from pathlib import Path

from stations.interlocking.schema.base import Spec, Strings, validate
from stations.interlocking.schema.documents import read_document
from stations.interlocking.text import Text

_FILE = Path(__file__).with_name("glossary.yaml")


class Entry(Spec):
    term: str
    forms: Strings = ()
    english: str
    nl: str
    en: str

    @property
    def id(self) -> str:
        return self.term.lower().replace(" ", "-")

    @property
    def meaning(self) -> Text:
        return Text(self.nl, self.en)

    @property
    def gloss(self) -> Text:
        """The meaning under a heading, to show where the term is used."""
        return Text(f"{self.term}: {self.nl}", f"{self.term} ({self.english}): {self.en}")


class _Glossary(Spec):
    terms: tuple[Entry, ...]


@cache
def entries() -> tuple[Entry, ...]:
    document = read_document({_FILE.name: _FILE.read_text(encoding="utf-8")})
    terms = validate(_Glossary, document.data, document).terms
    return tuple(sorted(terms, key=lambda entry: entry.id))


@cache
def _by_form() -> dict[str, Entry]:
    return {form.casefold(): entry for entry in entries() for form in (entry.term, *entry.forms)}


def look_up(word: str) -> Entry | None:
    return _by_form().get(word.casefold())


@cache
def pattern() -> re.Pattern[str]:
    """Finds the terms in running text, the longest first."""
    forms = sorted(_by_form(), key=len, reverse=True)
    return re.compile(rf"(?<![\w-])(?:{'|'.join(map(re.escape, forms))})(?!\w)", re.IGNORECASE)
