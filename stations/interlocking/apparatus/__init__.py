"""The reusable kinds of apparatus. Each declares its variables and actions, then wires them up."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from stations.interlocking.apparatus import buttons, frame, indicators, outdoors, spers, windows
from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import WordingError
from stations.interlocking.part_kinds import Mount, PartKind
from stations.interlocking.parts import Part
from stations.interlocking.schema import apparatus, layout

Stage = Callable[[Builder, Part], None]


@dataclass(frozen=True, slots=True)
class Kind:
    """How one kind of part is compiled from its `shape` in a station file.

    `declare` may not look at other parts; `wire` runs once all of them are declared.
    """

    shape: type[apparatus.PartSpec]
    declare: Stage
    wire: Stage | None = None
    outdoors: bool = False


def _refuse(_: Builder, part: Part) -> None:
    raise WordingError(
        f"a {part.kind} is not declared here: it comes from the tables under 'nx'",
        f"een {part.kind} staat niet hier, maar volgt uit de tabellen onder 'nx'",
    )


_FROM_NX = Kind(apparatus.PartSpec, _refuse)
_LEVER = Kind(apparatus.LeverSpec, frame.declare_lever, frame.wire_control)
_BUTTON = Kind(apparatus.ButtonSpec, buttons.declare_button, buttons.wire_button)
_STROKE = Kind(apparatus.ButtonSpec, buttons.declare_stroke, buttons.wire_button)
_INDICATOR = Kind(apparatus.IndicatorSpec, indicators.declare, indicators.wire)
_GATE = Kind(layout.GateSpec, outdoors.declare_gate, outdoors.wire_gate)
_RAIL = Kind(layout.RailSpec, outdoors.declare_rail)

_WORKINGS = {
    PartKind.HANDEL: _LEVER,
    PartKind.SCHAKELAAR: _LEVER,
    PartKind.TREKKER: Kind(apparatus.TrekkerSpec, frame.declare_trekker, frame.wire_control),
    PartKind.KRUKJE: Kind(apparatus.HandleSpec, frame.declare_handle, frame.wire_control),
    PartKind.KNOP: Kind(apparatus.KnobSpec, frame.declare_handle, frame.wire_control),
    PartKind.SLEUTEL: Kind(apparatus.LooseKeySpec, frame.declare_key, frame.wire_control),
    PartKind.SLOT: Kind(apparatus.KeySpec, frame.declare_keylock, frame.wire_control),
    PartKind.VENSTER: Kind(apparatus.WindowSpec, windows.declare, windows.wire),
    PartKind.BLOKKNOPSPER: Kind(
        apparatus.SperSpec, spers.declare_plunger_lock, spers.wire_plunger_lock
    ),
    PartKind.SPER: Kind(apparatus.SperSpec, spers.declare_route_lock, spers.wire_route_lock),
    PartKind.DRUKKNOP: _BUTTON,
    PartKind.NOODKNOP: _BUTTON,
    PartKind.INHAALKNOP: _BUTTON,
    PartKind.ONTGRENDELKNOP: _BUTTON,
    PartKind.HAAK: _STROKE,
    PartKind.INDUCTOR: _STROKE,
    PartKind.LAMPJE: _INDICATOR,
    PartKind.VENSTERTJE: _INDICATOR,
    PartKind.KOPPELSTROOMVENSTER: _INDICATOR,
    PartKind.SCHEL: _INDICATOR,
    PartKind.RELAIS: Kind(apparatus.RelaySpec, indicators.declare_relay, indicators.wire_relay),
    PartKind.SEIN: Kind(layout.SignalSpec, outdoors.declare_signal, outdoors.wire_signal),
    PartKind.WISSEL: Kind(layout.PointsSpec, outdoors.declare_points, outdoors.wire_points),
    PartKind.GRENDEL: Kind(layout.GrendelSpec, outdoors.declare_bolt, outdoors.wire_bolt),
    PartKind.OVERWEG: _GATE,
    PartKind.BRUG: _GATE,
    PartKind.RAIL: _RAIL,
    PartKind.TRACK: _RAIL,
    PartKind.BEGINKNOP: _FROM_NX,
    PartKind.EINDKNOP: _FROM_NX,
    PartKind.ROUTE: _FROM_NX,
    PartKind.AANKONDIGING: _FROM_NX,
}
KINDS: dict[str, Kind] = {
    kind: replace(_WORKINGS[kind], outdoors=kind.traits.mount is Mount.DIAGRAM) for kind in PartKind
}
