"""What a failed part accounts for, found by asking how things would stand had it not failed."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stations.interlocking.logic import Expr, Values, holds, variables
from stations.interlocking.model import Term
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.procedures.procedure import Step
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import name_text
from training.simulation.state.world import World

MAX_TIMERS = 20

_NOT_FREED = Text(
    "{part} had vrij moeten komen, maar weigert", "{part} should have come free, but has failed"
)
_NOT_FOLLOWED = Text("{part} is gestoord en volgt niet", "{part} has failed and does not follow")


def if_repaired(world: World, parts: Iterable[str]) -> Values:
    """The apparatus once these parts had caught up. Other timers stay as they are."""
    engine = world.engine.copy()
    engine.timers.clear()
    for part in parts:
        del engine.stuck[world.station.parts[part].var.index]
    engine.refresh(world.now)
    for _ in range(MAX_TIMERS):
        mended = world.engine.stuck.keys() - engine.stuck.keys()
        due = [
            rule
            for rule in sorted(engine.timers)
            if rule not in world.engine.timers
            or any(effect.var in mended for effect in engine.model.timed[rule].effects)
        ]
        if not due:
            break
        engine.expire(due[0], world.now)
    return engine.values


def culprit(world: World, wanted: Expr) -> Part | None:
    """The failed part but for which this would hold."""
    if not world.faults or holds(wanted, world.engine.values):
        return None
    for parts in ([part] for part in world.faults):
        if holds(wanted, if_repaired(world, parts)):
            return world.station.parts[parts[0]]
    several = len(world.faults) > 1 and holds(wanted, if_repaired(world, world.faults))
    return world.station.parts[world.faults[0]] if several else None


def accounts_for(world: World, wanted: Expr) -> bool:
    """Whether a failure is why this does not hold.

    A window forgets the current that it missed, so reading one that has failed is enough.
    """
    if not world.faults or holds(wanted, world.engine.values):
        return False
    return not variables(wanted).isdisjoint(world.engine.stuck) or bool(culprit(world, wanted))


def holds_up(world: World, command: ParsedCommand, refusals: Sequence[Term]) -> bool:
    """Whether a command was refused for nothing but failures."""
    if not (world.faults and refusals):
        return False
    named = {ref.part.id for ref in command.refs}.union(*(term.parts for term in refusals[:1]))
    if any(world.station.parts[part].jams for part in named.intersection(world.faults)):
        return True
    return all(accounts_for(world, term.expr) for term in refusals)


def blocks(world: World, step: Step) -> bool:
    """Whether a failure keeps this step from being taken, or what it waits for from happening."""
    if step.part and step.part.var.index in world.engine.stuck:
        return True
    if step.gate and step.gate.expr is not None:
        return accounts_for(world, step.gate.expr)
    if not (step.command and step.actions):
        return False
    refusals = attempt(step.command, world.engine).refusals
    return holds_up(world, step.command, refusals)


def with_true_reason(world: World, term: Term) -> Term:
    """The term, with the failure as its reason if that is what keeps it from holding.

    A lock's usual reason, that the train has still to pass, is untrue once it has.
    """
    if (part := culprit(world, term.expr)) is None or part.jams:
        return term
    reason = (_NOT_FREED if part.kind.traits.is_sper else _NOT_FOLLOWED).fill(part=name_text(part))
    return replace(term, reason=reason, parts=tuple(dict.fromkeys((part.id, *term.parts))))
