import io
from zipfile import ZipFile

import pytest
from django.core.management import call_command

from stations.services import editions
from tests.support.runs import Hands
from training.runs.models import Run
from training.runs.services import starting


def test_only_a_supervisor_lifts_a_supervisors_pause(hands, supervisor):
    desk = supervisor(hands)
    desk.post("clock", paused=True)
    for change in ({"paused": False}, {"paused": True}, {"skip": True}):
        assert "instructor has paused" in hands.post("clock", **change).json()["error"]
    assert hands.send("T close overweg").status_code == 409
    assert (hands.run.pause, hands.run.time) == ("supervisor", 0)
    desk.post("clock", paused=False)
    hands.do("T close overweg")


def test_a_double_click_starts_one_run(library, wall, trainee, client_of):
    client = client_of(trainee)

    def click(url="/runs/new/westwoud/", **fields):
        return client.post(url, {"scenario": "kruising", **fields}).url

    first = click()
    assert click() == first
    assert click(scenario="dienst") != first
    assert click(f"{first}again/", time=0) == click(f"{first}again/", time=0)
    Run.objects.update(started_at=wall.now)
    wall.jump(6)
    assert click() != first
    assert Run.objects.count() == 4


@pytest.mark.parametrize(
    ("line", "dutch"),
    [
        ("T pull", "Noem een post, een handeling en een onderdeel: 'T pull'."),
        ("T pul trekker 2", "Handeling 'pul' is hier onbekend; bedoelt u 'pull'?"),
        ("T announce T", "Na 'announce' komt de naam van één andere post."),
    ],
)
def test_nonsense_is_answered_in_dutch(hands, line, dutch):
    hands.client.cookies["django_language"] = "nl"
    assert hands.send(line).json()["error"] == dutch


def test_the_messages_name_neighbours_in_full(hands):
    hands.work("T")
    lines = " ".join(line["text"] for line in hands.state()["log"])
    assert "Blokker announces a train." in lines
    assert "from Hoorn to Hoogkarspel" in lines
    assert "Bkr" not in lines
    assert "Hks" not in lines


@pytest.mark.parametrize("published", [True, False])
def test_a_drill_of_an_edited_station_brings_it_along(
    published, library, wall, editor, client_of, tmp_path, capsys
):
    old = library["westwoud"]
    files = {name: text.replace("Hks", "Hkl") for name, text in old.files.items()}
    if published:
        entry = old.compiled().spec.editions[-1]
        edition = editions.record(old.station, entry, files, starts=old.starts)
        run = starting.start(editor, edition, "stoptrein-oost")
    else:
        run = starting.try_draft(editor, files, "stoptrein-oost")
    hands = Hands(client_of(editor), run)
    hands.work("T")
    hands.finish()
    download = hands.get("drill")
    assert download["Content-Type"] == "application/zip"
    ZipFile(io.BytesIO(download.content)).extractall(tmp_path)
    (drill,) = tmp_path.glob("*/run.drill")
    assert "T announce Hkl" in drill.read_text()
    call_command("drill", str(drill))
    assert capsys.readouterr().out == f"ok {drill}\n"
