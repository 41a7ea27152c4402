"""The articles in a draft's files, found and changed one at a time."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.editing.services import splicing
from stations.editing.services.contents import Files
from stations.instruction.markup import MARKDOWN
from stations.interlocking.errors import StationError
from stations.interlocking.schema.base import validate
from stations.interlocking.schema.documents import Document
from stations.interlocking.schema.station import Clause
from stations.services.editions import digest_of

KEY = "clauses"
USUAL_FILE = "text.yaml"


@dataclass(frozen=True)
class Article:
    clause: Clause
    file: str
    index: int

    @property
    def stamp(self) -> str:
        """Changes when the article does."""
        return digest_of(self.clause.model_dump(mode="json"))


def articles_of(files: Mapping[str, str]) -> dict[str, Article]:
    """By id, in order. Those that cannot be read are left out; the draft's problems name them."""
    found: dict[str, Article] = {}
    for name in sorted(files):
        if name.endswith(".yaml") and KEY in files[name]:
            found = found | {a.clause.id: a for a in _in_file(name, files[name])}
    return found


def sharing_a_number(files: Mapping[str, str]) -> list[list[Clause]]:
    """The articles that readers cannot tell apart by their number, in groups."""
    numbered: dict[str, list[Clause]] = {}
    for article in articles_of(files).values():
        if number := "".join(article.clause.number.casefold().split()):
            numbered.setdefault(number, []).append(article.clause)
    return [clauses for clauses in numbered.values() if len(clauses) > 1]


@lru_cache(maxsize=16)
def _in_file(name: str, text: str) -> list[Article]:
    found = []
    for index, entry in enumerate(_entries(text) or []):
        try:
            found.append(Article(validate(Clause, entry, Document()), name, index))
        except StationError:
            continue
    return found


def _entries(text: str) -> list[Any] | None:
    try:
        entries = splicing.parse(text).get(KEY) or []
    except StationError:
        return None
    return entries if isinstance(entries, list) else None


def flowing(text: str) -> str:
    """Markdown with each paragraph on one line, so that a text box wraps it to its own width."""
    lines = text.split("\n")
    spans = [token.map for token in MARKDOWN.parse(text) if token.type == "paragraph_open"]
    for start, stop in reversed([span for span in spans if span]):
        for at in range(min(stop, len(lines)) - 1, start, -1):
            if not lines[at - 1].endswith(("  ", "\\")) and not lines[at].lstrip().startswith(">"):
                lines[at - 1] = f"{lines[at - 1].rstrip()} {lines.pop(at).lstrip()}"
    return "\n".join(lines)


def with_article(files: Mapping[str, str], clause: Clause, after: str | None = None) -> Files:
    """`after` is the id of the article that it is to follow, or "" to come first."""
    known = articles_of(files)
    entry = clause.model_dump(mode="json", exclude_defaults=True)
    order = list(known)
    if old := known.get(clause.id):
        if after in (None, ["", *order][order.index(clause.id)]):
            return _spliced(files, old.file, old.index, old.index + 1, [entry])
        return with_article(without_article(files, old), clause, after)
    if after == "" and known:
        return _spliced(files, known[order[0]].file, 0, 0, [entry])
    if before := known.get(after or "") or next(reversed(known.values()), None):
        return _spliced(files, before.file, before.index + 1, before.index + 1, [entry])
    return _spliced(files, USUAL_FILE, 0, 0, [entry])


def without_article(files: Mapping[str, str], article: Article) -> Files:
    return _spliced(files, article.file, article.index, article.index + 1, [])


def _spliced(files: Mapping[str, str], name: str, start: int, stop: int, new: list[Any]) -> Files:
    text = files.get(name, "")
    if _entries(text) is None:
        raise Refused(_("Mend the mistake in %(file)s first.") % {"file": name})
    return {**files, name: splicing.with_items(text, KEY, start, stop, new)}
