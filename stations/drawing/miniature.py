"""A station's track diagram at the size of a card: its shape, and no names but the neighbours'."""

from collections.abc import Iterator
from functools import lru_cache

from stations.drawing import svg
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.schema.base import Direction, Point
from stations.interlocking.schema.layout import GateSpec, LayoutSpec, SignalSpec
from stations.interlocking.station import CompiledStation

WIDTH, HEIGHT = 360, 124
_ROOM = Box(6, 20, WIDTH - 12, HEIGHT - 42)
# Tracks are drawn further apart than to scale, but no more than this.
_TALLEST = 0.5
_NAME = 13
# More masts than this would hide the tracks.
_MOST_MASTS = 16


class _Scale:
    """From the layout's coordinates to the miniature's."""

    def __init__(self, layout: LayoutSpec) -> None:
        bends = (bend for piece in layout.pieces.values() for bend in piece.bends)
        self._whole = whole = Box.spanning([*layout.nodes.values(), *bends] or [(0, 0)])
        self._across = _ROOM.width / (whole.width or 1)
        self._down = min(_ROOM.height / (whole.height or 1), _TALLEST)

    def __call__(self, point: Point) -> Point:
        (x, y), (middle_x, middle_y) = self._whole.centre, _ROOM.centre
        return middle_x + (point[0] - x) * self._across, middle_y + (point[1] - y) * self._down


@lru_cache(maxsize=32)
def draw_miniature(station: CompiledStation) -> Figure:
    layout = station.spec.layout
    scale = _Scale(layout)
    lines = (
        map(scale, [layout.nodes[piece.start], *piece.bends, layout.nodes[piece.end]])
        for piece in layout.pieces.values()
    )
    track = "".join("M" + "L".join(f"{x:.0f} {y:.0f}" for x, y in line) for line in lines)
    ground = [*_scenery(layout, scale), *_roads(station, scale)]
    layers = [*ground, svg.path("line", track), *_masts(station, scale)]
    return Figure(WIDTH, HEIGHT, svg.join([*layers, *_neighbours(layout, scale)]))


def _scenery(layout: LayoutSpec, scale: _Scale) -> Iterator[Svg]:
    for mark in layout.marks:
        if mark.kind in ("platform", "water", "road"):
            far = mark.at[0] + mark.size[0], mark.at[1] + mark.size[1]
            yield svg.rect(mark.kind, Box.spanning([scale(mark.at), scale(far)]))
        elif mark.kind == "post":
            yield svg.at(*scale(mark.at), svg.path("box", "M-4 4V-1h-2l6-5 6 5h-2v5z"))


def _roads(station: CompiledStation, scale: _Scale) -> Iterator[Svg]:
    layout = station.spec.layout
    for part in station.parts:
        if isinstance(part.spec, GateSpec) and part.kind is not PartKind.BRUG:
            pieces = [layout.pieces[name] for name in part.spec.pieces if name in layout.pieces]
            ends = [scale(layout.nodes[node]) for each in pieces for node in (each.start, each.end)]
            if ends:
                crossed = Box.spanning(ends)
                yield svg.rect("road", Box.around(*crossed.centre, 5, crossed.height + 20))


def _masts(station: CompiledStation, scale: _Scale) -> Iterator[Svg]:
    """Semaphores where there is room for them, and else a dot for each main signal."""
    nodes, masts = station.spec.layout.nodes, {}
    for part in station.parts:
        spec = part.spec
        if isinstance(spec, SignalSpec) and spec.type in ("arm", "light") and spec.at in nodes:
            masts[scale(nodes[spec.at]), spec.facing] = spec.type
    for (place, facing), kind in masts.items():
        if kind == "arm" and len(masts) <= _MOST_MASTS:
            arm = (
                svg.path("mast", "M0 0V-14"),
                svg.path("arm", "M0-12h6"),
                svg.circle("red", 7, -12, 2),
            )
            yield svg.at(*place, *arm, mirror=facing is Direction.LEFT)
        else:
            yield svg.circle("red", *place, 2)


def _neighbours(layout: LayoutSpec, scale: _Scale) -> Iterator[Svg]:
    """Each name in the nearest corner that is still free."""
    taken = set()
    for code, boundary in layout.boundaries.items():
        if not boundary.nodes:
            continue
        (x, y), name = scale(layout.nodes[boundary.nodes[0]]), boundary.name or code
        left, rows = x < WIDTH / 2, (HEIGHT - 9, 9)
        corners = ((left, row) for row in (rows if y > HEIGHT / 4 else reversed(rows)))
        if corner := next((each for each in corners if each not in taken), None):
            taken.add(corner)
            inset = _ROOM.x + svg.text_width(name, _NAME) / 2
            yield svg.text("", inset if left else WIDTH - inset, corner[1], name, _NAME)
