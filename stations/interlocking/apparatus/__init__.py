"""The reusable kinds of apparatus. Each declares its variables and actions, then wires them up."""

from collections.abc import Callable
from dataclasses import dataclass

from stations.interlocking.apparatus import buttons, frame, indicators, outdoors, spers, windows
from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import WordingError
from stations.interlocking.parts import Part
from stations.interlocking.schema import apparatus, layout

Stage = Callable[[Builder, Part], None]


@dataclass(frozen=True, slots=True)
class Kind:
    """`declare` may not look at other parts; `wire` runs once all of them are declared."""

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
_GATE = Kind(layout.GateSpec, outdoors.declare_gate, outdoors.wire_gate, outdoors=True)
_RAIL = Kind(layout.RailSpec, outdoors.declare_rail, outdoors=True)

KINDS: dict[str, Kind] = {
    "handel": _LEVER,
    "schakelaar": _LEVER,
    "trekker": Kind(apparatus.TrekkerSpec, frame.declare_trekker, frame.wire_control),
    "krukje": Kind(apparatus.HandleSpec, frame.declare_handle, frame.wire_control),
    "knop": Kind(apparatus.KnobSpec, frame.declare_handle, frame.wire_control),
    "sleutel": Kind(apparatus.LooseKeySpec, frame.declare_key, frame.wire_control),
    "slot": Kind(apparatus.KeySpec, frame.declare_keylock, frame.wire_control),
    "venster": Kind(apparatus.WindowSpec, windows.declare, windows.wire),
    "blokknopsper": Kind(apparatus.SperSpec, spers.declare_plunger_lock, spers.wire_plunger_lock),
    "sper": Kind(apparatus.SperSpec, spers.declare_route_lock, spers.wire_route_lock),
    "drukknop": _BUTTON,
    "noodknop": _BUTTON,
    "inhaalknop": _BUTTON,
    "ontgrendelknop": _BUTTON,
    "haak": _STROKE,
    "inductor": _STROKE,
    "lampje": _INDICATOR,
    "venstertje": _INDICATOR,
    "koppelstroomvenster": _INDICATOR,
    "schel": _INDICATOR,
    "relais": Kind(apparatus.RelaySpec, indicators.declare_relay, indicators.wire_relay),
    "sein": Kind(layout.SignalSpec, outdoors.declare_signal, outdoors.wire_signal, outdoors=True),
    "wissel": Kind(layout.PointsSpec, outdoors.declare_points, outdoors.wire_points, outdoors=True),
    "grendel": Kind(layout.GrendelSpec, outdoors.declare_bolt, outdoors.wire_bolt, outdoors=True),
    "overweg": _GATE,
    "brug": _GATE,
    "rail": _RAIL,
    "track": _RAIL,
    **dict.fromkeys(("beginknop", "eindknop", "route", "aankondiging"), _FROM_NX),
}
