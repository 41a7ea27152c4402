"""Turns rows of a locking table into guards, in both directions: what a lever needed, it holds."""

from collections.abc import Iterable, Sequence

from stations.interlocking.building.builder import Builder, Hold
from stations.interlocking.conditions import Condition, during
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import (
    FALSE,
    TRUE,
    both,
    either,
    holds,
    negate,
    substitute,
    variables,
)
from stations.interlocking.model import Action, Source, Term
from stations.interlocking.parts import Part, Ref
from stations.interlocking.schema.apparatus import Lock, Locking
from stations.interlocking.text import Statement, Text

_HELD = Text("{why} en houdt dit vast", "{why} and holds this")
_HELD_EITHER_WAY = Text(
    "{why} en houdt dit in beide standen vast", "{why} and holds this whichever way it lies"
)
_HELD_WHILE = Text("dit ligt vast zolang {why}", "this is locked while {why}")


def _holding(pattern: Text, active: Condition, post: str) -> Statement:
    """Why a movement is refused. A table has no "this" to point at, so it gives the state alone."""
    state = active.wording(post)
    said = _HELD_WHILE.fill(why=state.dependent) if active.negated else pattern.fill(why=state)
    return Statement(said.nl, said.en, state.dependent)


def term(b: Builder, part: Part, need: Condition, source: Source, why: Text | None = None) -> Term:
    # Many levers need the same few things, so each is put into words once.
    if (need, part.worked_by) not in b.worded:
        words = need.wording(part.worked_by, must=True), need.key(part.worked_by)
        b.worded[need, part.worked_by] = (*words, b.blamed(need.parts()))
    demand, statement, blamed = b.worded[need, part.worked_by]
    return Term(need.expr, blamed, why or demand, source, f"{part.full_name}: {statement}")


def only_if(
    b: Builder, part: Part, actions: Sequence[Action], locks: Sequence[Lock], around: Source
) -> None:
    """Conditions at the moment of moving, which hold nothing afterwards."""
    for lock in locks:
        source = b.source(lock, around)
        for need in b.condition(lock.condition, part.worked_by).conjuncts():
            for action in actions:
                action.require(term(b, part, need, source, lock.reason))


def need(
    b: Builder, active: Condition, entering: Sequence[Action], lock: Lock, around: Source
) -> None:
    assert active.ref is not None
    wanted = b.condition(lock.condition, active.ref.part.worked_by)
    _keep(b, active, entering, wanted.conjuncts(), b.source(lock, around), lock.reason)


def _keep(
    b: Builder,
    active: Condition,
    entering: Sequence[Action],
    needs: Iterable[Condition],
    source: Source,
    reason: Text | None,
) -> None:
    assert active.ref is not None
    part = active.ref.part
    why = _holding(_HELD, active, part.worked_by)
    for each in needs:
        forward = term(b, part, each, source, reason)
        for action in entering:
            action.require(forward)
        b.holds.append(Hold(part, active.expr, why, source, forward.lock, b.where, each.expr))


def _listed(b: Builder, part: Part, lock: Lock) -> tuple[list[Ref], Condition | None]:
    names, _, period = lock.condition.partition(" while ")
    refs = b.parts.find(names.replace(",", " "), (part.worked_by,))
    others = [ref for ref in refs if ref.part is not part]
    return others, b.condition(period, part.worked_by) if period else None


def apply_row(
    b: Builder,
    active: Condition,
    out: Sequence[Action],
    back: Sequence[Action],
    row: Locking,
) -> None:
    """Apply a row to the actions that enter (`out`) and leave (`back`) the `active` position."""
    assert active.ref is not None
    part, here = active.ref.part, b.where
    source = b.source(row, part.source)
    for index, lock in enumerate(row.needs):
        with b.at(*here, "needs", index):
            need(b, active, out, lock, source)
    for index, lock in enumerate(row.bars):
        with b.at(*here, "bars", index):
            refs, period = _listed(b, part, lock)
            normal = [Condition.of(ref, "normal") for ref in refs]
            if needs := [during(each, period) if period else each for each in normal]:
                _keep(b, active, out, needs, b.source(lock, source), lock.reason)
    for index, lock in enumerate(row.holds):
        with b.at(*here, "holds", index):
            _freeze(b, active, lock, b.source(lock, source))
    with b.at(*here, "only_if"):
        only_if(b, part, out, row.only_if, source)
    with b.at(*here, "back_only_if"):
        only_if(b, part, back, row.back_only_if, source)
    for key, actions, lines in (("does", out, row.does), ("back_does", back, row.back_does)):
        with b.at(*here, key):
            for action in actions:
                action.effects += b.effects(lines, part.worked_by)


def _freeze(b: Builder, active: Condition, lock: Lock, source: Source) -> None:
    assert active.ref is not None
    part = active.ref.part
    refs, period = _listed(b, part, lock)
    when = both(active.expr, period.expr if period else TRUE)
    why = lock.reason or _holding(_HELD_EITHER_WAY, active, part.worked_by)
    for ref in refs:
        name = f"{part.full_name}: holds {ref.name}"
        b.holds.append(Hold(part, when, why, source, name, b.where, frozen=ref.part))


def reciprocate(b: Builder) -> None:
    """Give every action the guards that keep it from breaking what others hold."""
    movers: dict[int, list[Action]] = {}
    for action in b.actions:
        for var in action.moves:
            movers.setdefault(var, []).append(action)
    for hold in b.holds:
        watched = [hold.frozen.var.index] if hold.frozen else sorted(variables(hold.kept))
        parts, idle = b.blamed([hold.holder]), negate(hold.active)
        for action in dict.fromkeys(a for var in watched for a in movers.get(var, ())):
            if hold.holder.var.index in action.moves:
                continue
            kept = FALSE if hold.frozen else substitute(hold.kept, action.moves)
            if kept is not TRUE:
                allowed = idle if kept is FALSE else either(idle, kept)
                action.require(Term(allowed, parts, hold.why, hold.source, hold.lock))


def check_rest(b: Builder, values: Sequence[int]) -> None:
    for hold in b.holds:
        if holds(hold.active, values) and not holds(hold.kept, values):
            with b.at(*hold.where):
                raise WordingError(
                    f"the normal position already breaks this lock ({hold.lock})",
                    f"de ruststand is al in strijd met deze sluiting ({hold.lock})",
                )
