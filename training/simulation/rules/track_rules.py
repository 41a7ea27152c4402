"""The rules that the proof assumes, applied to a person's command at the moment it is given.

They are read from the track, so they hold at any station and with no train due. An assumption that
names the part supplies the clause.
"""

from collections.abc import Iterator, Sequence

from stations.interlocking.engine import Engine
from stations.interlocking.logic import Values, holds
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.procedures.milestones import REACHED
from stations.interlocking.station import Assumed
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Lane
from stations.interlocking.vocabulary import name_text
from training.simulation.rules.breaches import Breach
from training.simulation.state.trains import Status, Train
from training.simulation.state.world import World
from training.simulation.track import roads

ON_SIGHT = ("restricted", "white")

_OCCUPIED = Text(
    "{signal} is bediend terwijl trein {train} in de weg was; kijk eerst of de weg vrij is",
    "{signal} was cleared while train {train} was in the way; first see that the road is free",
)
_OVER_OPEN = Text(
    "{signal} is bediend voordat {part} gesloten was; sluit die eerst, en wacht tot dat gebeurd is",
    "{signal} was cleared before {part} was closed; close it first, and wait until it is",
)
_OVER_WRONG = Text(
    "{signal} is bediend terwijl {part} niet goed lag; kijk eerst of de wissels zijn omgelopen",
    "{signal} was cleared while {part} did not lie right; first see that the points are over",
)
_OVER_DERAILER = Text(
    "{signal} is bediend terwijl {part} niet van het spoor af was; neem dat er eerst af",
    "{signal} was cleared while {part} was not off the rail; take it off first",
)
_FOR_TRAIN = Text(
    "trein {train} er nog over moest; wacht tot de hele trein erover is",
    "train {train} had yet to clear it; wait until the whole train has",
)
_FOR_SIGNAL = Text(
    "{signal} er een trein over toeliet; zet eerst het sein op onveilig",
    "{signal} allowed a train over it; first put the signal back",
)
_MOVED = Text("{part} is omgelegd terwijl {why}", "{part} was moved while {why}")
_UNBOLTED = Text("{part} is ontgrendeld terwijl {why}", "{part} was unlocked while {why}")
_OPENED = Text("{part} is geopend terwijl {why}", "{part} was opened while {why}")
_ASSUMED = Text(
    "‘{command}’ mocht op dat moment niet. {rule}", "‘{command}’ was not allowed just then. {rule}"
)
_SEAL = Text(
    "het zegel van {part} is zonder storing verbroken; laat het heel zolang het toestel werkt",
    "the seal of {part} was broken with nothing amiss; leave it whole while the apparatus works",
)


def applies(world: World) -> bool:
    """Whether commands have to be checked against these rules.

    Left to themselves with nothing failed, the automatic staff need only their procedures.
    """
    return bool(world.played or world.faults)


def allows(world: World, command: ParsedCommand) -> bool:
    """Whether the apparatus would accept it, and no rule be broken."""
    tried = attempt(command, world.engine)
    return not (tried.refusals or tried.breaches or breaches(world, command, tried.actions))


def breaches(world: World, command: ParsedCommand, actions: Sequence[Action]) -> list[Breach]:
    """The rules that this command would break. Changes nothing."""
    if not applies(world):
        return []
    trial = world.engine.copy()
    found: list[Breach] = []
    for action in actions:
        for assumed in world.station.restraints.get(action, ()):
            found += _against(world, command, action, assumed, trial)
        trial.perform(action, world.now)
    for part in dict.fromkeys(world.part_of(var) for var in sorted(trial.changed)):
        found += _disturbed(world, part, trial.values)
    for points in world.station.bolted_by(trial.changed):
        found += _unbolted(world, points, trial.values)
    for arm in world.station.called_by(trial.changed):
        found += _breaches_of_clearing(world, command.post, arm, trial.values)
    return found


def _against(
    world: World, command: ParsedCommand, action: Action, assumed: Assumed, engine: Engine
) -> Iterator[Breach]:
    if not holds(assumed.period, engine.values) or holds(assumed.only_if, engine.values):
        return
    part = world.station.parts[action.part]
    clause = assumed.source.clause or world.station.spec.general_clause or part.source.clause
    if action.verb != "unseal":
        text = _ASSUMED.fill(command=command.wording, rule=assumed.text)
        yield Breach("out-of-order", text, clause, (part.id,))
    elif not (world.faults or _has_use(world, part, action, engine)):
        yield Breach(
            "release-misuse", _SEAL.fill(part=name_text(part)), clause, (part.id,), seal=True
        )


def _has_use(world: World, part: Part, unseal: Action, engine: Engine) -> bool:
    """Whether the instruction wants what lies behind this seal used now, failure or none."""
    steps = (step for job in world.jobs for step in job.procedure.steps if job.left(step.bit))
    if any(unseal in step.actions and not step.unless for step in steps):
        return True
    for action in part.actions:
        if action.cautions and all(holds(c.allowed, engine.values) for c in action.cautions):
            trial = engine.copy()
            trial.perform(action, world.now)
            if trial.changed.difference(action.moves):
                return True
    return False


def _breaches_of_clearing(world: World, post: str, arm: Part, after: Values) -> Iterator[Breach]:
    """The rules broken if the command clears this signal.

    A signal that fails to come off has been cleared all the same.
    """
    station, before = world.station, world.engine.values
    call = station.calls[arm]
    if arm.id in world.faults:
        if holds(call, before) or not holds(call, after):
            return
    elif before[arm.var.index] or not after[arm.var.index]:
        return
    mast, aspect = station.track.mast_of[arm.id], arm.var.values[after[arm.var.index]]
    if aspect == "white":
        return
    road = roads.beyond_signal(world, mast, after)
    other = roads.train_in_the_way(world, road)
    if other and not (_is_on_sight(world, arm, aspect, road) and other.status != Status.RUNNING):
        text = _OCCUPIED.fill(signal=arm.name, train=other.number)
        yield Breach("road-occupied", text, station.clause_of_duty(arm), (arm.id,))
    for gate in roads.gates_of(road[1:]):
        if gate.actions and gate.worked_by == post and not roads.is_closed(gate, after):
            text = _OVER_OPEN.fill(signal=arm.name, part=name_text(gate))
            yield Breach("out-of-order", text, station.clause_of_duty(gate), (gate.id, arm.id))
    for points in roads.lying_wrong(road, after):
        pattern = _OVER_DERAILER if points.is_derailer else _OVER_WRONG
        text = pattern.fill(signal=arm.name, part=name_text(points))
        yield Breach("out-of-order", text, station.clause_of_duty(points), (points.id, arm.id))


def _is_on_sight(world: World, arm: Part, aspect: str, road: roads.Road) -> bool:
    waiting = [train for train in world.trains.values() if road[0] in train.lanes]
    shunts = bool(waiting) and all(train.kind == "shunt" for train in waiting)
    return shunts or aspect in ON_SIGHT or getattr(arm.spec, "shunting", False)


def _disturbed(world: World, part: Part, after: Values) -> Iterator[Breach]:
    before, index = world.engine.values, part.var.index
    if before[index] == after[index]:
        return
    if part.kind is PartKind.WISSEL:
        code, pattern = "points-ahead", _MOVED
    elif part.kind.traits.is_gate and part.var.values[after[index]].startswith("open"):
        code, pattern = "points-ahead" if part.kind is PartKind.BRUG else "out-of-order", _OPENED
    else:
        return
    if part.actions or part.kind is PartKind.WISSEL:
        yield from _while_needed(world, part, after, code, pattern)


def _unbolted(world: World, points: Part, after: Values) -> Iterator[Breach]:
    locked = points.state("locked")
    if holds(locked, world.engine.values) and not holds(locked, after):
        yield from _while_needed(world, points, after, "out-of-order", _UNBOLTED)


def _while_needed(
    world: World, part: Part, after: Values, code: str, pattern: Text
) -> Iterator[Breach]:
    clause = world.station.clause_of_duty(part)
    values, name = _with_signals_of(world, after), name_text(part)
    for train in world.trains.values():
        road = roads.ahead_of(world, train, values)
        if part in (*roads.points_of(road), *roads.gates_of(road)):
            if not (pattern is _MOVED and _puts_right(world, train, road, part)):
                text = pattern.fill(part=name, why=_FOR_TRAIN.fill(train=train.number))
                yield Breach(code, text, clause, (part.id,), train.number)
            return
    for mast in world.station.track.masts.values():
        arm = next((arm for arm in mast.arms if values[arm.var.index]), None)
        if arm and arm.worked_by and mast.aspect(values) not in roads.HOLDS_TRAINS:
            road = roads.beyond_signal(world, mast, values)
            if part in (*roads.points_of(road), *roads.gates_of(road[1:])):
                text = pattern.fill(part=name, why=_FOR_SIGNAL.fill(signal=arm.name))
                yield Breach(code, text, clause, (part.id, arm.id))
                return


def _with_signals_of(world: World, after: Values) -> Values:
    """The track as it lies before the command, with the signals that it puts back at stop."""
    values = world.engine.values[:]
    for arm in world.station.calls:
        if not after[arm.var.index]:
            values[arm.var.index] = 0
    return values


def _puts_right(world: World, train: Train, road: roads.Road, points: Part) -> bool:
    """Whether the move saves a train from points that lie against it, or lead it astray."""
    if points in roads.points_of(train.lanes):
        return False
    lane, following = _at(road, points)
    if lane.leg is not None:
        return lane.leg != world.engine.values[points.var.index]
    legs = (leg for leg in world.legs_ahead(train) if REACHED not in leg.seen)
    goal = next((leg.procedure.destination for leg in legs), "")
    return train.stands and goal in lane.reaches and goal not in following.reaches


def _at(road: roads.Road, points: Part) -> tuple[Lane, Lane]:
    place = next(place for place, lane in enumerate(road) if lane.points is points)
    return road[place], road[place + 1]
