"""Automatic level crossings: routes call for them to close, and signals give them time to."""

from collections.abc import Mapping

from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.nx.routes import section_of
from stations.interlocking.compiler.nx.signals import way_clear
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import TRUE, Expr, any_of, both, either, negate
from stations.interlocking.model import Var
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.schema.apparatus import PartSpec
from stations.interlocking.schema.nx import CrossingSpec
from stations.interlocking.track.routes import Entrance, Panel, Route, empty, locked_by

# The call drops slowly, so that the barriers never stir while one reason gives way to the next.
DROP_SECONDS = 1


def entrance_named(panel: Panel, label: str) -> Entrance:
    if label not in panel.entrances:
        raise unknown("entry of 'entrances'", label, panel.entrances)
    return panel.entrances[label]


class Crossing:
    """Declares `aankondiging LABEL`, which is on while the panel wants the crossing closed."""

    def __init__(self, b: Builder, panel: Panel, label: str, spec: CrossingSpec) -> None:
        self.b, self.spec = b, spec
        self.gate = b.parts.one(f"overweg {label}").part
        self.entrances = [entrance_named(panel, name) for name in spec.signals]
        self.delays = {entrance_named(panel, name): s for name, s in spec.delays.items() if s}
        for route in panel.routes:
            if self._on_road(route) and route.entrance not in self.entrances:
                signal = route.entrance.signal.name
                raise WordingError(
                    f"a route from {signal} crosses it: list that under 'signals'",
                    f"een rijweg vanaf {signal} loopt erover: noem dat sein onder 'signals'",
                )
        for entrance in (*self.entrances, *self.delays):
            if entrance not in self.entrances or not self._routes_calling(entrance):
                raise WordingError(
                    f"no route of the 'signals' leads here from {entrance.label}",
                    f"geen rijweg van de 'signals' leidt van {entrance.label} hierheen",
                )
        source = b.source(spec, panel.source)
        self.call = Part("", PartKind.AANKONDIGING, label, PartSpec(hidden=True), source, b.where)
        var = b.var(self.call, ("off", "on", "dropping"))
        self.call.states = {"off": var.is_("off"), "on": var.is_("on", "dropping")}
        b.parts.add(self.call)

    def _on_road(self, route: Route) -> list[Part]:
        pieces = (lane.piece for lane in route.lanes if lane.piece)
        return [section_of(piece) for piece in pieces if self.gate in piece.gates]

    def _routes_calling(self, entrance: Entrance) -> list[Route]:
        """Its routes over the crossing, or else those that end at a signal just before it."""
        return [route for route in entrance.routes if self._on_road(route)] or [
            route
            for route in entrance.routes
            if route.onward and any(map(self._on_road, route.onward.routes))
        ]

    def wire(self, approaches: Mapping[Entrance, Expr]) -> None:
        routes = [route for entrance in self.entrances for route in self._routes_calling(entrance)]
        by_signals = any_of(self._by_signal(e, approaches[e]) for e in self.entrances)
        var, wanted = self.call.var, either(by_signals, self._by_trains(routes))
        self.b.rule(TRUE, var.becomes("on", wanted), var.becomes("dropping", var.is_("on")))
        self.b.rule(var.is_("dropping"), var.becomes("off"), seconds=DROP_SECONDS)
        timers = {seconds: self._timer(seconds) for seconds in dict.fromkeys(self.delays.values())}
        for entrance, seconds in self.delays.items():
            self._delay(entrance, timers[seconds], approaches[entrance])

    def _by_signal(self, entrance: Entrance, approach: Expr) -> Expr:
        """The condition that this signal calls for the crossing to close.

        A signal that fails to clear calls for nothing, so the crossing cannot be trusted.
        """
        off: Expr = entrance.signal.var.is_("caution", "restricted", "clear")
        warning = entrance.stage.is_("warning")
        if entrance in self.delays:
            # The road is warned while the points are still running.
            early = both(entrance.stage.is_("chosen"), way_clear(entrance))
            off = either(off, early)
        # The train of a cancelled route may be unable to stop.
        cancelled = both(entrance.stage.is_("none"), self.gate.var.is_("closing", "closed"))
        wanted = either(both(off, negate(_idling(entrance, approach))), warning, cancelled)
        return both(entrance.holding(self._routes_calling(entrance)), wanted)

    def _by_trains(self, routes: list[Route]) -> Expr:
        road = dict.fromkeys(section for route in routes for section in self._on_road(route))
        leading: dict[Part, list[Route]] = {}
        for route in routes:
            for section in route.sections:
                if section in road:
                    break
                leading.setdefault(section, []).append(route)
        coming = (both(s.var.is_("occupied"), locked_by(s, over)) for s, over in leading.items())
        return either(negate(empty(road)), any_of(coming))

    def _timer(self, seconds: float) -> Var:
        """A timer that runs from the start of the warning, whatever began that."""
        timer = self.b.var(self.call, ("none", "run out"), role=f"{seconds:g} s")
        shut = self.gate.var.is_("closing", "closed")
        self.b.rule(shut, timer.becomes("run out"), seconds=seconds)
        self.b.rule(negate(shut), timer.becomes("none"))
        return timer

    def _delay(self, entrance: Entrance, timer: Var, approach: Expr) -> None:
        stage = entrance.stage
        elsewhere = negate(entrance.holding(self._routes_calling(entrance)))
        needless = either(self.gate.var.is_("closed"), _idling(entrance, approach), elsewhere)
        self.b.rule(
            stage.is_("set", "warning", "due"),
            stage.becomes("set", negate(way_clear(entrance))),
            stage.becomes("due", either(stage.is_("due"), timer.is_("run out"))),
            stage.becomes("due", both(stage.is_("set"), needless)),
            stage.becomes("warning"),
        )


def _idling(entrance: Entrance, approach: Expr) -> Expr:
    """The condition that a signal is on automatic with no train near, so the road is open."""
    return both(entrance.var.is_("up"), approach)
