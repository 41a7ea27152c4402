"""Shunting releases (vrijgave rangeren): part of the yard is taken out of the panel's hands."""

from stations.interlocking.apparatus.frame import leaving_rest, reaching_rest
from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.nx import points
from stations.interlocking.compiler.nx.crossings import entrance_named
from stations.interlocking.compiler.nx.declaring import declare_key
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import Expr, all_of, any_of, both, negate
from stations.interlocking.model import Action, Term
from stations.interlocking.parts import Part, Ref
from stations.interlocking.schema.nx import ReleaseSpec
from stations.interlocking.text import Statement, Text
from stations.interlocking.track.routes import Machine, Panel, Route, locked_by

_RELEASED = Statement(
    "{switch} is omgelegd: dit gebied is vrijgegeven voor rangeren",
    "{switch} is reversed: this area is released for shunting",
    Text("{switch} dit gebied voor rangeren vrijgeeft", "{switch} releases this area for shunting"),
)
_ROUTE = Statement(
    "de rijweg vanaf {signal} ligt vast in dit gebied",
    "the route from {signal} is locked in this area",
    Text(
        "de rijweg vanaf {signal} in dit gebied vastligt",
        "the route from {signal} is locked in this area",
    ),
)


class Release:
    def __init__(self, b: Builder, panel: Panel, spec: ReleaseSpec) -> None:
        self.b, self.panel = b, panel
        self.source = b.source(spec, panel.source)
        self.switches = [b.parts.one(f"schakelaar {n}", panel.post).part for n in spec.switches]
        self.sections = [b.parts.one(f"rail {name}").part for name in spec.sections]
        self.white = [entrance_named(panel, name) for name in spec.white]
        self.holds = {points.machine_named(panel, name): lie for name, lie in spec.holds.items()}
        self.local = [points.machine_named(panel, name) for name in spec.local]
        if self.local and not spec.shunter:
            raise WordingError(
                "'local' points need a 'shunter': the post that works them",
                "bij 'local' hoort een 'shunter': de post die deze wissels bedient",
            )
        self.keys: dict[Machine, Part] = {
            machine: declare_key(b, b.parts.post(spec.shunter), machine.ends[0], self.source)
            for machine in self.local
        }

    @property
    def taken(self) -> Expr:
        return any_of(switch.var.is_("reversed") for switch in self.switches)

    @property
    def given(self) -> Expr:
        """The condition that it has been taken, and the points that fence it in lie right."""
        return both(self.taken, all_of(m.lying(lie) for m, lie in self.holds.items()))

    def _bars(self, route: Route) -> bool:
        return (
            route.entrance in self.white
            or any(section in self.sections for section in (*route.sections, *route.crossed))
            or any(self._takes(machine, lie) for machine, lie in route.lies.items())
        )

    def _takes(self, machine: Machine, lie: str) -> bool:
        return machine in self.local or self.holds.get(machine, lie) != lie

    def wire(self) -> None:
        barred = [route for route in self.panel.routes if self._bars(route)]
        actions = [route.action for route in barred]
        actions += [action for e in self.white for action in e.actions if action.outward]
        for machine in (*self.holds, *self.local):
            actions += [a for a, lie in points.turns_of(machine.key) if self._takes(machine, lie)]
        for switch in self.switches:
            why, lock = _RELEASED.fill(switch=switch.name), f"{switch.full_name}: bars its area"
            for action in actions:
                action.require(Term(switch.var.is_("normal"), (switch.id,), why, self.source, lock))
            self._wire_taking(switch, leaving_rest(switch)[0], barred)
            for key in self.keys.values():
                reaching_rest(switch)[0].require(self._need(switch, key, "normal"))
        for machine, key in self.keys.items():
            points.wire_key(self.panel, key, machine)
            for turn in leaving_rest(key):
                turn.require(self._need(key, machine.ends[0], "local"))

    def _need(self, control: Part, part: Part, word: str) -> Term:
        return locking.term(self.b, control, Condition.of(Ref(part), word), self.source)

    def _wire_taking(self, switch: Part, action: Action, barred: list[Route]) -> None:
        for entrance in dict.fromkeys(route.entrance for route in barred):
            own = [route for route in barred if route.entrance is entrance]
            across = (mine for r in own for s in self.sections for mine in r.crossed.get(s, ()))
            sections = dict.fromkeys([*self.sections, *across])
            locks = (locked_by(s, (r for r in own if s in r.sections)) for s in sections)
            clear = all_of(map(negate, (entrance.holding(own), *locks)))
            why = _ROUTE.fill(signal=entrance.signal.name)
            lock = f"{switch.full_name}: route {entrance.label} is free"
            action.require(Term(clear, entrance.ids, why, self.source, lock))
        for machine, lie in self.holds.items():
            points.call(self.panel, action, machine, lie)
            action.require(points.key_allows(machine, lie))
        for machine in self.local:
            action.require(self._need(switch, machine.key, "normal"))
        action.effects += [entrance.var.becomes("normal") for entrance in self.white]
