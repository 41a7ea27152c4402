"""Which scenarios a person has passed."""

from collections import defaultdict
from functools import cached_property

from project.accounts.models import User
from stations.interlocking.schema.procedures import ScenarioSpec
from training.runs.models import Seat, read_scenario
from training.runs.modes import PRACTICE
from training.simulation.directives import RELIEVE


class Passes:
    """A pass counts for a scenario while it has the trains, tasks and failures that were worked.

    A shift that was handed over part-way has its grade, but is no pass of the whole scenario.
    """

    def __init__(self, user: User) -> None:
        self._user = user

    def posts(self, station_id: int, key: str, scenario: ScenarioSpec) -> set[str]:
        """The posts at which this scenario has been passed."""
        return {
            post
            for worked, posts in self._passed.get((station_id, key), ())
            if _work(worked) == _work(scenario)
            for post in posts
        }

    @cached_property
    def _passed(self) -> dict[tuple[int, str], list[tuple[ScenarioSpec, list[str]]]]:
        seats = Seat.objects.filter(
            user=self._user, run__mode=PRACTICE.name, run__resumed_from=0, grade__passed=True
        ).exclude(run__commands__text=RELIEVE)
        columns = ("run__edition__station", "run__scenario_key", "run__scenario", "posts")
        passed = defaultdict(list)
        for station_id, key, scenario, posts in seats.values_list(*columns):
            passed[station_id, key].append((read_scenario(scenario), posts))
        return passed


def _work(scenario: ScenarioSpec) -> set[object]:
    return {*scenario.trains, *scenario.tasks, *scenario.faults}
