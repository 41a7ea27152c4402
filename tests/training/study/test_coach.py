"""The lesson, guidance, narration and counted hints, through their endpoints."""

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import StationError
from stations.interlocking.library import bundled_slugs, load_station
from tests.support.runs import Hands
from training.runs.modes import EXAM, GUIDED, WATCH
from training.study.models import Hint
from training.study.services.coaching.reasons import why

pytestmark = pytest.mark.one_database

JSON = {"Accept": "application/json"}


def guide(hands):
    return hands.client.get(f"/runs/{hands.id}/guide/", headers=JSON)


def hint(hands):
    return hands.client.post(f"/runs/{hands.id}/hint/", headers=JSON)


def follow(hands, until=lambda advice: advice["done"]):
    seen = []
    while not until(advice := guide(hands).json()):
        seen.append(advice)
        assert len(seen) < 200, advice
        hands.send(advice["command"]) if advice["command"] else hands.post("clock", skip=True)
    return seen


def test_the_lesson_says_all_it_has_to_say(press, library):
    hands, lesson = press(mode="lesson"), library["westwoud"].compiled().spec.lesson
    seen = follow(hands)
    assert [each["command"] for each in seen[:4]] == [remark.do for remark in lesson.opening]
    for remark in (*lesson.opening, *lesson.remarks):
        assert any(remark.title.en in each["html"] for each in seen), remark.do
    hands.finish()
    assert lesson.closing.en in hands.client.get(hands.url("result")).text


@pytest.mark.parametrize(
    "detour",
    [
        ["T reverse handel G1"],
        ["T reverse handel 3", "T close overweg"],
        ["T reverse handel 1", "T reverse handel G1", "T pull trekker 2"],
    ],
)
def test_the_lesson_can_be_finished_after_playing_about(press, detour):
    hands = press(mode="lesson")
    hands.do(*detour)
    follow(hands)
    assert hands.state()["done"]


def test_a_lesson_that_names_a_missing_part_does_not_compile(library):
    files = library["westwoud"].files
    files["lesson.yaml"] = files["lesson.yaml"].replace("T pull trekker 2", "T pull trekker 77")
    with pytest.raises(StationError, match=r"lesson\.yaml:\d+: .*trekker 77"):
        compile_station(files)


def test_guidance_gives_the_reason_the_clause_and_the_part(begin):
    hands = begin(mode=GUIDED)
    follow(hands, lambda advice: advice["command"] == "T pull trekker 2")
    advice = guide(hands).json()
    assert "This way nobody can throw wissel 1" in advice["html"]
    assert (advice["clause"], advice["parts"]) == ("art-4", ["T.trekker.2"])


def test_guidance_leads_back_from_a_detour_to_a_pass(begin):
    hands = begin(mode=GUIDED)
    hands.do("T reverse handel G1", "T pull trekker 3", "T reverse handel G2/St2")
    follow(hands)
    assert hands.finish().grade.findings == []


def test_a_box_that_is_locked_up_is_taken_back_to_before_the_fatal_step(begin):
    hands = begin(mode=GUIDED)
    assert hands.client.post(f"/runs/{hands.id}/back/", follow=True).context["run"] == hands.run
    follow(hands, lambda advice: advice["command"] == "T reverse handel A1")
    moment = hands.run.time
    hands.do("T pull trekker 14", "T operate venster 14")
    follow(hands, lambda advice: "The box is locked up." in advice["html"])
    page = hands.client.post(f"/runs/{hands.id}/back/", follow=True)
    assert "locked the box up: operate venster 14" in page.text
    again = Hands(hands.client, page.context["run"])
    assert (again.run.time, hands.run.live) == (moment, False)
    follow(again)
    assert again.finish().grade.findings == []


def test_waiting_for_the_fitter_is_no_dead_end(begin):
    hands = begin("wissel-weigert", mode=GUIDED)
    said = "".join(advice["html"] for advice in follow(hands))
    assert "A fitter is on the way." in said
    assert "locked up" not in said


def test_watching_is_narrated_with_the_clause(begin, wall):
    hands = begin(mode=WATCH)
    for _ in range(100):
        wall.wait(2)
        if (told := guide(hands).json())["command"] == "T pull trekker 2":
            break
    assert told["clause"] == "art-4"
    assert "This way nobody can throw wissel 1" in told["html"]


@pytest.mark.parametrize("slug", bundled_slugs())
def test_nearly_every_step_has_a_reason(slug):
    station = load_station(slug)
    reasons = [
        why(station, procedure, step).nl
        for procedure in station.procedures.values()
        for step in procedure.steps
        if step.is_work and step.post in station.playable
    ]
    assert sum(map(bool, reasons)) >= 0.95 * len(reasons)


def test_practice_helps_only_when_asked_and_counts_it(begin):
    hands = begin()
    assert guide(hands).status_code == 403
    assert [hint(hands).json()["count"] for _ in range(2)] == [1, 1]
    while not (advice := hint(hands).json())["command"]:
        hands.post("clock", skip=True)
    hands.do(advice["command"])
    assert hint(hands).json()["count"] == advice["count"] + 1
    hands.finish()
    assert "Check that trekker 8 is out" in hands.client.get(hands.url("result")).text
    assert hint(hands).status_code == 409


def test_an_exam_has_no_way_to_a_hint(begin):
    hands = begin(mode=EXAM)
    steps = f"/runs/{hands.id}/steps/"
    assert "coach" not in hands.client.get(hands.url("page")).text
    asked = [guide(hands), hint(hands), hands.client.get(steps), hands.get("drill")]
    asked.append(hands.client.post(hands.url("again"), {"time": 0}))
    assert [each.status_code for each in asked] == [403] * 5
    hands.finish()
    assert [guide(hands).status_code, hands.client.get(steps).status_code] == [403, 403]
    assert not Hint.objects.exists()


def test_another_trainee_gets_no_help_with_my_run(begin, other_trainee, client_of):
    stranger = Hands(client_of(other_trainee), begin(mode=GUIDED).run)
    steps = stranger.client.get(f"/runs/{stranger.id}/steps/")
    assert {guide(stranger).status_code, hint(stranger).status_code, steps.status_code} == {404}
