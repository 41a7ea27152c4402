"""`halt` and `resume` in drills."""

import pytest

from stations.interlocking.compiler.station import compile_station
from tests.support.proving import junction, slow_junction
from training.drills.running import DrillFailed, DrillUnreadable, run_drill
from training.simulation import snapshot

SIGNALLED = """station junction
play T
train 1 from N to O
T close overweg
until overweg closed
T reverse handel A
"""


def drill(lines, files=None, heading=SIGNALLED):
    return run_drill(heading + lines, station=compile_station(files or junction()))


def pieces(simulation):
    return [lane.piece.id for lane in simulation.trains["1"].lanes if lane.piece]


@pytest.mark.parametrize(
    ("where", "under"),
    [("head on joined", ["main", "joined"]), ("tail on joined", ["joined"])],
)
def test_a_driver_brakes_for_the_spot_and_waits_there(where, under):
    lines = f"halt train 1 with {where}\nwait 900\n"
    simulation = drill(lines).simulation
    assert (pieces(simulation), simulation.trains["1"].stands) == (under, True)
    drill(lines + "resume train 1\nuntil train 1 gone within 120")


def test_a_train_that_is_halted_at_once_needs_its_braking_distance():
    stage = drill("until train 1 on from-north\nhalt train 1\nwait 900")
    train = stage.simulation.trains["1"]
    assert (train.stands, pieces(stage.simulation)) == (True, ["from-north"])
    assert train.head == pytest.approx((80 / 3.6) ** 2 / (2 * train.stock.emergency), abs=1)


def test_a_spot_off_the_trains_way_stops_nothing():
    drill("halt train 1 with head on branch\nuntil train 1 gone within 300")


def test_a_spot_beyond_a_signal_at_stop_does_not_lead_past_it():
    heading = "station junction\nplay T\ntrain 1 from N to O\n"
    drill("halt train 1 with head on joined\nwait 900\nexpect train 1 at sein A", heading=heading)


def test_the_order_is_kept_in_a_snapshot_and_older_ones_load():
    before = drill("halt train 1 with tail on joined").simulation
    data = snapshot.snapshot(before)
    older = data | {"trains": [data["trains"][0].copy()]}
    del older["trains"][0]["told_to_halt"]
    told, free = (snapshot.restore(before.station, before.scenario, 0, d) for d in (data, older))
    told.advance(900_000)
    free.advance(900_000)
    assert pieces(told) == ["joined"]
    assert "1" not in free.trains or pieces(free) == []


def test_a_halted_part_takes_its_whole_time_once_resumed():
    lines = """T reverse handel 1
    stays relais 1 off for 600
    resume relais 1
    stays relais 1 off for 3.9
    until relais 1 on within 0.2"""
    heading = "station junction\nplay T\n"
    drill("halt relais 1\n" + lines, slow_junction(), heading)
    with pytest.raises(DrillFailed, match="after 4 s"):
        drill(lines, slow_junction(), heading)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("halt", "write 'halt train N"),
        ("halt train 1 with nose on road", "write 'halt train N"),
        ("halt train 1 with head on raod", "road"),
        ("halt train 2", "train"),
        ("resume train", "write 'resume train N'"),
        ("halt handel A", "handel A does nothing that takes time"),
    ],
)
def test_a_line_that_makes_no_sense_is_named(line, words):
    with pytest.raises(DrillUnreadable, match=words) as caught:
        drill(line)
    assert caught.value.line == 7
