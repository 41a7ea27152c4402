"""What must never happen. All of it is read from the track; the locking is what is on trial."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, TRUE, Expr, any_of, both, either, negate
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, spec_of
from stations.interlocking.schema.layout import SignalSpec
from stations.interlocking.station import CompiledStation, Promised
from stations.interlocking.track.graph import Mast
from stations.interlocking.track.places import find_mast
from stations.proof.system.occupation import Passage, Traffic
from stations.proof.system.signals import PROCEED, Signalling, showing
from stations.proof.system.ways import Way, is_shunting, open_line


@dataclass(frozen=True, slots=True)
class Danger:
    """A step from a state where `before` holds to one where `after` does.

    `code` is the property that it breaks and `form` how to say so. It concerns the signals of
    `ways`, the points or gate `part`, and the train of `passage`; or else a `promise`.
    """

    code: str
    form: str
    after: Expr
    before: Expr = TRUE
    ways: tuple[Way, ...] = ()
    part: Part | None = None
    passage: Passage | None = None
    promise: Promised | None = None


def announced_by(station: CompiledStation, signal: Part) -> Mast | None:
    """The main signals that it warns of, if it is a distant."""
    spec = spec_of(signal, SignalSpec)
    if spec.type == "distant" and spec.announces:
        with suppress(WordingError):
            return find_mast(spec.announces, station.parts, station.track)
    return None


def _gate_code(gate: Part) -> str:
    return "bridge" if gate.kind is PartKind.BRUG else "barriers"


class DangerFinder:
    """Lists the dangers of a station's track."""

    def __init__(self, station: CompiledStation, traffic: Traffic, signalling: Signalling) -> None:
        self.station, self.traffic, self.signalling = station, traffic, signalling
        self.ways = [passage.way for passage in traffic.passages if passage.way.arms]
        self.unlocked = {gate for each in station.assumptions for gate in each.unlocked}
        self.worked = {effect.var for rule in station.model.rules for effect in rule.effects}
        self.lines = {passage.way: open_line(passage.way) for passage in traffic.passages}

    def dangers(self) -> list[Danger]:
        """Every danger. Those that need no train come first, since their runs are the shortest."""
        return [danger for danger in self._found if danger.part not in self.unlocked]

    def excused(self) -> dict[Part, list[Danger]]:
        """What is left to the staff outright: by each unlocked crossing, and each white light."""
        found = {gate: [d for d in self._found if d.part is gate] for gate in self.unlocked}
        for arm in self.signalling.by_hand:
            found[arm] = [
                Danger(code, "", self.signalling.shunted_by_hand(way), ways=(way,))
                for way in self.ways
                if arm in way.arms
                for code in ("block", *("points" for _ in way.lies))
            ]
        return found

    @cached_property
    def _found(self) -> list[Danger]:
        found = [*self._signals_without_a_way(), *self._false_distants(), *self._ways_not_held()]
        found += [*self._conflicts(), *self._moves_under_trains(), *self._signals_towards_trains()]
        return [danger for danger in found if danger.after != FALSE]

    def _false_distants(self) -> Iterator[Danger]:
        for distant in self.station.parts.of_kind(PartKind.SEIN, ""):
            if mast := announced_by(self.station, distant):
                off = (showing(arm, PROCEED) for arm in mast.arms if not is_shunting(arm))
                wrong = both(showing(distant, ("clear",)), negate(any_of(off)))
                yield Danger("distant", "false distant", wrong, part=distant)

    def _signals_without_a_way(self) -> Iterator[Danger]:
        for mast in self.station.track.masts.values():
            for arm in mast.arms:
                ways = tuple(way for way in self.ways if arm in way.arms)
                fit = any_of(both(way.laid, *map(self.secured, way.lies)) for way in ways)
                wrong = both(self.signalling.allows(arm), negate(fit))
                yield Danger("points", "astray", wrong, part=arm)

    def secured(self, points: Part) -> Expr:
        """The condition that these points cannot be moved by hand.

        Hand points never move in the model, so there being unlocked is the danger.
        """
        return TRUE if points.var.index in self.worked else negate(points.state("local"))

    def _ways_not_held(self) -> Iterator[Danger]:
        for way in self.ways:
            signalled = self.signalling.signalled(way)
            for points, lie in way.lies.items():
                yield Danger("points", "moved", negate(lie), signalled, (way,), points)
            for gate in way.gates:
                if gate.actions:
                    ajar, code = negate(gate.var.is_("closed")), _gate_code(gate)
                    yield Danger(code, "over open", both(signalled, ajar), TRUE, (way,), gate)
                    yield Danger(code, "opened", ajar, signalled, (way,), gate)

    def _opposed(self, one: Way, other: Way) -> bool:
        return any(lane.reverse in self.lines[other] for lane in self.lines[one])

    def _conflicts(self) -> Iterator[Danger]:
        said = self.signalling
        for one, other in combinations(self.ways, 2):
            if one.mast is other.mast or _exclusive(one, other):
                continue
            if one.fouled & other.pieces or self._opposed(one, other):
                first, second = said.signalled(one), said.signalled(other)
                at_once = either(
                    both(first, second),
                    both(first, said.shunted_by_hand(other)),
                    both(said.shunted_by_hand(one), second),
                )
                yield Danger("conflict", "both", at_once, ways=(one, other))

    def _moves_under_trains(self) -> Iterator[Danger]:
        for passage in self.traffic.passages:
            way = passage.way
            wanted: list[tuple[str, str, Part, Expr]] = [
                ("route-lock", "thrown", part, lie) for part, lie in way.lies.items()
            ]
            wanted += [
                (_gate_code(gate), "open to train", gate, _protects_train(gate))
                for gate in way.gates
            ]
            for code, form, part, right in wanted:
                wrong = both(passage.needs(way.last_stretch_with(part)), negate(right))
                yield Danger(code, form, wrong, part=part, passage=passage)

    def _signals_towards_trains(self) -> Iterator[Danger]:
        said = self.signalling
        for way in self.ways:
            signalled, waits = said.signalled(way), said.awaits_train(way)
            for passage in self.traffic.passages:
                there = self.traffic.fouls(passage, way.fouled)
                same = way.end.direction is passage.way.end.direction
                # A driver on sight may follow a train, or be sent towards one that has arrived.
                follows = same and not way.pieces.isdisjoint(passage.way.pieces)
                running = FALSE if follows else both(there, passage.needs(passage.last - 1))
                met = either(both(said.at_speed(way), there), both(signalled, running))
                if self._opposed(way, passage.way) and not passage.way.end.track:
                    met = either(met, both(signalled, self._oncoming(way, passage)))
                if there != FALSE or met != FALSE:
                    code, form = ("block", "occupied") if same else ("conflict", "oncoming")
                    yield Danger(code, form, both(waits, met), ways=(way,), passage=passage)

    def _oncoming(self, way: Way, passage: Passage) -> Expr:
        """The train is on the same single line, or bound for it, and runs the other way."""
        line = self.lines[way]
        beyond = self.lines[passage.way].difference(passage.way.lanes)
        if any(lane.reverse in line for lane in beyond):
            return negate(passage.empty)
        return passage.claims(lambda lane: lane.reverse in line)


def _protects_train(gate: Part) -> Expr:
    """The condition that this gate is as a train needs it.

    An automatic crossing is not proved closed by anything: its warning runs ahead of trains.
    """
    return gate.var.is_("closed") if gate.actions else gate.var.is_("closing", "closed")


def _exclusive(one: Way, other: Way) -> bool:
    return any(other.lies.get(points, lie) != lie for points, lie in one.lies.items())
