"""Locking as the engine enforces it."""

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.engine import Engine
from stations.interlocking.errors import StationError
from stations.interlocking.procedures.commands import attempt, parse_command

FRAME = """\
format: 1
slug: frame
name: Frame
about: A frame
editions: [{summary: First}]
clauses: [{id: a, title: A, nl: A, en: A}, {id: b, title: B, nl: B, en: B}]
posts: {P: {name: P, playable: true, clause: a}}
layout: {nodes: {x: [0, 0], y: [9, 0]}, pieces: {xy: {from: x, to: y, length: 9}}}
apparatus:
  P:
    handel 1:
    handel 2:
    handel 3: {needs: [handel 1 reversed, {if: handel 2 reversed, clause: b}]}
    handel 4: {holds: handel 1}
    handel 5: {needs: handel 1 reversed while handel 2 normal}
"""


def refusals(*lines):
    """Work all but the last line, and give what refuses that."""
    station = compile_station({"station.yaml": FRAME})
    engine = Engine(station.model)
    for line in lines:
        tried = attempt(parse_command(f"P {line}", station.parts), engine)
        assert line is lines[-1] or not tried.refusals
        for action in tried.actions:
            engine.perform(action, 0)
    return [(*term.parts, term.source.clause) for term in tried.refusals]


def test_a_refusal_gives_every_blocking_part_with_its_clause():
    assert refusals("reverse handel 3") == [("P.handel.1", "a"), ("P.handel.2", "b")]


def test_what_a_lever_needed_it_holds():
    assert refusals("reverse handel 1 2 3", "normal handel 2") == [("P.handel.3", "b")]


def test_both_ways_locking_holds_either_lie():
    assert refusals("reverse handel 4", "reverse handel 1") == [("P.handel.4", "a")]
    assert refusals("reverse handel 1 4", "normal handel 1") == [("P.handel.4", "a")]


def test_a_conditional_lock_binds_only_while_its_condition_holds():
    assert refusals("reverse handel 5")
    assert not refusals("reverse handel 2", "reverse handel 5")
    assert refusals("reverse handel 2 5", "normal handel 2") == [("P.handel.5", "a")]
    assert not refusals("reverse handel 2 5 1", "normal handel 2")


@pytest.mark.parametrize(
    ("right", "wrong", "line", "words"),
    [
        ("holds: handel 1", "hold: handel 1", 14, "did you mean 'holds'"),
        ("holds: handel 1", "holds: handel 9", 14, "unknown part 'handel 9'"),
        ("2 normal}", "2 normaal}", 15, "did you mean 'normal'"),
        ("to: y", "to: z", 8, "unknown node"),
    ],
)
def test_a_mistake_is_given_with_its_file_and_line(right, wrong, line, words):
    with pytest.raises(StationError) as raised:
        compile_station({"station.yaml": FRAME.replace(right, wrong)})
    [problem] = raised.value.problems
    assert (problem.file, problem.line) == ("station.yaml", line)
    assert words in problem.message
