"""Points, grendels, insulated rails, crossings and bridges on the diagram."""

from stations.drawing import details, svg
from stations.drawing.ground import Ground, along, length_of, middle
from stations.drawing.moves import LOOK
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Svg
from stations.interlocking.parts import Part
from stations.interlocking.schema.base import Point
from stations.interlocking.schema.layout import GateSpec, GrendelSpec, PointsSpec, RailSpec

_BLADE = 26
_GATE_STATES = ("open", "closing", "closed", "opening")


def draw_points(pen: Pen, ground: Ground, part: Part, spec: PointsSpec) -> Svg:
    place = ground.layout.nodes.get(spec.at) or spec.position
    if not place:
        return svg.NOTHING
    if spec.legs and spec.at:
        plus, minus = (_blade(ground, leg, spec.at) for leg in spec.legs)
        shapes = [
            *(svg.polyline("gap", blade) for blade in (plus, minus)),
            *(svg.polyline("idle", blade) for blade in (plus, minus)),
            svg.polyline("tongue plus", plus),
            svg.polyline("tongue minus", minus),
            svg.circle("toe", *place, 2.5),
        ]
    else:
        ground.take(Box.around(place[0], place[1] - 5, 14, 12))
        shapes = [svg.at(*place, svg.path("derailer", "M-7 0 5-9V0z"))]
    label = ground.beside(place, svg.text_width(part.label, 13) + 12, 14)
    x, y = label.centre
    right = label.x + label.width - 4
    return pen.part(
        part,
        *shapes,
        svg.group("tag", svg.rect("pinned", label, 2), svg.text("name", x - 4, y, part.label, 13)),
        svg.text("name if if-plus", right - 1, y, "+", 12),
        svg.text("name if if-minus", right - 1, y, "−", 12),
        grips={LOOK: Box.spanning([*label.corners, *Box.around(*place, 20, 14).corners])},
    )


def _blade(ground: Ground, piece: str, node: str) -> list[Point]:
    line = ground.lines[piece]
    if ground.layout.pieces[piece].start != node:
        line = line[::-1]
    reach = min(_BLADE, length_of(line) / 3)
    return [along(line, reach * step / 3) for step in range(4)]


def draw_bolt(pen: Pen, ground: Ground, part: Part, spec: GrendelSpec) -> Svg:
    """A padlock, shut or open."""
    place = spec.position or ground.layout.nodes.get(spec.at)
    if not place:
        return svg.NOTHING
    box = ground.beside(place, 16, 18)
    shackle = svg.group("shackle", svg.path("", "M-3.5 0v-4a3.5 3.5 0 0 1 7 0v2"))
    lock = svg.at(*box.centre, shackle, svg.rect("padlock", Box(-5.5, -1, 11, 8), 1.5))
    return pen.part(part, lock, grips={LOOK: box.grown(2)})


def draw_rail(pen: Pen, ground: Ground, part: Part, spec: RailSpec) -> Svg:
    """An insulated rail is a second line beside the track; a station track is only its name."""
    lines = [ground.lines[piece] for piece in spec.pieces]
    if part.kind == "rail":
        bands = (svg.polyline("insulated", line) for line in lines)
        box = Box.around(*middle(max(lines, key=length_of)), 22, 14)
        return pen.part(part, *bands, grips={LOOK: box})
    place = spec.position or middle(max(lines, key=length_of))
    box = ground.take(Box.around(*place, svg.text_width(part.label, 13) + 14, 17))
    name = svg.text("name", *place, part.label, 13)
    return pen.part(part, svg.rect("track-name", box, 8), name, grips={LOOK: box.grown(3)})


def draw_lamp(pen: Pen, ground: Ground, part: Part, place: Point) -> Svg:
    (x, y), name = place, part.spec.plate or part.label
    box = ground.take(Box.around(x, y + 8, max(svg.text_width(name, 11), 26), 40))
    lamp = svg.at(x, y, details.bulb(part, 5))
    return pen.part(part, lamp, svg.text("remark", x, y + 20, name, 12), grips={LOOK: box})


def gate_box(ground: Ground, spec: GateSpec) -> Box:
    if spec.pieces:
        return Box.spanning(point for piece in spec.pieces for point in ground.lines[piece])
    return Box.around(*(spec.position or (0, 0)), 0, 0)


def draw_crossing(pen: Pen, ground: Ground, part: Part, spec: GateSpec) -> Svg:
    over = gate_box(ground, spec)
    x, y = over.centre
    road = ground.take(Box.around(x, y, 22, over.height + 70))
    booms = (
        svg.at(x - side * 16, y - side * (over.height / 2 + 14), _boom(), turn=90 - 90 * side)
        for side in (1, -1)
    )
    ground.take(Box.around(x, y, 40, over.height + 36))
    words = ground.take(Box.around(x, road.y + road.height + 8, 60, 12))
    return pen.part(
        part,
        svg.rect("road", road),
        svg.polyline("road-line", [(x, road.y), (x, road.y + road.height)]),
        *booms,
        pen.caption(*words.centre, _GATE_STATES),
        grips={LOOK: Box.around(x, y, 40, road.height)},
    )


def _boom() -> Svg:
    boom = svg.group("boom", svg.path("pole", "M-4 0H30"), svg.path("bands", "M-4 0H30"))
    return svg.join([boom, svg.circle("toe", 0, 0, 3)])


def draw_bridge(pen: Pen, ground: Ground, part: Part, spec: GateSpec) -> Svg:
    """Seen from above. While it is off its bearings the water shows, and a ship goes through."""
    over = gate_box(ground, spec)
    x, y = over.centre
    deck = Box.around(0, 0, max(over.width, 30), over.height + 18)
    water = Box.around(0, 0, deck.width, deck.height + 76)
    ground.take(Box.around(x, y, water.width, water.height))
    words = ground.take(Box.around(x, y + water.height / 2 + 8, 60, 12))
    rails = (
        svg.polyline("line", [(px - x, py - y) for px, py in ground.lines[piece]])
        for piece in spec.pieces
    )
    hull = svg.path("hull", "M0-15q6 6 6 13V12q-6 4-12 0V-2q0-7 6-13z")
    ship = svg.group("ship", hull, svg.rect("cabin", Box(-3, 3, 6, 6), 1))
    return pen.part(
        part,
        svg.at(
            x,
            y,
            svg.rect("water", water),
            svg.at(-deck.width / 4 if deck.width > 70 else 0, 0, ship),
            svg.group("deck", svg.rect("girders", deck), *rails),
        ),
        pen.caption(*words.centre, _GATE_STATES),
        grips={LOOK: Box.around(x, y, water.width, water.height)},
    )
