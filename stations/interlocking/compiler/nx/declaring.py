"""Makes a panel's parts and variables from its tables."""

from stations.interlocking.apparatus.frame import declare_handle
from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.nx.routes import RouteFinder, section_of
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import any_of, either, negate
from stations.interlocking.model import Source
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, fold, spec_of
from stations.interlocking.schema.apparatus import KnobSpec, PartSpec
from stations.interlocking.schema.layout import PointsSpec, SignalSpec
from stations.interlocking.schema.nx import EntranceSpec, ExitSpec, MachineSpec
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Track
from stations.interlocking.track.routes import (
    Entrance,
    Machine,
    Panel,
    any_held,
    locked_by,
    unlocked,
)
from stations.interlocking.vocabulary import name_text

# `chosen`: the points are on their way. `set`: the sections are locked. Before a crossing the
# signal then waits out the `warning` to the road, until it is `due` to clear.
STAGES = ("none", "chosen", "set", "warning", "due")

_KEY = Text("Sleutel van {points}: links +, rechts -", "Key of {points}: left +, right -")
_DERAILER_KEY = Text(
    "Sleutel van {points}: links op het spoor, rechts eraf",
    "Key of {points}: left on the rail, right off it",
)
_ENTRANCE = Text("Begin van een rijweg vanaf {signal}", "Starts a route from {signal}")
_EXIT = Text("Einde van een rijweg, bij {signal}", "Ends a route at {signal}")


def declare_panel(b: Builder, track: Track, panel: Panel) -> None:
    here = b.where
    for label, points in panel.spec.points.items():
        with b.at(*here, "points", label):
            panel.machines[label] = _machine(b, track, panel, label, points)
    for label, spec in panel.spec.entrances.items():
        with b.at(*here, "entrances", label):
            panel.entrances[label] = _entrance(b, track, panel, label, spec)
    b.stop_on_problems()
    exits = _exits(b, track, panel)
    finder = RouteFinder(b, track, panel, exits)
    for entrance in panel.entrances.values():
        with b.at(*entrance.where):
            entrance.routes = finder.routes_from(entrance)
    b.stop_on_problems()
    _add_exits(b, panel, list(exits.values()))
    _declare_locks(b, panel)
    for entrance in panel.entrances.values():
        _declare_holder(b, entrance)
    for section, routes in panel.users.items():
        section.states["locked"] = either(negate(unlocked([section])), any_held(routes))


def declare_key(b: Builder, post: str, points: Part, source: Source) -> Part:
    purpose = (_DERAILER_KEY if points.is_derailer else _KEY).fill(points=name_text(points))
    spec = KnobSpec.model_validate(
        {"L": {}, "R": {}, "purpose": purpose, "aliases": points.spec.aliases}
    )
    key = Part(post, PartKind.KNOP, points.label, spec, source, b.where, post)
    declare_handle(b, key)
    b.parts.add(key)
    return key


def _machine(b: Builder, track: Track, panel: Panel, label: str, spec: MachineSpec) -> Machine:
    ends = [b.parts.one(f"wissel {name}").part for name in (label, *spec.together)]
    sections: list[Part] = []
    for end in ends:
        points = spec_of(end, PointsSpec)
        if points.thrown or not (points.seconds and points.at) or "call" in end.extra:
            raise WordingError(
                f"{end.name} needs 'at' and 'seconds', no 'thrown', and one entry under 'points'",
                f"bij {end.name} horen 'at', 'seconds' en één regel onder 'points', geen 'thrown'",
            )
        around = (p for p in track.pieces.values() if points.at in (p.start, p.end))
        sections += map(section_of, around)
    call = b.var(ends[0], ("+", "-"), role="call")
    for end in ends:
        end.extra["call"] = call
    key = declare_key(b, panel.post, ends[0], b.source(spec, panel.source))
    return Machine(ends, list(dict.fromkeys(sections)), call, key)


def _entrance(b: Builder, track: Track, panel: Panel, label: str, spec: EntranceSpec) -> Entrance:
    signal = b.parts.one(f"sein {label}").part
    shape = spec_of(signal, SignalSpec)
    if shape.type != "light" or shape.shows or signal.id not in track.mast_of:
        raise WordingError(
            f"{signal.name} needs 'type: light', 'at', and no 'shows'",
            f"bij {signal.name} horen 'type: light' en 'at', en geen 'shows'",
        )
    spec = spec.model_copy(update={"purpose": spec.purpose or _ENTRANCE.fill(signal=signal.name)})
    source = b.source(spec, panel.source)
    entrance = Entrance(panel.post, PartKind.BEGINKNOP, label, spec, source, b.where, panel.post)
    entrance.signal, entrance.mast, entrance.jams = signal, track.mast_of[signal.id], True
    b.var(entrance, ("normal", "pushed", "down", "up"))
    b.parts.add(entrance)
    return entrance


def _exits(b: Builder, track: Track, panel: Panel) -> dict[str, Part]:
    """Every place where a route could end."""
    exits: dict[str, Part] = {}
    post, here = panel.post, b.where
    for mast in track.masts.values():
        signal = mast.arms[0]
        spec = ExitSpec(at=mast.node, purpose=_EXIT.fill(signal=signal.name))
        exits[mast.id] = Part(post, PartKind.EINDKNOP, signal.label, spec, panel.source, here, post)
    for label, spec in panel.spec.exits.items():
        with b.at(*here, "exits", label):
            source = b.source(spec, panel.source)
            if spec.at in exits:
                raise WordingError(
                    f"there are two exits at '{spec.at}'",
                    f"er zijn twee eindknoppen bij '{spec.at}'",
                )
            exits[spec.at] = Part(post, PartKind.EINDKNOP, label, spec, source, b.where, post)
    return exits


def _add_exits(b: Builder, panel: Panel, exits: list[Part]) -> None:
    used = {route.exit for route in panel.routes}
    for button in exits:
        with b.at(*button.where):
            if button in used:
                b.var(button, ("normal",))
                button.jams = True
                b.parts.add(button)
            elif button.label in panel.spec.exits and button.where != b.where[:2]:
                raise WordingError(
                    "no route ends here: 'at' is a boundary or a buffer stop",
                    "hier eindigt geen rijweg: 'at' is een grens of een stootjuk",
                )


def _declare_locks(b: Builder, panel: Panel) -> None:
    for route in panel.routes:
        for section in route.sections:
            panel.users.setdefault(section, []).append(route)
    for section, routes in panel.users.items():
        if "lock" in section.extra:
            raise WordingError(
                f"{section.name} lies in routes of two panels",
                f"{section.name} ligt in rijwegen van twee toestellen",
            )
        b.var(section, ("none", *(route.name for route in routes)), role="lock")


def _declare_holder(b: Builder, entrance: Entrance) -> None:
    spec = PartSpec(hidden=True, shown_as=entrance.full_name)
    holder = entrance.holder = Part(
        "", PartKind.ROUTE, entrance.label, spec, entrance.source, b.where
    )
    var = b.var(holder, ("free", *(route.name for route in entrance.routes)))
    stage = b.var(holder, STAGES, role="stage")
    sections = dict.fromkeys(section for route in entrance.routes for section in route.sections)
    behind = (locked_by(s, (r for r in entrance.routes if s in r.sections)) for s in sections)
    locked = either(negate(var.is_("free")), any_of(behind))
    holder.states = {"free": negate(locked), "locked": locked, "set": negate(stage.is_("none"))}
    for route in entrance.routes:
        for name in filter(None, (route.exit.label, route.place.removeprefix("track "))):
            word, leads = f"to-{fold(name)}", route.standing
            holder.states[word] = either(holder.states.get(word, leads), leads)
    b.parts.add(holder)
