"""Where things lie on the diagram, and where there is still room for a signal or a label."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from stations.drawing.svg import Box
from stations.interlocking.schema.base import Point
from stations.interlocking.schema.layout import LayoutSpec

_CELL = 4
_HIGHEST = 320
# A layout may be huge; beyond this many cells a thing is simply not kept clear.
_MOST_CELLS = 4000


def length_of(line: Sequence[Point]) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(line))


def along(line: Sequence[Point], distance: float) -> Point:
    for a, b in pairwise(line):
        step = math.dist(a, b)
        if 0 < step >= distance:
            return a[0] + (b[0] - a[0]) * distance / step, a[1] + (b[1] - a[1]) * distance / step
        distance -= step
    return line[-1]


def middle(line: Sequence[Point]) -> Point:
    return along(line, length_of(line) / 2)


class Ground:
    def __init__(self, layout: LayoutSpec) -> None:
        self.layout = layout
        self.lines = {
            name: [layout.nodes[piece.start], *piece.bends, layout.nodes[piece.end]]
            for name, piece in layout.pieces.items()
        }
        self._taken: set[tuple[int, int]] = set()
        self._corners: list[Point] = [*layout.nodes.values()] or [(0, 0)]
        for line in self.lines.values():
            self.take_line(line)
        self._tracks = self.extent
        self._rails = frozenset(self._taken)

    def take_line(self, line: Sequence[Point]) -> None:
        length = length_of(line)
        steps = min(int(length / _CELL) + 1, _MOST_CELLS)
        for step in range(steps + 1):
            self._taken.update(_cells(Box.around(*along(line, length * step / steps), 6, 6)))
        self._corners += line

    def take(self, box: Box) -> Box:
        self._taken.update(_cells(box))
        self._corners += box.corners
        return box

    def crowding(self, box: Box) -> int:
        """How much is in the way of this box.

        Lying across a track is the worst: a signal would seem to belong to that one.
        """
        cells = _cells(box.grown(-1))
        return len(self._taken.intersection(cells)) + 3 * len(self._rails.intersection(cells))

    def overhang(self, box: Box) -> float:
        """How much higher than a laptop can show this would make the diagram."""
        band = self._tracks.grown(max((_HIGHEST - self._tracks.height) / 2, 36))
        return max(band.y - box.y, box.y + box.height - band.y - band.height, 0)

    def settle(self, choices: Iterable[Box]) -> Box:
        """Take the first of the least crowded places."""
        return self.take(min(choices, key=self.crowding))

    def beside(self, point: Point, width: float, height: float) -> Box:
        """Take a place near a point on the track."""
        x, y = point
        return self.settle(
            Box.around(x + across * width, y + side * (height / 2 + gap), width, height)
            for gap in (7, 22)
            for across in (0, -0.5, 0.5, -1, 1)
            for side in (-1, 1)
        )

    @property
    def extent(self) -> Box:
        return Box.spanning(self._corners)


def _cells(box: Box) -> list[tuple[int, int]]:
    (left, top), (right, bottom) = ((int(x // _CELL), int(y // _CELL)) for x, y in box.corners)
    if (right - left + 1) * (bottom - top + 1) > _MOST_CELLS:
        return []
    return [(x, y) for x in range(left, right + 1) for y in range(top, bottom + 1)]
