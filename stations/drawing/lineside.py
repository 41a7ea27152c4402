"""Points, grendels, insulated rails, crossings and bridges on the diagram."""

import math
from collections.abc import Iterable, Mapping

from stations.drawing import details, svg
from stations.drawing.ground import LETTERING, Ground, along, length_of, middle
from stations.drawing.moves import LOOK
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Svg
from stations.interlocking.parts import Part
from stations.interlocking.schema.base import Point
from stations.interlocking.schema.layout import (
    GateSpec,
    GrendelSpec,
    LayoutSpec,
    PointsSpec,
    RailSpec,
    SignalSpec,
)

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
        ground.take(Box.around(place[0], place[1] - 6, 18, 28))
        shapes = [derailer(place, ground.lines, ground.layout, spec.at)]
    # Where each post numbers its own points, the place on the diagram says whose they are.
    name = part.label.removeprefix(f"{part.worked_by}.")
    label = ground.beside(place, svg.text_width(name, LETTERING) + 16, LETTERING)
    x, y = label.centre
    right = label.x + label.width - 6
    return pen.part(
        part,
        *shapes,
        svg.group("tag", svg.rect("pinned", label, 2), svg.text("name", x - 6, y, name, LETTERING)),
        svg.text("name if if-plus", right - 1, y, "+", LETTERING),
        svg.text("name if if-minus", right - 1, y, "−", LETTERING),
        grips={LOOK: Box.spanning([*label.corners, *Box.around(*place, 20, 14).corners])},
    )


def derailer(place: Point, lines: Mapping[str, list[Point]], layout: LayoutSpec, node: str) -> Svg:
    """A wedge that lies across the line, or hollow beside it when it is off the rail."""
    beyond = (lines[name][1] for name, piece in layout.pieces.items() if piece.start == node)
    (x, y), (to_x, to_y) = place, next(beyond, (place[0] + 1, place[1]))
    slope = round(math.degrees(math.atan2(to_y - y, to_x - x)))
    return svg.at(x, y, svg.path("derailer", "M-8 6 0-8 8 6z"), turn=slope)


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
    """An insulated rail is a second line beside the track."""
    lines = [ground.lines[piece] for piece in spec.pieces]
    bands = (svg.polyline("insulated", line) for line in lines)
    return pen.part(
        part, *bands, grips={LOOK: Box.around(*middle(max(lines, key=length_of)), 22, 14)}
    )


def draw_track_name(pen: Pen, ground: Ground, part: Part, spec: RailSpec) -> Svg:
    """On the track's longest piece, as near to the middle as the signals allow."""
    lines = sorted((ground.lines[piece] for piece in spec.pieces), key=length_of, reverse=True)
    width = max(svg.text_width(part.label, LETTERING) * svg.BOLD + 12, 24)
    shares = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
    places = (along(line, length_of(line) * share) for line in lines for share in shares)
    signals = (each.spec for each in pen.visible("") if isinstance(each.spec, SignalSpec))
    masts = [ground.layout.nodes[signal.at] for signal in signals if signal.at]
    boxes = [Box.around(*place, width, LETTERING + 2) for place in places]
    box = min(boxes, key=lambda box: _covered(box.grown(8), masts))
    ground.letter(box.grown(-3))
    name = svg.text("name", *box.centre, part.label, LETTERING)
    return svg.join([svg.rect("track-name", box, 9), name])


def _covered(box: Box, points: Iterable[Point]) -> int:
    return sum(box.overlap(Box.around(*point, 1, 1)) > 0 for point in points)


def draw_lamp(pen: Pen, ground: Ground, part: Part, box: Box) -> Svg:
    (x, y), name = box.centre, part.spec.plate or part.label
    words = _near(ground, box, svg.text_width(name, LETTERING) * 0.9)
    lamp = svg.at(x, y, details.bulb(part, 5))
    remark = svg.text("remark", *words.centre, name, LETTERING, words.width)
    return pen.part(part, lamp, remark, grips={LOOK: box})


def _near(ground: Ground, box: Box, width: float) -> Box:
    """Take a place for a line of words: under a thing, or else over or beside it."""
    (x, y), down, across = box.centre, box.height / 2 + 9, (box.width + width) / 2 + 2
    sides = ((side * across, below) for below in (0, down - 18, down, -down) for side in (-1, 1))
    steps = ((0, down), (0, -down), *sides)
    return ground.settle(Box.around(x + right, y + low, width, LETTERING) for right, low in steps)


def gate_box(ground: Ground, spec: GateSpec) -> Box:
    if spec.pieces:
        return Box.spanning(point for piece in spec.pieces for point in ground.lines[piece])
    return Box.spanning([spec.position or (0, 0)])


def draw_crossing(pen: Pen, ground: Ground, part: Part, spec: GateSpec) -> Svg:
    over = gate_box(ground, spec)
    x, y = over.centre
    road = ground.take(Box.around(x, y, 22, over.height + 70))
    booms = (
        svg.at(x - side * 16, y - side * (over.height / 2 + 14), _boom(), turn=90 - 90 * side)
        for side in (1, -1)
    )
    ground.take(Box.around(x, y, 40, over.height + 36))
    words = _near(ground, road, pen.caption_width(_GATE_STATES, LETTERING))
    return pen.part(
        part,
        svg.rect("road", road),
        svg.polyline("road-line", [(x, road.y), (x, road.y + road.height)]),
        *booms,
        pen.caption(*words.centre, _GATE_STATES, size=LETTERING),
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
    span = ground.take(Box.around(x, y, deck.width, deck.height))
    words = _near(ground, span, pen.caption_width(_GATE_STATES, LETTERING))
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
            svg.group("deck", svg.rect("girders", deck), _bracing(deck), *rails),
        ),
        pen.caption(*words.centre, _GATE_STATES, size=LETTERING),
        grips={LOOK: Box.around(x, y, water.width, water.height)},
    )


def _bracing(deck: Box) -> Svg:
    bays = min(max(round(deck.width / 35), 1), 20)
    posts = [deck.x + deck.width * bay / bays for bay in range(bays + 1)]
    return svg.join(
        svg.polyline("bracing", [(x, deck.y * way * (-1) ** n) for n, x in enumerate(posts)])
        for way in (1, -1)
    )
