"""Furnishes a mechanical or electric post: block case on top, handles below it, levers in front."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from statistics import fmean

from stations.drawing import blockcase, fittings, handles, levers, svg
from stations.drawing.pen import Pen
from stations.drawing.svg import Box, Figure
from stations.interlocking.part_kinds import Mount, PartKind
from stations.interlocking.parts import Part

# A post this wide can be read whole on a tablet, and one of the widest on a laptop.
ROOM = 1040
_MOST_LEVERS, _MOST_HANDLES, _MOST_WINDOWS = 44, 24, 26
_WIDEST_ROOM, _WIDENING = 1310, 40
_NARROWEST_HANDLE = 60
_GAP, _MARGIN = 14, 10


@dataclass
class _Tier:
    """Figures side by side, standing on one line."""

    placed: list[tuple[float, Figure]] = field(default_factory=list)
    indent: float = -_GAP

    @property
    def width(self) -> float:
        return max((x + figure.width for x, figure in self.placed), default=self.indent)

    def add(self, figure: Figure) -> None:
        self.placed.append((self.width + _GAP, figure))


def draw_frame(pen: Pen, post: str) -> Figure:
    parts = pen.visible(post)
    windows = _mounted(parts, Mount.BLOCK_CASE)
    turned = _mounted(parts, Mount.HANDLE_ROW)
    thrown = _mounted(parts, Mount.LEVER_FRAME)
    spers = _of_kind(parts, PartKind.BLOKKNOPSPER)
    locks = {window: lock for window, (lock,) in _attach(windows, spers, 1).items()}
    glasses = _glasses(parts, turned)
    used = {*windows, *turned, *thrown, *locks.values(), *chain(*glasses.values())}
    loose = [part for part in parts if part not in used]

    tiers = _upper_tiers(pen, windows, locks, turned, glasses)
    gates = [part for part in pen.visible("") if part.worked_by == post and part.actions]
    winches = [levers.winch(pen, gate) for gate in gates]
    room = _wall(tiers) - sum(winch.width + _GAP for winch in winches)
    if loose and not any(_places(tier, _wall(tiers), loose) for tier in tiers):
        room -= sum(map(fittings.room_for, loose)) + 2 * (fittings.END + _GAP)
    least = min(tiers[-1].width if tiers else 0, room)
    for row in _split(thrown, _MOST_LEVERS):
        tiers.append(_Tier([(0, levers.lever_row(pen, row, least, room))]))
    tiers = tiers or [_Tier()]
    for winch in winches:
        tiers[-1].add(winch)
    _add_fittings(pen, loose, tiers)
    return _stack(tiers)


def _mounted(parts: Sequence[Part], mount: Mount) -> list[Part]:
    return [part for part in parts if part.kind.traits.mount is mount]


def _of_kind(parts: Sequence[Part], kind: PartKind) -> list[Part]:
    return [part for part in parts if part.kind is kind]


def _field(part: Part) -> int | None:
    digits = re.fullmatch(r"\d{1,4}", part.label)
    return part.spec.field or (int(digits[0]) if digits else None)


def _attach(owners: Sequence[Part], extras: Sequence[Part], most: int) -> dict[Part, list[Part]]:
    """Give each extra to the owner that has its label, or else its field."""
    attached: dict[Part, list[Part]] = {}
    for extra in extras:
        matches = [o for o in owners if o.label == extra.label]
        matches += [o for o in owners if extra.spec.field and _field(o) == extra.spec.field]
        if matches and len(attached.get(matches[0], [])) < most:
            attached.setdefault(matches[0], []).append(extra)
    return attached


def _glasses(parts: Sequence[Part], turned: Sequence[Part]) -> dict[Part, list[Part]]:
    """What stands over each handle. Lamps and indicators join the spers if the row has room."""
    locks = _of_kind(parts, PartKind.KOPPELSTROOMVENSTER) + _of_kind(parts, PartKind.SPER)
    lamps = [part for part in parts if part.kind.traits.is_lamp and part.spec.field]
    full = _attach(turned, locks + lamps, 5)
    needed = sum(max(handles.room_for(full.get(part, [])), _NARROWEST_HANDLE) for part in turned)
    return full if needed <= _WIDEST_ROOM else _attach(turned, locks, 2)


def _split(parts: Sequence[Part], most: int) -> list[Sequence[Part]]:
    """As few rows as possible, of equal length."""
    rows = math.ceil(len(parts) / most)
    return [parts[len(parts) * n // rows : len(parts) * (n + 1) // rows] for n in range(rows)]


def _upper_tiers(
    pen: Pen,
    windows: Sequence[Part],
    locks: dict[Part, Part],
    turned: Sequence[Part],
    glasses: dict[Part, list[Part]],
) -> list[_Tier]:
    narrow = all(handles.room_for(parts) <= blockcase.PITCH for parts in glasses.values())
    if narrow and (fields := _shared_fields(windows, turned)):
        above, below = ({_field(part): part for part in row} for row in (windows, turned))
        taken = [index for index, number in enumerate(fields) if number in above]
        case = [above.get(number) for number in fields[taken[0] : taken[-1] + 1]]
        drawer = handles.handle_row(pen, [below.get(n) for n in fields], glasses, blockcase.PITCH)
        return [
            _Tier([(taken[0] * blockcase.PITCH, blockcase.block_case(pen, case, locks))]),
            _Tier([(0, drawer)]),
        ]
    narrowest = blockcase.PITCH if locks else blockcase.NARROW
    figures = [
        blockcase.block_case(pen, row, locks, _pitch(row, narrowest))
        for row in _split(windows, int(_MOST_WINDOWS * blockcase.NARROW / narrowest))
    ]
    for row in _split(turned, _MOST_HANDLES):
        pitch = _pitch(row, _NARROWEST_HANDLE)
        figures.append(handles.handle_row(pen, row, glasses, pitch))
    return [_Tier([(0, figure)]) for figure in figures]


def _pitch(row: Sequence[Part], narrowest: float) -> float:
    return min(max((ROOM - 2 * handles.END) / len(row), narrowest), blockcase.PITCH)


def _shared_fields(windows: Sequence[Part], turned: Sequence[Part]) -> list[int]:
    """The fields in order, if there is room for each window to stand over its own handle."""
    above, below = ({n for part in row if (n := _field(part))} for row in (windows, turned))
    distinct = len(above) == len(windows) and len(below) == len(turned)
    fits = len(above | below) * blockcase.PITCH <= ROOM
    return sorted(above | below) if above & below and distinct and fits else []


def _wall(tiers: Sequence[_Tier]) -> float:
    return max([ROOM, *(tier.width for tier in tiers)])


def _places(tier: _Tier, wall: float, parts: Sequence[Part]) -> int:
    """How many of these fittings go beside a tier. One alone would look lost."""
    pitch = fmean(map(fittings.room_for, parts))
    places = int((wall - tier.width - _GAP - 2 * fittings.END) // pitch)
    return places if places > 1 else 0


def _add_fittings(pen: Pen, parts: list[Part], tiers: list[_Tier]) -> None:
    """Fill the wall beside the apparatus with fittings, widening it rather than raising it."""
    if not parts:
        return
    room, every = _wall(tiers), list(parts)
    widest = max(_WIDEST_ROOM, room + _WIDENING)

    def places(tier: _Tier) -> int:
        return _places(tier, room, every)

    while sum(map(places, tiers)) < len(parts):
        if room > widest:
            tiers.insert(0, _Tier())
        elif len(tiers) < 3:
            # Over other fittings rather than over the block case, which is higher.
            tiers.insert(0, _Tier(indent=tiers[0].width) if places(tiers[0]) else _Tier())
        else:
            room += _WIDENING
    needed = next(n for n in range(len(tiers) + 1) if sum(map(places, tiers[:n])) >= len(parts))
    for index, tier in enumerate(tiers[:needed]):
        later = tiers[index + 1 : needed]
        share = max(math.ceil(len(parts) / (len(later) + 1)), len(parts) - sum(map(places, later)))
        count = min(share, places(tier))
        here, parts = parts[:count], parts[count:]
        if here:
            tier.add(fittings.board(pen, here))


def _stack(tiers: Sequence[_Tier]) -> Figure:
    """Stack the tiers from the floor up, each figure on the highest one under it."""
    standing: list[tuple[Box, Figure]] = []
    for tier in reversed(tiers):
        under = [box for box, _ in standing]
        for x, figure in tier.placed:
            bearers = (b.y - 4 for b in under if b.x < x + figure.width and x < b.x + b.width)
            foot = min(bearers, default=min((box.y - 4 for box in under), default=0))
            standing.append((Box(x, foot - figure.height, figure.width, figure.height), figure))
    whole = Box.spanning([(0, 0), *(corner for box, _ in standing for corner in box.corners)])
    standing.sort(key=lambda placed: (placed[0].y + placed[0].height, placed[0].x))
    drawn = (svg.at(_MARGIN + box.x, box.y - whole.y + 4, f.svg) for box, f in standing)
    return Figure(whole.width + 2 * _MARGIN, whole.height + 4, svg.join(drawn))
