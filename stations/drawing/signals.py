"""Signals on the diagram. They stand upright where there is room, and else lie along the track."""

from collections.abc import Sequence
from dataclasses import dataclass

from stations.drawing import svg
from stations.drawing.ground import Ground
from stations.drawing.moves import LOOK
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Svg
from stations.interlocking.builder import spec_of
from stations.interlocking.parts import Part
from stations.interlocking.schema.base import Direction, Point
from stations.interlocking.schema.layout import SignalSpec

_STOREY, _FOOT, _REACH, _NAME = 27, 12, 29, 13


@dataclass(frozen=True)
class _Mast:
    """`heads` run from the top down. `way` is 1 for trains that run to the right, else -1."""

    heads: list[Part]
    node: Point
    way: int

    @property
    def height(self) -> float:
        return _FOOT + _STOREY * len(self.heads)

    @property
    def name_width(self) -> float:
        return max(svg.text_width(head.label, _NAME) for head in self.heads) + 9

    def upright(self) -> list[Box]:
        """The places where it could stand: above the track, or below it."""
        x, y = self.node
        left = x - (self.name_width if self.way > 0 else _REACH)
        width = self.name_width + _REACH
        return [Box(left, top, width, self.height) for top in (y - 7 - self.height, y + 8)]


def draw_signals(pen: Pen, ground: Ground) -> Svg:
    masts = _masts(pen, ground)
    cramped = sum(all(map(ground.crowding, mast.upright())) for mast in masts)
    # One style for the whole diagram reads better than a mixture.
    draw = _lying if cramped > len(masts) / 5 else _standing
    return svg.join(draw(pen, ground, mast) for mast in masts)


def _masts(pen: Pen, ground: Ground) -> list[_Mast]:
    found: dict[tuple[Point, Direction], list[Part]] = {}
    for part in pen.visible(""):
        if isinstance(spec := part.spec, SignalSpec):
            place = spec.position or ground.layout.nodes.get(spec.at)
            if place:
                found.setdefault((place, spec.facing), []).append(part)
    return [
        _Mast(sorted(heads, key=_rank), place, 1 if facing is Direction.RIGHT else -1)
        for (place, facing), heads in found.items()
    ]


def _rank(part: Part) -> int:
    return {"distant": 1, "lantern": 2}.get(spec_of(part, SignalSpec).type, 0)


def _standing(pen: Pen, ground: Ground, mast: _Mast) -> Svg:
    box = ground.settle(mast.upright())
    x, foot = mast.node[0], box.y + box.height
    drawn = [svg.at(x, foot, _post(mast.heads, mast.height - 9)), _pointer(mast)]
    for storey, head in enumerate(mast.heads):
        y = box.y + _STOREY * storey + 17
        name_x = x - mast.way * (svg.text_width(head.label, _NAME) / 2 + 9)
        drawn.append(
            pen.part(
                head,
                svg.at(x, y, _head(head), mirror=mast.way < 0),
                svg.text("name", name_x, y, head.label, _NAME),
                grips={LOOK: Box(box.x, y - 17, box.width, _STOREY)},
            )
        )
    return svg.join(drawn)


def _lying(pen: Pen, ground: Ground, mast: _Mast) -> Svg:
    """As on a signalling plan: toppled in the direction of travel, on the driver's right."""
    (x, y), way = mast.node, mast.way
    step = max(_STOREY, mast.name_width - 4)
    length = _FOOT + step * len(mast.heads)
    box = ground.settle(
        Box.around(x + way * (length / 2 - back), y + side * 20, length, 26)
        for side in (way, -way)
        for back in (0, length / 2, length)
    )
    side = 1 if box.centre[1] > y else -1
    foot, level = box.centre[0] - way * length / 2, y + side * 12
    drawn = [svg.at(foot, level, _post(mast.heads, length - 6), turn=90 * way), _pointer(mast)]
    for storey, head in enumerate(reversed(mast.heads)):
        across = foot + way * (_FOOT + step * (storey + 1) - 10)
        name_x = across - way * (svg.text_width(head.label, _NAME - 1) / 2 + 6)
        shape = svg.at(across, level, _head(head), turn=90 * way, mirror=side != way)
        drawn.append(
            pen.part(
                head,
                svg.group("lying", shape),
                svg.text("name", name_x, level + side * 12, head.label, _NAME - 1),
                grips={LOOK: Box.around(across - way * (step / 2 - 10), y + side * 20, step, 28)},
            )
        )
    return svg.join(drawn)


def _pointer(mast: _Mast) -> Svg:
    """On the track itself: the spot that the signal guards, and the way that it faces."""
    return svg.at(*mast.node, svg.path("pointer", "M-7-6 0 0-7 6"), mirror=mast.way < 0)


def _post(heads: Sequence[Part], height: float) -> Svg:
    line = f"M0 0V{svg.number(-height)}"
    striped = any(spec_of(head, SignalSpec).type in ("arm", "distant") for head in heads)
    stripes = svg.path("mast-stripes", line) if striped else svg.NOTHING
    return svg.join([svg.path("mast", f"M-5 0H5{line}"), stripes])


def _head(part: Part) -> Svg:
    kind = spec_of(part, SignalSpec).type
    if kind == "light":
        lights = (("green", -7.5), ("yellow", 0), ("red", 7.5))
        return svg.group(
            "head",
            svg.rect("hood", Box(-5.5, -13, 11, 26), 5.5),
            *(svg.circle(f"light {colour}", 0, y, 3.3) for colour, y in lights),
        )
    if kind == "lantern":
        return svg.group(
            "head lantern",
            svg.rect("hood", Box(-8, -8, 16, 16), 2),
            svg.group(
                "halt", svg.rect("face", Box(-6, -6, 12, 12)), svg.path("cross", "M-6 0H6M0-6V6")
            ),
            svg.rect("face proceed", Box(-2.5, -6, 5, 12)),
        )
    blade = "M-4-3H25V3H-4z" if kind == "distant" else "M-4-2.5H17a5.5 5.5 0 1 1 0 5H-4z"
    arm = svg.group(f"arm {kind}-blade", svg.path("blade", blade))
    return svg.group("head", arm, svg.circle("spectacle", 0, 0, 3.6))
