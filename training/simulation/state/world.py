"""Everything that a run is at one moment. The other modules are functions on it."""

from typing import Unpack
from zlib import crc32

from stations.interlocking.engine import Engine
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.milestones import ARRIVED
from stations.interlocking.schema.procedures import ScenarioSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.graph import Piece
from training.simulation.events import Event, EventData, Kind
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Train


class World:
    def __init__(self, station: CompiledStation, scenario: ScenarioSpec, seed: int) -> None:
        self.station = station
        self.scenario = scenario
        self.seed = seed
        self.engine = Engine(station.model)
        self.now = 0
        self.played = list(scenario.posts)
        self.trains: dict[str, Train] = {}
        self.jobs: list[Job] = []
        self.serial = 0
        self.agenda_at = 0
        self.faults: list[str] = []
        self.fitters: dict[str, int] = {}
        """When parts that were made to fail during the run will be repaired."""
        self.failure_added = False
        """Whether a part has been made to fail that the scenario did not name."""
        self.tidying: dict[str, int | None] = {}
        """Automatic posts that may have stray levers to put back, and when they next do one."""
        self.requests: dict[str, bool] = {}
        """Those made with no train due, and whether each has been granted."""

        # The rest is worked out from the above, or does not outlast one step.
        self.occupants: dict[Piece, list[Train]] = {}
        self.rail_load: dict[int, int] = {}
        self.events: list[Event] = []
        self.acting = ""
        self.relieved_at: int | None = None
        self.stirred = False

    def log(self, kind: Kind, post: str = "", train: str = "", **data: Unpack[EventData]) -> None:
        self.events.append(Event(self.now, kind.value, post, train, data))

    def next_serial(self) -> int:
        self.serial += 1
        return self.serial

    def chance(self, key: str, low: int, high: int) -> int:
        """A number that depends on the seed and the key alone, not on the order of asking."""
        return low + crc32(f"{self.seed} {key}".encode()) % (high - low)

    def jobs_of(self, train: Train) -> list[Job]:
        return [job for job in self.jobs if job.train == train.number]

    def legs_ahead(self, train: Train) -> list[Job]:
        return [j for j in self.jobs if j.train == train.number and ARRIVED not in j.seen]

    def trains_to_come(self) -> list[TrainSpec]:
        return [spec for spec in self.scenario.trains if round(spec.at * 1000) > self.now]

    def part_of(self, var: int) -> Part:
        return self.station.parts[self.station.model.vars[var].part]

    def failure_explains(self, mast: str) -> bool:
        """Whether anything has failed that could be keeping this signal at stop."""
        arms = self.station.track.masts[mast].arms
        failed = (self.station.parts[part] for part in self.faults)
        return any(part in arms or part.kind is not PartKind.SEIN for part in failed)
