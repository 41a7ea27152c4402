"""Where things lie on the diagram, and where there is still room for a signal or a label."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from stations.drawing.svg import Box
from stations.interlocking.schema.base import Point
from stations.interlocking.schema.layout import LayoutSpec

# A diagram is long and is shown small, so its letters are large.
LETTERING = 17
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
    def __init__(self, layout: LayoutSpec, lines: dict[str, list[Point]] | None = None) -> None:
        """`lines` are the pieces as they are drawn, if that is not where the layout has them."""
        self.layout = layout
        self.lines = lines or {
            name: [layout.nodes[piece.start], *piece.bends, layout.nodes[piece.end]]
            for name, piece in layout.pieces.items()
        }
        self._taken: set[tuple[int, int]] = set()
        self._lettered: set[tuple[int, int]] = set()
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

    def letter(self, box: Box) -> Box:
        """Take a place for words, which nothing may then cover."""
        self._lettered.update(_cells(box))
        return self.take(box)

    def crowding(self, box: Box) -> int:
        """How much is in the way of this box.

        Lying across a track is bad: a signal would seem to belong to that one. Covering words is
        the worst.
        """
        cells = _cells(box.grown(-1))
        weighed = ((1, self._taken), (3, self._rails), (12, self._lettered))
        return sum(weight * len(used.intersection(cells)) for weight, used in weighed)

    def overhang(self, box: Box) -> float:
        """How much higher than a laptop can show this would make the diagram."""
        band = self._tracks.grown(max((_HIGHEST - self._tracks.height) / 2, 36))
        return max(band.y - box.y, box.y + box.height - band.y - band.height, 0)

    def settle(self, choices: Iterable[Box]) -> Box:
        """Take the first of the least crowded places."""
        return self.letter(min(choices, key=self.crowding))

    def beside(self, point: Point, width: float, height: float) -> Box:
        """Take a free place for words, as near as can be to a point on the track."""
        x, y = point
        choices = [
            Box.around(x + across * width / 4, y + side * (height / 2 + gap), width, height)
            for gap in (6, 14, 24)
            for across in (0, -1, 1, -2, 2, -3, 3, -4, 4)
            for side in (-1, 1)
        ]
        best, least = choices[0], math.inf
        for box in sorted(choices, key=lambda box: math.dist(box.centre, point)):
            remoteness = math.dist(box.centre, point) / 2
            if remoteness >= least:
                break
            if (cost := remoteness + self.crowding(box)) < least:
                best, least = box, cost
        return self.letter(best)

    @property
    def extent(self) -> Box:
        return Box.spanning(self._corners)


def _cells(box: Box) -> list[tuple[int, int]]:
    (left, top), (right, bottom) = ((int(x // _CELL), int(y // _CELL)) for x, y in box.corners)
    if (right - left + 1) * (bottom - top + 1) > _MOST_CELLS:
        return []
    return [(x, y) for x in range(left, right + 1) for y in range(top, bottom + 1)]
