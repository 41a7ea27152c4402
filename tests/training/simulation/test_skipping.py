from stations.interlocking.library import load_station
from stations.interlocking.logic import holds
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation


def test_skipping_stops_for_a_lamp_outdoors():
    station = load_station("hembrug")
    simulation = Simulation(station, station.spec.scenarios["schip"])
    lit = station.parts.one("lampje schip").part.state("on")
    seen = []
    for _ in range(20):
        if command := advise(simulation, "Hmb")[0].command:
            simulation.apply(command)
        else:
            simulation.skip()
            seen.append(holds(lit, simulation.engine.values))
    assert any(seen)
