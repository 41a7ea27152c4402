"""Whatever our own parsers are given, they read it or say what is wrong with it."""

import json
import re

import pytest

from stations.editing.services.starting import STARTER
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.conditions import parse_condition
from stations.interlocking.errors import StationError, WordingError
from stations.interlocking.library import StationFolder, find_folder, load_station
from tests.fuzzing.mutating import fuzz
from tests.support.stack import ROOT
from training.drills.errors import DrillError
from training.drills.running import run_drill
from training.formats.detection import read_questions
from training.formats.errors import InputError
from training.simulation.simulation import Simulation

# A lever frame and an NX panel.
SLUGS = ["westwoud", "zaandam"]


def files_of(folder, ending):
    files = folder.files(folder.edition())
    return {name: text for name, text in files.items() if name.endswith(ending)}


def test_locking_rules():
    station = load_station("westwoud")
    apparatus = files_of(find_folder("westwoud"), ".yaml")["apparatus.yaml"]
    rules = re.findall(r"(?:needs|if): ([^[{\n]+)$", apparatus, re.MULTILINE)

    def read(name, rule):
        assert parse_condition(rule, station.parts, ["T"]).wording().en

    fuzz(read, dict(enumerate(rules)), 4000, WordingError)


@pytest.mark.parametrize(
    ("slug", "rounds"), [(STARTER, 120), *((slug, 12) for slug in SLUGS)], ids=["starter", *SLUGS]
)
def test_station_files_and_one_that_is_accepted_runs(slug, rounds):
    files = files_of(StationFolder.open(slug) if slug == STARTER else find_folder(slug), ".yaml")

    def read(name, text):
        station = compile_station(files | {name: text})
        for scenario in list(station.spec.scenarios.values())[:2]:
            Simulation(station, scenario.model_copy(update={"posts": ()}), 1).advance(900_000)

    rules = {name: text for name, text in files.items() if not name.startswith("text")}
    fuzz(read, rules, rounds, StationError)


@pytest.mark.parametrize("slug", SLUGS)
def test_drills(slug):
    drills = files_of(find_folder(slug), ".drill")
    bare = {name: re.sub(r"#.*", "", text) for name, text in drills.items()}
    station = load_station(slug)
    fuzz(lambda name, text: run_drill(text, station=station), bare, 300, DrillError)


def test_gift():
    bank = (ROOT / "tests/training/formats/samples/bank.gift").read_text()

    def read(name, text):
        questions = read_questions(text.encode()).to_json()
        json.dumps(questions, allow_nan=False, ensure_ascii=False).encode()

    fuzz(read, dict(enumerate(bank.split("\n\n"))), 3000, InputError)
