r"""NX tables on a small yard, and what an author is told when they are wrong.

A ---2>--- 1 ------ track I ---<4--- end
            \------ track II ------- end
"""

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.engine import Engine
from stations.interlocking.errors import StationError, WordingError
from stations.interlocking.logic import holds
from stations.interlocking.procedures.commands import attempt, parse_command

YARD = """\
format: 1
slug: yard
name: Yard
about: A yard
editions: [{summary: First}]
clauses: [{id: a, title: A, nl: A, en: A}]
posts: {P: {name: P, playable: true, frame: nx, clause: a}}
layout:
  nodes: {a: [0, 0], s: [5, 0], w: [10, 0], i: [15, 0], ie: [30, 0], ii: [15, 4], iie: [30, 4]}
  boundaries: {A: {nodes: a}}
  pieces:
    line: {from: a, to: s, length: 500}
    toe: {from: s, to: w, length: 50}
    plus: {from: w, to: i, length: 50}
    minus: {from: w, to: ii, length: 50}
    one: {from: i, to: ie, length: 200, track: I}
    two: {from: ii, to: iie, length: 200, track: II}
outdoors:
  sein 2: {type: light, post: P, at: s}
  sein 4: {type: light, post: P, at: i, facing: left}
  wissel 1: {post: P, at: w, legs: [plus, minus], seconds: 3}
  overweg x: {pieces: toe, closes: aankondiging x on}
  rail line: {pieces: line}
  rail throat: {pieces: [toe, plus, minus]}
  rail one: {pieces: one}
  rail two: {pieces: two}
nx:
  P:
    entrances: {2: {turns: down}, 4: {}}
    exits: {A: {at: a}, I: {at: ie}, II: {at: iie}}
    points: {1: {}}
    crossings: {x: {signals: [2, 4]}}
    cancelling: {seconds: 30}
"""
STATION = compile_station({"station.yaml": YARD})


class Box:
    def __init__(self):
        self.engine, self.now = Engine(STATION.model), 0

    def do(self, line):
        """The reasons for a refusal, if any."""
        tried = attempt(parse_command(f"P {line}", STATION.parts), self.engine)
        for action in tried.actions:
            self.engine.perform(action, self.now)
        return [term.reason.en for term in tried.refusals]

    def wait(self, seconds):
        self.now += seconds * 1000
        while (timer := self.engine.next_timer()) and timer[0] <= self.now:
            self.engine.expire(timer[1], timer[0])

    def shows(self, name, word):
        return holds(STATION.parts.one(name, "P").part.state(word), self.engine.values)


def test_routes_follow_from_the_track_with_the_straight_one_first():
    routes = STATION.parts["P.beginknop.2"].routes
    assert [(r.place, list(r.lies.values())) for r in routes] == [
        ("track I", ["+"]),
        ("track II", ["-"]),
    ]
    assert str(parse_command("p route 2", STATION.parts)) == "P route 2 to track I"


def test_the_signal_waits_for_the_points_and_the_route_for_its_timer():
    box = Box()
    assert box.do("push beginknop 2") == box.do("push eindknop II") == []
    box.wait(2)
    assert box.shows("wissel 1", "moving")
    assert box.shows("sein 2", "stop")
    box.wait(1)
    assert box.shows("sein 2", "caution")
    box.do("pull beginknop 2")
    box.wait(29)
    assert "the route from sein 2 is locked in the opposite direction" in box.do("route 4")
    box.wait(1)
    assert box.do("route 4") == []


def test_a_cancelled_route_can_be_set_again_but_not_changed():
    box = Box()
    box.do("route 2")
    box.do("pull beginknop 2")
    assert "the last route from sein 2 is still locked" in box.do("route 2 to track II")
    assert box.do("route 2") == []
    box.wait(60)
    assert box.shows("sein 2", "caution")


def test_an_exit_needs_an_entrance_first():
    assert Box().do("push eindknop I") == [
        "first work a beginknop from which a route leads to eindknop I"
    ]


def test_points_do_not_move_in_an_occupied_section():
    box = Box()
    box.engine.set_input(STATION.parts["rail.throat"].var.index, 1, 0)
    assert box.do("reverse knop 1R") == ["the section of wissel 1 is occupied"]
    assert box.do("route 2 to track II") == ["the section of wissel 1 is occupied"]
    assert box.do("route 2 down") == []
    assert box.shows("sein 2", "stop")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("route 3", "unknown part 'beginknop 3'"),
        ("route 2 to track III", "did you mean 'track II'"),
        ("route 2 to", "write 'route SIGNAL"),
        ("route 2 sideways", "write 'route SIGNAL"),
        ("route 2..4", "one part is wanted"),
        ("route 4 to track II", "unknown destination from sein 4"),
    ],
)
def test_a_route_that_makes_no_sense_is_explained(line, message):
    with pytest.raises(WordingError, match=message):
        parse_command(f"P {line}", STATION.parts)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4: {}}", "6: {}}", "unknown part 'sein 6'"),
        ("sein 4: {type: light,", "sein 4: {", "sein 4 needs 'type: light'"),
        ("at: i, facing: left", "at: w, facing: left", "a node of its own"),
        (", seconds: 3}", "}", "wissel 1 needs 'at' and 'seconds'"),
        ("  rail two: {pieces: two}\n", "", "'two' is in 0"),
        ("A: {at: a}, ", "", "no route leads from sein 4"),
        ("II: {at: iie}", "II: {at: ii}", "no route ends here"),
        ("II: {at: iie}", "II: {at: ie}", "two exits at 'ie'"),
        ("signals: [2, 4]", "signals: 2", "a route from sein 4 crosses it"),
        ("points: {1: {}}", "points: {1: {sends: {3: +}}}", "unknown entry of 'points' '3'"),
        ("outdoors:\n", "outdoors:\n  route 9:\n", "belongs to a post|not declared here"),
    ],
)
def test_a_mistake_in_the_tables_is_pointed_out(old, new, message):
    assert old in YARD
    with pytest.raises(StationError, match=rf"station.yaml:\d+: .*({message})"):
        compile_station({"station.yaml": YARD.replace(old, new)})
