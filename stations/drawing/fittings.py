"""What is screwed to the wall: buttons, lamps, bells, switches, keys and their locks."""

from collections.abc import Callable, Sequence

from stations.drawing import details, svg
from stations.drawing.moves import LOOK, MAIN
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part

PITCH = 84
"""The usual width of a fitting. Its plate can make it narrower or wider."""
END = 6
HEIGHT = 116
_PLATE = 67
_NARROWEST, _WIDEST = 66, 150


def board(pen: Pen, parts: Sequence[Part]) -> Figure:
    widths = [room_for(part) for part in parts]
    width = sum(widths) + 2 * END
    box = Box(0, 0, width, HEIGHT)
    cells = (
        svg.at(x, 0, _fitting(pen, part, own))
        for part, x, own in zip(parts, details.centres(widths, END), widths, strict=True)
    )
    wood = [svg.rect("shadow", Box(3, 4, width, HEIGHT), 5), svg.rect("board", box, 5)]
    return Figure(width, HEIGHT, svg.join([*wood, details.screws(box), *cells]))


def room_for(part: Part) -> float:
    return min(max(details.room_for(*_wording(part)) + 2, _NARROWEST), _WIDEST)


def _fitting(pen: Pen, part: Part, width: float) -> Svg:
    half = width / 2 - 2
    plate = Box(-half, _PLATE, 2 * half, HEIGHT - _PLATE - 4)
    grips = {LOOK: Box(-half, 3, 2 * half, HEIGHT - 8)}
    if any(action.verb not in ("unseal", "press") for action in part.actions):
        grips = {MAIN: Box(-half, 3, 2 * half, _PLATE - 4), LOOK: plate}
    # An NX panel has no frame or block case, so there a lever or window is shown as a button.
    shape, words = SHAPES.get(part.kind, SHAPES[PartKind.DRUKKNOP])
    return pen.part(
        part,
        svg.at(0, 28, shape(part)),
        pen.caption(0, 58, part.var.values if words is None else words, 2 * half),
        details.plate(plate, *_wording(part)),
        grips=grips,
    )


def _wording(part: Part) -> tuple[str, list[str]]:
    """The title and the legend of a plate.

    A short name is the plate's title. In a long one the label goes under the kind.
    """
    short = svg.text_width(part.name, details.TITLE_SIZE) < PITCH - 14
    title = part.name if short else part.kind
    words = part.spec.plate or part.label
    if words == part.kind or (short and words == part.label):
        return title, []
    tries = (svg.wrap(words, details.LEGEND_SIZE, room - 8, 2) for room in (PITCH, _WIDEST))
    return title, next(filter(None, tries), [part.label])


def _button(part: Part) -> Svg:
    lamp = svg.at(25, -14, details.bulb(part, 6)) if "lamp" in part.extra else svg.NOTHING
    wire = svg.path("twine if if-sealed", "M-18-6 18 6") if "seal" in part.extra else svg.NOTHING
    return svg.join(
        [
            svg.circle("brass", 0, 0, 18),
            svg.circle("hole", 0, 0, 13),
            svg.group("moves cap", svg.circle("", 0, 0, 12), svg.path("glint", "M-7-3q2-4 6-5")),
            wire,
            details.seal(part, 22, 11),
            lamp,
        ]
    )


def _lamp(part: Part) -> Svg:
    return details.bulb(part, 11)


def _window(part: Part) -> Svg:
    return svg.join([details.glass(0, 0, 14), details.seal(part, 20, 2)])


def _bell(_: Part) -> Svg:
    return svg.join(
        [
            svg.group(
                "clapper", svg.path("rod thin", "M6 22 21 11"), svg.circle("steel", 22, 10, 4)
            ),
            svg.circle("brass", 0, -2, 20),
            svg.circle("groove", 0, -2, 13),
            svg.circle("steel", 0, -2, 4),
            svg.path(
                "waves if if-ringing",
                "M-25-13q-5 11 0 22M-31-17q-7 15 0 30M25-15q4 7 3 15M31-19q5 10 4 20",
            ),
        ]
    )


def _switch(_: Part) -> Svg:
    toggle = svg.group("moves turn", svg.path("ebony", "M-5 15V-12L0-19 5-12V15z"))
    base = svg.circle("porcelain", 0, 0, 20)
    return svg.join([base, svg.path("groove", "M0-20v4M20 0h-4"), toggle])


def _keyhole() -> Svg:
    return svg.path("hole", "M-2 0a4 4 0 1 1 4 0l1.5 9h-7z")


def _key_box(_: Part) -> Svg:
    key = svg.group(
        "moves key",
        svg.path("brass", "M-2-8h4V-3h5v3H2V8H-2z"),
        svg.circle("bow", 0, 14, 6),
    )
    box = Box(-24, -24, 42, 46)
    return svg.join(
        [svg.rect("iron", box, 4), details.screws(box, 5), svg.at(-3, -6, _porthole(), key)]
    )


def _porthole() -> Svg:
    return svg.join([svg.circle("steel", 0, 0, 12), _keyhole()])


def _key_lock(_: Part) -> Svg:
    return svg.join(
        [
            svg.group("bolt", svg.rect("steel", Box(6, -6, 26, 12), 2)),
            svg.rect("iron", Box(-22, -20, 40, 40), 4),
            svg.at(
                -2,
                0,
                _porthole(),
                svg.group("moves turn", svg.rect("brass", Box(-3, -13, 6, 26), 3)),
            ),
        ]
    )


def _inductor(_: Part) -> Svg:
    arm = svg.group("moves crank", svg.path("rod", "M0 0V-16"), svg.circle("ebony", 0, -16, 6))
    return svg.join([svg.circle("brass", 0, 0, 11), arm])


# For each kind its shape, and the states to write under it: None for all of its own.
SHAPES: dict[PartKind, tuple[Callable[[Part], Svg], tuple[str, ...] | None]] = {
    PartKind.DRUKKNOP: (_button, ("held",)),
    PartKind.NOODKNOP: (_button, ("held",)),
    PartKind.INHAALKNOP: (_button, ("held",)),
    PartKind.ONTGRENDELKNOP: (_button, ("held",)),
    PartKind.LAMPJE: (_lamp, None),
    PartKind.VENSTERTJE: (_window, None),
    PartKind.KOPPELSTROOMVENSTER: (_window, None),
    PartKind.SPER: (_window, None),
    PartKind.BLOKKNOPSPER: (_window, None),
    PartKind.SCHEL: (_bell, ("ringing",)),
    PartKind.SCHAKELAAR: (_switch, None),
    PartKind.SLEUTEL: (_key_box, None),
    PartKind.SLOT: (_key_lock, None),
    PartKind.INDUCTOR: (_inductor, ()),
    PartKind.RELAIS: (_lamp, None),
}
