"""The tutorial's own files and commands, taken from its page."""

import re
import subprocess
import sys

import pytest

from stations.editing.services import changing, starting, unpacking
from stations.interlocking.library import load_station
from stations.proof import verify
from tests.support.editing import publish
from tests.support.stack import ROOT
from training.drills.running import run_drill
from training.grading.model_runs import follow_hints
from training.simulation.simulation import Simulation

PAGE = (ROOT / "docs" / "station-tutorial.md").read_text()


@pytest.fixture
def folder(tmp_path):
    files = re.findall(r"^`(\S+)`\n```\w+\n(.*?)^```", PAGE, re.M | re.S)
    assert len(files) == 7
    (tmp_path / "middenpost" / "drills").mkdir(parents=True)
    for name, text in files:
        (tmp_path / "middenpost" / name).write_text(text)
    return tmp_path / "middenpost"


def test_its_commands_succeed(folder):
    commands = re.findall(r"^python manage\.py (.*)", PAGE, re.M)
    assert len(commands) == 2
    for command in commands:
        words = [sys.executable, ROOT / "manage.py", *command.split()]
        done = subprocess.run(words, cwd=folder.parent, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr


def test_breaking_it_as_told_is_found_by_the_proof_alone(folder):
    line = re.search(r"Delete the line `(.*?)`", PAGE)[1]
    apparatus = folder / "apparatus.yaml"
    apparatus.write_text(apparatus.read_text().replace(line, ""))
    run_drill((folder / "drills" / "one-train.drill").read_text(), folder / "drills")
    accident = verify(load_station(str(folder))).counterexample
    assert "Sein 1 admits a second" in accident.text.en
    assert "B operate venster 1" in accident.drill


@pytest.mark.one_database
def test_it_is_published_and_a_trainee_can_pass_it(folder, editor):
    edition = publish(editor, starting.import_station(editor, unpacking.from_path(folder)))
    station = edition.compiled()
    assert follow_hints(Simulation(station, station.spec.scenarios["two-trains"])).flawless


@pytest.mark.one_database
def test_it_can_be_pasted_over_the_template(folder, editor):
    draft = starting.new_station(editor, "middenpost", "Middenpost")
    drill = "drills/locks.drill"
    changing.remove_file(editor, draft.pk, drill, changing.file_stamp(draft.files, drill))
    for path in folder.rglob("*.*"):
        name = path.relative_to(folder).as_posix()
        seen = changing.file_stamp(draft.files, name)
        changing.save_file(editor, draft.pk, name, path.read_text(), seen)
    assert list(publish(editor, draft).compiled().spec.posts) == ["A", "M", "B"]
