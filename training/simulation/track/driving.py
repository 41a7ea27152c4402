"""What a driver sees ahead, and the stretch of running that follows from it."""

from dataclasses import dataclass, field
from math import ceil, inf, sqrt

from stations.interlocking.logic import Values
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.track.graph import Lane, Mast, Piece
from training.simulation.state.motion import run_over
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World

SHORT_OF = 5.0
SIGHTING = 250.0
ON_SIGHT_SPEED = 30 / 3.6
NEXT_SIGNAL = "*"
EPSILON = 1e-6


@dataclass(slots=True)
class Outlook:
    """Distances count from the head. `why` is `signal`, `halt`, `buffer`, `obstacle` or `told`."""

    stop: float = inf
    why: str = ""
    sighting: float = inf
    limits: list[tuple[float, float]] = field(default_factory=list)
    signals: list[tuple[Mast, float, bool]] = field(default_factory=list)
    """Each signal ahead, how far off it is, and whether it lets the train pass."""
    watch: set[int] = field(default_factory=set)

    @property
    def held_at_first(self) -> bool:
        """Whether it is the very next signal that stops the train."""
        return self.why == "signal" and not self.signals[0][2]

    def stop_before(self, distance: float, why: str) -> "Outlook":
        self.stop, self.why = distance - SHORT_OF, why
        return self


def must_obey(world: World, train: Train, mast: Mast) -> bool:
    """Whether this signal applies to this train."""
    if not mast.shunting or train.kind == "shunt":
        return True
    if any(job.procedure.shunting for job in world.legs_ahead(train)[:1]):
        return True
    return any(job.procedure.mast is mast for job in world.jobs_of(train))


def look_ahead(world: World, train: Train) -> Outlook:
    seen = _along_the_line(world, train)
    if train.told_to_halt and (metres := metres_to_go(train, world.engine.values)) < seen.stop:
        seen.stop, seen.why = metres, "told"
    return seen


def _along_the_line(world: World, train: Train) -> Outlook:
    values, seen, lane = world.engine.values, Outlook(), train.lanes[-1]
    distance = sum([each.length for each in train.lanes]) - train.head
    stock = train.stock
    horizon = distance + stock.stopping_distance(stock.speed) + SHORT_OF
    halt = train.halts[0] if train.halts else ""
    while True:
        if train.on_sight and (gap := _obstacle(world, train, lane, distance, seen)) is not None:
            return seen.stop_before(gap, "obstacle")
        mast = lane.mast if lane.mast and must_obey(world, train, lane.mast) else None
        barred = mast is not None and not _may_pass(train, lane, mast, distance, values, seen)
        barred = barred or (mast is not None and _awaits_shunter(world, train, mast, seen))
        if halt and lane.ends_track and not any(halt in each.reaches for each in lane.next):
            return seen.stop_before(distance, "halt")
        if barred:
            return seen.stop_before(distance, "signal")
        if lane.boundary or (distance > horizon and seen.signals):
            return seen
        if lane.points:
            seen.watch.add(lane.points.var.index)
        following = lane.onward(values)
        if following is None:
            if not lane.next:
                return seen.stop_before(distance, "buffer")
            return seen.stop_before(distance, "obstacle") if train.on_sight else seen
        if following.speed < lane.speed:
            seen.limits.append((distance, following.speed))
        lane, distance = following, distance + following.length


def _may_pass(
    train: Train, lane: Lane, mast: Mast, distance: float, values: Values, seen: Outlook
) -> bool:
    seen.watch.update([arm.var.index for arm in mast.arms])
    aspect = mast.aspect(values)
    shows = aspect != "stop" and is_meant_for(lane, mast, values, seen.watch)
    warned = train.warned == mast.id or (train.warned == NEXT_SIGNAL and not seen.signals)
    seen.signals.append((mast, distance, shows))
    if warned and distance > SIGHTING + EPSILON:
        seen.sighting = distance - SIGHTING
        return False
    if aspect == "stop" and distance > SIGHTING + EPSILON and _is_misled(train, mast, values):
        seen.sighting = distance - SIGHTING
        seen.watch.update([distant.var.index for distant in mast.distants])
        return True
    if aspect in ("restricted", "white"):
        seen.limits.append((distance, ON_SIGHT_SPEED))
    return shows or train.authorised == mast.id


def _is_misled(train: Train, mast: Mast, values: Values) -> bool:
    """Whether the driver trusts a distant that is clear, though this signal is at stop."""
    return train.promised == mast.id and any(values[each.var.index] for each in mast.distants)


def _awaits_shunter(world: World, train: Train, mast: Mast, seen: Outlook) -> bool:
    """Whether the train waits at a white light for its way to be made.

    A light signal that shows white is switched out: a train goes by once its way is made.
    """
    values = world.engine.values
    if mast.aspect(values) != "white" or getattr(mast.arms[0].spec, "type", "") != "light":
        return False
    legs = world.legs_ahead(train)
    job = next((leg for leg in legs if leg.procedure.mast is mast), legs[0] if legs else None)
    if job is None or train.authorised == mast.id:
        return False
    steps = (step for step in job.procedure.steps if step.actions and not step.behind)
    # The white light itself shows that the signaller has given the release.
    steps = (step for step in steps if step.route or step.post != mast.arms[0].worked_by)
    undone = [s for s in steps if job.left(s.bit) and not (s.goal and s.goal(values))]
    seen.watch.update([step.part.var.index for step in undone if step.part])
    return bool(undone)


def is_meant_for(start: Lane, mast: Mast, values: Values, watch: set[int]) -> bool:
    """Whether the points connect this track with the signal, which several tracks may share."""
    lane: Lane | None = start
    while lane and lane.stands is not mast:
        if lane.points:
            watch.add(lane.points.var.index)
            if lane.leg not in (None, values[lane.points.var.index]):
                return False
        lane = lane.onward(values)
    return lane is not None


def _obstacle(world: World, train: Train, lane: Lane, end: float, seen: Outlook) -> float | None:
    """How far off the nearest train or open bridge on this lane is."""
    if lane.piece is None:
        return None
    start, own = end - lane.length, lane is train.lanes[-1]
    for gate in lane.piece.gates:
        if not own and gate.kind is PartKind.BRUG:
            seen.watch.add(gate.var.index)
            if gate.var.values[world.engine.values[gate.var.index]] != "closed":
                return start
    if not own and any(world.occupants.get(piece) for piece in lane.piece.crosses):
        return start
    others = [other for other in world.occupants.get(lane.piece, ()) if other is not train]
    gaps = [start + _near_end(other, lane, lane.piece, world.now) for other in others]
    return min((gap for gap in gaps if gap >= 0 or not own), default=None)


def _near_end(other: Train, lane: Lane, piece: Piece, now: int) -> float:
    index = [each.piece for each in other.lanes].index(piece)
    head = other.position(now)[0] - sum(each.length for each in other.lanes[:index])
    if other.lanes[index] is lane:
        return max(head - other.stock.length, 0.0)
    return 0.0 if other.status == Status.RUNNING else max(lane.length - head, 0.0)


def run_on(train: Train, seen: Outlook, now: int) -> None:
    """Set the train going towards the next spot at which anything can change."""
    stock, speed = train.stock, train.speed
    top = min([stock.speed, *[lane.speed for lane in train.lanes]])
    if train.on_sight:
        top = min(top, ON_SIGHT_SPEED)
    stop = max(seen.stop, speed * speed / (2 * stock.emergency))
    to_node = sum([lane.length for lane in train.lanes]) - train.head
    to_clear = train.lanes[0].length - train.head + stock.length
    distance = max(min(stop, seen.sighting, to_node, to_clear), 0.0)
    final = top
    for away, limit in (*seen.limits, (seen.stop, 0.0)):
        final = min(final, sqrt(limit * limit + 2 * stock.braking * max(away - distance, 0.0)))
    train.phases, train.final_speed = run_over(distance, speed, top, final, stock)
    if distance >= stop - EPSILON:
        train.final_speed = 0.0
    train.status, train.since, train.target = Status.RUNNING, now, train.head + distance
    train.due = now + ceil(1000 * sum([phase[0] for phase in train.phases]))


AT_ONCE = "at once"
ENDS = ("head", "tail")
INSIDE = 1.0
"""The metres by which that end of the train runs onto the piece."""


def metres_to_go(train: Train, values: Values) -> float:
    """The distance to the place where the train has been told to halt.

    Infinite while the points do not lead there, and once the train has left the piece.
    """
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
