"""Zaandam against its data sheet, and its interlocking against a signaller who does anything."""

import random

import pytest

from stations.interlocking.engine import Engine
from stations.interlocking.library import load_station
from stations.interlocking.logic import holds
from stations.interlocking.procedures.commands import attempt, parse_command
from stations.interlocking.track.routes import Entrance
from tests.support.commands import every_command
from tests.support.traffic import mixed_traffic, story
from training.grading.model_runs import run_automatically, scenario_for
from training.simulation.events import Kind
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation

STATION = load_station("zaandam")
ENTRANCES = [part for part in STATION.parts if isinstance(part, Entrance)]
ROUTES = [route for entrance in ENTRANCES for route in entrance.routes]
# The far end of each approach in item 2b, as the sections on either side of that kilometre figure.
APPROACHES = {
    "128": ("km73.0", "Asd-2b", "Asd-2a"),
    "150": ("km73.0", "Asd-2b", "Asd-2a"),
    "178": ("km71.99", "Asd-2c", "Asd-2b"),
    "200": ("km71.99", "Asd-2c", "Asd-2b"),
    "140": ("km69.928", "Wm-3a", "Wm-3b"),
    "164": ("km68.96", "Wm-3b", "Wm-3c"),
    "194": ("km68.1", "Wm-3c", "Wm-3d"),
    "202": ("km2.48", "Pmr-a", "Pmr-b"),
}


def work(engine, line):
    tried = attempt(parse_command(f"T {line}", STATION.parts), engine)
    for action in tried.actions:
        engine.perform(action, 0)
    return not tried.refusals


def shows(values, name, word):
    return holds(STATION.parts.one(name, "T").part.state(word), values)


def turning(verb):
    engine = Engine(STATION.model)
    return {e.label for e in ENTRANCES if work(engine, f"{verb} beginknop {e.label}")}


def test_the_buttons_turn_as_item_1_says():
    everyone = {entrance.label for entrance in ENTRANCES}
    assert turning("push") == everyone
    assert turning("down") == everyone - {"164"}
    assert turning("up") == {"128", "140", "150", "164", "178", "194", "200"}


def frees_at_once(signal, occupied=""):
    engine = Engine(STATION.model)
    if occupied:
        engine.set_input(STATION.parts.one(f"rail {occupied}").part.var.index, 1, 0)
    assert work(engine, f"route {signal}")
    assert work(engine, f"pull beginknop {signal}")
    return shows(engine.values, f"route {signal}", "free")


def test_only_the_eight_signals_of_item_2_free_a_route_at_once():
    assert {e.label for e in ENTRANCES if frees_at_once(e.label)} == set(APPROACHES)


@pytest.mark.parametrize("signal", APPROACHES)
def test_an_approach_begins_at_its_kilometre_figure(signal):
    node, inside, outside = APPROACHES[signal]
    for name in (inside, outside):
        pieces = [
            STATION.track.pieces[p] for p in STATION.parts.one(f"rail {name}").part.spec.pieces
        ]
        assert any(node in (piece.start, piece.end) for piece in pieces)
    assert not frees_at_once(signal, inside)
    assert frees_at_once(signal, outside)


@pytest.mark.parametrize("track", ["5", "6"])
def test_tracks_5_and_6_are_reached_from_the_signals_of_item_7(track):
    signals = {route.entrance.label for route in ROUTES if route.place == f"track {track}"}
    assert signals == {"126", "128", "130", "192", "194", "196"}


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route.name.replace(" ", "-"))
def test_every_route_is_set_run_over_and_released(route):
    procedure = next(p for p in STATION.procedures.values() if route in [s.route for s in p.steps])
    simulation, seen = Simulation(STATION, scenario_for(procedure)), []
    signal, values = route.entrance.signal.name, simulation.engine.values
    while (due := simulation.next_due()) is not None:
        simulation.advance(due)
        if holds(route.held, values) and not shows(values, signal, "stop"):
            seen.append("cleared")
        seen += [s for s in route.sections if seen and shows(values, s.name, "occupied")]
    assert simulation.done
    assert list(dict.fromkeys(seen)) == ["cleared", *route.sections]
    assert not any(shows(values, section.name, "locked") for section in route.sections)
    assert shows(values, f"route {route.entrance.label}", "free")


def test_the_shift_is_worked_for_six_hours_on_end():
    shift = STATION.spec.scenarios["dienst"]
    assert sum(train.at < 3600 for train in shift.trains) >= 16
    trains = [
        train.model_copy(update={"number": f"{train.number}-{hour}", "at": train.at + hour * 3600})
        for hour in range(6)
        for train in shift.trains
    ]
    trial = run_automatically(STATION, shift.model_copy(update={"trains": trains}))
    assert trial.flawless, story(trial)
    assert trial.time < 6.1 * 3_600_000


def work_blindly(seed):
    """Any button at any time, among trains. Gives the accidents and the movements made."""
    rng, lines = random.Random(seed), every_command(STATION, ["T"])
    lines += [
        f"T route {r.entrance.label} to {r.exit.label} {how}"
        for r in ROUTES
        for how in ("", "down", "up")
    ]
    scenario = mixed_traffic(STATION, 1, seed).model_copy(update={"posts": ("T",)})
    simulation = Simulation(STATION, scenario, seed)
    while simulation.now < 3_600_000:
        standing = [e for e in ENTRANCES if not shows(simulation.engine.values, e.name, "normal")]
        pulls = [f"T pull {entrance.name}" for entrance in standing]
        hint = advise(simulation, "T")[0].command
        if line := rng.choice([hint, hint, rng.choice(lines), rng.choice([*pulls, "", ""])]):
            simulation.apply(line)
        simulation.advance(simulation.now + rng.choice([1, 2000, 15_000]))
    incidents = [event for event in simulation.events if event.kind == Kind.INCIDENT]
    accidents = [event.text.en for event in incidents if event.data["code"] != "signal-in-face"]
    return accidents, sum(event.kind == Kind.COMPLETED for event in simulation.events)


@pytest.mark.parametrize("seed", range(3))
def test_no_use_of_the_buttons_causes_an_accident(seed):
    accidents, movements = work_blindly(seed)
    assert accidents == []
    assert movements > 3
