"""Changes in the parts and in what locks them."""

from collections.abc import Iterator

from stations.comparison.changes import Change, Kind, Topic, paired
from stations.comparison.fields import differences
from stations.instruction.locks import Lock, condense, locks_of
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import name_text

# These are compared by what they compile to, so rewriting a lock in other words is no change.
_LOCKING = ("needs", "bars", "holds", "only_if", "back_only_if", "full_only_if")
_PART = {
    Kind.ADDED: Text("{part} is nieuw{purpose}", "{part} is new{purpose}"),
    Kind.REMOVED: Text("{part} vervalt{purpose}", "{part} is removed{purpose}"),
}
_LOCK = {
    Kind.ADDED: Text("nieuwe sluiting{post}: {lock}", "new lock{post}: {lock}"),
    Kind.REMOVED: Text("vervallen sluiting{post}: {lock}", "lock removed{post}: {lock}"),
    Kind.CHANGED: Text(
        "zelfde sluiting{post}, met andere uitleg of herkomst: {lock}",
        "same lock{post}, with another explanation or source: {lock}",
    ),
}
_AT_POST = Text(" in {post}", " at {post}")
_ABOUT = Text.same("{part}: {what}")


def part_changes(old: CompiledStation, new: CompiledStation) -> Iterator[Change]:
    for _, was, now in paired(_parts(old), _parts(new)):
        part, kind = now or was, Kind.of(was, now)
        assert part is not None
        name = Text.same("{name}{post}").fill(name=name_text(part), post=_at(part, part.post))
        if was and now:
            found = differences(was.spec, now.spec, _LOCKING)
            sentences = [_ABOUT.fill(part=name, what=what) for what in found]
        else:
            purpose = Text.same(". {x}").fill(x=part.spec.purpose) if part.spec.purpose else ""
            sentences = [_PART[kind].fill(part=name, purpose=purpose)]
        for words in sentences:
            ids = (part.id,)
            yield Change(Topic.APPARATUS, kind, words.sentence(), ids, ids, part.source.clause)


def _parts(station: CompiledStation) -> dict[str, Part]:
    return {part.id: part for part in station.parts if part.kind is not PartKind.TRACK}


def _at(part: Part, post: str) -> Text | str:
    return _AT_POST.fill(post=part.names.post(post)) if post else ""


def locking_changes(old: CompiledStation, new: CompiledStation) -> Iterator[Change]:
    before, after = ({lock.meaning: lock for lock in locks_of(side)} for side in (old, new))
    found: dict[Kind, list[Lock]] = {kind: [] for kind in Kind}
    for _, was, now in paired(before, after):
        lock = now or was
        if lock and not (was and now and _explanation(old, was) == _explanation(new, now)):
            found[Kind.of(was, now)].append(lock)
    for kind, locks in found.items():
        # "And is then held so" already tells of the mirror images.
        told = {lock.name for lock in locks if not lock.mirror}
        news = (lock for lock in locks if not (lock.mirror and lock.name in told))
        for lock in condense(old if kind is Kind.REMOVED else new, news):
            text = (
                _LOCK[kind]
                .fill(post=_at(lock.part, lock.part.worked_by), lock=lock.sentence)
                .sentence()
            )
            parts = tuple(dict.fromkeys((lock.part.id, *lock.others)))
            marked = () if kind is Kind.CHANGED else parts[:1]
            yield Change(Topic.LOCKING, kind, text, parts, marked, lock.source.clause)


def _explanation(station: CompiledStation, lock: Lock) -> tuple[object, ...]:
    """What a lock says about itself, for comparing.

    Without what merely follows from the condition, or from the provenance of the clause.
    """
    generated = lock.mirror or lock.generated
    source, clause = lock.source, station.clauses.get(lock.source.clause)
    inherited = source.note is None or (clause and clause.note == source.note)
    return source.clause, None if inherited else source, None if generated else lock.reason
