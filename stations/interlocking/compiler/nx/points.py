"""Point machines, and the keys that work them one by one."""

from stations.interlocking.apparatus.frame import leaving_rest
from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import unknown
from stations.interlocking.logic import Expr, both, either, negate
from stations.interlocking.model import Action, Term
from stations.interlocking.parts import Part
from stations.interlocking.schema.layout import PointsSpec
from stations.interlocking.text import Statement, Text
from stations.interlocking.track.routes import Machine, Panel, any_held, empty, unlocked
from stations.interlocking.vocabulary import name_text

OTHER = {"+": "-", "-": "+"}
_SIDES = {"+": "L", "-": "R"}

_LOCKED = Statement(
    "{points} ligt vast in een rijweg",
    "{points} is locked in a route",
    Text("{points} in een rijweg vastligt", "{points} is locked in a route"),
)
_OCCUPIED = Statement(
    "de sectie van {points} is bezet",
    "the section of {points} is occupied",
    Text("de sectie van {points} bezet is", "the section of {points} is occupied"),
)
_KEYED = Statement(
    "{key} houdt {points} in de andere stand",
    "{key} holds {points} the other way",
    Text("{key} in de andere stand staat", "{key} is turned the other way"),
)


def machine_named(panel: Panel, label: str) -> Machine:
    if label not in panel.machines:
        raise unknown("entry of 'points'", label, panel.machines)
    return panel.machines[label]


def _unclaimed(panel: Panel, machine: Machine) -> Expr:
    claimed = any_held(route for route in panel.routes if machine in route.lies)
    return both(unlocked(machine.sections), negate(claimed))


def key_allows(machine: Machine, lie: str) -> Term:
    key = machine.key
    why = _KEYED.fill(key=key.name, points=name_text(machine.ends[0]))
    return Term(key.state("normal", _SIDES[OTHER[lie]]), (key.id, *machine.ids), why, key.source)


def call(panel: Panel, action: Action, machine: Machine, lie: str) -> None:
    """Make this action throw the points, and refuse it while they may not move."""
    there, source, name = machine.call.is_(lie), panel.source, machine.name
    free, clear = _unclaimed(panel, machine), empty(machine.sections)
    rails = (*machine.ids, *(section.id for section in machine.sections))
    for allowed, parts, why, lock in (
        (free, machine.ids, _LOCKED, f"{name}: not in a locked route"),
        (clear, rails, _OCCUPIED, f"{name}: its section is free"),
    ):
        reason = why.fill(points=name_text(machine.ends[0]))
        action.require(Term(either(there, allowed), parts, reason, source, lock))
    action.effects.append(machine.call.becomes(lie))
    for other, sent in machine.sends.items():
        # Points outside the route go along if they can. Nothing waits for them.
        lead = other.ends[0]
        at_liberty = negate(either(lead.state("locked"), lead.state("local")))
        movable = both(_unclaimed(panel, other), empty(other.sections), at_liberty)
        action.effects.append(other.call.becomes(sent, both(movable, key_allows(other, sent).expr)))


def turns_of(key: Part) -> list[tuple[Action, str]]:
    return [(turn, lie) for lie, side in _SIDES.items() for turn in leaving_rest(key, side)]


def wire_key(panel: Panel, key: Part, machine: Machine) -> None:
    for turn, lie in turns_of(key):
        call(panel, turn, machine, lie)


def wire_motor(b: Builder, machine: Machine) -> None:
    # Points that jammed and are repaired must not start to move under a train.
    clear = empty(machine.sections)
    for end in machine.ends:
        assert isinstance(end.spec, PointsSpec)
        for lie, other in OTHER.items():
            called = machine.call.is_(lie)
            b.rule(both(called, end.var.is_(other), clear), end.var.becomes("moving"))
            running = both(called, end.var.is_("moving"))
            b.rule(running, end.var.becomes(lie), seconds=end.spec.seconds)
