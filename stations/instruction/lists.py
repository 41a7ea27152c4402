"""The lists that are generated from a station: locking table, signals, and all about one part."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import lru_cache

from stations.instruction.locks import Lock, condense, locks_of
from stations.instruction.markup import clauses_by_part
from stations.interlocking.conditions import parse_condition
from stations.interlocking.model import Source
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.base import Provenance
from stations.interlocking.schema.layout import SignalSpec
from stations.interlocking.schema.station import Clause
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import OR, Text
from stations.interlocking.vocabulary import state_text

_SIGNAL_TYPES = {
    "arm": Text("armsein", "semaphore"),
    "distant": Text("voorsein", "distant"),
    "light": Text("lichtsein", "colour light"),
    "lantern": Text("lantaarn", "lantern"),
}
_BY_ROUTE = Text("afhankelijk van de ingestelde rijweg", "depending on the route that is set")


@dataclass(frozen=True)
class LockingRow:
    """`moves` has the conditions on each movement, and `forbidden` the rules without a lock."""

    part: Part
    moves: list[tuple[Text, list[Lock]]]
    forbidden: list[tuple[Text, Source]]


@dataclass(frozen=True)
class Signal:
    part: Part
    type: Text
    aspects: list[tuple[Text, Text]]


@dataclass(frozen=True)
class PartFacts:
    part: Part
    clauses: list[Clause]
    locked_by: LockingRow
    locks: list[Lock]
    aspects: list[tuple[Text, Text]]
    procedures: list[Procedure]


@lru_cache(maxsize=48)
def locking_table(station: CompiledStation) -> dict[str, list[LockingRow]]:
    """For each post, each lock once: under the part that needs it, not the part that is held."""
    stated = condense(station, (lock for lock in locks_of(station) if not lock.mirror))
    posts = sorted(station.spec.posts, key=lambda post: post not in station.playable)
    table: dict[str, list[LockingRow]] = {post: [] for post in posts}
    rules = {rule.reason for rule in station.spec.forbidden}
    for part in station.parts:
        row = _row(part, stated)
        # The caution against freeing a window by hand is the same for all, and no news.
        if row.moves or any(reason in rules for reason, _ in row.forbidden):
            table.setdefault(part.worked_by, []).append(row)
    return {post: rows for post, rows in table.items() if rows}


def _row(part: Part, locks: list[Lock]) -> LockingRow:
    moves: dict[Text, list[Lock]] = {}
    for lock in locks:
        if lock.part is part:
            moves.setdefault(lock.move, []).append(lock)
    cautions = {(c.reason, c.source): None for action in part.actions for c in action.cautions}
    alike: dict[Hashable, list[Text]] = {}
    for move, own in moves.items():
        alike.setdefault(tuple((lock.reason, lock.source, lock.holds) for lock in own), []).append(
            move
        )
    return LockingRow(
        part, [(OR.listing(same), moves[same[0]]) for same in alike.values()], list(cautions)
    )


def signals(station: CompiledStation) -> list[Signal]:
    return [
        Signal(part, _SIGNAL_TYPES[part.spec.type], _aspects(station, part))
        for part in station.parts
        if isinstance(part.spec, SignalSpec) and not part.spec.hidden
    ]


def _aspects(station: CompiledStation, part: Part) -> list[tuple[Text, Text]]:
    """What a signal or lamp shows, and when."""
    shows: dict[str, str] = getattr(part.spec, "shows", {})
    post = part.worked_by
    if part.kind is PartKind.SEIN and not shows and len(part.var.values) > 1:
        return [(Text.same(", ").join(map(state_text, part.var.values[1:])), _BY_ROUTE)]
    return [
        (state_text(word), parse_condition(when, station.parts, (post,)).wording(post))
        for word, when in shows.items()
    ]


def part_facts(station: CompiledStation, part: Part) -> PartFacts:
    locks = locks_of(station)
    named = {part.source.clause, *clauses_by_part(station).get(part.id, ())}
    on_others = (lock for lock in locks if part.id in lock.others and lock.part is not part)
    return PartFacts(
        part=part,
        clauses=[clause for clause in station.spec.clauses if clause.id in named],
        locked_by=_row(part, condense(station, (lock for lock in locks if lock.part is part))),
        locks=condense(station, on_others),
        aspects=_aspects(station, part),
        procedures=[p for p in station.procedures.values() if any(s.part is part for s in p.steps)],
    )


def reconstructions(station: CompiledStation) -> list[tuple[Source, list[Text]]]:
    """Each note on what is not plainly documented, with the things that rest on it."""
    facts = [(station.layout_source, Text("het emplacement", "the layout"))]
    facts += [(Source(c.id, c.provenance, c.note), c.title) for c in station.spec.clauses]
    facts += [(part.source, Text.same(part.full_name)) for part in station.parts]
    facts += [(lock.source, Text.same(lock.part.full_name)) for lock in locks_of(station)]
    facts += [(s.source, p.title) for p in station.procedures.values() for s in p.steps]
    found: dict[Source, dict[Text, None]] = {}
    for source, name in facts:
        if source.provenance is not Provenance.DOCUMENTED:
            found.setdefault(Source("", source.provenance, source.note), {})[name] = None
    return [(source, list(names)) for source, names in found.items()]
