"""A hint's clicks, made as the page would make them."""

import pytest

from stations.drawing.moves import MAIN, moves_of
from stations.interlocking.library import load_station
from stations.interlocking.procedures.commands import parse_command
from training.grading.model_runs import follow_hints
from training.simulation.simulation import Simulation
from training.study.services.coaching.gestures import gestures


def made_by_a_click(gesture, simulation):
    """The page makes the first move on offer that has the grip."""
    station, part = simulation.station, gesture.command.refs[0].part
    words = set(station.appearance(simulation.engine.values)[part.id].split())
    offers = [m for m in moves_of(part, station) if words >= {*m.when} and not words & {*m.unless}]
    return next((move.command for move in offers if (gesture.grip or MAIN) in move.grips), None)


@pytest.mark.parametrize(
    ("slug", "key"),
    [("hembrug", "naar-amsterdam"), ("alkmaar", "t-twee-kanten"), ("zaandam", "bijplaatsen")],
)
def test_the_clicks_of_each_hint_add_up_to_its_command(slug, key):
    station = load_station(slug)
    scenario = station.spec.scenarios[key].model_copy(update={"posts": station.playable})
    whole, by_clicks, most = Simulation(station, scenario), Simulation(station, scenario), 0
    for time, line in follow_hints(Simulation(station, scenario)).commands:
        whole.advance(time)
        by_clicks.advance(time)
        clicks = gestures(parse_command(line, station.parts), station, by_clicks.engine)
        for click in clicks:
            if click.command.refs[0].part.kind in ("knop", "krukje", "beginknop", "drukknop"):
                assert (made_by_a_click(click, by_clicks) != click.command) == click.on_ledge, line
            assert by_clicks.apply(str(click.command)).accepted, line
        if not clicks:
            by_clicks.apply(line)
        whole.apply(line)
        assert by_clicks.engine.values == whole.engine.values, line
        most = max(most, len(clicks))
    assert most > 1


def test_a_step_that_a_lock_will_refuse_still_has_its_click():
    station = load_station("westwoud")
    command = parse_command("T reverse handel A1", station.parts)
    engine = Simulation(station, station.spec.scenarios["stoptrein-oost"]).engine
    assert [gesture.part for gesture in gestures(command, station, engine)] == ["T.handel.a1"]
