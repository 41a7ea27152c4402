"""Requests and shunts for which the timetable has no train."""

import json

import pytest

from training.drills.running import run_drill
from training.simulation.snapshot import restore, snapshot

KOOG = "station koog-zaandijk\nplay T\n"
DEPARTURE = """
until T venster 9 free
T prepare trekker 8
T pull trekker 8
T reverse handel C2
until train 1 gone
T restore
T operate venster 9
"""
ENDS_ON_II = """
until T hears I announce
T pull trekker 4
T operate venster 4 5
until train 1 at track II
until T venster 5 free
T restore
T prepare trekker 5
T pull trekker 5
T reverse handel P
"""


def test_a_neighbour_with_a_timetable_waits_until_the_train_is_due():
    run_drill(
        KOOG + "train 1 from track II to Zd at 100\nT request Zd\n"
        "stays T venster 9 blocked for 200\nT request Zd\nuntil T venster 9 free within 10"
    )


def test_asking_twice_for_one_train_frees_the_block_once():
    run_drill(
        KOOG + "train 1 from track II to Zd\nT request Zd\nT request Zd"
        f"{DEPARTURE}stays T venster 9 blocked for 300\nexpect grade pass"
    )


def test_a_request_behind_a_train_is_granted_once_that_train_is_in():
    run_drill(
        KOOG + f"train 1 from track II to Zd\nT request Zd{DEPARTURE}"
        "T request Zd\nuntil T venster 9 free within 60"
    )


def test_a_request_counts_for_one_train_only():
    run_drill(
        KOOG + f"T request Zd\ntrain 1 from track II to Zd{DEPARTURE}expect no findings\n"
        "train 2 from track II to Zd\nstays T venster 9 blocked for 120"
    )


def test_a_direction_that_was_handed_back_is_asked_for_again():
    run_drill(
        "station westwoud\nplay T\nT request Hn\nuntil T venster 8 free\nT operate venster 8\n"
        "train 1 from track II to Hn\nstays T venster 8 blocked for 60\n"
        "T request Hn\nuntil T venster 8 free within 10"
    )


def test_a_block_post_that_is_switched_out_does_not_answer():
    run_drill(
        "station hembrug\nplay Hmb\ntask z-uitschakelen\nuntil Hmb hears Z ring\n"
        "Hmb request Z\nstays Hmb venster 4 blocked for 60\n"
        "Hmb request Zd\nuntil Hmb venster 4 free within 10"
    )


def test_an_open_request_survives_saving():
    before = run_drill(KOOG + "T request Zd\nexpect T venster 9 blocked").simulation
    saved = json.loads(json.dumps(snapshot(before)))
    after = restore(before.station, before.scenario, before.seed, saved)
    for simulation in (before, after):
        simulation.advance(60_000)
    assert after.requests == {"T request Zd": True}
    assert snapshot(after) == snapshot(before)


@pytest.mark.parametrize(
    ("later", "check"),
    [
        ("", "until train 1 at track goederensporen"),
        ("train 2 from track II to Zd at 3000", "stays train 1 at track II for 300"),
    ],
)
def test_stock_is_shunted_away_unless_it_forms_a_later_train(later, check):
    run_drill(f"{KOOG}train 1 from Wm to track II\n{later}{ENDS_ON_II}{check}")
