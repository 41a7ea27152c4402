"""Finds routes that can never be set. A frame that locks everything is safe and useless."""

from collections.abc import Iterator

from stations.interlocking.logic import any_of
from stations.interlocking.procedures.procedure import Procedure
from stations.proof.report import Route
from stations.proof.search.prover import Prover
from stations.proof.system.ways import Way
from stations.proof.wording import NEVER_CLEARS, NEVER_SET


def find_unsettable_routes(prover: Prover) -> Iterator[Route]:
    """The routes that are proved impossible. One that is not listed may still be out of reach."""
    station, said = prover.system.station, prover.system.signalling
    ways = [passage.way for passage in prover.system.traffic.passages]
    for leg in station.procedures.values():
        signalled = any_of(said.signalled(way) for way in ways if _serves(way, leg))
        if leg.mast and not prover.may_hold(signalled):
            text = NEVER_SET.fill(title=leg.title).sentence()
            yield Route(text=text, parts=tuple(arm.id for arm in leg.mast.arms))
    for arm in (arm for mast in station.track.masts.values() for arm in mast.arms):
        if len(arm.var.values) > 1 and not prover.may_hold(said.allows(arm)):
            yield Route(text=NEVER_CLEARS.fill(signal=arm.name).sentence(), parts=(arm.id,))


def _serves(way: Way, leg: Procedure) -> bool:
    if way.start is None or way.mast is not leg.mast:
        return False
    leads_to = way.end.reaches.union(lane.track for lane in way.lanes)
    shared = way.start.stands is not way.mast
    return leg.destination in leads_to and (not shared or way.start.track in (leg.origin, *leg.via))
