"""Finds the passages of a station that answer a question, or that have some words."""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from stations.instruction.plain import blocks
from stations.instruction.words import FILLERS, LANGUAGES, WORD, folded, stem
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text

MAX_TERMS = 8
_LEAD, _LENGTH = 20, 80
_LABELLED = frozenset([*PartKind, "post", "spoor", "line", "signal", "lever"])
"""After these, a letter such as "a" or "I" is a label."""
_USUAL_LENGTH = 120
_IN_A_COMPOUND = 0.5
# A question is answered by a clause sooner than by the name of a part or a procedure.
_WORTH = {"part": 0.5, "procedure": 0.5, "edition": 0.7, "term": 0.7, "page": 0.7, "station": 0.7}

Stems = dict[str, Counter[str]]


@dataclass(frozen=True)
class Document:
    """`kind` is station, clause, part, procedure, edition, term or page.

    `also` is found, not shown.
    """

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

    @cached_property
    def stems(self) -> tuple[Stems, Stems]:
        """How often each stem occurs in its title and in its body, by language."""
        titles = {code: folded(f"{self.title.get(code)} {self.also}") for code in LANGUAGES}
        return _counted(titles), _counted(self.bodies)


def _counted(texts: dict[str, str]) -> Stems:
    return {code: Counter(stem(w, code) for w in text.split()) for code, text in texts.items()}


class Term:
    """A word of the question. Nobody says which language it is in, so it has a stem in each."""

    def __init__(self, word: str) -> None:
        self.word = word
        self.stems = {code: stem(word, code) for code in LANGUAGES}
        self.rarity = 1.0

    def count(self, stems: Stems, text: str) -> float:
        """How often it occurs. A label must match whole, or "1" would find "18"."""
        whole = max(stems[code][own] for code, own in self.stems.items())
        if whole or len(self.word) < 4 or not self.word.isalpha():
            return whole or float(f" {self.word} " in text)
        return _IN_A_COMPOUND * (self.word in text)

    def weight(self, document: Document) -> float:
        """How much it says about a document: most in the title, and less in a long text."""
        title, body = document.stems
        often = self.count(body, document.everything) or self.count(title, "")
        if not often:
            return 0
        length = 0.5 + 0.5 * body["en"].total() / _USUAL_LENGTH
        in_title = min(self.count(title, document.titles), 1)
        return 1.5 * in_title + 2 * often / (often + length)


@dataclass(frozen=True)
class Match:
    """`missing` are the words of the question that the document lacks."""

    score: float
    missing: tuple[str, ...]


class Query:
    def __init__(self, text: str) -> None:
        words = folded(text).split()
        telling = [
            word
            for before, word in pairwise(["", *words])
            if word not in FILLERS or (len(word) == 1 and before in _LABELLED)
        ]
        self.terms = [Term(word) for word in list(dict.fromkeys(telling or words))[:MAX_TERMS]]
        self._matched: dict[str, list[Term]] = {}

    def weigh(self, documents: Sequence[Document]) -> None:
        """Let a word count for more, the fewer of these documents have it."""
        for term in self.terms:
            having = sum(bool(term.weight(document)) for document in documents)
            term.rarity = math.log(1 + len(documents) / (having + 1))

    def match(self, document: Document, context: str = "") -> Match | None:
        """How well a document fits. `context` is its station's folded name, which narrows down."""
        naming = [term for term in self.terms if f" {term.word} " in context]
        asked = [term for term in self.terms if term not in naming]
        if not asked:
            naming, asked = [], naming
        weights = {term: term.weight(document) for term in asked}
        if not any(weights.values()):
            return None
        score = sum(term.rarity * weight for term, weight in weights.items())
        score += sum(2 * term.rarity for term in naming[:1])
        score += self._for_phrases(document, asked)
        missing = tuple(term.word for term, weight in weights.items() if not weight)
        return Match(score * _WORTH.get(document.kind, 1), missing)

    def score(self, document: Document, context: str = "") -> float:
        """0 unless the document or its `context` has every word that matters."""
        found = self.match(document, context)
        return found.score if found and not found.missing else 0

    def _for_phrases(self, document: Document, asked: Sequence[Term]) -> float:
        """Words count for more in the order in which they were typed, and most as a whole title."""
        phrase = f" {' '.join(term.word for term in asked)} "
        pairs = (
            (a, b) for a, b in pairwise(asked) if f" {a.word} {b.word} " in document.everything
        )
        in_order = sum(min(a.rarity, b.rarity) for a, b in pairs)
        return in_order + 100 * (phrase in document.titles.split("|"))

    def excerpt(self, document: Document, language: str) -> tuple[str, list[tuple[str, bool]]]:
        """The language shown, and the words around the best match, each run marked or not."""
        own = "nl" if language.startswith("nl") else "en"
        shown = max(LANGUAGES, key=lambda code: (self._found(document, code), code == own))
        pieces = WORD.split(unicodedata.normalize("NFC", document.body.get(shown)))
        hits = {i: terms for i in range(1, len(pieces), 2) if (terms := self._in(pieces[i]))}

        def richness(first: int) -> float:
            near = (hits.get(i, ()) for i in range(first, first + _LENGTH - _LEAD))
            return sum(term.rarity for term in {term for terms in near for term in terms})

        start = max(max(hits, key=richness, default=0) - _LEAD, 0)
        runs = [(pieces[i], i in hits) for i in range(start, min(start + _LENGTH, len(pieces)))]
        dots = [("…", False)]
        return shown, dots * (start > 0) + runs + dots * (start + _LENGTH < len(pieces))

    def _found(self, document: Document, language: str) -> int:
        stems, text = document.stems[1][language], document.bodies[language]
        own = dict.fromkeys(LANGUAGES, stems)
        return sum(bool(term.count(own, text)) for term in self.terms)

    def _in(self, word: str) -> list[Term]:
        """The terms that one word of a text matches."""
        if word not in self._matched:
            text = folded(word)
            stems = _counted(dict.fromkeys(LANGUAGES, text))
            self._matched[word] = [term for term in self.terms if term.count(stems, text)]
        return self._matched[word]


def documents(station: CompiledStation) -> Iterator[Document]:
    halves = "\n".join(folded(station.name).split())
    yield Document("station", "", Text.same(station.name), station.spec.about, halves)
    for clause in station.spec.clauses:
        title = Text.same("{n} {t}").fill(n=clause.number, t=clause.title)
        nl, en = (" ".join(block.text for block in blocks(b)) for b in (clause.nl, clause.en))
        yield Document("clause", clause.id, title, Text(nl, en))
    for part in station.parts:
        if not part.spec.hidden and part.post in ("", *station.playable):
            names = [f"{part.kind} {label}" for label in (part.label, *part.spec.aliases)]
            also = "\n".join([*names, part.spec.plate, getattr(part.spec, "role", "")])
            title = Text.same(f"{part.name} ({part.post})" if part.post else part.name)
            yield Document("part", part.id, title, part.purpose or Text.same(""), also)
    for procedure in station.procedures.values():
        yield Document("procedure", procedure.id, procedure.title, Text.same(""))
