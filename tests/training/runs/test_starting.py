import re

import pytest
from django.core.exceptions import PermissionDenied

from project.refusals import Refused
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.services import editions
from tests.support.runs import Hands
from training.runs.models import Run
from training.runs.modes import EXAM, WATCH
from training.runs.services import starting

CHOOSE = "/runs/new/westwoud/"


def renamed(files):
    return {name: text.replace("A stopping train to", "A local to") for name, text in files.items()}


def test_choosing_a_scenario_starts_it(library, trainee, client_of):
    client = client_of(trainee)
    assert "not worked a train yet" in client.get("/runs/").text
    assert CHOOSE in client.get("/").text
    assert "Two trains cross" in client.get(CHOOSE).text
    url = client.post(CHOOSE, {"scenario": "kruising"}).url
    run = Run.objects.get()
    assert (url, run.edition, run.posts) == (f"/runs/{run.pk}/", library["westwoud"], ["T"])
    for page in ("/", "/runs/", CHOOSE):
        assert url in client.get(page).text


@pytest.mark.parametrize(
    ("form", "complaint"),
    [
        ({"scenario": "none"}, "no such scenario"),
        ({"scenario": "kruising", "posts": "Hn"}, "one or more of these posts"),
        ({"scenario": "kruising", "choosing": ""}, "one or more of these posts"),
    ],
)
def test_a_bad_choice_is_explained(library, trainee, client_of, form, complaint):
    response = client_of(trainee).post(CHOOSE, form)
    assert (response.status_code, complaint in response.text) == (400, True)
    assert not Run.objects.exists()


def test_a_scenario_that_does_not_fit_the_station_is_refused(begin):
    trains = [{"number": "1", "from": "Nowhere", "to": "Hks"}]
    scenario = ScenarioSpec.model_validate({"title": {"nl": "X", "en": "X"}, "trains": trains})
    with pytest.raises(Refused, match="Nowhere"):
        begin(scenario)


def test_live_runs_are_limited_but_exams_are_not(begin, settings):
    settings.MAX_LIVE_RUNS = 1
    first = begin()
    with pytest.raises(Refused, match="1 unfinished runs"):
        begin()
    begin(mode=EXAM)
    first.post("discard")
    assert begin().run.live
    assert first.get("state").status_code == 404


def test_a_run_keeps_its_edition_when_another_comes_into_force(hands, library):
    old = library["westwoud"]
    entry = old.compiled().spec.editions[-1]
    new = editions.record(old.station, entry, renamed(old.files), starts=old.starts)
    assert "A local to" in hands.client.get(CHOOSE).text
    hands.do("T close overweg")
    assert hands.run.station is old.compiled() is not new.compiled()


def test_an_editor_tries_a_draft(library, wall, editor, trainee, client_of):
    files = renamed(library["westwoud"].files)
    with pytest.raises(PermissionDenied):
        starting.try_draft(trainee, files, "stoptrein-oost")
    hands = Hands(client_of(editor), starting.try_draft(editor, files, "stoptrein-oost"))
    assert hands.send("T reverse handel A1").json()["refusals"][0]["clause_url"] == ""
    assert hands.send("fault sein A1 stuck", "directives").json()["accepted"]
    hands.finish()
    assert "A local to" in hands.get("result").text
    assert "A local to" in hands.client.get("/runs/").text


def test_after_watching_one_tries_it_oneself(begin):
    hands = begin(mode=WATCH)
    hands.finish()
    hands.client.post(hands.url("again"), {"time": 0})
    hands.id = Run.objects.get(source=hands.id).pk
    hands.work("T")
    assert hands.finish().grade.passed


def test_an_article_beside_the_frame_links_its_table(hands, library):
    article = hands.get("page").text.split('id="clause-art-4"')[1].split("</article>")[0]
    (link,) = re.findall(r'href="([^"]+/procedures/[^"]+)"', article)
    assert link.startswith(library["westwoud"].get_absolute_url())
    assert "A2" in hands.client.get(link).text
