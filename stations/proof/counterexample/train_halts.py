"""The lines with which a drill halts trains in time. In the proof they may wait anywhere."""

from collections.abc import Iterator, Mapping, Sequence

from stations.interlocking.logic import holds
from stations.proof.counterexample.bookings import Trip
from stations.proof.search.realistic_runs import STOCK
from stations.proof.system.moves import AT_ONCE, RUNNING, Move, MoveKind
from stations.proof.system.occupation import Passage
from stations.proof.system.transitions import State, System


class TrainHalts:
    """Works out where a run's trains must be halted and sent on.

    `orders` are the drill's lines to the drivers, by the place in the run where each is due.
    """

    def __init__(
        self, system: System, moves: Sequence[Move], trips: Mapping[int, Trip], stock: str
    ) -> None:
        self.system, self.moves, self.trips, self.length = system, moves, trips, STOCK[stock]
        self.states = list(system.states(moves))
        self.orders: dict[int, str] = {}
        self.fetched: set[int] = set()
        """Where a halted train must first draw on to the end of its track, to change ends."""
        halted: set[str] = set()
        for trip in dict.fromkeys(trips.values()):
            for stint, waits in self._unbroken_runs(trip):
                if moves[stint[0]].doing is MoveKind.TURN and trip.number in halted:
                    self.fetched.add(stint[0])
                    halted.remove(trip.number)
                if waits:
                    self.orders[stint[0]] = f"halt train {trip.number}{self._halting_place(stint)}"
                    halted.add(trip.number)
                elif trip.number in halted:
                    self.orders[stint[0]] = f"resume train {trip.number}"
                    halted.remove(trip.number)

    def _unbroken_runs(self, trip: Trip) -> Iterator[tuple[list[int], bool]]:
        """The moves that a train makes in one go, and whether it must be held after them."""
        own = [index for index, each in self.trips.items() if each is trip]
        later = (i for i, each in self.trips.items() if each.number == trip.number and i > own[-1])
        stint: list[int] = []
        for index, following in zip(own, [*own[1:], next(later, len(self.moves))], strict=True):
            stint.append(index)
            if self._would_run_on(trip, range(index + 1, following)):
                yield stint, True
                stint = []
        if stint:
            yield stint, False

    def _would_run_on(self, trip: Trip, others: range) -> bool:
        """Whether time passes during these moves while nothing keeps the train where it is."""
        made = (i for i in range(others.start) if self.trips.get(i) is trip)
        last = self.moves[max(made)]
        if (passage := last.passage) is None or last.position not in passage.positions:
            return False  # It has left the layout, and the next train may be on its way.
        return any(
            self.moves[index].doing not in AT_ONCE
            and any(self._would_move(passage, state) for state in self.states[index : index + 2])
            for index in others
        )

    def _would_move(self, passage: Passage, state: State) -> bool:
        """Whether its train is under way, or stands at a signal that lets it go."""
        if holds(passage.empty, state):
            return False
        tail, head = passage.positions[state[passage.var.index] - 1]
        onward = self.system.traffic.starting.get(passage.way.end, ())
        return (
            head < passage.last
            or passage.span(tail, head) >= self.length
            or any(holds(self.system.signalling.may_pass(each.way), state) for each in onward)
        )

    def _halting_place(self, stint: list[int]) -> str:
        """Where the last of these moves leaves the train. Off the layout there is no such place."""
        for move in (self.moves[index] for index in reversed(stint)):
            if move.passage and move.doing in RUNNING:
                tail, head = move.position
                end, stretch = ("tail", tail) if move.doing is MoveKind.TAIL else ("head", head)
                if piece := move.passage.way.stretches[stretch][0].piece:
                    return f" with {end} on {piece.id}"
        return ""
