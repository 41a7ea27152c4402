"""Builds the track graph from the layout and the parts that stand beside it."""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, fold, spec_of
from stations.interlocking.schema.base import Direction
from stations.interlocking.schema.layout import GateSpec, PointsSpec, RailSpec, SignalSpec
from stations.interlocking.track.graph import MINUS, STANDING_ENTRY_METRES, Lane, Mast, Piece, Track

RUNNING_ENTRY_METRES = 1500.0
EXIT_METRES = 5000.0


def survey(b: Builder) -> Track:
    surveyor = _Surveyor(b)
    for stage in (surveyor.pieces, surveyor.joints, surveyor.lineside, surveyor.reach):
        stage()
        b.stop_on_problems()
    return surveyor.track


class _Surveyor:
    def __init__(self, b: Builder) -> None:
        self.b = b
        self.layout = b.spec.layout
        self.track = Track()
        self.arriving: dict[tuple[str, Direction], list[Lane]] = defaultdict(list)
        self.leaving: dict[tuple[str, Direction], list[Lane]] = defaultdict(list)

    def _node(self, name: str) -> str:
        if name not in self.layout.nodes:
            raise unknown("node", name, self.layout.nodes)
        return name

    def _piece(self, name: str) -> Piece:
        if name not in self.track.pieces:
            raise unknown("piece", name, self.track.pieces)
        return self.track.pieces[name]

    def _add(self, lane: Lane, origin: str) -> Lane:
        self.track.lanes[lane.id] = lane
        self.arriving[lane.node, lane.direction].append(lane)
        self.leaving[origin, lane.direction].append(lane)
        return lane

    def pieces(self) -> None:
        for name, spec in self.layout.pieces.items():
            with self.b.at("layout", "pieces", name):
                speed = (spec.speed or self.layout.speed) / 3.6
                place = f"track {spec.track}" if spec.track else ""
                start, end = self._node(spec.start), self._node(spec.end)
                piece = self.track.pieces[name] = Piece(name, start, end, spec.length, speed, place)
                right, left = (
                    self._add(
                        Lane(f"{name}:{d}", piece, d, spec.length, speed, to, track=place), at
                    )
                    for d, at, to in ((Direction.RIGHT, start, end), (Direction.LEFT, end, start))
                )
                right.reverse, left.reverse = left, right
        self.b.stop_on_problems()
        for name, spec in self.layout.pieces.items():
            with self.b.at("layout", "pieces", name):
                for other in map(self._piece, spec.crosses):
                    self.track.pieces[name].crosses.append(other)
                    other.crosses.append(self.track.pieces[name])
        for code, boundary in self.layout.boundaries.items():
            with self.b.at("layout", "boundaries", code):
                self.track.aliases |= dict.fromkeys(map(fold, boundary.aliases), code)
                for node in boundary.nodes:
                    self._boundary(code, self._node(node), running=boundary.running)
        tracks = (piece.track for piece in self.track.pieces.values() if piece.track)
        self.track.places = [*self.layout.boundaries, *dict.fromkeys(tracks)]

    def _boundary(self, code: str, node: str, *, running: bool) -> None:
        inner = [lane for d in Direction for lane in self.leaving[node, d]]
        if len(inner) != 1:
            raise WordingError(
                f"boundary node '{node}' must be the end of exactly one piece",
                f"grensknooppunt '{node}' moet het eind van precies één spoorstuk zijn",
            )
        inward, speed = inner[0].direction, inner[0].speed
        length = RUNNING_ENTRY_METRES if running else STANDING_ENTRY_METRES
        entry = self._add(Lane(f"{node}:in", None, inward, length, speed, node), "")
        self.track.entries.setdefault(code, []).append(entry)
        self._add(Lane(f"{node}:out", None, inward.opposite, EXIT_METRES, speed, ""), node)
        self.track.lanes[f"{node}:out"].boundary = code

    def joints(self) -> None:
        points: dict[str, Part] = {}
        for part in self.b.parts.of_kind(PartKind.WISSEL, ""):
            with self.b.at(*part.where):
                if node := spec_of(part, PointsSpec).at:
                    if part.is_derailer and node in points:
                        raise WordingError(
                            f"{points[node].name} is at '{node}': a derailer needs its own node",
                            f"op '{node}' ligt {points[node].name}: een ontspoorblok vraagt een "
                            "eigen knooppunt",
                        )
                    points[self._node(node)] = part
        for node in self.layout.nodes:
            with self.b.at(*(points[node].where if node in points else ("layout", "nodes", node))):
                for direction in Direction:
                    self._join(node, direction, points.get(node))

    def _join(self, node: str, direction: Direction, points: Part | None) -> None:
        arriving, leaving = self.arriving[node, direction], self.leaving[node, direction]
        if points is None:
            if len(arriving) > 1 or len(leaving) > 1:
                raise WordingError(
                    f"two pieces meet node '{node}' from one side: put a wissel there, "
                    "or check that every piece runs from left to right",
                    f"twee spoorstukken komen van één kant bij knooppunt '{node}': leg daar een "
                    "wissel, of kijk na of elk stuk van links naar rechts loopt",
                )
        elif points.is_derailer:
            if not all(len(side) == 1 and side[0].piece for side in (arriving, leaving)):
                raise WordingError(
                    f"a derailer needs one piece on each side of '{node}'",
                    f"een ontspoorblok vraagt één spoorstuk aan elke kant van '{node}'",
                )
        else:
            branches = leaving if len(leaving) == 2 else arriving
            names = [lane.piece.id if lane.piece else "" for lane in branches]
            legs = spec_of(points, PointsSpec).legs or ()
            if len(arriving) + len(leaving) != 3 or sorted(legs) != sorted(names):
                raise WordingError(
                    f"{points.name} needs one piece on one side of '{node}' and two on the other, "
                    f"which 'legs' lists with + first (found {', '.join(names)})",
                    f"{points.name} vraagt één spoorstuk aan de ene kant van '{node}' en twee aan "
                    f"de andere, in 'legs' met + voorop (gevonden: {', '.join(names)})",
                )
            branches[:] = [branches[names.index(leg)] for leg in legs]
        for index, lane in enumerate(arriving):
            lane.next, lane.points = leaving[:], points
            if points and points.is_derailer:
                lane.leg = MINUS
            elif len(arriving) == 2:
                lane.leg = index

    def lineside(self) -> None:
        for part in self.b.parts:
            with self.b.at(*part.where):
                if isinstance(part.spec, RailSpec | GateSpec):
                    for piece in map(self._piece, part.spec.pieces):
                        (piece.rails if isinstance(part.spec, RailSpec) else piece.gates).append(
                            part
                        )
                elif isinstance(part.spec, SignalSpec) and "treadle" in part.extra:
                    self._main_signal(part, part.spec)
        for part in self.b.parts.of_kind(PartKind.SEIN, ""):
            with self.b.at(*part.where):
                self._distant(part, spec_of(part, SignalSpec))

    def _facing(self, node: str, direction: Direction) -> list[Lane]:
        if not (lanes := self.arriving[self._node(node), direction]):
            raise WordingError(
                f"no train can reach node '{node}' running {direction}",
                f"geen trein kan knooppunt '{node}' in de richting '{direction}' bereiken",
            )
        return lanes

    def _main_signal(self, part: Part, spec: SignalSpec) -> None:
        key = f"{spec.at}:{spec.facing}"
        mast = self.track.masts.setdefault(key, Mast(key, spec.at, spec.facing))
        mast.arms.append(part)
        mast.shunting = all(spec_of(arm, SignalSpec).shunting for arm in mast.arms)
        self.track.mast_of[part.id] = mast
        for lane in self._facing(spec.at, spec.facing):
            lane.stands = mast
        for node in spec.waits_at or (spec.at,):
            for lane in self._facing(node, spec.facing):
                lane.mast = mast

    def _distant(self, part: Part, spec: SignalSpec) -> None:
        if spec.type != "distant" or not spec.at:
            return
        if not spec.announces:
            raise WordingError(
                "a distant needs 'announces', the main signal that it warns of",
                "bij een voorsein hoort 'announces': het hoofdsein dat het aankondigt",
            )
        main = self.b.parts.one(spec.announces).part
        if main.id not in self.track.mast_of:
            raise WordingError(
                f"{main.name} is not a main signal that stands 'at' a node",
                f"{main.name} is geen hoofdsein dat met 'at' op een knooppunt staat",
            )
        self.track.mast_of[main.id].distants.append(part)
        for lane in self._facing(spec.at, spec.facing):
            lane.distants.append((part, self.track.mast_of[main.id]))

    def reach(self) -> None:
        lanes = self.track.lanes.values()
        with self.b.at("layout", "pieces"):
            try:
                order = list(TopologicalSorter({lane: lane.next for lane in lanes}).static_order())
            except CycleError as error:
                names = ", ".join(lane.id.split(":")[0] for lane in error.args[1])
                raise WordingError(
                    f"these pieces form a loop: {names}",
                    f"deze spoorstukken vormen een lus: {names}",
                ) from error
            for lane in order:
                own = frozenset({lane.track, lane.boundary} - {""})
                lane.reaches = own.union(*(following.reaches for following in lane.next))
                beyond = any(lane.track in following.reaches for following in lane.next)
                lane.ends_track = bool(lane.track) and not beyond
