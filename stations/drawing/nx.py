"""The green NX panel: the track in white with its lamps and buttons, over a row of keys."""

from collections.abc import Iterator, Sequence

from stations.drawing import details, fittings, lineside, nx_controls, svg
from stations.drawing.ground import Ground, along, length_of, middle
from stations.drawing.moves import LOOK
from stations.drawing.nx_controls import LETTERING
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import Mount, PartKind
from stations.interlocking.parts import Part, spec_of
from stations.interlocking.schema.base import Direction, Point
from stations.interlocking.schema.layout import GateSpec, GrendelSpec, PointsSpec, RailSpec
from stations.interlocking.schema.nx import ExitSpec
from stations.interlocking.track.routes import Entrance

# Buttons need more room between the tracks than signals do.
_STRETCH = 1.15
_MARGIN = 26
_EXIT_IN_REAR = 31
_BLADE = 42
# The panel grows this much wider rather than take a second row of keys.
_WIDER = 1.1


class _Plan:
    """The layout, as the panel draws it."""

    def __init__(self, pen: Pen) -> None:
        self.layout = layout = pen.station.spec.layout
        self.nodes = {name: _stretched(point) for name, point in layout.nodes.items()}
        self.lines = {
            name: [self.nodes[piece.start], *map(_stretched, piece.bends), self.nodes[piece.end]]
            for name, piece in layout.pieces.items()
        }
        corners = [point for line in self.lines.values() for point in line] or [(0, 0)]
        self.box = Box.spanning(corners).grown(_MARGIN)
        self.ground = Ground(layout, self.lines)

    def leaving(self, piece: str, node: str) -> list[Point]:
        line = self.lines[piece]
        return line if self.layout.pieces[piece].start == node else line[::-1]

    def legend(self, style: str, place: Point, words: str) -> Svg:
        """Write these words as near to a place as lines, buttons and other words allow."""
        box = self.ground.beside(place, svg.text_width(words, LETTERING) + 4, LETTERING)
        return svg.text(style, *box.centre, words, LETTERING)

    def way_out(self, node: str) -> int:
        """1 if the track ends here for trains that run to the right, else -1."""
        return 1 if any(piece.end == node for piece in self.layout.pieces.values()) else -1


def _stretched(point: Point) -> Point:
    return point[0], point[1] * _STRETCH


def draw_panel(pen: Pen, post: str) -> Figure:
    plan, parts = _Plan(pen), pen.visible(post)
    keys = [part for part in parts if nx_controls.is_key(pen, part)]
    others = [p for p in parts if p not in keys and p.kind.traits.mount is not Mount.NX_TRACK]
    shelves = [nx_controls.key_row(pen, keys)] if keys else []
    shelves += [_enlarged(fittings.board(pen, others))] if others else []
    in_one_row = sum(shelf.width + 4 for shelf in shelves) + 4
    width = max([plan.box.width, *(shelf.width + 12 for shelf in shelves)])
    if in_one_row < _WIDER * width:
        width = max(width, in_one_row)
    desk, height = _desk(shelves, width, plan.box.height)
    face = Box(0, 0, width, height)
    # The buttons cannot move, so they take their places before anything is lettered.
    buttons = list(_buttons(pen, plan, parts))
    track = svg.at(width / 2 - plan.box.centre[0], -plan.box.y, *_track(pen, plan), *buttons)
    drawn = svg.group("nx", svg.rect("face", face, 6), details.screws(face, 9), track, desk)
    return Figure(width, height, drawn, LETTERING)


def _enlarged(figure: Figure) -> Figure:
    """With letters as large as those on the panel."""
    by = round(LETTERING / figure.lettering + 0.005, 2)
    return Figure(figure.width * by, figure.height * by, svg.scaled(by, by, figure.svg))


def _desk(shelves: Sequence[Figure], width: float, top: float) -> tuple[Svg, float]:
    """Side by side below the track if they fit, and else one below the other."""
    drawn, x, floor = [], 4.0, top
    for shelf in shelves:
        if x + shelf.width > width:
            x, top = 4.0, floor
        drawn.append(svg.at(x, top, shelf.svg))
        x, floor = x + shelf.width + 4, max(floor, top + shelf.height + 6)
    return svg.join(drawn), floor


def _track(pen: Pen, plan: _Plan) -> Iterator[Svg]:
    outdoors = pen.visible("")
    for part in outdoors:
        if isinstance(part.spec, GateSpec) and part.spec.pieces:
            yield _crossing(pen, plan, part, part.spec)
    lines = (svg.polyline("way", line) for line in plan.lines.values())
    yield svg.element("g", "", *lines, aria_hidden="true")
    for part in outdoors:
        if part.kind is PartKind.RAIL and spec_of(part, RailSpec).pieces:
            yield _section(pen, plan, part)
    for part in outdoors:
        if isinstance(part.spec, PointsSpec) and part.is_derailer and part.spec.at:
            yield _derailer(pen, plan, part, part.spec.at)
        elif isinstance(part.spec, PointsSpec) and "call" in part.extra:
            yield _points(pen, plan, part, part.spec)
        elif isinstance(part.spec, GrendelSpec) and part.spec.at in plan.nodes:
            yield _bolt(pen, plan, part, part.spec)
    yield svg.element("g", "", *_track_names(plan), aria_hidden="true")


def _crossing(pen: Pen, plan: _Plan, part: Part, spec: GateSpec) -> Svg:
    over = Box.spanning(point for piece in spec.pieces for point in plan.lines[piece])
    x, foot = over.centre[0], over.y + over.height
    road = Box.around(*over.centre, 12, over.height + 28)
    states = ("closing", "closed", "opening")
    plan.ground.take(road)
    plan.ground.letter(Box.around(x, foot + 24, svg.text_width(part.label, LETTERING), LETTERING))
    words = plan.ground.beside((x, foot + 28), pen.caption_width(states, LETTERING), LETTERING)
    return pen.part(
        part,
        svg.rect("street", road),
        svg.text("legend", x, foot + 24, part.label, LETTERING),
        pen.caption(*words.centre, states, size=LETTERING),
        grips={LOOK: Box.around(x, foot + 27, 36, 30)},
    )


def _section(pen: Pen, plan: _Plan, part: Part) -> Svg:
    lines = [plan.lines[piece] for piece in spec_of(part, RailSpec).pieces]
    level = [line for line in lines if line[0][1] == line[-1][1]] or lines
    x, y = middle(max(level, key=length_of))
    return pen.part(
        part,
        *(svg.polyline("held if if-locked", line) for line in lines),
        *(svg.polyline("train-on-ground if if-occupied", line) for line in lines),
        *(svg.polyline("train-on if if-occupied", line) for line in lines),
        grips={LOOK: Box.around(x, y, 18, 14)},
    )


def _points(pen: Pen, plan: _Plan, part: Part, spec: PointsSpec) -> Svg:
    """Draw a set of points.

    The leg that is not set is broken off. The lamp is red when they are locked.
    """
    (x, y), legs = plan.nodes[spec.at], [plan.leaving(leg, spec.at) for leg in spec.legs or ()]
    gaps = (
        svg.polyline(f"gap if {style}", [along(leg, 8), along(leg, _BLADE)])
        for leg, style in zip(legs, ("if-minus", "if-plus"), strict=True)
    )
    named = part.extra["call"].part == part.id
    return pen.part(
        part,
        *gaps,
        svg.circle("tell", x, y, 5),
        svg.path("bar if if-locked", f"M{x - 3:.1f} {y:.1f}h6"),
        plan.legend("legend", (x, y), part.label) if named else svg.NOTHING,
        grips={LOOK: Box.around(x, y, 16, 26)},
    )


def _derailer(pen: Pen, plan: _Plan, part: Part, node: str) -> Svg:
    x, y = plan.nodes[node]
    return pen.part(
        part,
        lineside.derailer((x, y), plan.lines, plan.layout, node),
        plan.legend("legend", (x, y), part.label),
        grips={LOOK: Box.around(x, y, 18, 40)},
    )


def _bolt(pen: Pen, plan: _Plan, part: Part, spec: GrendelSpec) -> Svg:
    width = svg.text_width(part.label, LETTERING) + 8
    box = plan.ground.beside(plan.nodes[spec.at], width, LETTERING + 2)
    return pen.part(
        part,
        svg.rect("loose if if-local", box, 3),
        svg.text("legend", *box.centre, part.label, LETTERING),
        grips={LOOK: box},
    )


def _track_names(plan: _Plan) -> Iterator[Svg]:
    tracks: dict[str, list[Point]] = {}
    for name, piece in plan.layout.pieces.items():
        if piece.track:
            tracks.setdefault(piece.track, []).extend(plan.lines[name])
    for label, points in tracks.items():
        yield plan.legend("track-number", Box.spanning(points).centre, label)


def _buttons(pen: Pen, plan: _Plan, parts: Sequence[Part]) -> Iterator[Svg]:
    """Draw the buttons from left to right, the order in which the keyboard visits them."""
    facing = {mast.arms[0].label: mast.direction for mast in pen.station.track.masts.values()}
    placed: list[tuple[Point, Svg]] = []
    for part in parts:
        if isinstance(part, Entrance):
            place = plan.nodes[part.mast.node]
            plan.ground.letter(Box.around(*place, 44, 30))
            plan.ground.letter(nx_controls.name_box(place, part.label))
            placed.append((place, nx_controls.entrance(pen, part, _sign(part.mast.direction))))
        elif isinstance(part.spec, ExitSpec):
            x, y = plan.nodes[part.spec.at]
            named = part.label in pen.station.spec.nx[part.post].exits
            way = plan.way_out(part.spec.at) if named else _sign(facing[part.label])
            place = (x if named else x - way * _EXIT_IN_REAR, y)
            plan.ground.letter(Box.around(*place, 20, 20))
            if named:
                plan.ground.letter(nx_controls.name_box(place, part.label, -way))
            placed.append((place, nx_controls.exit_button(pen, part, way, named=named)))
    for place, drawn in sorted(placed, key=lambda each: each[0]):
        yield svg.at(*place, drawn)


def _sign(direction: Direction) -> int:
    return 1 if direction is Direction.RIGHT else -1
