"""Locks that a train releases: the blokknopsper over a window, and the lock on a route."""

from dataclasses import replace

from stations.interlocking.apparatus.buttons import seal
from stations.interlocking.apparatus.frame import leaving_rest, reaching_rest
from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, TRUE, Expr, both, either, negate
from stations.interlocking.model import Caution
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref, fold, spec_of
from stations.interlocking.schema.apparatus import SperSpec
from stations.interlocking.text import Statement, Text

_PLUNGER_HELD = Statement(
    "{part} is nog niet door de trein vrijgemaakt",
    "the train has not yet freed {part}",
    Text("de trein {part} nog niet heeft vrijgemaakt", "the train has not yet freed {part}"),
)
_ROUTE_HELD = Statement(
    "{part} houdt de wisselstraat vast tot de trein voorbij is",
    "{part} holds the route until the train has passed",
    Text("{part} de wisselstraat voor de trein vasthoudt", "{part} holds the route for the train"),
)
_MISUSED = Text(
    "{part} is met de hand vrijgemaakt terwijl de trein dat nog moest doen; wacht op de trein",
    "{part} was freed by hand while it still had a train to protect; wait for the train to pass",
)


def _declare(b: Builder, part: Part, rest: str, locked_colour: str) -> None:
    var = b.var(part, ("free", "locked"), rest)
    # The passage is kept apart from the lock, so that a failed release can be told from none due.
    b.var(part, ("none", "waiting", "touched", "passed"), role="passage")
    part.states |= {"red": FALSE, "blue": FALSE, "white": var.is_("free")}
    part.states[locked_colour] = var.is_("locked")
    part.sticks = ("free",)


def declare_plunger_lock(b: Builder, part: Part) -> None:
    _declare(b, part, "locked", "red")
    operate = b.move(part, "operate", TRUE, "locked", outward=True)
    free = Condition.of(Ref(part), "free")
    operate.require(locking.term(b, part, free, part.source, _PLUNGER_HELD.fill(part=part.name)))
    operate.effects.append(part.extra["passage"].becomes("none"))
    if spec_of(part, SperSpec).hand_release:
        declare_hand_release(b, part)


def declare_route_lock(b: Builder, part: Part) -> None:
    _declare(b, part, "free", "blue")
    if spec_of(part, SperSpec).hand_release:
        declare_hand_release(b, part)


def _wire_release(b: Builder, part: Part, ready: Expr) -> None:
    spec, passage = spec_of(part, SperSpec), part.extra["passage"]
    occupied = b.parts.one(spec.rail).part.state("occupied")
    armed = b.expr(spec.armed, part.post) if spec.armed else TRUE
    b.rule(both(ready, armed, occupied), passage.becomes("touched"))
    b.rule(both(passage.is_("touched"), negate(occupied)), passage.becomes("passed"))
    due = passage.is_("passed", *(("touched",) if spec.release == "onto" else ()))
    b.rule(due, part.var.becomes("free"))
    if spec.hand_release:
        wire_hand_release(b, part, either(due, b.expr(spec.hand_release, part.post)))


def wire_plunger_lock(b: Builder, part: Part) -> None:
    ready: Expr = both(part.extra["passage"].is_("none"), part.var.is_("locked"))
    if not spec_of(part, SperSpec).armed:
        ready = both(ready, b.expr(f"venster {part.label} free", part.post))
    _wire_release(b, part, ready)


def wire_route_lock(b: Builder, part: Part) -> None:
    passage = part.extra["passage"]
    reason = _ROUTE_HELD.fill(part=part.name)
    for ref in _controls(b, part):
        for action in leaving_rest(ref.part, ref.side):
            action.effects += [part.var.becomes("locked"), passage.becomes("waiting")]
        for action in reaching_rest(ref.part, ref.side):
            free = Condition.of(Ref(part), "free")
            action.require(locking.term(b, ref.part, free, part.source, reason))
            action.effects.append(passage.becomes("none"))
    _wire_release(b, part, passage.is_("waiting"))


def _controls(b: Builder, part: Part) -> list[Ref]:
    if names := spec_of(part, SperSpec).of:
        return [ref for name in names for ref in b.parts.find(name, (part.post,))]
    for kind in (PartKind.TREKKER, PartKind.KNOP, PartKind.KRUKJE):
        if (part_id := f"{part.post}.{kind}.{fold(part.label)}") in b.parts:
            return [Ref(b.parts[part_id])]
    raise WordingError(
        f"no control has the label {part.label}; name the one it locks with 'of'",
        f"niets heeft het nummer {part.label}; noem met 'of' wat de sper vasthoudt",
    )


def declare_hand_release(b: Builder, part: Part) -> None:
    """Let a lock or window be freed by hand, behind its sealed glass."""
    press = b.action(part, "press")
    press.effects.append(part.var.becomes("free", by_hand=True))
    seal(b, part, [press])


def wire_hand_release(b: Builder, part: Part, justified: Expr) -> None:
    press = next(action for action in part.actions if action.verb == "press")
    allowed = either(justified, part.var.is_("free"))
    reason = _MISUSED.fill(part=part.name)
    source = replace(part.source, clause=b.spec.general_clause or part.source.clause)
    press.cautions.append(Caution(allowed, "release-misuse", reason, source))
