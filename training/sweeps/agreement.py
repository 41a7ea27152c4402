"""Every run of the simulator, within the assumptions, is one that the proof's model allows."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from stations.interlocking.engine import Engine
from stations.interlocking.model import Action, Model, Rule
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.proof.system.transitions import build_system
from training.grading.model_runs import follow_hints, scenario_for
from training.simulation.simulation import Simulation
from training.simulation.state.motion import STOCK
from training.sweeps import outside_proof, random_work
from training.sweeps.cases import Case, Result, Sample
from training.sweeps.following import Follower, Index, Place, Sight

RANDOM_RUNS_OF_A_SCENARIO = 10

Cause = Action | Rule | None
"""What led to a sight: a hand, a timer, or else the trains."""


class _Parted(Exception):
    """Ends a run at the step that the model cannot take, with the outcome and any fault."""


class _WatchedEngine(Engine):
    def __init__(self, model: Model, look: Callable[[Cause], None]) -> None:
        super().__init__(model)
        self.look = look

    def perform(self, action: Action, now: int) -> None:
        self.look(None)
        super().perform(action, now)
        self.look(action)

    def expire(self, rule: int, now: int) -> None:
        super().expire(rule, now)
        self.look(self.model.timed[rule])


class FollowedRun(Simulation):
    """A simulation that has each of its steps matched as it is taken."""

    def __init__(self, index: Index, scenario: ScenarioSpec, seed: int) -> None:
        super().__init__(index.system.station, scenario, seed, start=False)
        self.engine = _WatchedEngine(self.station.model, self._match_with_proof)
        self.follower = Follower(index)

    def _settle(self) -> None:
        self._match_with_proof(None)
        super()._settle()
        self._match_with_proof(None)

    def _match_with_proof(self, cause: Cause) -> None:
        places = {n: tuple(train.lanes) for n, train in self.trains.items() if train.lanes}
        sight, follower = Sight(tuple(self.engine.values), places), self.follower
        if not (follower.by_hand_or_timer(cause, sight) if cause else follower.by_trains(sight)):
            if why := self._outside(cause, sight):
                raise _Parted(f"left where {why}", "")
            raise _Parted("not matched", self._describe(cause, sight))

    def _outside(self, cause: Cause, sight: Sight) -> str:
        if self.faults:
            return "a part has failed"
        if isinstance(cause, Action):
            return outside_proof.of_action(self, cause)
        return "" if cause else outside_proof.of_trains(self, self.follower, sight)

    def _describe(self, cause: Cause, sight: Sight) -> str:
        if isinstance(cause, Action):
            steps = [str(ParsedCommand.of(cause, self.station.parts))]
        elif cause:
            steps = [f"the timer of {self.part_of(cause.effects[0].var).full_name}"]
        else:
            steps = [
                f"train {number} from {_named(before)} to {_named(after)}"
                for number, (before, after) in self.follower.sight.changes_to(sight).items()
            ]
        return f"at {self.now} ms no move matches {' and '.join(steps) or 'a change with no cause'}"


def _named(place: Place) -> str:
    return f"[{' '.join(lane.id for lane in place)}]"


@lru_cache(maxsize=1)
def _index_of(station: CompiledStation) -> Index:
    return Index(build_system(station))


def cases(station: CompiledStation, sample: Sample) -> Iterator[Case]:
    for key, procedure in station.procedures.items():
        name, scenario = f"{station.slug} procedure {key}", scenario_for(procedure)
        yield Case(name, partial(_model_runs, station, scenario, name, sample))
    for key, scenario in station.spec.scenarios.items():
        name = f"{station.slug} scenario {key}"
        yield Case(name, partial(_model_runs, station, scenario, name, sample))
        yield Case(name, partial(_random_runs, station, scenario, name, sample))


def _model_runs(
    station: CompiledStation, scenario: ScenarioSpec, name: str, sample: Sample
) -> Iterator[tuple[str, Result]]:
    variations = {"as booked": scenario.trains}
    for stock in STOCK:
        trains = tuple(train.model_copy(update={"stock": stock}) for train in scenario.trains)
        if trains != scenario.trains:
            variations[f"{stock} stock"] = trains
    for variation, trains in variations.items():
        if sample.keeps(f"{name} {variation}"):
            automatic = scenario.model_copy(update={"trains": trains, "posts": ()})
            yield variation, follow(_index_of(station), automatic, follow_hints)


def _random_runs(
    station: CompiledStation, scenario: ScenarioSpec, name: str, sample: Sample
) -> Iterator[tuple[str, Result]]:
    for number in range(RANDOM_RUNS_OF_A_SCENARIO):
        if sample.keeps(f"{name} {number}"):
            chance = sample.chance(f"{name} {number}")
            posts = chance.choice([scenario.posts, station.playable])
            played = scenario.model_copy(update={"posts": posts, "faults": ()})
            work = partial(random_work.work, chance=chance, careful=True)
            yield f"random run {number}", follow(_index_of(station), played, work, number)


def follow(
    index: Index, scenario: ScenarioSpec, work: Callable[[Simulation], object], seed: int = 0
) -> Result:
    """Have a scenario worked, and say whether the model could follow it to the end."""
    run = FollowedRun(index, scenario, seed)
    try:
        run.advance(0)
        work(run)
    except _Parted as parted:
        outcome, fault = parted.args
        return Result(outcome, fault, run.follower.moves)
    return Result("followed to the end", steps=run.follower.moves)
