import os
import shutil
import subprocess
import sys

import pytest

from stations.interlocking.library import LIBRARY
from training.drills.running import DrillFailed, DrillUnreadable, run_drill

HEAD = "station westwoud\nplay T\n"


def drill(folder, *names):
    environment = os.environ | {"SEINHUIS_DATA": str(folder / "data")}
    command = [sys.executable, str(LIBRARY.parents[1] / "manage.py"), "drill", *names]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


def test_each_file_gets_a_line_and_the_worst_decides_the_status(tmp_path):
    (tmp_path / "good").write_bytes((HEAD + "EXPECT Sein a1 STOP # één\r\n").encode("utf-16"))
    (tmp_path / "bad").write_text(HEAD + "expect sein A1 clear\n")
    assert drill(tmp_path, "good").returncode == 0
    failed = drill(tmp_path, "bad", "good")
    assert (failed.returncode, failed.stdout.splitlines()) == (
        1,
        ["bad:3: expected sein A1 clear, found sein A1 stop and normal", "ok good"],
    )
    assert drill(tmp_path, "absent", "bad").returncode == 2
    assert not (tmp_path / "data").exists()


def test_a_station_may_be_a_folder_beside_the_drill(tmp_path):
    shutil.copytree(LIBRARY / "westwoud", tmp_path / "My Box")
    assert run_drill("station My Box\nexpect sein A1 stop", tmp_path).simulation.now == 0


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "begins with 'station"),
        ("staton westwoud", 1, "did you mean 'station'"),
        ("station westwood", 1, "did you mean 'westwoud'"),
        ("station westwoud\nedition 1", 2, "unknown edition"),
        ("station westwoud\nplay X", 2, "unknown post"),
        (HEAD + "expcet sein A1 stop", 3, "did you mean 'expect'"),
        (HEAD + "T revers handel 1", 3, "did you mean 'reverse'"),
        (HEAD + "T reverse handel A9", 3, "did you mean 'handel A"),
        (HEAD + "Hn operate venster 1", 3, "works itself"),
        (HEAD + "wait -1", 3, "number of seconds"),
        (HEAD + "wait nan", 3, "number of seconds"),
        (HEAD + "until train 9 gone", 3, "unknown train"),
        (HEAD + "train 1 from Hn to track IX", 3, "unknown place"),
        (HEAD + "expect finding refuzed", 3, "did you mean 'refused'"),
        (HEAD + "wait 1\nplay T", 4, "belongs in the heading"),
        (HEAD + "expect sein A1 clear\nnonsense", 4, "unknown word"),
    ],
)
def test_what_cannot_be_read_is_named_by_its_line(text, line, words):
    with pytest.raises(DrillUnreadable) as raised:
        run_drill(text)
    assert raised.value.line == line
    assert words in raised.value.message


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("until sein A1 clear within 5", "within 5 s"),
        ("stays train 1 at sein Hn for 60", "found train 1 running"),
        ("refused T reverse handel 1", "found it allowed"),
        ("refused T reverse handel A1 by handel 1", "trekker 2 must be out"),
        ("try T reverse handel 1", "found it allowed"),
        ("T reverse handel A1", "found it refused"),
        ("expect grade pass", "unfinished"),
        ("expect finding collision", "unfinished"),
        ("until T hears Bkr announce\nuntil T hears Bkr announce", "no such message"),
    ],
)
def test_every_kind_of_check_can_fail(statement, words):
    with pytest.raises(DrillFailed, match=words):
        run_drill(f"{HEAD}train 1 from Hn to Hks\n{statement}")


def test_a_refused_check_leaves_no_trace():
    assert not run_drill(HEAD + "refused T reverse handel A1").events
