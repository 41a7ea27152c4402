"""What an NX panel consists of."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from stations.interlocking.logic import Expr, all_of, any_of, both, negate
from stations.interlocking.model import Action, PartId, Source, Term, Var
from stations.interlocking.parts import Part
from stations.interlocking.schema.nx import NxSpec
from stations.interlocking.track.graph import Lane, Mast


@dataclass(eq=False)
class Machine:
    """Points that move as one. `call` is the lie that they were last told to take."""

    ends: list[Part]
    sections: list[Part]
    call: Var
    key: Part
    sends: dict["Machine", str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.ends[0].name

    @property
    def ids(self) -> tuple[PartId, ...]:
        return tuple(end.id for end in self.ends)

    def lying(self, lie: str) -> Expr:
        return all_of([self.call.is_(lie), *(end.var.is_(lie) for end in self.ends)])


@dataclass(eq=False)
class Entrance(Part):
    """A beginknop. `holder` is the part called `route`: its variable says which route is held."""

    signal: Part = field(init=False)
    mast: Mast = field(init=False)
    holder: Part = field(init=False)
    in_use: Term = field(init=False)
    routes: list["Route"] = field(default_factory=list)

    @property
    def stage(self) -> Var:
        return self.holder.extra["stage"]

    @property
    def ids(self) -> tuple[PartId, ...]:
        return self.id, self.holder.id, self.signal.id

    def holding(self, routes: Iterable["Route"]) -> Expr:
        return self.holder.var.is_(*(route.name for route in routes))


@dataclass(eq=False)
class Route:
    """The way from an entrance to an exit.

    `berth` is the plain track at its end, the only part where a train may already stand.
    `place` is the station track or neighbour that it leads to, and `onward` the next entrance.
    `derailers` are those on it that the panel does not work. `crossed` gives, for each section of
    another line that it crosses on a diamond, its own sections there.
    """

    entrance: Entrance
    exit: Part
    lanes: tuple[Lane, ...]
    sections: tuple[Part, ...]
    berth: tuple[Part, ...]
    lies: dict[Machine, str]
    bolts: tuple[Part, ...]
    place: str
    onward: Entrance | None
    through: bool
    derailers: tuple[Part, ...] = ()
    crossed: dict[Part, list[Part]] = field(default_factory=dict)
    action: Action = field(init=False)

    @property
    def name(self) -> str:
        # The space keeps it out of the state words that a page is sent.
        return f"{self.entrance.label} {self.exit.label}"

    @cached_property
    def held(self) -> Expr:
        return self.entrance.holding([self])

    @cached_property
    def standing(self) -> Expr:
        """The condition that it has been chosen, and neither cancelled nor used."""
        return both(self.held, negate(self.entrance.stage.is_("none")))

    @property
    def turnouts(self) -> int:
        turning = (machine for machine, lie in self.lies.items() if lie == "-")
        return sum(not all(end.is_derailer for end in machine.ends) for machine in turning)

    def conflicts(self, other: "Route") -> bool:
        return self.competes(other) or self.crosses(other) or other.crosses(self)

    def competes(self, other: "Route") -> bool:
        """Whether the two need the same section, or the same points in different ways."""
        differ = any(other.lies.get(machine, lie) != lie for machine, lie in self.lies.items())
        return self is not other and (differ or not set(self.sections).isdisjoint(other.sections))

    def crosses(self, other: "Route") -> bool:
        """Whether the other runs over a section that this one crosses on a diamond."""
        return not self.crossed.keys().isdisjoint(other.sections)


@dataclass(eq=False)
class Panel:
    post: str
    spec: NxSpec
    source: Source
    entrances: dict[str, Entrance] = field(default_factory=dict)
    machines: dict[str, Machine] = field(default_factory=dict)
    users: dict[Part, list[Route]] = field(default_factory=dict)
    """For each section, the routes over it."""

    @property
    def routes(self) -> list[Route]:
        return [route for entrance in self.entrances.values() for route in entrance.routes]


def lock_of(section: Part) -> Var:
    """Which route has locked this section."""
    return section.extra["lock"]


def locked_by(section: Part, routes: Iterable[Route]) -> Expr:
    return any_of([lock_of(section).is_(*names)] if (names := [r.name for r in routes]) else [])


def any_held(routes: Iterable[Route]) -> Expr:
    by_entrance: dict[Entrance, list[Route]] = {}
    for route in routes:
        by_entrance.setdefault(route.entrance, []).append(route)
    return any_of(entrance.holding(own) for entrance, own in by_entrance.items())


def empty(sections: Iterable[Part]) -> Expr:
    return all_of(section.var.is_("free") for section in sections)


def unlocked(sections: Iterable[Part]) -> Expr:
    return all_of(lock_of(s).is_("none") for s in sections if "lock" in s.extra)
