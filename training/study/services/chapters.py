"""The chapters of the course, as they lie in `library`, and which of them explains what.

Listing them reads one small file. A chapter's box is compiled when it is first asked for.
"""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from django.urls import reverse
from django.utils.translation import gettext as _

from stations.interlocking.library import StationFolder
from stations.interlocking.schema.base import Slug, Spec, Strings, Wording, validate
from stations.interlocking.schema.documents import read_document
from stations.interlocking.schema.lesson import QuestionSpec
from stations.interlocking.station import CompiledStation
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
    name = "contents.yaml"
    document = read_document({name: (LIBRARY / name).read_text(encoding="utf-8")})
    return validate(_Contents, document.data, document).chapters


@cache
def _files(slug: str, edition: str) -> dict[str, str]:
    folder = StationFolder.open(LIBRARY / slug)
    return folder.files(folder.edition(edition))


def chapter_named(slug: str) -> Chapter | None:
    return _first(each for each in all_chapters() if each.slug == slug)


def for_finding(code: str) -> Chapter | None:
    return _first(each for each in all_chapters() if code in each.findings)


def for_term(term: str) -> Chapter | None:
    return _first(each for each in all_chapters() if term in each.terms)


def for_tip(tip: Tip) -> Chapter | None:
    """The chapter on what a hint asks for. The more telling word goes first."""
    if tip.command is None:
        return None
    part = tip.command.refs[0].part if tip.command.refs else None
    role, works = (getattr(part and part.spec, key, "") for key in ("role", "works"))
    words = (tip.command.verb, role, tip.danger, works, part and part.kind)
    return _first(each for word in words for each in all_chapters() if word in each.hints)


def _first(found: Iterable[Chapter]) -> Chapter | None:
    return next(iter(found), None)
