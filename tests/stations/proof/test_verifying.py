import copy
import dataclasses
from itertools import islice

import pytest

from benchmarks.mutation import outcome_of, shuffled, verdicts_compared
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import bundled_slugs, find_folder
from stations.proof import Report, Verdict, records, verify
from stations.proof.counterexample.drill import CounterexampleWriter
from tests.support.proving import junction, mutator_of, slow_junction
from training.drills.running import DrillFailed, run_drill

SPER_A = "    sper A: {of: handel A, rail: rail 1}\n"


def report_on(old="", new="", **options):
    return verify(compile_station(junction(old, new)), **options)


@pytest.mark.parametrize("slug", bundled_slugs())
def test_every_edition_is_proved_as_recorded(slug):
    folder, latest = find_folder(slug), mutator_of(slug).whole
    for edition in (each for each in folder.head.editions if not each.lost):
        station = folder.compiled(edition)
        recorded = records.bundled(station)
        assert recorded, f"run: python manage.py verify_station {slug} --record"
        assert recorded.proved
        if edition is folder.edition():
            assert latest.find_counterexample() is None
            assert sum(each.cases for each in recorded.properties) == len(latest.system.dangers)
        else:
            assert verify(station) == recorded


def test_a_record_outlives_new_words_but_not_a_new_lock():
    def mark(old="", new=""):
        return records.fingerprint(compile_station(junction(old, new)))

    assert mark() == mark("Everything.", "All of it.") != mark(SPER_A, "")


def test_a_record_does_not_outlive_another_model_of_the_same_files():
    station = compile_station(junction("", ""))
    later = copy.copy(station)
    vars(later)["model"] = dataclasses.replace(station.model, rules=station.model.rules[:-1])
    assert records.fingerprint(later) != records.fingerprint(station)


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("[handel 1 normal, overweg", "[overweg", "points", "Sein A is off while the points"),
        ("1 normal, overweg Weg closed]", "1 normal]", "barriers", "level crossing is not closed"),
        (SPER_A, "", ("route-lock", "barriers"), "train 1"),
    ],
)
def test_a_missing_lock_is_an_accident_that_replays(old, new, code, words):
    station = compile_station(junction(old, new))
    report = verify(station)
    found = report.counterexample
    assert (report.verdict, found.code in code) == (Verdict.UNSAFE, True)
    assert words in found.text.en
    verdicts = {each.code: each.verdict for each in report.properties}
    assert verdicts.pop(found.code) == "unsafe"
    assert set(verdicts.values()) == {"undecided"}
    assert Report.from_json(report.to_json()) == report
    run_drill(found.drill, station=station)
    with pytest.raises(DrillFailed):
        run_drill(found.drill, station=compile_station(junction()))


def test_an_accident_that_needs_slow_points_holds_them_back_in_its_drill():
    station = compile_station(slow_junction())
    drill = verify(station).counterexample.drill
    assert "halt relais 1\n" in drill
    run_drill(drill, station=station)
    with pytest.raises(DrillFailed, match="wissel 1"):
        run_drill(drill.replace("halt relais 1\n", ""), station=station)


def test_the_steps_are_plain_words_with_the_state_of_the_schematic():
    steps = report_on("1 normal, overweg Weg closed]", "1 normal]").counterexample.steps
    assert [step.text.en for step in steps] == ["T: reverse handel A."]
    assert "clear" in steps[0].states["sein.a"]


def test_dangers_come_from_the_track_not_from_the_locks():
    locked, free = report_on(), report_on("      bars: handel B\n", "")
    assert locked.properties == free.properties


def test_an_assumption_closes_a_gap_and_is_listed():
    rule = """assumptions:
  - {actions: T reverse handel A, only_if: overweg Weg closed, text: He looks first.}
  - {actions: T open overweg, only_if: handel A normal, text: He waits., clause: art-1}
layout:
"""
    files = junction("1 normal, overweg Weg closed]", "1 normal]")
    report = verify(compile_station({n: t.replace("layout:\n", rule) for n, t in files.items()}))
    assert report.proved
    listed = [(each.text.en, each.clause) for each in report.assumptions if each.declared]
    assert listed == [("He looks first.", ""), ("He waits.", "art-1")]


def test_a_route_that_can_never_be_set_is_reported():
    assert report_on().unsettable == ()
    report = report_on(
        "    handel 1: {works: points}", "    handel 1: {works: points, only_if: never}"
    )
    assert report.proved
    assert [route.text.en for route in report.unsettable] == [
        "The route for ‘From the south’ can never be set.",
        "Sein B can never be cleared.",
    ]


def test_running_out_of_time_is_never_a_proof():
    report = report_on(seconds=0)
    assert report.verdict == Verdict.UNDECIDED
    assert {each.verdict for each in report.properties} == {Verdict.UNDECIDED}


@pytest.mark.parametrize(
    ("slug", "count"),
    [("koog-zaandijk", 12), ("westwoud", 12), ("hembrug", 5), ("alkmaar", 14), ("zaandam", 4)],
)
def test_a_sample_of_mutants_is_unsafe_with_a_replay_or_proved(slug, count):
    mutator = mutator_of(slug)
    outcomes = {lock: outcome_of(mutator, lock) for lock in shuffled(mutator, seed=1)[:count]}
    assert {outcome for outcome, _ in outcomes.values()} <= {"unsafe", "promised", "redundant"}, (
        outcomes
    )
    assert any(outcome == "unsafe" for outcome, _ in outcomes.values())


@pytest.mark.parametrize(
    "lock", ["wissel 133: not in a locked route", "route 148 176: route 194 is free"]
)
def test_an_nx_panel_without_a_lock_has_an_accident_that_replays(lock):
    assert outcome_of(mutator_of("zaandam"), lock, seconds=30)[0] == "unsafe"


def test_an_accident_is_found_that_waits_for_points_which_the_wrong_route_has_set_running():
    lock = "route 136 Asd-RS: route 128 is free"
    assert outcome_of(mutator_of("zaandam"), lock, seconds=60)[0] == "unsafe"


def test_a_mutant_keeps_the_moves_that_only_another_new_move_makes_possible():
    lock = "IV venster 6: knop 10L is reversed"
    assert outcome_of(mutator_of("alkmaar"), lock)[0] == "unsafe"


@pytest.mark.parametrize(
    ("slug", "lock", "outcome"),
    [
        ("westwoud", "T trekker 3: relais A2 is off", "promised"),
        ("westwoud", "Bkr handel west: venster 4 is free", "unsafe"),
    ],
    ids=["needs no train in the way", "forms a second train at the same signal"],
)
def test_a_drill_replays_that(slug, lock, outcome):
    assert outcome_of(mutator_of(slug), lock)[0] == outcome


def test_mutants_get_the_verdicts_of_files_from_which_the_lock_is_edited_out():
    compared = list(islice(verdicts_compared("koog-zaandijk", seed=1), 5))
    assert [own for _, own, _ in compared] == [afresh for *_, afresh in compared]
    assert {own for _, own, _ in compared} == {Verdict.PROVED, Verdict.UNSAFE}


def test_a_drill_that_holds_with_the_lock_in_place_counts_for_nothing(monkeypatch):
    mutator = mutator_of("junction")
    lock = next(each for each in mutator.locks if outcome_of(mutator, each)[0] == "unsafe")
    monkeypatch.setattr(
        CounterexampleWriter, "_drill", lambda *_: ["station junction", "expect sein A stop"]
    )
    assert outcome_of(mutator, lock)[0] == "not replayed"
