"""The lever row, and the winches for barriers and bridges that stand beside it."""

from collections.abc import Sequence

from stations.drawing import details, svg
from stations.drawing.moves import LOOK, MAIN
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part

HEIGHT = 138
_PIVOT = 54
_PLATE = 104
# A lever is drawn foreshortened, so that a whole frame is no higher than a laptop's window.
_SHORTENED = 0.7
_NARROWEST, _WIDEST = 33, 84
_END = 14


def lever_row(pen: Pen, parts: Sequence[Part], least: float, room: float) -> Figure:
    """Draw a row of levers, on a bench at least `least` wide to carry what stands over it."""
    pitch = min(max((room - 2 * _END) / len(parts), _NARROWEST), _WIDEST)
    widths = [min(max(pitch, details.room_for(*_wording(part))), _WIDEST) for part in parts]
    width = max(sum(widths) + 2 * _END, least)
    places = details.centres(widths, (width - sum(widths)) / 2)
    cells = (
        svg.at(x, 0, _cell(pen, part, own))
        for part, x, own in zip(parts, places, widths, strict=True)
    )
    return Figure(width, HEIGHT, svg.join([_bench(width), *cells]))


def _bench(width: float) -> Svg:
    return svg.join(
        [
            svg.rect("pit", Box(6, _PIVOT, width - 12, _PLATE - _PIVOT)),
            *(svg.rect("iron", Box(x, -5, 10, _PLATE + 5), 2) for x in (2, width - 12)),
            svg.rect("iron", Box(0, _PIVOT - 6, width, 12), 2),
            svg.rect("iron", Box(0, _PLATE - 3, width, HEIGHT - _PLATE + 3), 2),
        ]
    )


def _wording(part: Part) -> tuple[str, list[str]]:
    title = part.name if part.kind is PartKind.HAAK else part.label
    return title, [part.spec.plate] if part.spec.plate not in ("", title) else []


def _cell(pen: Pen, part: Part, pitch: float) -> Svg:
    half = pitch / 2 - 1
    hook = part.kind is PartKind.HAAK
    shape = _hook() if hook else _lever(getattr(part.spec, "works", "other"))
    return pen.part(
        part,
        svg.at(0, _PIVOT, shape),
        details.plate(Box(-half, _PLATE, 2 * half, 31), *_wording(part)),
        grips={
            MAIN: Box(-half, 35 if hook else 0, 2 * half, _PLATE - (38 if hook else 3)),
            LOOK: Box(-half, _PLATE - 3, 2 * half, HEIGHT - _PLATE + 3),
        },
    )


def _lever(works: str) -> Svg:
    """Draw a lever from the front: the wheel is edge on, and the lever swings towards you."""
    return svg.scaled(
        1,
        _SHORTENED,
        svg.path("wire", "M-8 20V67M8 20V67"),
        svg.rect("wheel", Box(-11, -29, 22, 58), 8),
        svg.path("chain", "M-7.5-25V25M7.5-25V25"),
        svg.group(
            f"moves throw {works}",
            svg.path("catch", "M5-18V-52l5-4 1-15"),
            svg.path("paint", "M-6 2-4.5-52h9L6 2z"),
            svg.path("round", "M-6 2-4.5-52h9L6 2z"),
            svg.path("steel", "M-3-52-4.5-71a4.5 5 0 0 1 9 0L3-52z"),
            svg.rect("brass", Box(-5.5, -54, 11, 4), 1),
        ),
        svg.rect("steel", Box(-13, -5, 26, 10), 3),
    )


def _hook() -> Svg:
    rod = svg.path("rod", "M0-14V12c0 4 9 5 9 13a9 9 0 0 1-18 0")
    return svg.join([svg.group("moves", rod), svg.rect("steel", Box(-7, -5, 14, 10), 2)])


def winch(pen: Pen, part: Part) -> Figure:
    """A pedestal with a hand wheel, and a model on top that repeats what happens outside."""
    spokes = svg.path("spokes", "M-26 0H26M-13-22.5 13 22.5M13-22.5-13 22.5")
    wheel = svg.group("moves crank", svg.circle("rim", 0, 0, 27), spokes, _handle())
    name = part.spec.plate or part.label
    width = min(max(details.room_for(part.kind, [name]), 104), 150)
    left = 52 - width / 2
    drawn = pen.part(
        part,
        svg.path("iron", f"M24 46h56l8 {HEIGHT - 46}H16z"),
        svg.rect("dial", Box(12, 4, 80, 46), 4),
        svg.at(26, 30, _repeater(part)),
        pen.caption(52, 41, ("open", "closing", "closed", "opening"), 74),
        svg.at(52, 77, svg.scaled(0.75, 0.75, wheel), svg.circle("brass", 0, 0, 5)),
        details.plate(Box(left + 1, _PLATE, width - 2, 31), part.kind, [name] if name else []),
        grips={
            MAIN: Box(2, 2, 100, _PLATE - 5),
            LOOK: Box(2, _PLATE - 3, 100, HEIGHT - _PLATE + 3),
        },
    )
    return Figure(width, HEIGHT, svg.at(-left, 0, drawn))


def _handle() -> Svg:
    return svg.circle("ebony", 0, -27, 6.5)


def _repeater(part: Part) -> Svg:
    if part.kind is PartKind.BRUG:
        span = svg.group("span", svg.path("truss", "M0 0H50L43-8H7zM7-8 16 0 25-8 34 0 43-8"))
        return svg.join([svg.path("ripple", "M6 4q5-3 10 0t10 0 10 0 10 0"), span])
    boom = svg.group("boom", svg.path("pole", "M-5 0H50"), svg.path("bands", "M-5 0H50"))
    return svg.join([boom, svg.circle("ebony", 0, 0, 3)])
