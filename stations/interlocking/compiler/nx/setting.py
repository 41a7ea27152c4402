"""What the entrance and exit buttons do, and why they refuse."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.nx import points
from stations.interlocking.conditions import Condition
from stations.interlocking.logic import FALSE, Expr, all_of, any_of, both, either, negate
from stations.interlocking.model import Term
from stations.interlocking.parts import Ref, spec_of
from stations.interlocking.schema.nx import EntranceSpec, ExitSpec
from stations.interlocking.text import Statement, Text
from stations.interlocking.track.routes import Entrance, Panel, Route, empty, locked_by

POSITIONS = {"push": "pushed", "down": "down", "up": "up"}

_FIXED = {
    "down": Text("{knob} kan niet omlaag worden gedraaid", "{knob} cannot be turned down"),
    "up": Text("{knob} kan niet omhoog worden gedraaid", "{knob} cannot be turned up"),
}
_IN_USE = Statement(
    "vanaf {signal} is al een rijweg ingesteld; herroep die eerst",
    "a route from {signal} is already set; cancel it first",
    Text("vanaf {signal} al een rijweg is ingesteld", "a route from {signal} is already set"),
)
_NO_ENTRANCE = Text(
    "bedien eerst een beginknop vanwaar een rijweg naar {part} leidt",
    "first work a beginknop from which a route leads to {part}",
)
_PASSING = Statement(
    "een trein is {signal} nog niet geheel voorbij",
    "a train is still passing {signal}",
    Text("een trein {signal} nog niet geheel voorbij is", "a train is still passing {signal}"),
)
_EARLIER = Statement(
    "de vorige rijweg vanaf {signal} ligt nog vast",
    "the last route from {signal} is still locked",
    Text(
        "de vorige rijweg vanaf {signal} nog vastligt",
        "the last route from {signal} is still locked",
    ),
)
_CONFLICTING = Statement(
    "de rijweg vanaf {signal} ligt vast en is hiermee strijdig",
    "the route from {signal} is locked, and conflicts with this one",
    Text(
        "een strijdige rijweg vanaf {signal} vastligt",
        "a conflicting route from {signal} is locked",
    ),
)
_OPPOSING = Statement(
    "de rijweg vanaf {signal} ligt vast in de tegengestelde richting",
    "the route from {signal} is locked in the opposite direction",
    Text(
        "een tegengestelde rijweg vanaf {signal} vastligt",
        "an opposing route from {signal} is locked",
    ),
)
_CROSSING = Statement(
    "de rijweg vanaf {signal} ligt vast en kruist deze",
    "the route from {signal} is locked, and crosses this one",
    Text(
        "een kruisende rijweg vanaf {signal} vastligt",
        "a route from {signal} is locked across this one",
    ),
)
_FOULED = Statement(
    "{section} kruist deze rijweg en is bezet",
    "{section} crosses this route, and is occupied",
    Text(
        "{section}, die deze rijweg kruist, bezet is",
        "{section}, which crosses this route, is occupied",
    ),
)


def awaiting_exit(entrance: Entrance) -> Expr:
    """The condition that the entrance has been worked, and no exit yet."""
    return both(negate(entrance.var.is_("normal")), entrance.stage.is_("none"))


def wire_entrance(b: Builder, panel: Panel, entrance: Entrance) -> None:
    knob, turns = entrance.var, spec_of(entrance, EntranceSpec).turns
    why = _IN_USE.fill(signal=entrance.signal.name)
    idle = entrance.in_use = Term(entrance.stage.is_("none"), entrance.ids, why, entrance.source)
    # A standing route may be made automatic, or restricted while its signal is still at stop.
    changes: dict[str, Expr] = {
        "push": FALSE,
        "down": entrance.signal.var.is_("stop"),
        "up": knob.is_("pushed"),
    }
    others = [other for other in panel.entrances.values() if other is not entrance]
    dropped = [other.var.becomes("normal", other.stage.is_("none")) for other in others]
    for verb, position in POSITIONS.items():
        action = b.move(entrance, verb, negate(knob.is_(position)), position, outward=True)
        if verb != "push" and verb not in turns:
            fixed = _FIXED[verb].fill(knob=entrance.name)
            action.require(Term(FALSE, (entrance.id,), fixed, entrance.source))
        action.require(replace(idle, expr=either(idle.expr, changes[verb])))
        action.effects += dropped
    pull = b.move(entrance, "pull", negate(knob.is_("normal")), "normal", outward=False)
    pull.effects.append(entrance.stage.becomes("none"))
    _light(entrance)


def _light(entrance: Entrance) -> None:
    aspect = entrance.signal.var
    entrance.states |= {
        "red": both(negate(entrance.var.is_("normal")), aspect.is_("stop")),
        "yellow": aspect.is_("caution", "restricted", "clear"),
        "flashing": aspect.is_("restricted"),
        "white": aspect.is_("white"),
        "waiting": awaiting_exit(entrance),
        "cancelled": both(entrance.stage.is_("none"), entrance.holding(entrance.routes)),
    }


def wire_route(b: Builder, panel: Panel, route: Route) -> None:
    entrance, button = route.entrance, route.exit
    action = route.action = b.action(button, "push", awaiting_exit(entrance))
    button.unready = _NO_ENTRANCE
    button.states["offered"] = any_of(each.start for each in button.actions)
    passing = _PASSING.fill(signal=entrance.signal.name)
    clear_of = entrance.signal.extra["treadle"].is_("none")
    action.require(Term(clear_of, (entrance.signal.id,), passing, panel.source))
    for term in _conflicts(panel, route):
        action.require(term)
    for machine, lie in route.lies.items():
        points.call(panel, action, machine, lie)
        action.require(points.key_allows(machine, lie))
    for bolt in route.bolts:
        action.require(locking.term(b, button, Condition.of(Ref(bolt), "locked"), bolt.source))
    for block in route.derailers:
        action.require(locking.term(b, button, Condition.of(Ref(block), "off-rail"), block.source))
    with b.at(*button.where, "only_if"):
        locking.only_if(b, button, [action], spec_of(button, ExitSpec).only_if, button.source)
    action.effects += [entrance.holder.var.becomes(route.name), entrance.stage.becomes("chosen")]


def _conflicts(panel: Panel, route: Route) -> Iterator[Term]:
    """One term for each entrance that has a route in the way, held or not yet released."""
    for other in panel.entrances.values():
        own = other is route.entrance
        rivals = [r for r in other.routes if r is not route and (own or route.competes(r))]
        if not rivals:
            continue
        locks = (locked_by(s, (r for r in rivals if s in r.sections)) for s in route.sections)
        clear = all_of(map(negate, (other.holding(rivals), *locks)))
        same_way = other.mast.direction is route.entrance.mast.direction
        why = _EARLIER if own else _CONFLICTING if same_way else _OPPOSING
        lock = f"route {route.name}: route {other.label} is free"
        yield Term(clear, other.ids, why.fill(signal=other.signal.name), panel.source, lock)


def wire_diamonds(panels: Sequence[Panel]) -> None:
    """Refuse a route while a line that crosses it is in use, from whichever panel."""
    entrances = [entrance for panel in panels for entrance in panel.entrances.values()]
    for panel in panels:
        for route in (route for route in panel.routes if route.crossed):
            for term in _crossings(panel, route, entrances):
                route.action.require(term)


def _crossings(panel: Panel, route: Route, entrances: Sequence[Entrance]) -> Iterator[Term]:
    for other in entrances:
        if rivals := [r for r in other.routes if route.crosses(r)]:
            locks = (locked_by(s, (r for r in rivals if s in r.sections)) for s in route.crossed)
            clear = all_of(map(negate, (other.holding(rivals), *locks)))
            why = _CROSSING.fill(signal=other.signal.name)
            lock = f"route {route.name}: route {other.label} does not cross"
            yield Term(clear, other.ids, why, panel.source, lock)
    for section in route.crossed:
        why, lock = (
            _FOULED.fill(section=section.name),
            f"route {route.name}: {section.name} is free",
        )
        yield Term(empty([section]), (section.id,), why, panel.source, lock)
