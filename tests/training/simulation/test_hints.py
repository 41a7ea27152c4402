"""Hints lead on from wherever a trainee has strayed to."""

import random

import pytest

from stations.interlocking.library import bundled_slugs, load_station
from stations.interlocking.procedures.commands import attempt, parse_command
from tests.support.commands import every_command
from tests.support.traffic import story
from training.grading.model_runs import follow_hints
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation
from training.simulation.snapshot import restore, snapshot

SCENARIOS = [(s, name) for s in bundled_slugs() for name in load_station(s).spec.scenarios]


def is_legal(simulation, line):
    """A lever, handle or knob that the frame allows and no rule forbids, and no driver sees."""
    command = parse_command(line, simulation.station.parts)
    if not command.refs or not command.refs[0].part.is_control or not command.refs[0].part.post:
        return False
    tried = attempt(command, simulation.engine)
    if tried.refusals or tried.breaches or not tried.actions:
        return False
    trial = restore(simulation.station, simulation.scenario, simulation.seed, snapshot(simulation))
    trial.apply(line)
    moved = [
        v for v, value in enumerate(trial.engine.values) if value != simulation.engine.values[v]
    ]
    signalled = any(simulation.part_of(var).kind == "sein" for var in moved)
    under_way = any(
        train.watch.intersection(moved)
        for train in simulation.trains.values()
        if not train.at_signal
    )
    return not (signalled or under_way or any(e.kind != "action" for e in trial.events))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("slug", "name"), SCENARIOS)
def test_the_hints_still_pass_after_a_legal_detour(slug, name, seed):
    station, rng = load_station(slug), random.Random(f"{name} {seed}")
    simulation = Simulation(station, station.spec.scenarios[name], seed)
    for _ in range(rng.randrange(30)):
        if command := advise(simulation, rng.choice(simulation.played))[0].command:
            simulation.apply(command)
        elif (due := simulation.next_due()) is not None:
            simulation.advance(due)
    lines, detour = every_command(station, simulation.played), []
    for _ in range(4):
        rng.shuffle(lines)
        if line := next((line for line in lines if is_legal(simulation, line)), None):
            simulation.apply(line)
            detour.append(line)
    trial = follow_hints(simulation)
    assert trial.done and trial.grade.passed, f"after {detour}: {story(trial)}"
    assert "wrong-track" not in [finding.code for finding in trial.grade.findings], detour


@pytest.mark.parametrize(
    ("slug", "name", "detour"),
    [
        # The other track is chosen.
        ("westwoud", "stoptrein-oost", "T reverse handel G1, T pull trekker 3"),
        ("westwoud", "doorgaand-oost", "T reverse handel 1, T reverse handel G1, T pull trekker 2"),
        # A step of the instruction would lock the strays in.
        (
            "alkmaar",
            "ii-venster-weigert",
            "II reverse handel 3, II reverse handel 6, II reverse handel 14",
        ),
        # The way out is begun before the way in.
        ("alkmaar", "t-kruiswissel", "T reverse krukje 1R"),
        # Points are laid before a failed window has been freed.
        ("koog-zaandijk", "t-blok-weigert", "T reverse handel 10A"),
        # A release that stays given after its button has come up.
        ("zaandam", "inhalen", "T hold ontgrendelknop W, T release ontgrendelknop W"),
        ("alkmaar", "iv-industrieterrein", "IV hold drukknop B.1/St1"),
    ],
)
def test_the_hints_lead_back_to_the_timetable(slug, name, detour):
    station = load_station(slug)
    simulation = Simulation(station, station.spec.scenarios[name], 1)
    simulation.advance(20_000)
    assert all(simulation.apply(line).accepted for line in detour.split(", "))
    trial = follow_hints(simulation)
    assert trial.flawless, story(trial)


def test_a_train_that_is_let_in_on_another_track_is_seen_off_from_there():
    station = load_station("westwoud")
    simulation = Simulation(station, station.spec.scenarios["stoptrein-oost"], 1)
    for line in ("T close overweg", "T reverse handel G1", "T pull trekker 3"):
        simulation.apply(line)
    simulation.advance(60_000)
    assert simulation.apply("T reverse handel A2").accepted
    simulation.advance(400_000)
    trial = follow_hints(simulation)
    assert trial.done
    assert "wrong-track" in [finding.code for finding in trial.grade.findings]
