"""What frees a window, what a control locks, and where a part is."""

from collections import defaultdict
from collections.abc import Iterator

from stations.interlocking.engine import Engine
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import OR, Text
from stations.interlocking.vocabulary import name_text
from training.formats.questions import QuestionType
from training.questions.items import Item
from training.questions.services.generators.composing import compose, one_of, resting_on, some
from training.questions.services.generators.moments import Moment, all_moments, worded

_FREES_TITLE = Text("Wat maakt {part} vrij?", "What frees {part}?")
_FREES = Text(
    "{station}, {post}. Welke handeling maakt {part} vrij?",
    "{station}, {post}. Which of these frees {part}?",
)
_LOCKS_TITLE = Text("Wat ligt vast na “{act}”?", "What does “{act}” lock?")
_LOCKS = Text(
    "{station}: {procedure}.\nDe volgende handeling van {post} is “{act}”. "
    "Wat komt daardoor vast te liggen?",
    "{station}: {procedure}.\nThe next step at {post} is “{act}”. Which of these does that lock?",
)
_REFUSED = Text("‘{act}’ gaat dan niet, want {reason}", "one then cannot {act}, because {reason}")
_FIND_TITLE = Text("Wijs {part} aan", "Find {part}")
_FIND = Text(
    "{station}, {post}. Welk onderdeel ({kind}) hoort bij “{purpose}”? Wijs het aan.",
    "{station}, {post}. Which {kind} goes with “{purpose}”? Point at it.",
)


def what_frees(station: CompiledStation) -> Iterator[Item]:
    windows = [
        part for part in station.parts if part.kind is PartKind.VENSTER and not part.spec.hidden
    ]
    acts = {str(m.command): m for m in all_moments(station) if m.command.verb == "operate"}
    for window in (window for window in windows if window.post in station.playable):
        freeing = [moment for moment in all_moments(station) if _frees(moment, window)]
        if not freeing:
            continue
        key, right = f"frees:{window.id}", freeing[0]
        involved = {part for moment in freeing for a in moment.actions for part in a.parts}
        wrong = [
            moment.command
            for moment in acts.values()
            if involved.isdisjoint(moment.parts) and not _may_free(moment, window)
        ]
        if len(wrong) >= 2:
            yield compose(
                key,
                QuestionType.SINGLE_CHOICE,
                _FREES_TITLE.fill(part=name_text(window, seen_from="")),
                _FREES.fill(
                    station=station.name,
                    post=station.parts.names.post(window.post),
                    part=window.name,
                ),
                one_of(worded(right.command), map(worded, some(key, wrong, 3))),
                basis=resting_on([window.source.clause, right.clause], [window.id, *right.parts]),
            )


def _frees(moment: Moment, window: Part) -> bool:
    index, free = window.var.index, window.var.values.index("free")
    return moment.before.values[index] != free == moment.after.values[index]


def _may_free(moment: Moment, window: Part) -> bool:
    freed = (window.var.index, window.var.values.index("free"))
    return any((e.var, e.value) == freed for action in moment.actions for e in action.effects)


def what_locks(station: CompiledStation) -> Iterator[Item]:
    asked: set[str] = set()
    for moment in all_moments(station):
        part, key = moment.command.refs[0].part, f"locks:{moment.command}"
        outward = part.is_control and moment.actions[-1].outward
        if key in asked or not outward or moment.post not in station.playable:
            continue
        others = [p for p in station.controls[moment.post] if p is not part and not p.spec.hidden]
        locked = [p for p in others if _moves(p, moment.before) and not _moves(p, moment.after)]
        right = some(key, locked, 3, lambda each: each.id)
        unlocked = [p for p in others if p not in locked and not _bears_on(moment, p)]
        wrong = some(key, unlocked, 5 - len(right), lambda each: each.id)
        if right and len(wrong) >= 2:
            asked.add(key)
            yield _locking_question(station, moment, key, right, wrong)


def _locking_question(
    station: CompiledStation, moment: Moment, key: str, right: list[Part], wrong: list[Part]
) -> Item:
    act, post = moment.command.wording, station.parts.names.post(moment.post)
    stopped = [action for part in right for action in _moves(part, moment.before)]
    terms = [term for action in stopped for term in moment.after.failing(action)]
    return compose(
        key,
        QuestionType.MULTIPLE_CHOICE,
        _LOCKS_TITLE.fill(act=act),
        _LOCKS.fill(station=station.name, procedure=moment.procedure.title, act=act, post=post),
        [(name_text(part), 1 / len(right)) for part in right]
        + [(name_text(part), -1 / len(wrong)) for part in wrong],
        feedback=Text("\n", "\n").join(dict.fromkeys(_why(station, moment, a) for a in stopped)),
        basis=resting_on(
            [term.source.clause for term in terms], [*moment.parts, *(part.id for part in right)]
        ),
    )


def _why(station: CompiledStation, moment: Moment, action: Action) -> Text:
    act = ParsedCommand.of(action, station.parts).wording
    return _REFUSED.fill(act=act, reason=moment.after.failing(action)[0].reason).sentence()


def _moves(part: Part, engine: Engine) -> list[Action]:
    return [action for action in part.actions if action.moves and engine.allows(action)]


def _bears_on(moment: Moment, part: Part) -> bool:
    """Whether the act could be said to lock this part, though something else may do so too."""
    return any(
        any(set(term.parts) & set(moment.parts) for term in action.terms)
        or set(moment.after.failing(action)) - set(moment.before.failing(action))
        for action in part.actions
    )


def find_part(station: CompiledStation) -> Iterator[Item]:
    alike: dict[tuple[str, Text], list[Part]] = defaultdict(list)
    for part in station.parts:
        if part.purpose and not part.spec.hidden and part.post in station.playable:
            alike[part.post, part.purpose].append(part)
    for (post, purpose), parts in alike.items():
        ids = [part.id for part in parts]
        kinds = [Text.same(kind) for kind in dict.fromkeys(part.kind for part in parts)]
        yield compose(
            f"find:{ids[0]}",
            QuestionType.ESSAY,
            _FIND_TITLE.fill(part=name_text(parts[0], seen_from="")),
            _FIND.fill(
                station=station.name,
                post=station.parts.names.post(post),
                kind=OR.listing(kinds),
                purpose=purpose,
            ),
            targets=ids,
            basis=resting_on([part.source.clause for part in parts], ids),
        )
