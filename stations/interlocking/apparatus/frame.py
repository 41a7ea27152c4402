"""Controls that stay where they are put: levers, trekkers, krukjes, knobs, keys and key locks."""

from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.logic import negate
from stations.interlocking.model import Action
from stations.interlocking.parts import Part, Ref, spec_of
from stations.interlocking.schema.apparatus import (
    HandleSpec,
    KnobSpec,
    Locking,
    LooseKeySpec,
    TrekkerSpec,
)


def _two_positions(b: Builder, part: Part, rest: tuple[str, str], away: tuple[str, str]) -> None:
    """Declare two positions, each given as its name and the verb that leads to it."""
    var = b.var(part, (rest[0], away[0]))
    part.states |= {"normal": var.is_(rest[0]), "reversed": var.is_(away[0])}
    part.jams = True
    b.move(part, away[1], var.is_(rest[0]), away[0], outward=True)
    b.move(part, rest[1], var.is_(away[0]), rest[0], outward=False)


def declare_lever(b: Builder, part: Part) -> None:
    _two_positions(b, part, ("normal", "normal"), ("reversed", "reverse"))


def declare_trekker(b: Builder, part: Part) -> None:
    positions = [("in", "push"), ("out", "pull")]
    if spec_of(part, TrekkerSpec).rest == "out":
        positions.reverse()
    _two_positions(b, part, *positions)


def declare_key(b: Builder, part: Part) -> None:
    positions = [("present", "insert"), ("taken", "take")]
    if spec_of(part, LooseKeySpec).rest == "taken":
        positions.reverse()
    _two_positions(b, part, *positions)


def declare_keylock(b: Builder, part: Part) -> None:
    _two_positions(b, part, ("locked", "lock"), ("unlocked", "unlock"))


def _sides(spec: HandleSpec) -> dict[str, Locking]:
    return {side: row for side, row in (("L", spec.left), ("R", spec.right)) if row is not None}


def declare_handle(b: Builder, part: Part) -> None:
    """Declare a krukje or knob. It may go to either side, and a knob may pause at 45 degrees."""
    spec = spec_of(part, HandleSpec)
    sides = list(_sides(spec)) or [""]
    stages = ("half", "reversed") if isinstance(spec, KnobSpec) and spec.half else ("reversed",)
    names = {(stage, side): f"{stage} {side.lower()}".strip() for side in sides for stage in stages}
    var = b.var(part, ("normal", *names.values()))
    normal = var.is_("normal")
    part.jams = True
    part.states["turned"] = negate(normal)
    for stage in stages:
        part.states[stage] = var.is_(*(names[stage, side] for side in sides))
    for side in sides:
        first, last = names[stages[0], side], names["reversed", side]
        if side:
            turned = var.is_(*(names[stage, side] for stage in stages))
            part.states["left" if side == "L" else "right"] = turned
            part.states[f"turned {side.lower()}"] = turned
            part.states[f"normal {side.lower()}"] = negate(turned)
        if first == last:
            b.move(part, "reverse", normal, last, outward=True, side=side)
        else:
            b.move(part, "half", normal, first, outward=True, side=side)
            b.move(part, "reverse", var.is_(first), last, outward=True, side=side)
            b.move(part, "half", var.is_(last), first, outward=False, side=side)
        b.move(part, "normal", var.is_(first), "normal", outward=False, side=side)
    if isinstance(spec, KnobSpec) and spec.pull:
        _declare_catch(b, part)


def _declare_catch(b: Builder, part: Part) -> None:
    """Declare the catch of a knob that must be pulled out before each turn, and springs back."""
    catch = b.var(part, ("none", "pulled"), role="catch")
    pulled = locking.term(b, part, Condition.of(Ref(part), "pulled"), part.source)
    for turn in part.actions:
        turn.require(pulled)
        turn.effects.append(catch.becomes("none"))
    pull = b.action(part, "pull")
    pull.effects.append(catch.becomes("pulled"))


def leaving_rest(part: Part, side: str = "") -> list[Action]:
    rest = part.var.is_(part.rest)
    return [a for a in part.actions if a.start == rest and a.moves and side in ("", a.side)]


def reaching_rest(part: Part, side: str = "") -> list[Action]:
    rest = part.var.is_(part.rest)
    return [a for a in part.actions if a.goal == rest and side in ("", a.side)]


def wire_control(b: Builder, part: Part) -> None:
    spec = part.spec
    assert isinstance(spec, Locking)
    word = "turned" if isinstance(spec, HandleSpec) else part.var.values[1]
    active = Condition.of(Ref(part), word)
    locking.apply_row(b, active, leaving_rest(part), reaching_rest(part), spec)
    for side, row in _sides(spec).items() if isinstance(spec, HandleSpec) else ():
        with b.at(*part.where, side):
            active = Condition.of(Ref(part, side), word)
            locking.apply_row(b, active, leaving_rest(part, side), reaching_rest(part, side), row)
    if isinstance(spec, KnobSpec):
        full = [action for action in part.actions if action.verb == "reverse"]
        locking.only_if(b, part, full, spec.full_only_if, part.source)
