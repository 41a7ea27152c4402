"""Search over every station, the glossary and other apps' pages, in at most two queries."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from django.urls import reverse
from django.utils import timezone

from stations.instruction import glossary
from stations.instruction.search import Document, Query, documents
from stations.instruction.words import folded
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.text import Text
from stations.language import language
from stations.models import Content, Edition
from stations.reader import hooks

MAX_INDEXED = 500
FEW, MAX_PARTIAL = 3, 10
"""With fewer than `FEW` full matches, the best partial ones follow."""
# By content digest, which never changes its meaning.
_indexed: dict[str, list[Document]] = {}
_VIEWS = {"part": "reader:part", "procedure": "reader:play"}


@dataclass(frozen=True)
class Hit:
    query: Query
    document: Document
    score: float
    edition: Edition | None = None
    in_force: bool = True
    missing: tuple[str, ...] = ()
    """The words of the question that it lacks, if it is only a partial match."""

    @property
    def url(self) -> str:
        kind, key = self.document.kind, self.document.key
        if kind == "page":
            return key
        if self.edition is None:
            return f"{reverse('reader:glossary')}#{key}"
        if kind == "station":
            return self.edition.get_absolute_url()
        if kind == "clause":
            return self.edition.clause_url(key)
        place = [self.edition.slug, self.edition.number]
        if kind == "edition":
            return reverse("reader:sheet", args=place)
        return reverse(_VIEWS[kind], args=[*place, key])

    @property
    def excerpt(self) -> tuple[str, list[tuple[str, bool]]]:
        return self.query.excerpt(self.document, language())


def search(text: str, *, every_edition: bool = False) -> list[Hit]:
    """The best first. A passage that several editions share is given once."""
    query = Query(text)
    if not query.terms:
        return []
    places = _places(every_edition)
    query.weigh([place.document for place in places])
    hits = [
        Hit(query, document, found.score, edition, in_force, found.missing)
        for document, name, edition, in_force in places
        if (found := query.match(document, name))
    ]
    hits.sort(key=lambda hit: (not hit.in_force, -hit.score))
    full = [hit for hit in hits if not hit.missing]
    partial = [hit for hit in hits if hit.missing and len(full) < FEW]
    return _with_page_near_top(full) + partial[:MAX_PARTIAL]


def _with_page_near_top(hits: list[Hit]) -> list[Hit]:
    """Five stations may each say a thing, and would bury the one page that explains it."""
    at = next((at for at, hit in enumerate(hits) if hit.document.kind == "page"), 0)
    if at > FEW:
        hits.insert(FEW, hits.pop(at))
    return hits


class _Place(NamedTuple):
    document: Document
    station_name: str = ""
    edition: Edition | None = None
    in_force: bool = True


def _places(every_edition: bool) -> list[_Place]:
    editions = list(Edition.objects.standing().select_related("station"))
    texts, today = [e for e in editions if not e.lost], timezone.localdate()
    current = {e.station_id: e for e in texts if e.starts <= today}
    searched = list(dict.fromkeys([*current.values(), *(texts[::-1] if every_edition else ())]))
    indexed = _index({str(edition.content_id) for edition in searched})
    found: dict[tuple[str, Document], _Place] = {}
    for edition in searched:
        name, in_force = folded(edition.station.name), edition == current.get(edition.station_id)
        for document in indexed[str(edition.content_id)]:
            found.setdefault((name, document), _Place(document, name, edition, in_force))
    records = (_Place(_record(edition), edition=edition) for edition in editions)
    return [*map(_Place, _general()), *found.values(), *records]


def index(edition: Edition) -> None:
    """Ahead of the first search, from the station that is compiled anyway."""
    found = _indexed[str(edition.content_id)] = list(documents(edition.compiled()))
    Query(edition.station.name).weigh([*found, *_general()])  # This has them stem their words.


def _index(digests: set[str]) -> dict[str, list[Document]]:
    found = {digest: known for digest in digests if (known := _indexed.get(digest)) is not None}
    for content in Content.objects.filter(pk__in=digests - found.keys()):
        found[content.pk] = list(documents(compile_station(content.files)))
    if len(_indexed) > MAX_INDEXED:
        _indexed.clear()
    _indexed.update(found)
    return found


def _general() -> list[Document]:
    return [*_glossary(), *(page for pages in hooks.pages.call() for page in pages)]


@cache
def _glossary() -> list[Document]:
    return [
        Document("term", e.id, Text.same(e.term), e.meaning, "\n".join([e.english, *e.forms]))
        for e in glossary.entries()
    ]


def _record(edition: Edition) -> Document:
    summary = Text(edition.summary_nl, edition.summary_en)
    return Document("edition", "", Text.same(str(edition)), summary, edition.date)
