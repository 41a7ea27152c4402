"""Whether the difference between two editions touches a post."""

from functools import lru_cache

from stations.comparison import compare
from stations.comparison.changes import Topic
from stations.instruction.locks import locks_of
from stations.interlocking.logic import literals
from stations.interlocking.procedures.procedure import Step, StepKind
from stations.interlocking.station import CompiledStation
from stations.models import Edition
from training.study.services import mastery

ANY_POST = ""


@lru_cache(maxsize=4096)
def _verdicts(old: str, new: str) -> dict[tuple[str, bool], bool]:
    """Kept by the digests of the files, so that a long record does not stay compiled in memory."""
    return {}


def touches(old: Edition, new: Edition, post: str, *, words: bool = True) -> bool:
    """Whether a post's procedures, locks or clauses differ. Without `words`, wording is ignored."""
    if old.content_id == new.content_id:
        return False
    known = _verdicts(old.content_id, new.content_id)
    if (post, words) not in known:
        was, now = old.compiled(), new.compiled()
        known[post, words] = any(
            _workings(was, each) != _workings(now, each) or (words and _reworded(was, now, each))
            for each in ([post] if post else {*was.playable, *now.playable})
        )
    return known[post, words]


def _steps(station: CompiledStation, post: str) -> dict[str, list[Step]]:
    procedures = station.procedures.values()
    return {each.id: each.roles[post].steps for each in procedures if post in each.roles}


def _workings(station: CompiledStation, post: str) -> tuple[object, ...]:
    """A post's steps, parts, locks, and rules without a lock, apart from how they are worded."""
    parts = [part for part in station.parts if part.worked_by == post]
    steps = {
        name: [
            (step.gist, [gate.gist for gate in step.when], step.unless and step.unless.gist)
            for step in own
        ]
        for name, own in _steps(station, post).items()
    }
    rules = {
        (action.part, action.verb, action.side, caution.finding, term.mask, variable.name)
        for part in parts
        for action in part.actions
        for caution in action.cautions
        for term in literals(caution.allowed)
        for variable in [station.model.vars[term.var]]
    }
    locks = {lock.meaning for lock in locks_of(station) if lock.part.worked_by == post}
    return steps, {part.id for part in parts}, locks, rules


def _reworded(old: CompiledStation, new: CompiledStation, post: str) -> bool:
    found = compare(old, new)
    own = _clauses(old, post) | _clauses(new, post)
    placed = {
        name for side in (old, new) for each in side.spec.posts for name in _clauses(side, each)
    }
    # A clause that cannot be laid at any post's door is everybody's.
    clauses = (change.clause for change in found.clauses if change.wording)
    apparatus = (change for change in found.changes if change.topic is Topic.APPARATUS)
    parts = {part.id for part in new.parts if part.worked_by == post}
    return (
        any(each.general or each.id in own or each.id not in placed for each in clauses)
        or any(parts.intersection(change.parts) for change in apparatus)
        or not all(mastery.same_work(old, new, name, post) for name in _steps(new, post))
        or _duties(old, post, own) != _duties(new, post, own)
    )


def _clauses(station: CompiledStation, post: str) -> set[str]:
    steps = _steps(station, post)
    sources = [
        *(station.procedures[name].source for name in steps),
        *(step.source for own in steps.values() for step in own),
        *(part.source for part in station.parts if part.worked_by == post),
        *(lock.source for lock in locks_of(station) if lock.part.worked_by == post),
    ]
    described = station.spec.posts.get(post)
    return {source.clause for source in sources} | ({described.clause} if described else set())


def _duties(station: CompiledStation, post: str, clauses: set[str]) -> tuple[object, ...]:
    """What a post must look out for, and the rules in its clauses on which the proof rests."""
    steps = (step for own in _steps(station, post).values() for step in own)
    assumed = (each for each in station.spec.assumptions if each.clause in clauses)
    return (
        {step.text for step in steps if step.kind is StepKind.OBSERVE},
        {each.model_dump_json(exclude={"provenance", "note"}) for each in assumed},
    )
