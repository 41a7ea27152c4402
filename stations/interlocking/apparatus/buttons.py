"""Controls that spring back: buttons, the hook and the inductor crank. And seals."""

from collections.abc import Sequence

from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.logic import TRUE
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref, spec_of
from stations.interlocking.schema.apparatus import ButtonSpec

_STROKE_VERBS = {PartKind.HAAK: "pull", PartKind.INDUCTOR: "crank"}


def declare_button(b: Builder, part: Part) -> None:
    """Declare a button.

    `press` is not an action of the model: it is `hold` followed by `release`.
    """
    spec = spec_of(part, ButtonSpec)
    var = b.var(part, ("released", "held"))
    part.states["normal"] = var.is_("released")
    part.jams = True
    hold = b.move(part, "hold", var.is_("released"), "held", outward=True)
    b.move(part, "release", var.is_("held"), "released", outward=False)
    if spec.sealed:
        seal(b, part, [hold])
    if spec.lamp:
        b.var(part, ("off", "on"), role="lamp")


def declare_stroke(b: Builder, part: Part) -> None:
    b.var(part, ("normal",))
    part.jams = True
    b.action(part, _STROKE_VERBS[part.kind])


def seal(b: Builder, part: Part, guarded: Sequence[Action]) -> None:
    var = b.var(part, ("sealed", "unsealed"), role="seal")
    broken = locking.term(b, part, Condition.of(Ref(part), "unsealed"), part.source)
    for action in guarded:
        action.require(broken)
    unseal = b.action(part, "unseal", var.is_("sealed"))
    unseal.goal = var.is_("unsealed")
    unseal.effects.append(var.becomes("unsealed"))


def wire_button(b: Builder, part: Part) -> None:
    spec = spec_of(part, ButtonSpec)
    stroke = part.actions[0]
    locking.only_if(b, part, [stroke], spec.only_if, part.source)
    stroke.effects += b.effects(spec.does, part.post, by_hand=spec.sealed)
    if spec.lamp:
        lamp, lit = part.extra["lamp"], b.expr(spec.lamp, part.post)
        b.rule(TRUE, lamp.becomes("on", lit), lamp.becomes("off"))
