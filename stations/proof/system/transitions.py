"""The transition system that is proved: a station's model with trains on its track."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import chain

from stations.interlocking.engine import Engine
from stations.interlocking.logic import Values, holds, variables
from stations.interlocking.model import Action, Effect, Model, Rule, Var
from stations.interlocking.parts import Part
from stations.interlocking.station import CompiledStation
from stations.proof.system.assumptions import FORBIDDEN, Item, items_of
from stations.proof.system.dangers import Danger, DangerFinder
from stations.proof.system.hand_moves import StaffRules
from stations.proof.system.history_variables import HistoryVariables
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.occupation import Traffic
from stations.proof.system.promises import PromiseMonitors, periods_of
from stations.proof.system.signals import Signalling
from stations.proof.system.train_moves import TrainMoves
from stations.proof.system.ways import find_ways

State = tuple[int, ...]


@dataclass(eq=False)
class System:
    """The variables, moves, rules and dangers of a station with trains.

    The first variables and rules are the station's own. A step is a move, then the rules.
    """

    station: CompiledStation
    traffic: Traffic
    signalling: Signalling
    vars: tuple[Var, ...]
    initial: State
    moves: list[Move]
    rules: list[Rule]
    dangers: list[Danger]
    notes: HistoryVariables
    stepper: "Stepper"
    staff: StaffRules
    finder: DangerFinder
    monitors: PromiseMonitors
    withheld: Mapping[Move, Set[Item]]

    def annotated(self, moves: Iterable[Move]) -> list[Move]:
        """These moves, with their effects on the history variables and the promises' monitors."""
        return [n for move in moves for n in self.notes.with_notes(self.monitors.watched(move))]

    def breaches(self, ignored: Set[Item]) -> list[Move]:
        """The further moves that there would be if these items were not assumed."""
        trains = (move for move, items in self.withheld.items() if items <= ignored)
        return self.annotated([*self.staff.breaches(ignored), *trains])

    def allows(self, state: Values, move: Move) -> bool:
        return self.stepper.allows(state, move)

    def step(self, state: Values, move: Move) -> State:
        return self.stepper.step(state, move)

    def timer_target(self, timer: Move) -> tuple[Part, str]:
        """The part that a timer works, and the value that it comes to."""
        effect = timer.effects[0]
        var = self.vars[effect.var]
        return self.station.parts[var.part], var.values[effect.value]

    def states(self, moves: Iterable[Move]) -> Iterator[State]:
        """The initial state and the one after each move, for as long as they are allowed."""
        state = self.initial
        yield state
        for move in moves:
            if not self.allows(state, move):
                return
            yield (state := self.step(state, move))


class Stepper:
    """Lets the engine itself make the moves."""

    def __init__(self, every: tuple[Var, ...], rules: list[Rule]) -> None:
        self.model = Model(every, (), (), tuple(rules), (), frozenset())
        self.actions: dict[Move, Action] = {}

    def _action(self, move: Move) -> Action:
        if move not in self.actions:
            self.actions[move] = Action("", "", "", start=move.guard, effects=list(move.effects))
            self.model.admit(self.actions[move])
        return self.actions[move]

    def allows(self, state: Values, move: Move) -> bool:
        action = self._action(move)
        return bool(self.model.guards[action](state))

    def settled(self, state: Values) -> State:
        engine = Engine(self.model)
        engine.values = list(state)
        engine.refresh(0)
        return tuple(engine.values)

    def step(self, state: Values, move: Move) -> State:
        engine = Engine(self.model)
        engine.values = list(state)
        engine.perform(self._action(move), 0)
        return tuple(engine.values)


def first_danger_met(dangers: Sequence[Danger], before: State, after: State) -> Danger | None:
    """The first of these dangers that a step between the two states meets."""
    return next((d for d in dangers if holds(d.after, after) and holds(d.before, before)), None)


def build_system(station: CompiledStation) -> System:
    model = station.model
    traffic = Traffic(find_ways(station), len(model.vars))
    signalling = Signalling(station, traffic, len(model.vars) + len(traffic.passages))
    added = (*(passage.var for passage in traffic.passages), *signalling.spent.values())
    staff, finder = StaffRules(station, traffic), DangerFinder(station, traffic, signalling)
    timers = (Move(MoveKind.TIMER, r.when, r.effects, delay=r.delay) for r in model.timed)
    trains = list(TrainMoves(station, traffic, signalling).moves())
    withheld = _withheld(station, trains)
    moves = [*staff.moves(), *timers, *(move for move in trains if move not in withheld)]
    notes = HistoryVariables(station, moves, len(model.vars) + len(added))
    added += tuple(notes.vars.values())
    monitors = PromiseMonitors(station.promises, len(model.vars) + len(added))
    added += tuple(monitors.vars)
    rules = [*model.rules, *signalling.rules(), *monitors.rules]
    stepper = Stepper(model.vars + added, rules)
    system = System(
        station,
        traffic,
        signalling,
        vars=model.vars + added,
        initial=stepper.settled(model.initial + (0,) * len(added)),
        moves=[],
        rules=rules,
        dangers=finder.dangers(),
        notes=notes,
        stepper=stepper,
        staff=staff,
        finder=finder,
        monitors=monitors,
        withheld=withheld,
    )
    system.moves = system.annotated(moves)
    return system


def _withheld(station: CompiledStation, trains: Iterable[Move]) -> dict[Move, set[Item]]:
    """The moves by which a train would appear where the station assumes that none does."""
    barred = [item for item in items_of(station) if item.key in ("no_stock", "no_entry")]
    boundary = {lane: code for code, lanes in station.track.entries.items() for lane in lanes}
    found = {}
    for move in trains if barred else ():
        assert move.passage
        start, end = move.passage.way.start, move.passage.way.end
        places = {MoveKind.FORM: end.track, MoveKind.PASS: start and boundary.get(start)}
        if items := {item for item in barred if item.subject == places.get(move.doing)}:
            found[move] = items
    return found


def relevant_variables(system: System) -> frozenset[int]:
    """The variables that can bear on a danger or a promise, with the assumptions or without.

    Most lamps and bells have no such bearing.
    """
    moves = [*system.moves, *system.breaches({FORBIDDEN, *items_of(system.station)})]
    dangers = [*system.dangers, *system.monitors.dangers, *chain(*system.finder.excused().values())]
    sources: dict[int, set[int]] = {}
    causes: list[tuple[frozenset[int], Sequence[Effect]]] = [
        *((variables(move.guard), move.effects) for move in moves),
        *((variables(rule.when), rule.effects) for rule in system.rules),
    ]
    for var, note in system.notes.vars.items():
        sources[var] = {note.index}
    for read, effects in causes:
        for effect in effects:
            sources.setdefault(effect.var, set()).update(read, variables(effect.when))
    found = {v for d in dangers for expr in (d.before, d.after) for v in variables(expr)}
    for promise, binding in system.monitors.bindings:
        found |= variables(binding).union(*map(variables, periods_of(promise)))
    found.update(passage.var.index for passage in system.traffic.passages)
    # Points that no way leads over may still guard a flank.
    for points in {lane.points for lane in system.station.track.lanes.values() if lane.points}:
        found |= {points.var.index, *variables(system.finder.secured(points))}
    queue = list(found)
    for var in queue:
        fresh = sources.get(var, set()) - found
        found |= fresh
        queue += fresh
    return frozenset(found)
