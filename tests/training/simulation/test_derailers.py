"""A derailer is track: to the compiler, the trains, the grader, an NX panel and the proof.

W ---- 1> ---- derailer 2 ---- E
"""

import pytest

from stations.drawing import draw
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import StationError
from stations.interlocking.library import load_station
from stations.proof.report import Verdict
from stations.proof.system.ways import find_ways, open_line
from stations.proof.verifying import verify
from training.drills.running import run_drill
from training.simulation.events import Kind
from training.simulation.hints.advice import advise

LINE = """\
format: 1
slug: tarn
name: Tarn
about: An invented box.
editions: [{summary: First.}]
clauses: [{id: c, number: "1", title: Rules, en: Take care., nl: Take care.}]
posts: {T: {name: Tarn Box, playable: true, clause: c}}
apparatus: {T: {handel 1: {works: signal}, handel 2: {works: points}}}
layout:
  clause: c
  nodes: {w: [40, 70], s: [300, 70], m: [400, 70], e: [700, 70]}
  boundaries: {W: {nodes: w}, E: {nodes: e}}
  pieces:
    p1: {from: w, to: s, length: 800}
    p2: {from: s, to: m, length: 200}
    p3: {from: m, to: e, length: 800}
outdoors:
  sein 1: {post: T, at: s, facing: right, shows: {clear: handel 1 reversed}}
  wissel 2: {post: T, at: m, derailer: true, thrown: handel 2 reversed}
assumptions:
  - {seen_free: sein 1, clause: c, text: T looks that the line is free.}
  - {left_alone: wissel 2, clause: c, text: T moves nothing in front of a train.}
procedures:
  east: {title: East, clause: c, lead: T, from: W, to: E, signal: sein 1,
         steps: [{do: T reverse handel 2}, {do: T reverse handel 1}]}
"""
LOCKED = ("{works: signal}", "{works: signal, needs: handel 2 reversed}")
WESTWARDS = ("at: s, facing: right", "at: e, facing: left", "from: W, to: E", "from: E, to: W")
PANEL = (
    LINE[LINE.index("apparatus:") : LINE.index("layout:")],
    "",
    "playable: true",
    "playable: true, frame: nx",
    LINE[LINE.index("outdoors:") :],
    """outdoors:
  sein 1: {post: T, type: light, at: s}
  wissel 2: {post: T, at: m, derailer: true, seconds: 3}
  rail a: {pieces: p1}
  rail b: {pieces: [p2, p3]}
nx: {T: {entrances: {1: {}}, exits: {E: {at: e}}, points: {2: {}}}}
procedures:
  east: {title: East, clause: c, lead: T, from: W, to: E, signal: sein 1,
         steps: [{do: T route 1 to E}]}
""",
)
TRAIN = "train 1 from W to E\n"


def line(*changes):
    text = LINE
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return compile_station({"station.yaml": text})


def work(station, drill):
    return run_drill(f"station tarn\nplay T\n{drill}", station=station)


def told(stage):
    return [(finding.code, finding.text.en) for finding in stage.grade(ended=False).findings]


@pytest.mark.parametrize(
    ("changes", "train"), [((), TRAIN), (WESTWARDS, "train 1 from E to W\n")], ids=["east", "west"]
)
def test_a_train_from_either_side_is_derailed_unless_it_is_off_the_rail(changes, train):
    station = line(*changes)
    work(station, f"{train}T reverse handel 2\nT reverse handel 1\nuntil train 1 gone\n")
    stage = work(station, f"{train}T reverse handel 1\nwait 300\nexpect grade fail\n")
    (incident,) = (event for event in stage.events if event.kind == Kind.INCIDENT)
    assert incident.text.en == "train 1 was derailed by derailer 2, which was not off the rail"
    assert "ontspoord op ontspoorblok 2" in incident.text.nl
    assert any("cleared while derailer 2 was not off the rail" in text for _, text in told(stage))


def test_putting_it_on_before_a_train_is_as_bad_as_moving_points():
    drill = "T reverse handel 2\nT reverse handel 1\nuntil train 1 on p2\nT normal handel 2\n"
    found = dict(told(work(line(), TRAIN + drill)))
    assert "derailer 2 was moved while train 1 had yet to clear it" in found["points-ahead"].lower()


def test_the_hints_take_it_off_first():
    stage = work(line(), TRAIN)
    assert advise(stage.simulation, "T")[0].command == "T reverse handel 2"


def test_an_order_to_pass_needs_it_off():
    drill = "fault sein 1 stuck\nfault wissel 2 stuck\nT reverse handel 2\n"
    stage = work(line(), f"{TRAIN}{drill}until train 1 at sein 1\nT authorise train 1\n")
    assert any("while derailer 2 was not off the rail" in text for _, text in told(stage))


def test_a_refusal_says_how_it_has_to_lie():
    station = line("{works: signal}", "{works: signal, only_if: wissel 2 -}")
    (term,) = work(station, "").simulation.apply("T reverse handel 1").refusals
    assert "derailer 2 must be off the rail" in term.reason.en


def test_a_signal_that_clears_over_it_is_unsafe_and_the_drill_shows_that():
    station = line()
    found = verify(station).counterexample
    assert (
        found.text.en == "Sein 1 is off while derailer 2 beyond it is on the rail or not secured."
    )
    assert "expect wissel 2 +" in found.drill
    run_drill(found.drill, station=station)


def test_it_is_proved_once_locked_off_and_left_alone():
    assert verify(line(*LOCKED)).verdict is Verdict.PROVED
    report = verify(line(*LOCKED, "left_alone: wissel 2", "seals: true"))
    assert report.counterexample.text.en == "Derailer 2 moves before train 1 has cleared it."


def test_it_does_not_end_a_single_line_as_points_do():
    station = line("at: s, facing", "at: w, facing", "outdoors:", "outdoors:\n  sein 3: {at: s}")
    (way,) = (way for way in find_ways(station) if way.end.id == "p1:right")
    assert station.track.lanes["p3:right"] in open_line(way)


def test_with_a_position_alone_it_stays_a_picture():
    station = line("at: m, derailer", "position: [400, 70], derailer")
    work(station, f"{TRAIN}T reverse handel 1\nuntil train 1 gone\n")
    assert 'class="derailer"' in draw(station, "en").diagram.svg


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("at: m, derailer", "at: e, derailer", "one piece on each side of 'e'"),
        ("assumptions:", "  wissel 3: {at: m, derailer: true}\nassumptions:", "its own node"),
    ],
)
def test_it_needs_a_plain_joint(old, new, complaint):
    with pytest.raises(StationError, match=complaint):
        line(old, new)


def test_an_nx_route_takes_it_off_and_holds_it_under_the_train():
    station = line(*PANEL)
    drill = """T route 1 to E
expect sein 1 stop
until wissel 2 off-rail
expect sein 1 clear
until train 1 on p2
refused T reverse knop 2L
until train 1 gone
T reverse knop 2L
until wissel 2 on-rail
refused T route 1 to E by knop 2
"""
    work(station, TRAIN + drill)
    assert verify(station).verdict is Verdict.PROVED
    assert 'class="derailer"' in draw(station, "en").frames["T"].svg


def test_an_nx_route_waits_for_one_that_the_panel_does_not_work():
    station = line(
        *PANEL,
        *(", points: {2: {}}", "", "seconds: 3", "thrown: schakelaar 2 reversed"),
        *("layout:", "apparatus: {T: {schakelaar 2: {}}}\nlayout:"),
    )
    drill = """refused T route 1 to E by wissel 2
T reverse schakelaar 2
T route 1 to E
expect sein 1 clear
T normal schakelaar 2
expect sein 1 stop
"""
    work(station, drill)


@pytest.mark.parametrize(("slug", "count"), [("westwoud", 1), ("alkmaar", 2)])
def test_the_bundled_ones_lie_on_their_track(slug, count):
    station = load_station(slug)
    derailers = {part for part in station.parts if part.is_derailer}
    assert len(derailers) == count
    assert derailers <= {lane.points for lane in station.track.lanes.values()}
