"""The chapters of the course, as they lie in `library`, and which of them explains what.

Listing them reads one small file. A chapter's box is compiled when it is first asked for.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from django.urls import reverse
from django.utils.translation import gettext as _

from stations.instruction.plain import blocks
from stations.instruction.search import Document
from stations.interlocking.library import StationFolder
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.schema import documents
from stations.interlocking.schema.base import Slug, Spec, Strings, Wording, validate
from stations.interlocking.schema.lesson import QuestionSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.language import said
from training.runs.models import compile_sketch
from training.study.services.coaching.tips import Tip

LIBRARY = Path(__file__).resolve().parent.parent / "library"
WITHOUT_LOCK = "without-lock"


class Chapter(Spec):
    """It explains these `findings`, `terms` of the glossary and `hints`."""

    slug: Slug
    title: Wording
    about: Wording
    findings: Strings = ()
    terms: Strings = ()
    hints: Strings = ()

    @property
    def number(self) -> int:
        return all_chapters().index(self) + 1

    @property
    def label(self) -> str:
        words = {"number": self.number, "title": said(self.title)}
        return _("Chapter %(number)s: %(title)s") % words

    @property
    def url(self) -> str:
        return reverse("study:chapter", args=[self.slug])

    @property
    def questions(self) -> dict[str, QuestionSpec]:
        teaching = self.box().spec.teaching
        assert teaching is not None
        return teaching.questions

    def files(self, *, locked: bool = True) -> dict[str, str]:
        return _files(self.slug, "" if locked else WITHOUT_LOCK)

    def box(self, *, locked: bool = True) -> CompiledStation:
        return compile_sketch(self.files(locked=locked))


class _Contents(Spec):
    chapters: tuple[Chapter, ...]


@cache
def all_chapters() -> tuple[Chapter, ...]:
    """The chapters in their order, each with its `slug`, `title` and `url`."""
    document = _read("contents.yaml")
    return validate(_Contents, document.data, document).chapters


@cache
def _files(slug: str, edition: str) -> dict[str, str]:
    folder = StationFolder.open(LIBRARY / slug)
    return folder.files(folder.edition(edition))


@cache
def searchable() -> list[Document]:
    """The chapters as search reads them. No box is compiled for it."""
    return [
        Document("page", each.url, each.title, Text.same(" ").join(_passages(each)))
        for each in all_chapters()
    ]


def _passages(chapter: Chapter) -> Iterator[Text]:
    yield chapter.about
    for clause in _read(f"{chapter.slug}/text.yaml").data["clauses"]:
        yield Text(*(" ".join(b.text for b in blocks(clause[code])) for code in ("nl", "en")))


def _read(name: str) -> documents.Document:
    return documents.read_document({name: (LIBRARY / name).read_text(encoding="utf-8")})


def chapter_named(slug: str) -> Chapter | None:
    return _first(each for each in all_chapters() if each.slug == slug)


def for_finding(code: str) -> Chapter | None:
    return _first(each for each in all_chapters() if code in each.findings)


def for_term(term: str) -> Chapter | None:
    return _first(each for each in all_chapters() if term in each.terms)


def for_tip(tip: Tip, station: CompiledStation) -> Chapter | None:
    """The chapter on what a hint asks for."""
    if tip.command is None:
        return None
    part = tip.command.refs[0].part if tip.command.refs else None
    return _for_hint(tip.command.verb) or for_part(station, part, tip.danger)


def for_part(station: CompiledStation, part: Part | None, danger: str) -> Chapter | None:
    """The chapter on a part that guards against this danger. The more telling word goes first."""
    if part is None:
        return _for_hint(danger)
    return _for_hint(_role(station, part), danger, getattr(part.spec, "works", ""), part.kind)


def _role(station: CompiledStation, part: Part) -> str:
    """A window's role, which the handle in the same field shares."""
    if part.kind in (PartKind.TREKKER, PartKind.KRUKJE):
        windows = station.parts.of_kind(PartKind.VENSTER, part.post)
        part = next((window for window in windows if window.label == part.label), part)
    return getattr(part.spec, "role", "")


def _for_hint(*words: str) -> Chapter | None:
    return _first(each for word in words for each in all_chapters() if word in each.hints)


def _first(found: Iterable[Chapter]) -> Chapter | None:
    return next(iter(found), None)
