"""The block case: windows with their plungers, the locks on top, and the inductor's crank."""

from collections.abc import Mapping, Sequence

from stations.drawing import details, svg
from stations.drawing.moves import LOOK, MAIN
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure, Svg
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part

PITCH = 90
# A field can be this narrow if there is no blokknopsper on the case.
NARROW = 53
END = 10
CRANK = 40
_PLUNGER, _LOCK, _CASE = 30, 36, 91


def block_case(
    pen: Pen, fields: Sequence[Part | None], locks: Mapping[Part, Part], pitch: float = PITCH
) -> Figure:
    """Draw a block case.

    `fields` has None for a blank field; `locks` gives a window's blokknopsper.
    """
    top = _PLUNGER + (_LOCK if locks else 0)
    widths = [_width(pen, window, pitch) for window in fields]
    width = sum(widths) + 2 * END
    cells = (
        svg.at(x, top, _field(pen, window, locks, own))
        for window, x, own in zip(fields, details.centres(widths, END), widths, strict=True)
    )
    case = details.cabinet("case", Box(0, top, width, _CASE))
    # A post has one crank. Where it is a part in its own right, it is drawn among the fittings.
    apart = any(
        pen.station.parts.of_kind(PartKind.INDUCTOR, window.post) for window in fields if window
    )
    drawn = svg.join([svg.NOTHING if apart else svg.at(width, top + 46, _crank()), case, *cells])
    return Figure(width + CRANK, top + _CASE, drawn)


def _width(pen: Pen, window: Part | None, pitch: float) -> float:
    """A narrow field grows to take its plate."""
    legend = details.legend_of(pen, window, PITCH - 6, 1) if window else []
    return min(max(pitch, details.room_for("", legend)), PITCH)


def _field(pen: Pen, window: Part | None, locks: Mapping[Part, Part], pitch: float) -> Svg:
    if window is None:
        blank = Box(-26, 14, 52, 66)
        return svg.join([svg.rect("blank", blank, 3), details.screws(blank)])
    lock = locks.get(window)
    foot = -_LOCK if lock else 0
    half = pitch / 2 - 1.5
    drawn = pen.part(
        window,
        svg.at(0, foot, _plunger()),
        details.glass(0, 23, 13),
        details.seal(window, min(19, half - 6), 23),
        pen.caption(0, 47, ("free", "blocked"), 2 * half),
        details.plate(
            Box(-half, 56, 2 * half, 31), window.label, details.legend_of(pen, window, PITCH - 6, 1)
        ),
        grips={
            MAIN: Box(-half, foot - _PLUNGER, 2 * half, _PLUNGER + (0 if lock else 4)),
            LOOK: Box(-half, 5, 2 * half, _CASE - 7),
        },
    )
    return svg.join([drawn, _plunger_lock(pen, lock) if lock else svg.NOTHING])


def _plunger() -> Svg:
    stem = svg.group(
        "moves plunger",
        svg.rect("steel", Box(-3, -22, 6, 20)),
        svg.path("ebony", "M-15-20c0-13 30-13 30 0q-15 5-30 0z"),
        svg.path("glint", "M-8-24q4-3 9-3"),
    )
    return svg.join([stem, svg.rect("brass", Box(-8, -7, 16, 6), 1.5)])


def _plunger_lock(pen: Pen, lock: Part) -> Svg:
    box = Box(-39, -_LOCK, 78, _LOCK - 2)
    return pen.part(
        lock,
        svg.group("case", svg.rect("body", box, 4), svg.rect("sheen", box, 4)),
        details.glass(-17, -19, 8),
        details.seal(lock, -29, -19, mirror=True),
        svg.text("caption strong", 16, -27, (*lock.spec.aliases, lock.label)[0], room=40),
        pen.caption(16, -12, ("free", "locked"), 40),
        grips={LOOK: box},
    )


def _crank() -> Svg:
    arm = svg.group(
        "inductor-arm",
        svg.rect("steel", Box(9, -3, 6, 30), 2),
        svg.rect("ebony", Box(14, 19, 23, 10), 5),
    )
    return svg.join([svg.rect("brass", Box(0, -9, 6, 18), 2), svg.path("rod", "M5 0h7"), arm])
