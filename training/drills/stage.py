"""A simulation with the memory that a drill's checks need."""

from collections import Counter
from collections.abc import Callable, Iterable

from stations.interlocking.parts import fold
from training.drills.errors import Unmet
from training.grading.grader import Grade, grade
from training.simulation.events import Event, Kind
from training.simulation.simulation import Simulation
from training.simulation.state.trains import Train


class Stage:
    def __init__(self, simulation: Simulation) -> None:
        self.simulation = simulation
        self.graded = list(simulation.played)
        self.events: list[Event] = []
        self.unheard: Counter[str] = Counter()
        self.trains: dict[str, Train] = {}
        self.held: set[int] = set()
        """The timed rules that may not run out for now."""
        self.catch_up()

    def catch_up(self) -> None:
        events = self.simulation.take_events()
        self.events += events
        self.unheard.update(e.data["command"] for e in events if e.kind == Kind.MESSAGE)
        self.trains |= {fold(train.number): train for train in self.simulation.trains.values()}
        self.graded += [post for post in self.simulation.played if post not in self.graded]

    def train(self, number: str) -> Train:
        if number not in self.trains:
            raise Unmet(f"expected train {number} to be due, found that it is not")
        return self.trains[number]

    def step(self, limit: int) -> bool:
        """Go to the next event, or to `limit` if that comes first. False if already there."""
        if self.simulation.now >= limit:
            return False
        timers = self.simulation.engine.timers
        timers |= dict.fromkeys(self.held.intersection(timers), limit + 1)
        due = self.simulation.next_due()
        self.simulation.advance(limit if due is None else min(due, limit))
        self.catch_up()
        return True

    def let_go(self, rules: Iterable[int]) -> None:
        """Release held timers. They take their whole time from now."""
        engine, freed = self.simulation.engine, self.held.intersection(rules)
        self.held -= freed
        for rule in freed.intersection(engine.timers):
            engine.timers[rule] = self.simulation.now + engine.model.timed[rule].delay

    def grade(self, *, ended: bool = True) -> Grade:
        """Grade the run so far. With nobody playing, the automatic staff are graded."""
        simulation = self.simulation
        events = self.events + simulation.closing_events() if ended else self.events
        return grade(simulation.station, events, self.graded or simulation.station.spec.posts)


Statement = Callable[[Stage], None]
