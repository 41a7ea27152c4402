"""The buttons and keys of an NX panel. `way` is 1 for trains that run to the right, else -1."""

from collections.abc import Sequence
from dataclasses import replace

from stations.drawing import svg
from stations.drawing.moves import LEFT, LOOK, MAIN, RIGHT, Move, moves_of
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.schema.base import Point
from stations.interlocking.text import Text

LETTERING = 16
_KEY_PITCH, _KEY_HEIGHT = 42, 142
# A button's grip, which is 24 px across when the panel is at its smallest.
_FINGER = 39

_HELP = Text(
    "Druk een beginknop (groot) en dan een eindknop (klein). Nog een klik trekt hem uit.",
    "Push an entrance (large), then an exit (small). Click the entrance again to pull it.",
)
# Short, so that all of them fit under the panel.
_LABELS = {
    "push": Text("drukken", "push"),
    "pull": Text("uittrekken", "pull"),
    "down": Text("stip omlaag", "dot down"),
    "up": Text("stip omhoog", "dot up"),
}


def entrance(pen: Pen, part: Part, way: int) -> Svg:
    """Draw an entrance button.

    The white dot points along the track, or up or down. The middle of the knob is its lamp.
    """
    dot = svg.group("dot", svg.circle("", 10.5, 0, 2.6))
    return pen.part(
        part,
        svg.at(
            0,
            0,
            svg.path("arrow", "M8-14 27 0 8 14z"),
            svg.circle("collar", 0, 0, 15),
            svg.circle("glow", 0, 0, 7),
            svg.path("bar if if-red", "M-4.5 0h9"),
            svg.circle("countdown if if-cancelled", 0, 0, 18),
            dot,
            mirror=way < 0,
        ),
        svg.text("number", *name_box((0, 0), part.label).centre, part.label, LETTERING),
        grips={MAIN: Box.around(way * 3, 2, _FINGER, _FINGER), LOOK: Box.around(0, -26, 34, 16)},
        moves=[replace(m, label=_LABELS[m.command.verb]) for m in moves_of(part, pen.station)],
    )


def name_box(place: Point, name: str, inward: int = 0) -> Box:
    """Where a button's name stands: over it, and at the end of a line drawn `inward`."""
    width = svg.text_width(name, LETTERING)
    return Box.around(place[0] + inward * max(width / 2 - 14, 0), place[1] - 25, width, LETTERING)


def exit_button(pen: Pen, part: Part, way: int, *, named: bool) -> Svg:
    name = part.label if named else ""
    return pen.part(
        part,
        svg.circle("beckon if if-offered", 0, 0, 14),
        svg.circle("collar", 0, 0, 9.5),
        svg.at(0, 0, svg.path("arrow", "M-3-4.5 5 0-3 4.5z"), mirror=way < 0),
        svg.text("number", *name_box((0, 0), name, -way).centre, name, LETTERING),
        grips={MAIN: Box.around(-way * 6, 0, _FINGER, _FINGER)},
        moves=[Move(ParsedCommand(part.post, "push", (Ref(part),)), (MAIN,))],
    )


def is_key(pen: Pen, part: Part) -> bool:
    panel = pen.station.spec.nx.get(part.post)
    return part.kind is PartKind.KNOP and panel is not None and part.label in panel.points


def key_row(pen: Pen, keys: Sequence[Part]) -> Figure:
    box = Box(0, 0, max(_KEY_PITCH * len(keys) + 10, 420), _KEY_HEIGHT)
    cells = (svg.at(5 + (n + 0.5) * _KEY_PITCH, 52, _key(pen, key)) for n, key in enumerate(keys))
    lines = svg.wrap(pen.say(_HELP), LETTERING, 400, 2)
    words = (
        svg.text("legend", box.centre[0], 102 + 20 * row, line, LETTERING, box.width - 16)
        for row, line in enumerate(lines)
    )
    return Figure(box.width, box.height, svg.join([svg.rect("board", box, 5), *cells, *words]))


def _key(pen: Pen, key: Part) -> Svg:
    half = _KEY_PITCH / 2 - 1
    return pen.part(
        key,
        svg.text("number", 0, -36, key.label, LETTERING),
        svg.text("legend", -13, -17, "+", LETTERING),
        svg.text("legend", 13, -17, "−", LETTERING),
        svg.circle("collar", 0, 6, 14),
        svg.at(0, 6, svg.group("finger", svg.path("", "M-4 12V-9L0-16 4-9V12z"))),
        grips={
            LEFT: Box(-half, -24, half, 52),
            RIGHT: Box(0, -24, half, 52),
            LOOK: Box(-half, -46, 2 * half, 21),
        },
    )
