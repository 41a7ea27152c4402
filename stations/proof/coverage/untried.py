"""Names the places that the proof says little about, because no train comes there."""

from collections.abc import Iterator

from stations.interlocking.logic import any_of, negate
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.track.graph import Lane
from stations.proof import wording
from stations.proof.report import Remark
from stations.proof.search.prover import Prover
from stations.proof.system.moves import MoveKind


def find_untried(prover: Prover) -> Iterator[Remark]:
    """Those that the invariants rule out. A signal that is not named may still see no train."""
    moves = (move for move in prover.encoding.moves if move.doing is MoveKind.PASS)
    entered = {move.passage.way.start for move in moves if move.passage}
    yield from _unused_boundaries(prover, entered)
    yield from _unreached_signals(prover, entered)


def _unused_boundaries(prover: Prover, entered: set[Lane | None]) -> Iterator[Remark]:
    for code, lanes in prover.system.station.track.entries.items():
        if entered.isdisjoint(lanes):
            yield Remark(text=wording.NO_ENTRY.fill(boundary=code))
        elif unused := [lane.node for lane in lanes if lane not in entered]:
            yield Remark(text=wording.ONE_WAY.fill(boundary=code, node=", ".join(unused)))


def _unreached_signals(prover: Prover, entered: set[Lane | None]) -> Iterator[Remark]:
    system = prover.system
    track, passages = system.station.track, system.traffic.passages
    before: dict[Part, set[Lane]] = {}
    for lane in track.lanes.values():
        arms = (arm for mast in (lane.mast, lane.stands) if mast for arm in mast.arms)
        for signal in (*arms, *(distant for distant, _ in lane.distants)):
            before.setdefault(signal, set()).add(lane)
    for signal in system.station.parts.of_kind(PartKind.SEIN, ""):
        lanes = before.get(signal, set())
        coming = any_of(negate(p.empty) for p in passages if not lanes.isdisjoint(p.way.lanes))
        if entered.isdisjoint(lanes) and not prover.may_hold(coming):
            text = wording.UNREACHED if lanes else wording.OFF_TRACK
            yield Remark(text=text.fill(signal=signal.name), parts=(signal.id,))
