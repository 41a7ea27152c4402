"""The track diagram. Its lines carry the names by which the browser lays trains on them."""

from collections.abc import Iterator

from stations.drawing import lineside, svg
from stations.drawing.ground import LETTERING, Ground, middle
from stations.drawing.pen import Pen
from stations.drawing.signals import draw_signals
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.schema.base import Point
from stations.interlocking.schema.layout import (
    GateSpec,
    GrendelSpec,
    MarkSpec,
    PointsSpec,
    RailSpec,
)

_CROWDED = 60
# How far the line is drawn on past a boundary, for trains that wait there or are leaving.
_BEYOND = 30


def draw_diagram(pen: Pen) -> Figure:
    ground = Ground(pen.station.spec.layout)
    parts, marks = pen.visible(""), ground.layout.marks
    # Things are placed from the least movable to the most, and painted in another order.
    scenery = [_mark(pen, ground, mark) for mark in marks if mark.kind != "post"]
    ends = list(_ends(ground))
    gates = [(part, part.spec) for part in parts if isinstance(part.spec, GateSpec)]
    crossings = [
        lineside.draw_crossing(pen, ground, p, s) for p, s in gates if p.kind is not PartKind.BRUG
    ]
    bridges = [lineside.draw_bridge(pen, ground, p, s) for p, s in gates if p.kind is PartKind.BRUG]
    rails = [
        lineside.draw_rail(pen, ground, part, part.spec)
        for part in parts
        if isinstance(part.spec, RailSpec) and part.spec.pieces and part.kind is PartKind.RAIL
    ]
    names = [
        lineside.draw_track_name(pen, ground, part, part.spec)
        for part in pen.station.parts.of_kind(PartKind.TRACK, "")
        if isinstance(part.spec, RailSpec) and part.spec.pieces
    ]
    lit = [(p, p.spec.position) for p in parts if p.kind is PartKind.LAMPJE and p.spec.position]
    bulbs = {part: ground.take(Box.around(*place, 26, 26)) for part, place in lit}
    signals = draw_signals(pen, ground)
    neighbours = list(_neighbours(ground))
    lamps = [lineside.draw_lamp(pen, ground, part, box) for part, box in bulbs.items()]
    cabins = [_cabin(pen, ground, mark) for mark in marks if mark.kind == "post"]
    points = [
        lineside.draw_points(pen, ground, p, p.spec)
        for p in parts
        if isinstance(p.spec, PointsSpec)
    ]
    bolts = [
        lineside.draw_bolt(pen, ground, p, p.spec) for p in parts if isinstance(p.spec, GrendelSpec)
    ]
    layers = [
        svg.element("g", "", *scenery, aria_hidden="true"),
        *crossings,
        *rails,
        svg.element("g", "tracks", *_lines(ground), *ends, aria_hidden="true"),
        *bridges,
        *points,
        *bolts,
        *lamps,
        signals,
        svg.element("g", "names", *names, *neighbours, *cabins, aria_hidden="true"),
        svg.group("trains"),
    ]
    box = ground.extent.grown(6)
    return Figure(box.width, box.height, svg.at(-box.x, -box.y, *layers), LETTERING)


def _lines(ground: Ground) -> Iterator[Svg]:
    for name, line in ground.lines.items():
        yield svg.polyline("line", line, data_piece=name)
        if ground.layout.pieces[name].shortened:
            cut = svg.path("cut-gap", "M-2 7 2-7"), svg.path("cut", "M-5 7-1-7M1 7 5-7")
            yield svg.at(*middle(line), *cut)


def _outward(ground: Ground) -> dict[str, int]:
    """For each node where the track stops, 1 if that is to the right, else -1."""
    pieces = ground.layout.pieces.values()
    starts = {piece.start for piece in pieces}
    return {node: -1 if node in starts else 1 for node in starts ^ {piece.end for piece in pieces}}


def _ends(ground: Ground) -> Iterator[Svg]:
    """Where the track stops: at a neighbour, or at a buffer stop."""
    layout, outward = ground.layout, _outward(ground)
    open_ends = [node for boundary in layout.boundaries.values() for node in boundary.nodes]
    for node in open_ends:
        x, y = layout.nodes[node]
        line = sorted([(x, y), (x + outward[node] * _BEYOND, y)])
        ground.take_line(line)
        # For the number of a train that waits there.
        ground.take(Box.around(x + outward[node] * _BEYOND / 2, y + 18, _BEYOND, 20))
        yield svg.polyline("line beyond", line, data_beyond=node)
    for node in sorted(outward.keys() - open_ends):
        stop = svg.path("buffer", "M4-6H0V6H4")
        yield svg.at(*layout.nodes[node], stop, mirror=outward[node] < 0)


def _neighbours(ground: Ground) -> Iterator[Svg]:
    """Name where each line leads: under it, clear of a waiting train's number, or else over it."""
    layout, outward = ground.layout, _outward(ground)
    for code, boundary in layout.boundaries.items():
        if not boundary.nodes:
            continue
        ends = sorted(boundary.nodes, key=lambda name: layout.nodes[name][1])
        name = boundary.name or code
        width = svg.text_width(name, LETTERING)
        # A name between two lines could be that of either.
        places = [(ends[-1], 39), (ends[0], -20), (ends[-1], 50), (ends[0], -46)]
        if any(_lies_under(layout.nodes[end], layout.nodes[ends[-1]]) for end in outward):
            places = places[1::2]
        box = ground.settle(
            Box.around(x + outward[node] * (_BEYOND - width / 2), y + drop, width, LETTERING)
            for node, drop in places
            for x, y in [layout.nodes[node]]
        )
        yield svg.text("place", *box.centre, name, LETTERING)


def _lies_under(end: Point, other: Point) -> bool:
    return 0 < end[1] - other[1] <= _CROWDED and abs(end[0] - other[0]) <= _CROWDED


def _cabin(pen: Pen, ground: Ground, mark: MarkSpec) -> Svg:
    """Draw a post where the layout says, or beside that if a signal stands there."""
    (x, y), words = mark.at, pen.say(mark.text)
    width = max(svg.text_width(words, LETTERING) + 12, 26)
    plot = ground.settle(
        Box.around(x + across, y - 4 + down, width + 6, 28)
        for across in (0, -20, 20, -40, 40, -60, 60)
        for down in (0, 10, -10)
    )
    half = svg.number(width / 2 + 3)
    hut = svg.at(
        plot.centre[0],
        plot.centre[1] + 4,
        svg.rect("", Box.around(0, 0, width, 20)),
        svg.path("roof", f"M-{half}-10L0-18L{half}-10z"),
        svg.text("", 0, 0, words, LETTERING),
    )
    return svg.element("g", "cabin-mark", hut, data_cabin=words)


def _mark(pen: Pen, ground: Ground, mark: MarkSpec) -> Svg:
    (x, y), words = mark.at, pen.say(mark.text)
    if mark.kind == "label":
        return _remark(ground, (x, y), words)
    if mark.kind == "baak":
        ground.take(Box.around(x, y, 14, 22))
        return svg.at(x, y, svg.path("baak", "M-4 10V-10h8V10zM-4 0 4-5M-4 6 4 1"))
    box = Box.spanning([(x, y), (x + mark.size[0], y + mark.size[1])])
    if mark.kind == "platform":
        ground.take(box)
    return svg.join([svg.rect(mark.kind, box), _remark(ground, box.centre, words)])


def _remark(ground: Ground, place: Point, words: str) -> Svg:
    if not words:
        return svg.NOTHING
    box = ground.letter(Box.around(*place, svg.text_width(words, LETTERING) * 0.9, LETTERING))
    return svg.text("remark", *place, words, LETTERING, box.width)
