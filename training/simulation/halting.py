"""A driver who has been told where to stop, whatever the signals allow."""

from math import inf

from stations.interlocking.logic import Values
from stations.interlocking.track import Lane
from training.simulation.trains import Train

AT_ONCE = "at once"
ENDS = ("head", "tail")
INSIDE = 1.0
"""The metres by which that end of the train runs onto the piece."""


def metres_to_go(train: Train, values: Values) -> float:
    """Infinite while the points do not lead there, and once the train has left the piece."""
    if train.told_to_halt == AT_ONCE:
        return 0.0
    end, _, piece = train.told_to_halt.partition(" ")
    distance = (train.stock.length if end == "tail" else 0.0) - train.head
    ahead = iter(train.lanes)
    lane: Lane | None = next(ahead)
    while lane:
        if lane.piece and lane.piece.id == piece:
            return max(distance + min(INSIDE, lane.length / 2), 0.0)
        distance += lane.length
        lane = next(ahead, None) or lane.onward(values)
    return inf
