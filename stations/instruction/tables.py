"""A procedure as the table that the instruction prints: a row a step, a column a track."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from stations.instruction.factoring import GAP, factor
from stations.interlocking.logic import variables
from stations.interlocking.model import Source
from stations.interlocking.procedures.procedure import Procedure, Step, StepKind
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import OR, Text

_ONCE = Text("zodra {x}", "once {x}")
_UNLESS = Text("tenzij {x}", "unless {x}")
_AND_THE_LIKE = Text("{title}, en dergelijke", "{title}, and the like")
_BY_COLUMN = Text("Verschilt per kolom:", "Differs by column:")


@dataclass(frozen=True)
class Cell:
    """What this column fills in for the gap in its row's words; nothing, if there is no gap."""

    words: str
    condition: str


@dataclass(eq=False)
class Row:
    """A cell is None where the column has no such step. `source` is None if it adds nothing."""

    line: int
    post: str
    number: str
    words: str
    condition: str
    cells: list[Cell | None]
    clause: str
    source: Source | None
    behind: bool
    links: list["Row"] = field(default_factory=list, repr=False)


@dataclass(frozen=True)
class Table:
    family: str
    title: str
    columns: list[Procedure]
    headings: list[str]
    posts: dict[str, list[Row]]

    @property
    def headed(self) -> list[tuple[Procedure, str]]:
        return list(zip(self.columns, self.headings, strict=True))

    @cached_property
    def clauses(self) -> set[str]:
        """Its own clause, and the main one of each post."""
        cited = (Counter(row.clause for row in rows) for rows in self.posts.values())
        return {self.columns[0].source.clause, *(count.most_common()[0][0] for count in cited)}


@lru_cache(maxsize=48)
def tables(station: CompiledStation, language: str) -> dict[str, Table]:
    families: dict[str, list[Procedure]] = {}
    for procedure in station.procedures.values():
        families.setdefault(procedure.family, []).append(procedure)
    return {name: _table(station, columns, language) for name, columns in families.items()}


def _table(station: CompiledStation, columns: list[Procedure], language: str) -> Table:
    title, headings = factor([[column.title.get(language)] for column in columns])
    title = _title(title, headings, columns[0].title, language)
    headings = [heading or column.column for heading, column in zip(headings, columns, strict=True)]
    lines: dict[tuple[int, str], list[list[Step]]] = {}
    for index, column in enumerate(columns):
        for step in column.steps:
            lines.setdefault((step.line, step.post), [[] for _ in columns])[index].append(step)
    rows = {key: _row(lines[key], columns[0].source, language) for key in sorted(lines)}
    for one, other in (pair for column in columns for pair in _references(column)):
        row, target = rows[one.line, one.post], rows[other.line, other.post]
        if target not in row.links:
            row.links.append(target)
    posts = _by_post(station, columns[0].lead, list(rows.values()))
    return Table(columns[0].family, title, columns, headings, posts)


def _title(shared: str, fillings: list[str], first: Text, language: str) -> str:
    """The title that the columns share, with what they put in its gap: "to track 1, 2 or 3"."""
    if shared == GAP:
        return " / ".join(fillings)
    if shared.count(GAP) > 1:
        # A list in each gap would suggest that any may be combined.
        return _AND_THE_LIKE.fill(title=first).get(language)
    return shared.replace(GAP, OR.listing(map(Text.same, dict.fromkeys(fillings))).get(language))


def _row(columns: list[list[Step]], around: Source, language: str) -> Row:
    first = next(step for steps in columns for step in steps)
    words, fillings = factor([[step.text.get(language) for step in steps] for steps in columns])
    if words == GAP:
        words = _BY_COLUMN.get(language)
    condition, cases = factor([_conditions(steps[:1], language) for steps in columns])
    cells = [
        Cell(filling, case) if steps else None
        for steps, filling, case in zip(columns, fillings, cases, strict=True)
    ]
    source = first.source
    own = source if (source.provenance, source.note) != (around.provenance, around.note) else None
    return Row(
        first.line, first.post, first.row, words, condition, cells, source.clause, own, first.behind
    )


def _conditions(steps: list[Step], language: str) -> list[str]:
    texts = [_ONCE.fill(x=gate.wording.dependent) for step in steps for gate in step.when]
    texts += [_UNLESS.fill(x=step.unless.wording.dependent) for step in steps if step.unless]
    return [Text.same("; ").join(texts).get(language)] if texts else []


def _by_post(station: CompiledStation, lead: str, rows: list[Row]) -> dict[str, list[Row]]:
    """The rows of each post.

    The station's own posts first. Rows are counted only where the source numbers none.
    """
    posts: dict[str, list[Row]] = {}
    for row in sorted(rows, key=lambda row: (row.post not in station.playable, row.post != lead)):
        posts.setdefault(row.post, []).append(row)
    for own in posts.values():
        if not any(row.number for row in own):
            for number, row in enumerate(own, 1):
                row.number = str(number)
    return posts


def _references(procedure: Procedure) -> Iterator[tuple[Step, Step]]:
    """The pairs of steps between which the table shows a reference.

    Those that the source prints. If it has none, each wait and the step that ends it.
    """
    cited = [(step, other) for step in procedure.steps for other in step.cites]
    yield from cited
    for step in () if cited else procedure.steps:
        causes = [other for other in procedure.steps if _ends_wait(other, step)]
        if len({cause.line for cause in causes}) == 1:
            yield from ((step, causes[0]), (causes[0], step))


def _ends_wait(cause: Step, wait: Step) -> bool:
    if cause.post == wait.post or wait.gate is None:
        return False
    if wait.kind is StepKind.HEAR:
        return bool(wait.requires & cause.bit)
    if wait.kind is not StepKind.WAIT or wait.gate.expr is None:
        return False
    awaited = variables(wait.gate.expr)
    return any(effect.var in awaited for action in cause.actions for effect in action.effects)
