"""The lessons on what is new at a station, each worked to its end through the coach."""

import pytest

from stations.interlocking.library import bundled_slugs, find_folder
from stations.interlocking.procedures.commands import parse_command
from tests.training.study.test_coach import follow
from training.study.services.path import Progress, first_lesson

pytestmark = pytest.mark.one_database

WRONG_MOVES = {
    "alkmaar": ["T reverse handel 10", "T reverse handel 5"],
    "hembrug": ["Hmb reverse knop 3"],
    "koog-zaandijk": ["I press drukknop sluit", "I reverse handel A2", "I announce T"],
    "zaandam": ["T reverse knop 133R", "T route 150 to track 2a"],
}


def test_every_station_has_a_lesson_and_a_newcomer_gets_the_one_on_levers(library):
    assert sorted([*WRONG_MOVES, "westwoud"]) == bundled_slugs()
    assert first_lesson(list(library.values())).edition == library["westwoud"]


@pytest.mark.parametrize("slug", WRONG_MOVES)
def test_a_lesson_is_the_first_step_says_all_and_leads_on(press, learner, trainee, library, slug):
    edition, page = library[slug], f"/study/{slug}/"
    station = edition.compiled()
    lesson = station.spec.lesson
    assert lesson.title.en in learner.get(page).text

    hands = press(slug, mode="lesson")
    seen = follow(hands)
    for remark in (*lesson.opening, *lesson.remarks):
        command = str(parse_command(remark.do, station.parts))
        said = [each["html"] for each in seen if each["command"] == command]
        assert any(remark.title.en in html for html in said), remark.do
    hands.finish()
    assert lesson.closing.en[:40] in hands.client.get(hands.url("result")).text

    assert all(path.next_step.mode.name != "lesson" for path in Progress(trainee).paths(edition))
    assert "Take the first lesson" in learner.get(page).text
    (westwoud,) = Progress(trainee).paths(library["westwoud"])
    assert westwoud.next_step.mode.name == "lesson"


@pytest.mark.parametrize("slug", WRONG_MOVES)
def test_a_lesson_can_be_finished_after_a_wrong_move(press, library, slug):
    hands = press(slug, mode="lesson")
    for move in WRONG_MOVES[slug]:
        hands.send(move)
    follow(hands)
    assert hands.state()["done"]
    hands.finish()
    closing = library[slug].compiled().spec.lesson.closing.en
    assert closing[:40] in hands.client.get(hands.url("result")).text


def test_the_lesson_is_no_part_of_an_amendment():
    folder = find_folder("koog-zaandijk")
    old, new = (folder.compiled(each).spec for each in folder.head.editions if not each.lost)
    assert old.lesson == new.lesson
