r"""NX routes over two lines that cross, each in a section of its own.

A ---- 1> --\ /-- D
             X
B ---- 2> --/ \-- C
"""

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.proof.report import Verdict
from stations.proof.verifying import verify
from training.drills.running import run_drill

DIAMOND = """\
format: 1
slug: tarn
name: Tarn
about: An invented box.
editions: [{summary: First.}]
clauses: [{id: c, number: "1", title: Rules, en: Take care., nl: Take care.}]
posts: {T: {name: Tarn Box, playable: true, clause: c, frame: nx}}
layout:
  clause: c
  nodes: {a: [40, 40], sa: [200, 40], ea: [500, 140], b: [40, 140], sb: [200, 140], eb: [500, 40]}
  boundaries: {A: {nodes: a}, B: {nodes: b}, C: {nodes: ea}, D: {nodes: eb}}
  pieces:
    a1: {from: a, to: sa, length: 500}
    a2: {from: sa, to: ea, length: 300, crosses: b2}
    b1: {from: b, to: sb, length: 500}
    b2: {from: sb, to: eb, length: 300}
outdoors:
  sein 1: {post: T, type: light, at: sa, facing: right}
  sein 2: {post: T, type: light, at: sb, facing: right}
  rail a1: {pieces: a1}
  rail a2: {pieces: a2}
  rail b1: {pieces: b1}
  rail b2: {pieces: b2}
nx: {T: {entrances: {1: {}, 2: {}}, exits: {C: {at: ea}, D: {at: eb}}}}
procedures:
  ac: {title: A to C, clause: c, lead: T, from: A, to: C, signal: sein 1,
       steps: [{do: T route 1 to C}]}
  bd: {title: B to D, clause: c, lead: T, from: B, to: D, signal: sein 2,
       steps: [{do: T route 2 to D}]}
"""
FURTHER_ON = (
    *("nodes: {a:", "nodes: {m: [260, 60], a:"),
    *("a2: {from: sa,", "a0: {from: sa, to: m, length: 300}\n    a2: {from: m,"),
    *("  rail a1:", "  rail a0: {pieces: a0}\n  rail a1:"),
)
TWO_PANELS = (
    *("frame: nx}}", "frame: nx}, U: {name: U, playable: true, clause: c, frame: nx}}"),
    *("sein 2: {post: T", "sein 2: {post: U"),
    *("{1: {}, 2: {}}, exits: {C: {at: ea}, D", "{1: {}}, exits: {C: {at: ea}}}, U: {exits: {D"),
    *("{at: eb}}}}", "{at: eb}}, entrances: {2: {}}}}"),
    *("lead: T, from: B", "lead: U, from: B", "T route 2", "U route 2"),
)
CROSSES = "the route from sein 1 is locked, and crosses this one"


def diamond(*changes):
    text = DIAMOND
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return compile_station({"station.yaml": text})


def refusals(station, drill, line="T route 2 to D"):
    stage = run_drill(f"station tarn\nplay {' '.join(station.playable)}\n{drill}", station=station)
    return [term.reason.en for term in stage.simulation.apply(line).refusals]


def test_the_second_route_is_refused_whichever_comes_first():
    assert refusals(diamond(), "T route 1 to C\n") == [CROSSES]
    assert refusals(diamond(), "T route 2 to D\n", "T route 1 to C") == [CROSSES.replace("1", "2")]


@pytest.mark.parametrize(
    ("until", "reasons"),
    [
        ("past sein 1", [CROSSES]),
        ("on a2", [CROSSES, "rail a2 crosses this route, and is occupied"]),
        ("gone", []),
    ],
)
def test_it_is_refused_until_the_train_has_left_the_diamond(until, reasons):
    drill = f"train 1 from A to C\nT route 1 to C\nuntil train 1 {until}\n"
    assert refusals(diamond(*FURTHER_ON), drill) == reasons


def test_a_cancelled_route_bars_it_for_as_long_as_it_stays_locked():
    cancelled = "T route 1 to C\nT pull beginknop 1\n"
    assert refusals(diamond(), cancelled) == [CROSSES]
    assert refusals(diamond(), f"{cancelled}wait 121\n") == []


def test_another_panels_route_counts_too():
    assert refusals(diamond(*TWO_PANELS), "T route 1 to C\n", "U route 2 to D") == [CROSSES]


def test_the_staff_take_two_trains_over_it_in_turn():
    trains = "train 1 from A to C\ntrain 2 from B to D\n"
    drill = f"{trains}until train 1 gone\nuntil train 2 gone\n"
    run_drill(f"station tarn\n{drill}", station=diamond())


@pytest.mark.parametrize("changes", [(), FURTHER_ON, TWO_PANELS])
def test_it_is_proved(changes):
    assert verify(diamond(*changes)).verdict is Verdict.PROVED
