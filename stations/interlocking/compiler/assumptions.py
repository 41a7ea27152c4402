"""A station's declared assumptions, with their names looked up.

The proof takes them for granted, and the grader holds a person to them.
"""

from collections.abc import Iterable, Sequence

from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import actions_for, parse_command
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.assumptions import AssumptionSpec
from stations.interlocking.station import Assumed
from stations.interlocking.track.graph import Track
from stations.interlocking.track.places import find_place


def compile_assumptions(
    b: Builder, track: Track, procedures: Iterable[Procedure] = ()
) -> tuple[Assumed, ...]:
    origins = {procedure.origin for procedure in procedures}
    found = []
    for index, spec in enumerate(b.spec.assumptions):
        with b.at("assumptions", index):
            _check_keys(spec)
            found.append(_compile(b, track, spec))
            if used := sorted(origins.intersection(found[-1].no_entry)):
                raise WordingError(
                    f"'no_entry' cannot name {used[0]}: a procedure brings a train from there",
                    f"'no_entry' kan {used[0]} niet noemen: een werkwijze haalt daar een trein",
                )
    return tuple(found)


def _check_keys(spec: AssumptionSpec) -> None:
    if bool(spec.actions) != bool(spec.only_if):
        raise WordingError(
            "'actions' and 'only_if' go together", "'actions' en 'only_if' horen bij elkaar"
        )
    if spec.seals and spec.actions:
        raise WordingError("give 'seals' an entry of its own", "geef 'seals' een eigen vermelding")
    if spec.behind and not spec.left_alone:
        raise WordingError(
            "'behind' says where 'left_alone' applies, and needs it",
            "'behind' zegt waar 'left_alone' geldt, en kan niet zonder",
        )
    if spec.switched_out and not spec.period:
        raise WordingError(
            "'switched_out' needs 'while', to say when",
            "'switched_out' heeft 'while' nodig, dat zegt wanneer",
        )
    if spec.period and (spec.unlocked or spec.hand_shunting or spec.no_stock or spec.no_entry):
        raise WordingError(
            "'while' does not go with 'unlocked', 'hand_shunting', 'no_stock' or 'no_entry'",
            "'while' gaat niet samen met 'unlocked', 'hand_shunting', 'no_stock' of 'no_entry'",
        )


def _compile(b: Builder, track: Track, spec: AssumptionSpec) -> Assumed:
    post = b.parts.post(spec.post) if spec.post else ""
    commands = [parse_command(line, b.parts) for line in spec.actions]
    actions = [a for c in commands for ref in c.refs for a in actions_for(c.verb, ref)]
    actions += [action for action in b.actions if spec.seals and action.verb == "unseal"]
    post = post or next((command.post for command in commands), "")
    return Assumed(
        text=spec.text,
        source=b.source(spec),
        period=b.expr(spec.period or "always", post),
        actions=tuple(actions),
        only_if=b.expr(spec.only_if or "never", post),
        left_alone=_named(b, spec.left_alone, PartKind.WISSEL, PartKind.OVERWEG, PartKind.BRUG),
        behind=_signals(b, track, spec.behind),
        seen_free=_signals(b, track, spec.seen_free),
        unlocked=_named(b, spec.unlocked, PartKind.OVERWEG),
        switched_out=_signals(b, track, spec.switched_out),
        hand_shunting=_signals(b, track, spec.hand_shunting),
        no_stock=tuple(find_place(name, track) for name in spec.no_stock),
        no_entry=tuple(_boundary(track, name) for name in spec.no_entry),
    )


def _boundary(track: Track, name: str) -> str:
    if (place := find_place(name, track)) not in track.entries:
        raise unknown("boundary", name, track.entries)
    return place


def _named(b: Builder, names: Sequence[str], *kinds: PartKind) -> tuple[Part, ...]:
    parts = tuple(ref.part for name in names for ref in b.parts.find(name))
    for part in parts:
        if part.kind not in kinds:
            raise WordingError(
                f"{part.name} cannot be named here, only: {', '.join(kinds)}",
                f"{part.name} kan hier niet staan, alleen: {', '.join(kinds)}",
            )
    return parts


def _signals(b: Builder, track: Track, names: Sequence[str]) -> tuple[Part, ...]:
    signals = _named(b, names, PartKind.SEIN)
    for signal in signals:
        if signal.id not in track.mast_of:
            raise WordingError(
                f"{signal.name} is not a main signal that stands 'at' a node",
                f"{signal.name} is geen hoofdsein dat met 'at' op een knooppunt staat",
            )
    return signals
