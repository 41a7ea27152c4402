"""A failed window, sper or signal always has a way out that breaks no rule."""

import pytest

from stations.interlocking.library import load_station
from stations.interlocking.schema.procedures import ScenarioSpec
from tests.support.traffic import story
from training.grading.model_runs import follow_hints, run_automatically
from training.simulation.simulation import Simulation

LINES = {"koog-zaandijk": ("Wm", "Zd"), "hembrug": ("Zd", "Hmw")}
FAILURES = [
    (slug, part.full_name)
    for slug in LINES
    for part in load_station(slug).parts
    if part.kind in ("venster", "sper", "blokknopsper", "sein")
    if part.worked_by in load_station(slug).playable
]


@pytest.mark.parametrize(("slug", "part"), FAILURES)
def test_two_trains_each_way_get_through(slug, part):
    station, ends = load_station(slug), LINES[slug]
    trains = [
        {"number": str(n), "from": ends[n % 2], "to": ends[1 - n % 2], "stop": True, "at": 600 * n}
        for n in range(4)
    ]
    scenario = ScenarioSpec.model_validate(
        {"title": part, "posts": station.playable, "trains": trains, "faults": [{"part": part}]}
    )
    for trial in run_automatically(station, scenario), follow_hints(Simulation(station, scenario)):
        assert trial.flawless, story(trial)
