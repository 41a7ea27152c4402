"""Details that many kinds of apparatus share: plates, glasses, screws and seals."""

from collections.abc import Sequence
from itertools import accumulate

from stations.drawing import svg
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Svg
from stations.interlocking.parts import Part

LEGEND_SIZE = svg.LETTERING
LEGEND_LINE = 13
TITLE_SIZE = 14
# Letters that are squeezed further than this are hard to read.
_NARROWEST_LETTERS = 0.82


def plate(box: Box, title: str, legend: list[str] | None = None) -> Svg:
    """An enamel plate: a bold title, and under it any lines of legend."""
    x, room, lines = box.centre[0], box.width - 5, legend or []
    top = box.centre[1] - len(lines) * LEGEND_LINE / 2
    return svg.group(
        "plate",
        svg.rect("", box, 2.5),
        svg.text("title", x, top, title, TITLE_SIZE, room / svg.BOLD),
        *(
            svg.text("", x, top + 0.5 + row * LEGEND_LINE, line, LEGEND_SIZE, room)
            for row, line in enumerate(lines, 1)
        ),
    )


def room_for(title: str, legend: Sequence[str] = ()) -> float:
    """The narrowest field whose plate can bear these words."""
    lines = [svg.text_width(line, LEGEND_SIZE) for line in legend]
    return max([svg.text_width(title, TITLE_SIZE) * svg.BOLD, *lines]) * _NARROWEST_LETTERS + 8


def centres(widths: Sequence[float], left: float) -> list[float]:
    """The middle of each field in a row that starts at `left`."""
    return [left + end - width / 2 for end, width in zip(accumulate(widths), widths, strict=True)]


def tag(box: Box, words: str) -> Svg:
    """A plate with one small line."""
    written = svg.text("", *box.centre, words, LEGEND_SIZE, box.width - 4)
    return svg.group("plate", svg.rect("", box, 2), written)


def legend_of(pen: Pen, part: Part, room: float, lines: int = 2) -> list[str]:
    """What the plate says, or else the part's purpose if that is short enough."""
    purpose = pen.say(part.spec.purpose)
    for code, post in pen.station.spec.posts.items():
        if not post.playable:
            purpose = purpose.replace(pen.say(post.name) or code, code)
    for words in (part.spec.plate, purpose, purpose.partition(":")[0]):
        wrapped = svg.wrap(words, LEGEND_SIZE, room, lines)
        if wrapped and words != part.label:
            return wrapped
    return []


def glass(x: float, y: float, radius: float) -> Svg:
    """A round window in a brass ring, with a coloured vane behind it."""
    r = radius
    return svg.at(
        x,
        y,
        svg.circle("brass", 0, 0, r + 3.5),
        svg.circle("vane", 0, 0, r),
        svg.path("glint", f"M{-r * 0.65:.1f} {-r * 0.2:.1f}a{r} {r} 0 0 1 {r / 2} {-r / 2}"),
    )


def bulb(part: Part, radius: float) -> Svg:
    """A lamp, with rays while it is lit."""
    rays = (
        svg.at(0, 0, svg.path("", f"M0 {radius + 5}v{radius / 3:.1f}"), turn=angle)
        for angle in range(22, 360, 45)
    )
    return svg.group(
        f"bulb {getattr(part.spec, 'colour', 'red')}",
        svg.circle("steel", 0, 0, radius + 2.5),
        svg.circle("lens", 0, 0, radius),
        svg.group("rays", *rays),
    )


def screws(box: Box, inset: float = 6) -> Svg:
    (left, top), (right, bottom) = box.grown(-inset).corners
    return svg.join(svg.circle("screw", x, y, 1.8) for x in (left, right) for y in (top, bottom))


def seal(part: Part, x: float, y: float, *, mirror: bool = False) -> Svg:
    """A lead seal on its wire, or the cut ends of the wire."""
    if "seal" not in part.extra:
        return svg.NOTHING
    return svg.at(
        x,
        y,
        svg.group("if if-sealed", svg.path("twine", "M-5-6Q4-6 4 4"), svg.circle("lead", 4, 7, 4)),
        svg.path("twine cut if if-unsealed", "M-5-6l6-4M-5-5l3 8"),
        mirror=mirror,
    )


def cabinet(style: str, box: Box) -> Svg:
    """A painted case with a moulding along its top."""
    return svg.group(
        style,
        svg.rect("shadow", Box(box.x + 3, box.y + 4, box.width, box.height), 4),
        svg.rect("body", box, 3),
        svg.rect("sheen", box, 3),
        svg.rect("moulding", Box(box.x - 4, box.y - 2, box.width + 8, 6), 2),
        screws(Box(box.x, box.y + 5, box.width, box.height - 5)),
    )
