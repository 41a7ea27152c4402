"""What goes wrong out on the track. The layout decides this; the locking has no say."""

from itertools import pairwise

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures import milestones
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Lane
from stations.interlocking.vocabulary import name_text
from training.simulation.events import Kind, stored
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.track.driving import SIGHTING, Outlook

_COLLISION = Text("trein {train} is op trein {what} gereden", "train {train} ran into train {what}")
_BRIDGE = Text(
    "trein {train} reed op {what} terwijl die niet gesloten was",
    "train {train} ran onto {what} while it was not closed",
)
_CROSSING = Text(
    "trein {train} reed over {what} terwijl die open was; sluit de bomen vóór de trein mag komen",
    "train {train} ran over {what} while it was open; close the barriers before a train may come",
)
_POINTS = Text(
    "{what} lag verkeerd of liep om onder trein {train}",
    "{what} lay wrong or moved under train {train}",
)
_DERAILER = Text(
    "trein {train} is ontspoord op {what}, dat niet van het spoor af was",
    "train {train} was derailed by {what}, which was not off the rail",
)
_IN_FACE = Text(
    "{what} is vlak voor trein {train} op onveilig gezet; wacht tot hij voorbij is of stilstaat",
    "{what} was put back in the face of train {train}; wait until it has passed or stopped",
)


def check_entry(world: World, train: Train, lane: Lane) -> None:
    """Report any accident that the train's head meets on coming onto this lane."""
    if lane.piece is None or train.on_sight:
        return
    for piece in (lane.piece, *lane.piece.crosses):
        for other in world.occupants.get(piece, ()):
            if other is not train:
                text = _COLLISION.fill(train=train.number, what=other.number)
                _report(world, train, "collision", train.let_in_by, text)
                wreck(world, train)
                wreck(world, other)
                return


def check_underfoot(world: World, train: Train) -> set[int]:
    """Look at the points and gates under a train. Returns their variables."""
    values, watch = world.engine.values, set()
    for lane, following in pairwise(train.lanes):
        if points := lane.points:
            watch.add(points.var.index)
            trailed = lane.leg is not None and lane.leg != values[points.var.index]
            if trailed or lane.onward(values) is not following:
                derail(world, train, points)
                return watch
    for lane in train.lanes:
        for gate in lane.piece.gates if lane.piece else ():
            watch.add(gate.var.index)
            if gate.var.values[values[gate.var.index]] != "closed":
                _gate_open(world, train, gate)
    return watch


def derail(world: World, train: Train, points: Part) -> None:
    post = world.acting or train.let_in_by
    text = (_DERAILER if points.is_derailer else _POINTS).fill(
        train=train.number, what=name_text(points)
    )
    _report(world, train, "points-under-train", post, text, points)
    wreck(world, train)


def _gate_open(world: World, train: Train, gate: Part) -> None:
    post, fields = world.acting or gate.worked_by or train.let_in_by, {"what": name_text(gate)}
    has_failed = gate.id in world.faults
    if has_failed and not gate.actions:
        # Nobody in a box can close it, or is asked to watch it.
        post = ""
    if gate.kind is PartKind.BRUG:
        _report(world, train, "collision", post, _BRIDGE.fill(train=train.number, **fields), gate)
        wreck(world, train)
    # A driver who runs on sight does not trust a crossing that works by itself, or has failed.
    elif train.on_sight and (has_failed or not gate.actions):
        return
    elif milestones.met_open(gate.id) not in train.seen:
        train.seen.add(milestones.met_open(gate.id))
        text = _CROSSING.fill(train=train.number, **fields)
        _report(world, train, "crossing-open", post, text, gate)


def check_signals(world: World, train: Train, seen: Outlook) -> None:
    """Notice a signal that somebody has taken away from a driver who was counting on it."""
    for mast, distance, shows in seen.signals:
        if shows or mast.id not in train.counting_on or not (train.speed and world.acting):
            continue
        close = distance < train.stock.stopping_distance(train.speed) + SIGHTING
        if close or train.promised == mast.id:
            text = _IN_FACE.fill(train=train.number, what=mast.arms[0].name)
            _report(world, train, "signal-in-face", world.acting, text, mast.arms[0])
    train.counting_on = [mast.id for mast, _, shows in seen.signals if shows]


def wreck(world: World, train: Train) -> None:
    train.head = train.position(world.now)[0]
    train.status, train.speed, train.due, train.watch = Status.WRECKED, 0.0, None, set()
    world.stirred = True


def _report(
    world: World, train: Train, code: str, post: str, text: Text, part: Part | None = None
) -> None:
    clauses = [job.procedure.source.clause for job in world.jobs_of(train)]
    if part is None:
        clauses.insert(0, world.station.spec.general_clause)
    elif part.kind is not PartKind.SEIN:
        clauses = [*_clauses_closing(world, train, part), world.station.clause_of_duty(part)]
    clause = next(filter(None, clauses), "")
    parts = [part.id] if part else []
    world.log(
        Kind.INCIDENT, post, train.number, code=code, text=stored(text), clause=clause, parts=parts
    )


def _clauses_closing(world: World, train: Train, gate: Part) -> list[str]:
    """The clauses of the steps that close this gate for the train."""
    steps = (step for job in world.jobs_of(train) for step in job.procedure.steps)
    return [s.source.clause for s in steps if s.part is gate and s.actions]
