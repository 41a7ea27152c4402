"""Builds SVG. Whatever is not already markup is escaped, so a station's wording stays text."""

from collections.abc import Iterable
from dataclasses import dataclass
from html import escape

from django.utils.safestring import SafeString

from stations.interlocking.schema.base import Point

Svg = SafeString
NOTHING = Svg("")
# The smallest letters on apparatus. The browser never fits a drawing so that they are under 10 px.
LETTERING = 13
# Rough widths of letters in a sans-serif face, as shares of the font size.
_LETTER, _CAPITAL = 0.55, 0.69
BOLD = 1.07
_WIDTHS = {
    **dict.fromkeys(" .,:;'/ijlftI", 0.27),
    **dict.fromkeys("-()r", 0.33),
    **dict.fromkeys("ckszvxy", 0.5),
    **dict.fromkeys("mwMW", 0.82),
}


@dataclass(frozen=True, slots=True)
class Box:
    x: float
    y: float
    width: float
    height: float

    @classmethod
    def around(cls, x: float, y: float, width: float, height: float) -> "Box":
        return cls(x - width / 2, y - height / 2, width, height)

    @classmethod
    def spanning(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))

    @property
    def corners(self) -> tuple[Point, Point]:
        return (self.x, self.y), (self.x + self.width, self.y + self.height)

    @property
    def centre(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    def grown(self, by: float) -> "Box":
        return Box(self.x - by, self.y - by, self.width + 2 * by, self.height + 2 * by)

    def overlap(self, other: "Box") -> float:
        across = min(self.x + self.width, other.x + other.width) - max(self.x, other.x)
        down = min(self.y + self.height, other.y + other.height) - max(self.y, other.y)
        return max(across, 0) * max(down, 0)


@dataclass(frozen=True, slots=True)
class Figure:
    """A drawing that fills the box from the origin to its width and height.

    `lettering` is the size of its smallest letters.
    """

    width: float
    height: float
    svg: Svg
    lettering: float = LETTERING


def number(value: float) -> str:
    return f"{round(value, 1):g}"


def join(children: Iterable[str]) -> Svg:
    return Svg("".join(c if isinstance(c, SafeString) else escape(c) for c in children))


def element(name: str, style: str, /, *children: str, **attributes: str | float | None) -> Svg:
    """An SVG element.

    `style` is the class. In the names of attributes, an underscore stands for a hyphen.
    """
    written = "".join(
        f' {key.replace("_", "-")}="{escape(value) if isinstance(value, str) else number(value)}"'
        for key, value in {"class": style or None, **attributes}.items()
        if value is not None
    )
    return Svg(f"<{name}{written}>{join(children)}</{name}>")


def group(style: str, *children: str) -> Svg:
    return element("g", style, *children)


def at(x: float, y: float, *children: str, turn: float = 0, mirror: bool = False) -> Svg:
    transform = f"translate({number(x)} {number(y)})"
    transform += f" rotate({number(turn)})" if turn else ""
    return element("g", "", *children, transform=transform + (" scale(-1 1)" if mirror else ""))


def scaled(across: float, down: float, *children: str) -> Svg:
    return element("g", "", *children, transform=f"scale({across:.3g} {down:.3g})")


def rect(style: str, box: Box, radius: float = 0, **attributes: str | float | None) -> Svg:
    size = {"x": box.x, "y": box.y, "width": box.width, "height": box.height}
    return element("rect", style, **size, rx=radius or None, **attributes)


def circle(style: str, x: float, y: float, radius: float) -> Svg:
    return element("circle", style, cx=x, cy=y, r=radius)


def path(style: str, outline: str) -> Svg:
    return element("path", style, d=outline)


def polyline(style: str, points: Iterable[Point], **attributes: str | float | None) -> Svg:
    written = " ".join(f"{number(x)},{number(y)}" for x, y in points)
    return element("polyline", style, points=written, **attributes)


def text(
    style: str, x: float, y: float, words: str, size: float = LETTERING, room: float = 0
) -> Svg:
    """Words centred on a point, and squeezed if they would be wider than `room`."""
    squeezed = 0 < room < text_width(words, size)
    return element(
        "text",
        style,
        words,
        x=x,
        y=y + size * 0.35,
        font_size=size,
        textLength=room if squeezed else None,
        lengthAdjust="spacingAndGlyphs" if squeezed else None,
    )


def text_width(words: str, size: float) -> float:
    return size * sum(_WIDTHS.get(c, _CAPITAL if c.isupper() else _LETTER) for c in words)


def wrap(words: str, size: float, room: float, most: int) -> list[str]:
    """At most so many lines, as even as they can be, or none if squeezing will not fit them."""
    count = min(len(_fill(words, size, room)), most)
    tries = (_fill(words, size, room * share / 100) for share in range(50, 131, 5))
    return next((lines for lines in tries if len(lines) <= count), [])


def _fill(words: str, size: float, room: float) -> list[str]:
    lines: list[str] = []
    for word in words.split():
        if lines and text_width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
