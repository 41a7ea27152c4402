"""Follows a run of the simulator with the states of the proof's model that match it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from stations.interlocking.model import Action, Rule
from stations.interlocking.track.graph import Lane, Piece
from stations.proof.system.moves import RUNNING, Move, MoveKind
from stations.proof.system.occupation import IN_REAR, Passage, Position
from stations.proof.system.transitions import State, System

MAX_TRAIN_MOVES = 6
"""In one event a train's head and tail may both pass joints, and it may then change ends."""

Place = tuple[Lane, ...]
"""The lanes under one train, from tail to head."""


@dataclass(frozen=True, slots=True)
class Sight:
    """The simulator at one moment: the engine's variables, and where each train is."""

    values: tuple[int, ...]
    places: dict[str, Place]

    def changes_to(self, later: "Sight") -> dict[str, tuple[Place, Place]]:
        """Where each train that has moved was, and is. Stock that takes a new number is one."""
        before = dict(self.places)
        gone = {_pieces(before[n]): n for n in before if n not in later.places}
        for number, place in later.places.items():
            if number not in before and _pieces(place) in gone:
                before[number] = before.pop(gone.pop(_pieces(place)))
        both = {n: (before.get(n, ()), later.places.get(n, ())) for n in before | later.places}
        return {number: (was, now) for number, (was, now) in both.items() if was != now}


def _pieces(place: Place) -> frozenset[Piece | Lane]:
    return frozenset(lane.piece or lane for lane in place)


class Index:
    """A system's moves, by what they could account for."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.by_action: dict[Action, list[Move]] = {}
        self.by_passage: dict[Passage, list[Move]] = {}
        self.timers = [move for move in system.moves if move.doing is MoveKind.TIMER]
        for move in system.moves:
            if move.action:
                self.by_action.setdefault(move.action, []).append(move)
            elif move.passage:
                self.by_passage.setdefault(move.passage, []).append(move)
        self.over: dict[Lane, dict[Passage, int]] = {}
        """For each lane, its stretch in every way over it."""
        for passage in system.traffic.passages:
            for number, stretch in enumerate(passage.way.stretches):
                for lane in stretch:
                    self.over.setdefault(lane, {})[passage] = number

    def moves_of(self, cause: Action | Rule) -> list[Move]:
        if isinstance(cause, Action):
            return self.by_action.get(cause, [])
        own = len(cause.effects)
        return [move for move in self.timers if move.effects[:own] == cause.effects]

    def train_moves(self, lanes: Iterable[Lane], kinds: Collection[MoveKind]) -> list[Move]:
        passages = dict.fromkeys(each for lane in lanes for each in self.over.get(lane, ()))
        return [m for each in passages for m in self.by_passage.get(each, ()) if m.doing in kinds]


class Follower:
    """Holds the model's states that could stand for the run so far.

    Each step returns False, and changes nothing, if no move of the model matches it.
    """

    def __init__(self, index: Index) -> None:
        self.index, self.system = index, index.system
        self.states = {self.system.initial}
        self.sight = Sight(self.system.station.model.initial, {})
        self.moves = 0

    def by_hand_or_timer(self, cause: Action | Rule, sight: Sight) -> bool:
        return self._go_to(self._after(self.states, self.index.moves_of(cause)), sight, 1)

    def by_trains(self, sight: Sight) -> bool:
        """Match what trains have done by as few moves as can be: none, within a stretch."""
        if sight == self.sight or self._go_to(self.states, sight, 0):
            return True
        changes = self.sight.changes_to(sight).values()
        lanes = [lane for before, after in changes for lane in (*before, *after)]
        kinds = {kind for before, after in changes for kind in _kinds_of(before, after)}
        moves = self.index.train_moves(lanes, kinds)
        seen, reached = set(self.states), self.states
        for count in range(1, MAX_TRAIN_MOVES + 1):
            reached = self._after(reached, moves) - seen
            if self._go_to(reached, sight, count):
                return True
            seen |= reached
        return False

    def _after(self, states: Iterable[State], moves: list[Move]) -> set[State]:
        system = self.system
        return {system.step(s, move) for s in states for move in moves if system.allows(s, move)}

    def _go_to(self, states: Iterable[State], sight: Sight, moves: int) -> bool:
        own = len(sight.values)
        matching = {s for s in states if s[:own] == sight.values and self._trains_match(s, sight)}
        if matching:
            self.states, self.sight, self.moves = matching, sight, self.moves + moves
        return bool(matching)

    def trains_of(self, state: State) -> Iterator[tuple[Passage, Position]]:
        for passage in self.system.traffic.passages:
            if value := state[passage.var.index]:
                yield passage, passage.positions[value - 1]

    def _trains_match(self, state: State, sight: Sight) -> bool:
        """Each of the model's trains is where a real one is, and no real one is left out."""
        left = {(n, lane) for n, place in sight.places.items() for lane in place if lane.piece}
        for passage, position in self.trains_of(state):
            there = (n for n, at in sight.places.items() if self._position(passage, at) == position)
            if (number := next(there, None)) is None:
                return False
            left -= {(number, lane) for lane in passage.way.lanes}
        return not left

    def _position(self, passage: Passage, place: Place) -> Position | None:
        stretches = [
            n for at in place if (n := self.index.over.get(at, {}).get(passage)) is not None
        ]
        if not stretches:
            return None
        return IN_REAR if passage.way.start in place else stretches[0], stretches[-1]


def _kinds_of(before: Place, after: Place) -> tuple[MoveKind, ...]:
    """The kinds of move that can stand for this change, so that no train jumps by being formed."""
    if not before:
        return (MoveKind.FORM,)
    if not after:
        return (*RUNNING, MoveKind.STABLE)
    return RUNNING if before[0].direction is after[0].direction else (*RUNNING, MoveKind.TURN)
