"""How a route locks its sections, and how they come free: behind a train, or after cancelling."""

from itertools import pairwise

from stations.interlocking.building.builder import Builder
from stations.interlocking.logic import FALSE, Expr, all_of, any_of, both, either, negate
from stations.interlocking.parts import Part
from stations.interlocking.track.routes import (
    Entrance,
    Panel,
    Route,
    any_held,
    empty,
    lock_of,
    locked_by,
    unlocked,
)


def laid(route: Route) -> Expr:
    lying = (machine.lying(lie) for machine, lie in route.lies.items())
    bolted = (bolt.var.is_("locked") for bolt in route.bolts)
    return all_of([route.held, *lying, *bolted, *(d.state("off-rail") for d in route.derailers)])


def wire_locking(b: Builder, entrance: Entrance) -> None:
    """Lock a route's sections all at once, when every set of points lies right."""
    locks = (
        lock_of(section).becomes(route.name, route.held)
        for route in entrance.routes
        for section in route.sections
    )
    ready = both(entrance.stage.is_("chosen"), any_of(map(laid, entrance.routes)))
    b.rule(ready, entrance.stage.becomes("set"), *locks)


def wire_letting_go(b: Builder, panel: Panel, entrance: Entrance, approach: Expr) -> None:
    """Wire how an entrance lets go of its route.

    `approach` says that no train is near, for a signal that can tell.
    """
    stage, knob, held = entrance.stage, entrance.var, entrance.holding(entrance.routes)
    free = entrance.holder.var.becomes("free")
    # The treadle alone will not do: the first section has to hold the rest from here on.
    entered = both(
        entrance.signal.extra["treadle"].is_("passing"),
        entrance.routes[0].sections[0].var.is_("occupied"),
    )
    once = either(stage.is_("none"), both(negate(knob.is_("up")), negate(stage.is_("chosen"))))
    b.rule(both(held, entered, once), free, stage.becomes("none"), knob.becomes("normal"))
    cancelled = both(held, stage.is_("none"))
    b.rule(cancelled, free, seconds=panel.spec.cancelling.seconds)
    if approach != FALSE:
        b.rule(both(cancelled, entrance.signal.var.is_("stop"), approach), free)


def wire_section(b: Builder, section: Part, routes: list[Route]) -> None:
    """Wire how a section comes free.

    A berth comes free with the train in it, so that another can be let in on sight.
    """
    feeders: dict[Part, list[Route]] = {}
    for route in routes:
        for before, after in pairwise(route.sections):
            if after is section:
                feeders.setdefault(before, []).append(route)
    fed = either(
        any_held(route for route in routes if route.sections[0] is section),
        any_of(locked_by(before, over) for before, over in feeders.items()),
    )
    done = either(empty([section]), locked_by(section, (r for r in routes if section in r.berth)))
    b.rule(both(negate(unlocked([section])), negate(fed), done), lock_of(section).becomes("none"))
