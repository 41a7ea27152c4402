"""What an instruction promises is proved with no help from the assumptions."""

import re

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import StationError
from stations.interlocking.library import find_folder
from stations.proof import Verdict, verify
from tests.support.proving import JUNCTION, edited
from training.drills.running import DrillFailed, run_drill

SPER_A = "    sper A: {of: handel A, rail: rail 1}\n"
HELD = "after: handel A reversed, until: [rail 1 occupied, rail 1 free], keeps: handel A reversed"
CAREFUL = """assumptions:
  - {left_alone: [wissel 1, overweg Weg], text: He waits.}
  - {seen_free: sein A B, text: He looks.}
"""


def promising(promise, *changes, more=""):
    entry = f"promises:\n  - {{clause: art-1, post: T, text: It holds., {promise}}}\n"
    return compile_station({"station.yaml": edited(JUNCTION, *changes) + entry + more})


@pytest.mark.parametrize(
    ("promise", "kept"),
    [
        ("keeps: overweg Weg closed while sein A clear", True),
        ("keeps: sein A clear while handel A reversed", False),
        ("keeps: handel 1 reversed", False),
        (HELD, True),
        (HELD.replace("rail 1 free]", "rail 1 free, rail 1 occupied]"), False),
        ("after: handel A reversed, until: T open overweg, keeps: overweg Weg closed", True),
        ("after: handel A reversed, until: T open overweg, keeps: handel 1 normal", False),
        (
            "after: handel A reversed, until: T open overweg or T reverse handel 1, "
            "keeps: handel 1 normal",
            True,
        ),
        ("after: overweg Weg open, until: T close overweg, keeps: handel B normal", True),
        ("after: handel 1 normal, until: T close overweg, keeps: handel 1 normal", False),
        ("keeps: handel $n normal while sein A clear, columns: [{n: 1}, {n: B}]", True),
        ("keeps: handel $n normal while sein A clear, columns: [{n: 1}, {n: A}]", False),
    ],
)
def test_a_promise_is_proved_or_broken_by_a_run_that_replays(promise, kept):
    station = promising(promise)
    report = verify(station)
    verdict = Verdict.PROVED if kept else Verdict.UNSAFE
    assert [(each.clause, each.verdict) for each in report.promises] == [("art-1", verdict)]
    assert report.verdict is verdict
    assert {each.verdict for each in report.properties} == {Verdict.PROVED}
    if not kept:
        assert report.summary.en == "Unsafe: the apparatus does not keep this promise: It holds."
        run_drill(report.counterexample.drill, station=station)


@pytest.mark.parametrize(
    "promise",
    [
        "after: sein A B clear, until: sein A stop, keeps: never",
        "keeps: overweg Weg open while sein A B clear",
        "after: sein A clear, until: handel A reversed, keeps: never",
    ],
)
def test_a_promise_that_never_binds_is_not_proved(promise):
    report = verify(promising(promise))
    assert (report.verdict, report.promises[0].verdict) == (Verdict.UNDECIDED,) * 2
    assert "this promise says nothing" in report.summary.en


def test_an_assumption_cannot_stand_in_for_a_promise():
    rule = "  - {actions: T normal handel A, only_if: never, text: He leaves it.}\n"
    report = verify(promising(HELD, (SPER_A, ""), more=CAREFUL + rule))
    assert {each.verdict for each in report.properties} == {Verdict.PROVED}
    assert report.counterexample.code == "promise"
    with pytest.raises(DrillFailed):
        run_drill(report.counterexample.drill, station=promising(HELD))


def test_westwoud_is_unsafe_without_its_lock_against_an_opposing_arrival():
    folder = find_folder("westwoud")
    files = dict(folder.files(folder.edition()))
    files["apparatus.yaml"], count = re.subn(
        r" +does: relais \w+ on\n", "", files["apparatus.yaml"]
    )
    station = compile_station(files)
    report = verify(station)
    (broken,) = (each for each in report.promises if each.verdict is Verdict.UNSAFE)
    assert (count, broken.clause) == (4, "art-2")
    assert "the home signal for that track at the other end stays locked" in report.summary.en
    run_drill(report.counterexample.drill, station=station)
    with pytest.raises(DrillFailed):
        run_drill(report.counterexample.drill)


@pytest.mark.parametrize(
    ("promise", "words"),
    [
        ("keeps: always", "could never be broken"),
        ("keeps: handel 1 normal, after: never, until: rail 1 free", "could never be broken"),
        ("keeps: handel 1 normal, after: handel A reversed", "go together"),
        ("keeps: sein A stop if sein B clear", "write 'while'"),
        ("keeps: handel 1 normal, after: always, until: T revrse handel 1", "mean 'reverse'"),
        ("keeps: handel 7 normal", "handel 7"),
        ("keeps: handel $n normal, columns: [{m: 1}]", "column entry"),
        ("keeps: handel 1 normal, after: always, until: T check handel 1", "one movement"),
    ],
)
def test_a_mistake_in_a_promise_is_refused_with_its_line(promise, words):
    with pytest.raises(StationError, match=rf"station.yaml:\d+.*{words}"):
        promising(promise)
