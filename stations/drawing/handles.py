"""The row of trekkers, krukjes or knobs, each under its small windows and its plate."""

from collections.abc import Mapping, Sequence

from stations.drawing import details, svg
from stations.drawing.moves import LEFT, LOOK, MAIN, RIGHT, turns_in_steps
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part

END = 10
_HANDLE = 56
# A small window with a plate of its own needs this much room; one without, much less.
_NAMED, _NAMELESS = 88, 42
_NAME_HEIGHT = 19
_WIDEST_PLATE = 130


def handle_row(
    pen: Pen, fields: Sequence[Part | None], glasses: Mapping[Part, list[Part]], pitch: float
) -> Figure:
    """Draw a row of handles.

    `glasses` gives the spers, lamps and other small windows that belong to a handle.
    """
    above = [glasses.get(part, []) if part else [] for part in fields]
    widths = [max(pitch, room_for(parts)) for parts in above]
    legends = {
        part: details.legend_of(pen, part, min(width, _WIDEST_PLATE) - 8)
        for part, width in zip(fields, widths, strict=True)
        if part
    }
    plate = 18 + details.LEGEND_LINE * max(map(len, legends.values()))
    shelf = max(map(_shelf_height, above, widths))
    cells, left = [], float(END)
    for part, parts, width in zip(fields, above, widths, strict=True):
        if part:
            box = Box.around(0, plate / 2, min(width, _WIDEST_PLATE) - 4, plate)
            windows = _small_windows(pen, parts, width, shelf)
            handle = svg.at(0, shelf, _handle(pen, part, box, legends[part]))
            cells.append(svg.at(left + width / 2, 8, windows, handle))
        left += width
    body = Box(0, 0, left + END, 8 + shelf + plate + _HANDLE)
    return Figure(body.width, body.height, svg.join([details.cabinet("drawer", body), *cells]))


def room_for(glasses: Sequence[Part]) -> float:
    return len(glasses) * _NAMED + 16 if _named(glasses) else len(glasses) * _NAMELESS


def _named(glasses: Sequence[Part]) -> bool:
    return any(part.kind.traits.is_lamp for part in glasses)


def _shelf_height(glasses: Sequence[Part], width: float) -> float:
    if not glasses:
        return 0
    beside = (width - 4) / len(glasses) >= _NAMED - 4
    return (26 if beside else 40) + (_NAME_HEIGHT if _named(glasses) else 0)


def _small_windows(pen: Pen, parts: Sequence[Part], width: float, height: float) -> Svg:
    named = _named(parts)
    room = _NAMED if named else (width - 4) / max(len(parts), 1)
    box = Box(-room / 2, -1, room, height)
    return svg.join(
        svg.at((index - (len(parts) - 1) / 2) * room, 0, _small_window(pen, part, box, named))
        for index, part in enumerate(parts)
    )


def _small_window(pen: Pen, part: Part, box: Box, named: bool) -> Svg:
    """Draw a lamp, sper or other small window.

    What it shows is written beside it if there is room, and else under it.
    """
    beside = box.width >= _NAMED - 4
    y = box.height - (15 if beside else 29)
    x, words = (-27, (14, y, 56)) if beside else (0, (0, y + 19, box.width - 2))
    lamp = part.kind is PartKind.LAMPJE
    name = details.tag(Box(box.x + 1, 0, box.width - 2, 16), part.spec.plate or _short_name(part))
    return pen.part(
        part,
        name if named else svg.NOTHING,
        svg.at(x, y, details.bulb(part, 6)) if lamp else details.glass(x, y, 7.5),
        details.seal(part, x - 11, y, mirror=True),
        pen.caption(words[0], words[1], part.var.values, words[2]),
        grips={LOOK: box},
    )


def _short_name(part: Part) -> str:
    """A part's name without its number, which is on the handle's plate already."""
    name = part.kind if part.label.isdecimal() else part.name
    return name.removesuffix("venster") if details.room_for("", [name]) > _NAMED else name


def _handle(pen: Pen, part: Part, plate: Box, legend: list[str]) -> Svg:
    top, half = plate.height + 1, plate.width / 2
    grips = {MAIN: Box(-half, top, 2 * half, _HANDLE - 3)}
    if turns_in_steps(part):
        grips = {LEFT: Box(-half, top, half, _HANDLE - 3), RIGHT: Box(0, top, half, _HANDLE - 3)}
    shape = SHAPES[part.kind](part)
    return pen.part(
        part,
        details.plate(plate, part.label, legend),
        svg.at(0, top, shape),
        grips={**grips, LOOK: plate},
    )


def _trekker(_: Part) -> Svg:
    return svg.at(
        0,
        13,
        svg.rect("brass", Box(-10, -9, 20, 16), 3),
        svg.rect("hole", Box(-5.5, -5, 11, 8), 1),
        svg.group("shank", svg.rect("steel", Box(-4, -3, 8, 30))),
        svg.group(
            "moves tee",
            svg.rect("shadow", Box(-19, 3, 42, 10), 5),
            svg.path("brass", "M-17-2h10l3-3h8l3 3h10a5.5 5.5 0 0 1 0 11h-34a5.5 5.5 0 0 1 0-11z"),
            svg.path("glint", "M-16 1h12"),
        ),
    )


def _krukje(part: Part) -> Svg:
    crank = svg.group(
        "moves turn",
        svg.path("brass", "M-6 0-3-24h6L6 0a6 6 0 0 1-12 0z"),
        svg.circle("brass", 0, -25, 6),
    )
    face = svg.circle("ebony", 0, 0, 10)
    return svg.at(0, 37, face, _side_marks(part, 11), crank, svg.circle("screw", 0, 0, 2.5))


def _knob(part: Part) -> Svg:
    knob = svg.group(
        f"moves turn {getattr(part.spec, 'works', 'other')}",
        svg.circle("paint", 0, 0, 15),
        svg.circle("knurl", 0, 0, 15),
        svg.path("paint", "M-5 16V-14L0-21 5-14V16z"),
        svg.path("index", "M0-16V8"),
    )
    scale = svg.path("ticks", "M0-27v4M-19-19l3 3M19-19l-3 3M-27 0h4M27 0h-4")
    lifted = svg.circle("lifted if if-pulled", 0, 0, 21)
    return svg.at(0, 30, svg.circle("steel", 0, 0, 19), lifted, scale, _side_marks(part, 19), knob)


def _side_marks(part: Part, y: float) -> Svg:
    sides = {action.side for action in part.actions}
    return svg.join(
        svg.text("caption strong", x, y, side)
        for side, x in (("L", -22), ("R", 22))
        if side in sides
    )


SHAPES = {PartKind.TREKKER: _trekker, PartKind.KRUKJE: _krukje, PartKind.KNOP: _knob}
