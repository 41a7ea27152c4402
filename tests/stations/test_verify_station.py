import json
from io import StringIO
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from stations.proof import records
from tests.support.proving import junction

UNSAFE = ("[handel 1 normal, overweg", "[overweg")


def run(*words, command="verify_station"):
    out = StringIO()
    try:
        call_command(command, *map(str, words), stdout=out)
    except SystemExit as stop:
        return stop.code, out.getvalue()
    return 0, out.getvalue()


@pytest.fixture
def folder_of(tmp_path):
    def write(*change, name="my station"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "station.yaml").write_text(junction(*change)["station.yaml"])
        return tmp_path / name

    return write


def test_a_safe_folder_is_proved_with_its_properties_and_assumptions(folder_of):
    status, said = run(folder_of())
    assert status == 0
    assert "junction: proved" in said
    assert "lie right and are held" in said
    assert "Trains are 30 to 200 m long" in said


def test_every_edition_of_a_bundled_station_is_proved():
    status, said = run("koog-zaandijk", "--json")
    found = [(each["edition"], each["verdict"]) for each in json.loads(said)]
    assert (status, found) == (0, [("8541", "proved"), ("8857", "proved")])


def test_an_accident_is_told_and_saved_as_a_drill_that_holds(folder_of, tmp_path):
    status, said = run(folder_of(*UNSAFE), "--drill", tmp_path / "accident.drill")
    assert status == 1
    assert "T: reverse handel A." in said
    assert run(tmp_path / "accident.drill", command="drill")[0] == 0


def test_all_is_every_bundled_station_and_no_time_is_undecided(monkeypatch):
    monkeypatch.setattr(
        "stations.management.commands.verify_station.bundled_slugs", lambda: ["hembrug", "westwoud"]
    )
    status, said = run("--all", "--json", "--seconds", 0)
    found = [(each["station"], each["verdict"]) for each in json.loads(said)]
    assert (status, found) == (1, [("hembrug", "undecided"), ("westwoud", "undecided")])


def test_what_cannot_be_read_is_named_and_the_rest_still_proved(folder_of):
    broken = folder_of("bars:", "barz:", name="broken")
    status, said = run(broken, "westwood", folder_of() / "station.yaml", "--json")
    first, second, third = json.loads(said)
    assert status == 2
    assert first["errors"][0].startswith("station.yaml:15:")
    assert "did you mean 'westwoud'" in second["errors"][0]
    assert third["verdict"] == "proved"


@pytest.mark.parametrize("words", [[], ["hembrug", "--all"], ["hembrug", "--seconds", "nan"]])
def test_nonsense_arguments_are_refused(words):
    with pytest.raises(CommandError) as refusal:
        run(*words)
    assert refusal.value.returncode == 2


def test_reports_are_written_only_when_asked(folder_of):
    folder = folder_of()
    run(folder)
    assert not (folder / records.FILE).exists()
    run(folder, "--record")
    kept = json.loads((folder / records.FILE).read_text())
    assert [report["verdict"] for report in kept.values()] == ["proved"]


def test_a_drill_that_cannot_be_saved_or_run_is_said_to_be_so(tmp_path, capsys):
    case = Path(__file__).parent / "proof" / "cases" / "proved-without-trains.yaml"
    (tmp_path / "station.yaml").write_text(case.read_text())
    with pytest.raises(CommandError, match="--drill"):
        call_command("verify_station", str(tmp_path), drill=tmp_path / "nowhere" / "x.drill")
    with pytest.raises(SystemExit):
        call_command("verify_station", str(tmp_path), drill=tmp_path / "x.drill")
    assert "will not run until its train has a procedure" in capsys.readouterr().err
