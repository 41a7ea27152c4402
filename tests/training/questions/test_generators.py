import pytest

from stations.interlocking.library import bundled_slugs, load_station
from training.questions.services import answering, generators, showing


@pytest.fixture(scope="module")
def westwoud():
    return load_station("westwoud")


@pytest.mark.parametrize("slug", bundled_slugs())
def test_every_generated_question_can_be_answered_in_both_languages(slug):
    station = load_station(slug)
    items = generators.generate(station)
    assert items
    for item in items:
        assert answering.mark(item, "1", answering.best_answer(item, "1")).fraction == 1
        assert item.worded("nl").text != item.worded("en").text
        options = [answer.text for answer in item.wording.answers]
        assert len(set(options)) == len(options), item.key
        assert set(item.basis.clauses) <= set(station.clauses)


def test_a_station_with_block_working_has_every_kind(westwoud):
    kinds = {generators.kind_of(item.key) for item in generators.generate(westwoud)}
    assert kinds == set(generators.KINDS)


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("frees:T.venster.6", ["Bkr: operate venster 4"]),
        ("locks:T reverse handel A1", ["trekker 2"]),
        ("next:van-hoogkarspel/I:T pull trekker 12", ["reverse handel D1"]),
        ("aspect:sein.av:T reverse handel A2", ["clear"]),
        ("aspect:sein.a1:T pull trekker 2", ["at stop"]),
        ("find:T.handel.g1", ["T.handel.g1"]),
    ],
)
def test_answers_agree_with_the_instruction(westwoud, key, answer):
    assert showing.key_in_words(generators.by_key(westwoud, key), "en") == answer


def test_the_order_is_the_one_that_the_locking_enforces(westwoud):
    steps = showing.key_in_words(generators.by_key(westwoud, "order:van-hoorn/II"), "en")
    assert steps == ["T: reverse handel G1", "T: pull trekker 3", "T: reverse handel A2"]


def test_an_unknown_key_gives_no_question(westwoud):
    assert generators.by_key(westwoud, "frees:nothing") is None
    assert generators.by_key(westwoud, "handwritten") is None
