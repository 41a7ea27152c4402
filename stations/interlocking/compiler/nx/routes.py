"""Derives routes and approach sections from the track graph."""

from collections.abc import Iterator, Mapping
from itertools import islice, pairwise, takewhile

from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import TRUE, Expr, all_of, both, either, negate
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, spec_of
from stations.interlocking.schema.layout import GrendelSpec
from stations.interlocking.schema.nx import ExitSpec
from stations.interlocking.track.graph import Lane, Piece, Track
from stations.interlocking.track.places import find_place
from stations.interlocking.track.routes import Entrance, Machine, Panel, Route, empty

LIES = ("+", "-")
MAX_WAYS = 500
MAX_LANES = 200

Way = tuple[Lane, ...]


def _circuits(piece: Piece) -> list[Part]:
    return [rail for rail in piece.rails if rail.kind is PartKind.RAIL and not rail.spec.hidden]


def section_of(piece: Piece) -> Part:
    rails = _circuits(piece)
    if len(rails) != 1:
        raise WordingError(
            f"on an NX panel each piece lies in exactly one 'rail'; "
            f"'{piece.id}' is in {len(rails)}",
            f"bij NX ligt elk spoorstuk in precies één 'rail'; '{piece.id}' ligt in {len(rails)}",
        )
    return rails[0]


def _lies(way: Way) -> Iterator[tuple[Part, str]]:
    for lane, following in pairwise(way):
        if lane.points:
            yield lane.points, LIES[lane.next.index(following) if lane.leg is None else lane.leg]


def _needing_a_lock(way: Way) -> Iterator[Piece]:
    """The pieces with a gate, a diamond or a derailer, which stay locked under a train."""
    for lane in way:
        ends = (lane.points, lane.reverse.points if lane.reverse else None)
        derails = any(end and end.is_derailer for end in ends)
        if lane.piece and (lane.piece.gates or lane.piece.crosses or derails):
            yield lane.piece


def _crossed(way: Way, own: tuple[Part, ...]) -> dict[Part, list[Part]]:
    found: dict[Part, list[Part]] = {}
    for piece in (lane.piece for lane in way if lane.piece):
        for section in (rail for other in piece.crosses for rail in _circuits(other)):
            if section not in own:
                found.setdefault(section, []).append(section_of(piece))
    return found


class RouteFinder:
    """`exits` are the exit buttons: by node at the end of the track, and by mast elsewhere."""

    def __init__(self, b: Builder, track: Track, panel: Panel, exits: Mapping[str, Part]) -> None:
        self.track, self.exits = track, exits
        self.machines = {end: m for m in panel.machines.values() for end in m.ends}
        self.entrances = {entrance.mast: entrance for entrance in panel.entrances.values()}
        self.bolts = {spec_of(p, GrendelSpec).at: p for p in b.parts.of_kind(PartKind.GRENDEL, "")}
        self.through = {
            direction: {find_place(f"track {label}", track) for label in labels}
            for direction, labels in panel.spec.through.items()
        }

    def routes_from(self, entrance: Entrance) -> list[Route]:
        """One route to each exit in reach, over the fewest turnouts; the straightest first."""
        rear = rear_of(entrance, self.track)
        if rear.points:
            raise WordingError(
                f"{entrance.signal.name} needs a node of its own, clear of points",
                f"{entrance.signal.name} moet op een eigen knooppunt staan, zonder wissel",
            )
        ways = list(islice(self._ways(rear.next), MAX_WAYS + 1))
        if len(ways) > MAX_WAYS:
            raise WordingError(
                f"more than {MAX_WAYS} ways lead on from {entrance.signal.name}",
                f"vanaf {entrance.signal.name} lopen meer dan {MAX_WAYS} wegen",
            )
        best: dict[Part, Route] = {}
        for route in sorted(filter(None, (self._route(entrance, w) for w in ways)), key=_rank):
            best.setdefault(route.exit, route)
        if not best:
            raise WordingError(
                f"no route leads from {entrance.signal.name} to a signal or an exit",
                f"geen rijweg leidt van {entrance.signal.name} naar een sein of eindknop",
            )
        return list(best.values())

    def _ways(self, first: list[Lane]) -> Iterator[Way]:
        stack: list[Way] = [(lane,) for lane in first if lane.piece]
        while stack:
            way = stack.pop()
            following = [lane for lane in way[-1].next if lane.piece]
            if way[-1].stands or not following:
                yield way
            elif len(way) < MAX_LANES:
                stack += [(*way, lane) for lane in following]

    def _route(self, entrance: Entrance, way: Way) -> Route | None:
        end = way[-1]
        button = self.exits.get(end.stands.id if end.stands else end.node)
        lies = self._calls(way)
        if button is None or lies is None:
            return None
        sections = tuple(dict.fromkeys(section_of(lane.piece) for lane in way if lane.piece))
        busy = {section for machine in lies for section in machine.sections}
        busy |= {section_of(piece) for piece in _needing_a_lock(way)}
        tracks = [lane.track for lane in way if lane.track]
        neighbour = next((lane.boundary for lane in end.next), "")
        allowed = self.through.get(end.direction)
        return Route(
            entrance=entrance,
            exit=button,
            lanes=way,
            sections=sections,
            berth=tuple(takewhile(lambda section: section not in busy, reversed(sections))),
            lies=lies,
            bolts=tuple(self.bolts[lane.node] for lane in way if lane.node in self.bolts),
            place=neighbour or end.track,
            onward=self.entrances.get(end.stands) if end.stands else None,
            through=bool(neighbour) or allowed is None or allowed.issuperset(tracks),
            derailers=tuple(p for p, _ in _lies(way) if p.is_derailer and p not in self.machines),
            crossed=_crossed(way, sections),
        )

    def _calls(self, way: Way) -> dict[Machine, str] | None:
        """How each point machine must lie for this way.

        None if the way leaves by hand points, or needs coupled points to lie both ways.
        """
        calls: dict[Machine, str] = {}
        for points, lie in _lies(way):
            machine = self.machines.get(points)
            if machine is None and points.is_derailer:
                continue
            if lie != (calls.setdefault(machine, lie) if machine else "+"):
                return None
        return calls


def _rank(route: Route) -> tuple[bool, int, float, str]:
    length = sum(lane.length for lane in route.lanes)
    return spec_of(route.exit, ExitSpec).last, route.turnouts, length, route.name


def rear_of(entrance: Entrance, track: Track) -> Lane:
    """The lane that leads up to its signal."""
    return next(lane for lane in track.lanes.values() if lane.stands is entrance.mast)


def approach_empty(entrance: Entrance, track: Track, metres: float) -> Expr:
    """No train is within this distance of the signal, along the way that the points lie."""
    known: dict[tuple[Lane, float], Expr] = {}

    def empty_from(lane: Lane, left: float, depth: int) -> Expr:
        if left <= 0 or lane.piece is None:
            return TRUE
        if depth > MAX_LANES:
            raise WordingError(
                f"an approach may be {MAX_LANES} pieces long at most",
                f"een 'approach' is ten hoogste {MAX_LANES} spoorstukken lang",
            )
        if (lane, left) not in known:
            further = [empty_from(back, left - lane.length, depth + 1) for back in lane.next]
            if lane.points and len(further) == 2:
                lies = (lane.points.var.is_(lie) for lie in LIES)
                further = [either(negate(lie), e) for lie, e in zip(lies, further, strict=True)]
            known[lane, left] = both(empty(_circuits(lane.piece)), all_of(further))
        return known[lane, left]

    away = rear_of(entrance, track).reverse
    return empty_from(away, metres, 0) if away else TRUE
