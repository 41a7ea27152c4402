"""What the signals say about each way, and whether a train has used that up."""

from collections.abc import Collection

from stations.interlocking.logic import FALSE, TRUE, Expr, any_of, both, either, negate
from stations.interlocking.model import Rule, Var
from stations.interlocking.parts import Part
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.graph import Mast
from stations.proof.system.occupation import Traffic
from stations.proof.system.ways import Way, is_shunting

PROCEED = ("clear", "caution")
ON_SIGHT = ("restricted", "white")


def showing(arm: Part, aspects: Collection[str]) -> Expr:
    words = [word for word in arm.var.values[1:] if word in aspects]
    return arm.var.is_(*words) if words else FALSE


class Signalling:
    """Conditions on what the signals allow.

    A signal that stays clear behind a train is `spent` until it has shown stop again.
    """

    def __init__(self, station: CompiledStation, traffic: Traffic, first_index: int) -> None:
        self.traffic = traffic
        assumed = station.assumptions
        self.by_hand = {arm for each in assumed for arm in each.hand_shunting}
        self.switched_out: dict[Mast, Expr] = {
            station.track.mast_of[arm.id]: each.period
            for each in assumed
            for arm in each.switched_out
        }
        self.spent = {
            mast: Var(first_index + n, f"spent {mast.id}", "", ("fresh", "spent"))
            for n, mast in enumerate(station.track.masts.values())
        }

    def rules(self) -> list[Rule]:
        return [
            Rule(both(*(negate(self.allows(arm)) for arm in mast.arms)), (var.becomes("fresh"),))
            for mast, var in self.spent.items()
        ]

    def allows(self, arm: Part) -> Expr:
        return showing(arm, (*PROCEED, "restricted") if arm in self.by_hand else PROCEED + ON_SIGHT)

    def signalled(self, way: Way) -> Expr:
        return both(any_of(map(self.allows, way.arms)), way.laid)

    def at_speed(self, way: Way) -> Expr:
        """The signal promises the driver that the way is free."""
        return both(any_of(showing(a, PROCEED) for a in way.arms if not is_shunting(a)), way.laid)

    def shunted_by_hand(self, way: Way) -> Expr:
        return both(any_of(showing(a, ("white",)) for a in way.arms if a in self.by_hand), way.laid)

    def may_pass(self, way: Way) -> Expr:
        if way.mast is None:
            return TRUE
        fresh = either(self.spent[way.mast].is_("fresh"), self.switched_out.get(way.mast, FALSE))
        return both(self.signalled(way), fresh)

    def awaits_train(self, way: Way) -> Expr:
        """The condition that the next train would take the signal as its own.

        One that is switched out is always clear, so there only a train on its way to it counts.
        """
        if way.mast is None or way.start is None:
            return FALSE
        fresh = self.spent[way.mast].is_("fresh")
        if (out := self.switched_out.get(way.mast)) is None:
            return fresh
        coming = any_of(negate(each.empty) for each in self.traffic.ending.get(way.start, ()))
        coming = both(coming, negate(self.traffic.passing(way.start)))
        return either(both(negate(out), fresh), both(out, coming))
