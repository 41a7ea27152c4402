"""The track diagram. Its lines carry the names by which the browser lays trains on them."""

from collections.abc import Iterator
from dataclasses import replace

from stations.drawing import lineside, svg
from stations.drawing.ground import Ground, middle
from stations.drawing.pen import Pen
from stations.drawing.signals import draw_signals
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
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
# The corner that the zoom buttons cover.
_ZOOM_WIDTH, _ZOOM_HEIGHT = 105, 32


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
        lineside.draw_track_name(ground, part, part.spec)
        for part in pen.station.parts.of_kind(PartKind.TRACK, "")
        if isinstance(part.spec, RailSpec) and part.spec.pieces
    ]
    lit = [(p, p.spec.position) for p in parts if p.kind is PartKind.LAMPJE and p.spec.position]
    bulbs = {part: ground.take(Box.around(*place, 26, 26)) for part, place in lit}
    signals = draw_signals(pen, ground)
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
        svg.element("g", "", *_lines(ground), *ends, aria_hidden="true"),
        *bridges,
        *points,
        svg.element("g", "", *names, *cabins, aria_hidden="true"),
        *bolts,
        *lamps,
        signals,
        svg.group("trains"),
    ]
    box = ground.extent.grown(8)
    corner = Box(box.x + box.width - _ZOOM_WIDTH, box.y, _ZOOM_WIDTH, _ZOOM_HEIGHT)
    higher = replace(box, y=box.y - 14, height=box.height + 14)
    if ground.crowding(corner) and not ground.overhang(higher):
        box = higher
    return Figure(box.width, box.height, svg.at(-box.x, -box.y, *layers))


def _lines(ground: Ground) -> Iterator[Svg]:
    for name, line in ground.lines.items():
        yield svg.polyline("line", line, data_piece=name)
        if ground.layout.pieces[name].shortened:
            cut = svg.path("cut-gap", "M-2 7 2-7"), svg.path("cut", "M-5 7-1-7M1 7 5-7")
            yield svg.at(*middle(line), *cut)


def _ends(ground: Ground) -> Iterator[Svg]:
    """Where the track stops: at a neighbour, or at a buffer stop."""
    layout = ground.layout
    starts = {piece.start for piece in layout.pieces.values()}
    outward = {
        node: -1 if node in starts else 1
        for node in starts ^ {piece.end for piece in layout.pieces.values()}
    }
    open_ends = {node for boundary in layout.boundaries.values() for node in boundary.nodes}
    for code, boundary in layout.boundaries.items():
        for node in boundary.nodes:
            x, y = layout.nodes[node]
            line = sorted([(x, y), (x + outward[node] * _BEYOND, y)])
            ground.take_line(line)
            yield svg.polyline("line beyond", line, data_beyond=node)
        if boundary.nodes:
            ends = sorted(boundary.nodes, key=lambda name: layout.nodes[name][1])
            # Between two lines that leave on one side, the room is needed for signals.
            above = any(
                outward[other] == outward[ends[-1]]
                and 0 < layout.nodes[other][1] - layout.nodes[ends[-1]][1] <= _CROWDED
                for other in open_ends
            )
            # Below the line, the name clears the number of a train that waits there.
            node, drop = (ends[0], -18) if above else (ends[-1], 33)
            (x, y), name = layout.nodes[node], boundary.name or code
            width = svg.text_width(name, 14)
            box = ground.take(
                Box.around(x + outward[node] * (_BEYOND - width / 2), y + drop, width, 16)
            )
            yield svg.text("place", *box.centre, name, 14)
    for node in sorted(outward.keys() - open_ends):
        stop = svg.path("buffer", "M4-6H0V6H4")
        yield svg.at(*layout.nodes[node], stop, mirror=outward[node] < 0)


def _cabin(pen: Pen, ground: Ground, mark: MarkSpec) -> Svg:
    """Draw a post where the layout says, or beside that if a signal stands there."""
    (x, y), words = mark.at, pen.say(mark.text)
    width = max(svg.text_width(words, 13) + 14, 26)
    plot = ground.settle(
        Box.around(x + across, y - 4 + down, width + 6, 28)
        for across in (0, -20, 20, -40, 40)
        for down in (0, 10, -10)
    )
    half = svg.number(width / 2 + 3)
    hut = svg.at(
        plot.centre[0],
        plot.centre[1] + 4,
        svg.rect("", Box.around(0, 0, width, 20)),
        svg.path("roof", f"M-{half}-10L0-18L{half}-10z"),
        svg.text("", 0, 0, words, 13),
    )
    return svg.element("g", "cabin-mark", hut, data_cabin=words)


def _mark(pen: Pen, ground: Ground, mark: MarkSpec) -> Svg:
    (x, y), words = mark.at, pen.say(mark.text)
    if mark.kind == "label":
        ground.take(Box.around(x, y, svg.text_width(words, 12), 14))
        return svg.text("remark", x, y, words, 12)
    if mark.kind == "baak":
        ground.take(Box.around(x, y, 14, 22))
        return svg.at(x, y, svg.path("baak", "M-4 10V-10h8V10zM-4 0 4-5M-4 6 4 1"))
    box = Box.spanning([(x, y), (x + mark.size[0], y + mark.size[1])])
    if mark.kind == "platform":
        ground.take(box)
    return svg.join([svg.rect(mark.kind, box), svg.text("remark", *box.centre, words, 11)])
