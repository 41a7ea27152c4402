"""Signals, points, grendels, crossings, bridges and insulated rails."""

from functools import partial

from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, TRUE, any_of, both, negate
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref, spec_of
from stations.interlocking.schema.layout import GateSpec, GrendelSpec, PointsSpec, SignalSpec
from stations.interlocking.vocabulary import DERAILER_LIES

ASPECTS = ("stop", "caution", "restricted", "clear", "white")


def _worked_by_panel(b: Builder, part: Part) -> bool:
    return any(part.label in panel.entrances for panel in b.spec.nx.values())


def declare_signal(b: Builder, part: Part) -> None:
    spec = spec_of(part, SignalSpec)
    rest = "caution" if spec.type == "distant" else "stop"
    b.var(part, ASPECTS if _worked_by_panel(b, part) else tuple(dict.fromkeys((rest, *spec.shows))))
    part.states = dict.fromkeys(ASPECTS, FALSE) | part.states
    part.states["normal"] = part.var.is_(rest)
    part.sticks = part.var.values[1:]
    if spec.at and spec.type != "distant":
        b.inputs.add(b.var(part, ("none", "passing"), role="treadle").index)
    if spec.put_back:
        b.var(part, ("none", "dropped"), role="latch")


def wire_signal(b: Builder, part: Part) -> None:
    if _worked_by_panel(b, part):
        return
    spec, var = spec_of(part, SignalSpec), part.var
    cases = {word: b.expr(text, part.worked_by) for word, text in spec.shows.items()}
    effects = [var.becomes(word, when) for word, when in cases.items()]
    if spec.put_back:
        # Once the train has put it back it stays back until its control has been restored.
        latch, called = part.extra["latch"], any_of(cases.values())
        passed = b.expr(spec.put_back, part.worked_by)
        b.rule(TRUE, latch.becomes("none", negate(called)), latch.becomes("dropped", passed))
        effects.insert(0, var.becomes(part.rest, latch.is_("dropped")))
    b.rule(TRUE, *effects, var.becomes(part.rest))


def declare_points(b: Builder, part: Part) -> None:
    spec = spec_of(part, PointsSpec)
    b.var(part, ("+", "-", "moving") if spec.seconds else ("+", "-"))
    part.sticks = part.var.values
    if part.is_derailer:
        part.states |= {word: part.var.is_(lie) for lie, word in DERAILER_LIES.items()}
    for word, text in (("locked", spec.locked), ("local", spec.local)):
        part.deferred[word] = partial(b.expr, text or "never", part.worked_by)


def wire_points(b: Builder, part: Part) -> None:
    spec, var = spec_of(part, PointsSpec), part.var
    if not spec.thrown:
        return
    thrown = b.expr(spec.thrown, part.worked_by)
    for lie, other, called in (("-", "+", thrown), ("+", "-", negate(thrown))):
        if spec.seconds:
            b.rule(both(called, var.is_(other)), var.becomes("moving"))
            b.rule(both(called, var.is_("moving")), var.becomes(lie), seconds=spec.seconds)
        else:
            b.rule(called, var.becomes(lie))


def declare_bolt(b: Builder, part: Part) -> None:
    b.var(part, ("free", "locked", "local"))
    part.sticks = part.var.values


def wire_bolt(b: Builder, part: Part) -> None:
    spec, var = spec_of(part, GrendelSpec), part.var
    local = b.expr(spec.local or "never", part.worked_by)
    locked = b.expr(spec.locked or "never", part.worked_by)
    b.rule(TRUE, var.becomes("local", local), var.becomes("locked", locked), var.becomes("free"))


def declare_rail(b: Builder, part: Part) -> None:
    b.inputs.add(b.var(part, ("free", "occupied")).index)


def declare_gate(b: Builder, part: Part) -> None:
    """Declare a crossing or a bridge.

    A crossing rests open to the road, a bridge closed. Trains need both `closed`.
    """
    spec = spec_of(part, GateSpec)
    rest = "closed" if part.kind is PartKind.BRUG else "open"
    var = b.var(part, ("open", "closing", "closed", "opening"), rest)
    part.states["normal"] = var.is_(rest)
    part.sticks = ("closed",)
    if spec.closes:
        return
    if not part.worked_by:
        raise WordingError(
            f"{part.name} needs a 'post' that works it, or 'closes' if automatic",
            f"{part.name} mist een bedienende 'post', of 'closes' als het vanzelf gaat",
        )
    shut, ajar = var.is_("closing", "closed"), var.is_("opening", "open")
    b.move(part, "close", ajar, "closing", outward=rest == "open").goal = shut
    b.move(part, "open", shut, "opening", outward=rest == "closed").goal = ajar


def wire_gate(b: Builder, part: Part) -> None:
    spec, var = spec_of(part, GateSpec), part.var
    seconds = max(spec.seconds, 0.001)
    b.rule(var.is_("closing"), var.becomes("closed"), seconds=seconds)
    b.rule(var.is_("opening"), var.becomes("open"), seconds=seconds)
    if spec.closes:
        called = b.expr(spec.closes, part.worked_by)
        b.rule(both(called, var.is_("open", "opening")), var.becomes("closing"))
        b.rule(both(negate(called), var.is_("closed", "closing")), var.becomes("opening"))
        return
    out = [action for action in part.actions if action.outward]
    back = [action for action in part.actions if not action.outward]
    away = Condition.of(Ref(part), part.rest, negated=True)
    for lock in spec.needs:
        locking.need(b, away, out, lock, part.source)
    locking.only_if(b, part, out, spec.only_if, part.source)
    locking.only_if(b, part, back, spec.back_only_if, part.source)
