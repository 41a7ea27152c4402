"""Finds words in a station, whatever their case and accents."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from stations.instruction.plain import blocks
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text

MAX_TERMS = 8
_WORD = re.compile(r"(\w+)")
_LEAD, _LENGTH = 20, 80


def folded(text: str) -> str:
    """The words alone, in lower case and without accents, with a space on either side of each."""
    letters = unicodedata.normalize("NFKD", text.casefold()).casefold()
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return f" {' '.join(_WORD.findall(bare))} "


@dataclass(frozen=True)
class Document:
    """`kind` is clause, part, procedure, edition or term. `also` is found but not shown."""

    kind: str
    key: str
    title: Text
    body: Text
    also: str = ""

    @cached_property
    def titles(self) -> str:
        return "|".join(map(folded, (self.title.nl, self.title.en, *self.also.split("\n"))))

    @cached_property
    def bodies(self) -> dict[str, str]:
        return {"nl": folded(self.body.nl), "en": folded(self.body.en)}

    @cached_property
    def everything(self) -> str:
        return "|".join([self.titles, *self.bodies.values()])


class Query:
    def __init__(self, text: str) -> None:
        words = folded(text).split()[:MAX_TERMS]
        # A label must match whole, or "1" would find "18". A word may be part of a compound.
        self.terms = [word if word.isalpha() and len(word) > 3 else f" {word} " for word in words]
        self.phrase = f" {' '.join(words)} "

    def score(self, document: Document, context: str = "") -> int:
        """0 unless each term is in the document, or in `context`: its station's folded name."""
        terms = [term for term in self.terms if term in document.everything]
        if not terms or any(term not in terms and term not in context for term in self.terms):
            return 0
        phrase = f" {' '.join(term.strip() for term in terms)} "
        return (
            1
            + 100 * (phrase in document.titles.split("|"))
            + 30 * (phrase in document.titles)
            + 20 * (phrase in document.everything)
            + 5 * sum(term in document.titles for term in terms)
            + 2 * min(document.everything.count(phrase), 5)
            + 4 * (document.kind == "clause")
        )

    def excerpt(self, document: Document, language: str) -> tuple[str, list[tuple[str, bool]]]:
        """The language shown, and the words around the best match, each run marked or not."""
        own = "nl" if language.startswith("nl") else "en"
        shown = max(document.bodies, key=lambda c: (self._found(document.bodies[c]), c == own))
        pieces = _WORD.split(unicodedata.normalize("NFC", document.body.get(shown)))
        hits = [i for i in range(1, len(pieces), 2) if self._found(folded(pieces[i]))]
        best = max(
            hits, key=lambda i: self._begins_phrase(pieces[i : i + 2 * MAX_TERMS]), default=0
        )
        start = max(best - _LEAD, 0)
        runs = [(pieces[i], i in hits) for i in range(start, min(start + _LENGTH, len(pieces)))]
        dots = [("…", False)]
        return shown, dots * (start > 0) + runs + dots * (start + _LENGTH < len(pieces))

    def _found(self, text: str) -> int:
        return sum(term in text for term in self.terms)

    def _begins_phrase(self, pieces: Sequence[str]) -> bool:
        return folded("".join(pieces)).startswith(self.phrase)


def documents(station: CompiledStation) -> Iterator[Document]:
    for clause in station.spec.clauses:
        title = Text.same("{n} {t}").fill(n=clause.number, t=clause.title)
        nl, en = (" ".join(block.text for block in blocks(b)) for b in (clause.nl, clause.en))
        yield Document("clause", clause.id, title, Text(nl, en))
    for part in station.parts:
        if not part.spec.hidden and part.post in ("", *station.playable):
            names = [f"{part.kind} {label}" for label in (part.label, *part.spec.aliases)]
            also = "\n".join([*names, part.spec.plate, getattr(part.spec, "role", "")])
            title = Text.same(f"{part.name} ({part.post})" if part.post else part.name)
            yield Document("part", part.id, title, part.spec.purpose or Text.same(""), also)
    for procedure in station.procedures.values():
        yield Document("procedure", procedure.id, procedure.title, Text.same(""))
