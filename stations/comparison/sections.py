"""Changes in the track, the procedures and the rest of a station."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import SequenceMatcher

from pydantic import BaseModel

from stations.comparison.changes import Change, Kind, Topic, paired
from stations.comparison.fields import differences, worded
from stations.interlocking.names import Names
from stations.interlocking.procedures.procedure import Procedure, Step, StepKind
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text

_ENTRY = {
    Kind.ADDED: Text("{what} is nieuw", "{what} is new"),
    Kind.REMOVED: Text("{what} vervalt", "{what} is dropped"),
    Kind.CHANGED: Text("{what} is gewijzigd", "{what} is altered"),
}
_STEP = {
    Kind.ADDED: Text(
        "‘{title}’ krijgt een stap voor {post}: {step}", "‘{title}’ gains a step for {post}: {step}"
    ),
    Kind.REMOVED: Text(
        "‘{title}’ verliest een stap van {post}: {step}",
        "‘{title}’ loses a step for {post}: {step}",
    ),
}
_DETAILS = Text(
    "‘{title}’ houdt dezelfde stappen, maar hun tekst, voorwaarden of bronnen zijn gewijzigd",
    "‘{title}’ keeps its steps, but their wording, conditions or sources are altered",
)
_ABOUT = Text.same("{what}: {how}")
_LISTS = {
    "blocks": (Topic.APPARATUS, Text("het blok ‘{name}’", "the block section ‘{name}’")),
    "single_lines": (Topic.APPARATUS, Text("het enkelspoor ‘{name}’", "the single line ‘{name}’")),
    "circuits": (Topic.APPARATUS, Text("de schakeling ‘{name}’", "the circuit ‘{name}’")),
    "forbidden": (Topic.LOCKING, Text("het verbod ‘{name}’", "the rule without a lock ‘{name}’")),
}
_TOLD_ELSEWHERE = (
    "names",
    "editions",
    "clauses",
    "posts",
    "layout",
    "apparatus",
    "outdoors",
    "procedures",
)


def _entries(
    topic: Topic,
    noun: Text,
    old: Mapping[str, BaseModel],
    new: Mapping[str, BaseModel],
    *,
    in_detail: bool = True,
) -> Iterator[Change]:
    for key, was, now in paired(old, new):
        kind, what = Kind.of(was, now), noun.fill(name=getattr(now or was, "title", key))
        if was and now and in_detail:
            yield from _altered(topic, what, was, now)
        elif was != now:
            yield Change(topic, kind, _ENTRY[kind].fill(what=what).sentence())


def _altered(
    topic: Topic, what: Text, old: BaseModel, new: BaseModel, skip: Collection[str] = ()
) -> Iterator[Change]:
    for how in differences(old, new, skip):
        yield Change(topic, Kind.CHANGED, _ABOUT.fill(what=what, how=how).sentence())


def _listed(
    topic: Topic, noun: Text, old: Sequence[BaseModel], new: Sequence[BaseModel]
) -> Iterator[Change]:
    for kind, here, there in ((Kind.REMOVED, old, new), (Kind.ADDED, new, old)):
        for item in here:
            if item not in there:
                what = noun.fill(name=worded(item, ("clause",)))
                yield Change(topic, kind, _ENTRY[kind].fill(what=what).sentence())


def track_changes(old: CompiledStation, new: CompiledStation) -> Iterator[Change]:
    was, now = old.spec.layout, new.spec.layout
    piece = Text("spoorstuk {name}", "the piece of track {name}")
    yield from _entries(Topic.TRACK, piece, was.pieces, now.pieces)
    boundary = Text("de lijn naar {name}", "the line to {name}")
    yield from _entries(Topic.TRACK, boundary, was.boundaries, now.boundaries)
    skip = ("nodes", "pieces", "boundaries", "marks")
    yield from _altered(Topic.TRACK, Text("het emplacement", "the layout"), was, now, skip)
    moved = any(was.nodes.get(node, at) != at for node, at in now.nodes.items())
    if moved or was.marks != now.marks:
        what = Text("de tekening van het emplacement", "the drawing of the layout")
        yield Change(Topic.TRACK, Kind.CHANGED, _ENTRY[Kind.CHANGED].fill(what=what).sentence())


def procedure_changes(old: CompiledStation, new: CompiledStation) -> Iterator[Change]:
    told: set[str] = set()
    for _, was, now in paired(old.procedures, new.procedures):
        procedure = now or was
        assert procedure is not None
        changes = (
            list(_steps(was, now, new.parts.names))
            if was and now
            else [_whole(procedure, Kind.of(was, now))]
        )
        told |= {procedure.family} if changes else set()
        yield from changes
    for family, before, after in paired(old.spec.procedures, new.spec.procedures):
        if before != after and family not in told:
            title = next(p.title for p in new.procedures.values() if p.family == family)
            yield Change(Topic.PROCEDURES, Kind.CHANGED, _DETAILS.fill(title=title).sentence())


def _whole(procedure: Procedure, kind: Kind) -> Change:
    what = Text("de procedure ‘{x}’", "the procedure ‘{x}’").fill(x=procedure.title)
    text = _ENTRY[kind].fill(what=what).sentence()
    return Change(Topic.PROCEDURES, kind, text, clause=procedure.source.clause)


def _steps(old: Procedure, new: Procedure, names: Names) -> Iterator[Change]:
    before, after = ([_compared(step) for step in side.steps] for side in (old, new))
    for tag, a, b, c, d in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag != "equal":
            yield from (_step(new, step, Kind.REMOVED, names) for step in old.steps[a:b])
            yield from (_step(new, step, Kind.ADDED, names) for step in new.steps[c:d])


def _compared(step: Step) -> tuple[object, ...]:
    """Calling a part something else alters no step, but an observation is only its words."""
    return step.gist, step.text if step.kind is StepKind.OBSERVE else None


def _step(procedure: Procedure, step: Step, kind: Kind, names: Names) -> Change:
    post = names.post(step.post)
    text = _STEP[kind].fill(title=procedure.title, post=post, step=step.text).sentence()
    parts = (step.part.id,) if step.part else ()
    return Change(Topic.PROCEDURES, kind, text, parts, clause=step.source.clause)


def other_changes(old: CompiledStation, new: CompiledStation) -> Iterator[Change]:
    was, now = old.spec, new.spec
    for key, (topic, noun) in _LISTS.items():
        yield from _listed(topic, noun, getattr(was, key), getattr(now, key))
    yield from _entries(Topic.APPARATUS, Text.same("post {name}"), was.posts, now.posts)
    scenario = Text("het scenario ‘{name}’", "the scenario ‘{name}’")
    yield from _entries(Topic.OTHER, scenario, was.scenarios, now.scenarios, in_detail=False)
    skip = (*_TOLD_ELSEWHERE, *_LISTS, "scenarios", "lesson", "doubts", "promises", "assumptions")
    yield from _altered(Topic.OTHER, Text("het station", "the station"), was, now, skip)
    orders = [[c for c in a.clauses if c in b.clauses] for a, b in ((old, new), (new, old))]
    for differs, what in (
        (was.doubts != now.doubts, Text("de lijst van twijfelgevallen", "the list of doubts")),
        (was.names != now.names, Text("de lijst van roepnamen", "the list of spoken names")),
        (was.lesson != now.lesson, Text("de eerste les", "the first lesson")),
        (orders[0] != orders[1], Text("de volgorde van de artikelen", "the order of the clauses")),
    ):
        if differs:
            yield Change(Topic.OTHER, Kind.CHANGED, _ENTRY[Kind.CHANGED].fill(what=what).sentence())
