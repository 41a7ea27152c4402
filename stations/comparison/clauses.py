"""Which clauses differ, and how."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from stations.comparison.changes import Kind, paired
from stations.comparison.words import Passage, passages
from stations.instruction.markup import MARKDOWN
from stations.instruction.plain import Block, blocks
from stations.interlocking.schema.station import Clause

LANGUAGES = ("nl", "en")


@dataclass(frozen=True)
class ClauseChange:
    """`clause` is the newer of the two, if there is one.

    `wording` has the languages in which the words differ. It is empty if only emphasis, links or
    the provenance changed.
    """

    kind: Kind
    clause: Clause
    wording: dict[str, list[Passage]]
    old_source: Clause | None


def clause_changes(old: Mapping[str, Clause], new: Mapping[str, Clause]) -> list[ClauseChange]:
    found = (clause_change(was, now) for _, was, now in paired(old, new))
    return [change for change in found if change]


@lru_cache(maxsize=512)
def clause_change(old: Clause | None, new: Clause | None) -> ClauseChange | None:
    clause = new or old
    if (
        clause is None
        or old == new
        or (old and new and _comparable_content(old) == _comparable_content(new))
    ):
        return None
    sides = {language: (_blocks(old, language), _blocks(new, language)) for language in LANGUAGES}
    wording = {language: passages(a, b) for language, (a, b) in sides.items() if a != b}
    resourced = old and new and (old.provenance, old.note) != (new.provenance, new.note)
    return ClauseChange(Kind.of(old, new), clause, wording, old if resourced else None)


def _comparable_content(clause: Clause) -> tuple[object, ...]:
    """A clause without its line breaks, since moving those is no amendment."""
    bodies = (MARKDOWN.render(body).split() for body in (clause.nl, clause.en))
    return clause.number, clause.title, clause.provenance, clause.note, *bodies


def _blocks(clause: Clause | None, language: str) -> list[Block]:
    if clause is None:
        return []
    title = Block("title", f"{clause.number} {clause.title.get(language)}".strip())
    return [title, *blocks(clause.body.get(language))]
