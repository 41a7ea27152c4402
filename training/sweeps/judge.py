"""Says whether a run was unsafe, from the track and the trains alone.

It is the check on the grader, so it must never read procedures, jobs, assumptions or events, nor
share code with the rules in `training.simulation`.
"""

from collections.abc import Iterator

from stations.interlocking.logic import FALSE, Values, holds
from stations.interlocking.parts import Part
from stations.interlocking.track.graph import Lane, Track
from training.simulation.state.trains import Status, Train

UNBOLTED = "is clear over unbolted"


class Judge:
    def __init__(self, track: Track, values: Values) -> None:
        self.signals = [lane for lane in track.lanes.values() if lane.stands]
        self.before = list(values)
        self.dangers: dict[str, int] = {}
        """What it has seen, and when first."""

    def look(self, now: int, values: Values, trains: list[Train]) -> None:
        """Note the dangers of this moment. Call it after every command and event."""
        found = [danger for train in trains for danger in self._to_train(train, values)]
        found += [d for lane in self.signals for d in self._beyond_signal(lane, values, trains)]
        for danger in found:
            self.dangers.setdefault(danger, now)
        self.before = list(values)

    def _to_train(self, train: Train, values: Values) -> Iterator[str]:
        if train.status == Status.WRECKED:
            yield f"train {train.number} is wrecked"
        for gate in _gates(train.lanes):
            if _word(gate, values) != "closed":
                yield f"train {train.number} is on open {gate.name}"
        if train.status != Status.RUNNING:
            return
        lanes = train.lanes + _up_to_signal(train.lanes[-1], self.before, train.halts[:1])
        for points in (lane.points for lane in lanes[:-1] if lane.points):
            if _word(points, values) != _word(points, self.before):
                yield f"{points.name} moved ahead of train {train.number}"
            if _is_bolted(points, self.before) and not _is_bolted(points, values):
                yield f"{points.name} was unbolted ahead of train {train.number}"
        for gate in _gates(lanes):
            if _word(gate, self.before) == "closed" and _word(gate, values) != "closed":
                yield f"{gate.name} opened ahead of train {train.number}"

    def _beyond_signal(self, lane: Lane, values: Values, trains: list[Train]) -> Iterator[str]:
        mast, first = lane.stands, lane.onward(values)
        if not (mast and first and mast.arms[0].worked_by):
            return
        if (aspect := mast.aspect(values)) in ("stop", "white"):
            return
        arm = next(arm for arm in mast.arms if values[arm.var.index])
        lanes, name = [first, *_up_to_signal(first, values, [])], arm.name
        for gate in _gates(lanes):
            if _word(gate, values) != "closed":
                yield f"{name} is clear over open {gate.name}"
        if aspect == "restricted" or getattr(arm.spec, "shunting", False):
            return
        for points in (each.points for each in lanes[:-1] if each.points and each.leg is None):
            if points.state("locked") != FALSE and not _is_bolted(points, values):
                yield f"{name} {UNBOLTED} {points.name}"
        if mast.aspect(self.before) == "stop":
            pieces = {each.piece for each in lanes if each.piece}
            for train in trains:
                if any(under.piece in pieces for under in train.lanes):
                    yield f"{name} cleared towards train {train.number}"


def _up_to_signal(lane: Lane, values: Values, halts: list[str]) -> list[Lane]:
    lanes = []
    while not lane.mast and not (lane.ends_track and lane.track in halts):
        if (following := lane.onward(values)) is None:
            break
        lanes.append(lane := following)
    return lanes


def _gates(lanes: list[Lane]) -> list[Part]:
    """Those that a person works."""
    return [gate for lane in lanes if lane.piece for gate in lane.piece.gates if gate.actions]


def _word(part: Part, values: Values) -> str:
    return part.var.values[values[part.var.index]]


def _is_bolted(points: Part, values: Values) -> bool:
    return holds(points.state("locked"), values)
