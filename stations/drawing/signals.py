"""Signals on the diagram. Each stands upright beside its track, wherever there is most room."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from stations.drawing import svg
from stations.drawing.ground import LETTERING, Ground
from stations.drawing.moves import LOOK
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Svg
from stations.interlocking.parts import Part, spec_of
from stations.interlocking.schema.base import Direction, Point
from stations.interlocking.schema.layout import SignalSpec

_STOREY, _FOOT, _REACH = 30, 9, 29
# Between two tracks there is room for one low arm, so the arms of a mast stand side by side there.
_LOW = 29
# A signal below its track keeps this clear of the next one, so as not to seem to stand on that.
_CLEARANCE = 12


@dataclass(frozen=True)
class _Mast:
    """`heads` run from the top down. `way` is 1 for trains that run to the right, else -1."""

    heads: list[Part]
    node: Point
    way: int


@dataclass(frozen=True)
class _Plot:
    box: Box
    low: bool
    below: bool
    drawback: float

    def cost(self, ground: Ground) -> float:
        """How bad a place this is. The foot of a signal may touch its own track."""
        height = self.box.height + (_CLEARANCE if self.below else -4)
        crowding = ground.crowding(replace(self.box, height=height))
        return crowding + 6 * ground.overhang(self.box) + self.drawback


def draw_signals(pen: Pen, ground: Ground) -> Svg:
    return svg.join(_draw(pen, ground, mast) for mast in _masts(pen, ground))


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


def _name_width(heads: Sequence[Part]) -> float:
    return max(svg.text_width(head.label, LETTERING) for head in heads) + 12


def _plots(mast: _Mast) -> Iterator[_Plot]:
    """Where it could stand: at its node or a little short of it, above the track or below."""
    (x, y), heads = mast.node, mast.heads
    tall = (_name_width(heads) + _REACH, _FOOT + _STOREY * len(heads))
    low = (sum(_name_width([head]) + _REACH for head in heads), _LOW)
    for back in (0, 14, 28, 44, 60):
        for width, height in (tall, low):
            front = x + mast.way * (_REACH - back)
            left = front - width if mast.way > 0 else front
            for top in (y - 5 - height, y + 8):
                # Many arms side by side would stretch past the next signal.
                drawback = back / 4 + 20 * (height == _LOW) * (len(heads) - 1) ** 3
                yield _Plot(Box(left, top, width, height), height == _LOW, top > y, drawback)


def _draw(pen: Pen, ground: Ground, mast: _Mast) -> Svg:
    plot = min(_plots(mast), key=lambda plot: plot.cost(ground))
    box = ground.take(plot.box)
    x = box.centre[0] + mast.way * (box.width / 2 - _REACH)
    drawn = [_pointer(mast)]
    for heads in [[head] for head in mast.heads] if plot.low else [mast.heads]:
        drawn += _standing(pen, ground, heads, Box(x, box.y, 0, box.height), mast.way)
        x -= mast.way * (_name_width(heads) + _REACH)
    return svg.join(drawn)


def _standing(
    pen: Pen, ground: Ground, heads: Sequence[Part], pole: Box, way: int
) -> Iterator[Svg]:
    first = 14 if pole.height == _LOW else 17
    yield svg.at(pole.x, pole.y + pole.height, _post(heads, pole.height - first + 8))
    behind = _name_width(heads)
    left = pole.x - (behind if way > 0 else _REACH)
    for storey, head in enumerate(heads):
        y = pole.y + _STOREY * storey + first
        width = svg.text_width(head.label, LETTERING)
        name_x = pole.x - way * (width / 2 + 11)
        ground.letter(Box.around(name_x, y, width, LETTERING))
        arm = 20 if spec_of(head, SignalSpec).type in ("arm", "distant") else 0
        ground.letter(Box.around(pole.x + way * arm / 2, y, 12 + arm, 16))
        yield pen.part(
            head,
            svg.at(pole.x, y, _head(head), mirror=way < 0),
            svg.text("name", name_x, y, head.label, LETTERING),
            grips={LOOK: Box(left, y - first, behind + _REACH, _STOREY)},
        )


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
