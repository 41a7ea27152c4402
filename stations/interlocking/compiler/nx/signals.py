"""Three-aspect light signals, with flashing yellow for restricted speed and white for shunting."""

from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.nx.holding import laid
from stations.interlocking.logic import FALSE, TRUE, Expr, all_of, any_of, both, either, negate
from stations.interlocking.track.routes import Entrance, Route, empty, locked_by


def way_clear(entrance: Entrance) -> Expr:
    """The condition that no train stands in the route, except in the berth of a restricted one."""
    return any_of(both(route.held, _unoccupied(route)) for route in entrance.routes)


def _unoccupied(route: Route) -> Expr:
    throat = (s for s in (*route.sections, *route.crossed) if s not in route.berth)
    return both(empty(throat), either(route.entrance.var.is_("down"), empty(route.berth)))


def _safe(route: Route) -> Expr:
    locked = all_of(locked_by(section, [route]) for section in route.sections)
    return both(laid(route), locked, _unoccupied(route))


def _open_beyond(route: Route) -> Expr:
    if not route.through:
        return FALSE
    if mast := route.lanes[-1].stands:
        return any_of(arm.state(word) for arm in mast.arms for word in ("caution", "clear"))
    return TRUE if route.lanes[-1].next else FALSE


def wire_signal(b: Builder, entrance: Entrance, called: Expr, white: Expr) -> None:
    """Wire a signal's aspects.

    `called` says that the route has come to the stage at which the signal may clear.
    """
    aspect = entrance.signal.var
    proceed = both(called, any_of(map(_safe, entrance.routes)))
    green = any_of(both(route.held, _open_beyond(route)) for route in entrance.routes)
    b.rule(
        # At rest, which is most of the time, one look is enough.
        either(called, negate(aspect.is_("stop")), white),
        aspect.becomes("white", white),
        aspect.becomes("stop", negate(proceed)),
        aspect.becomes("restricted", entrance.var.is_("down")),
        aspect.becomes("clear", green),
        aspect.becomes("caution"),
    )
