"""Cards: their schedule, mistakes and amendments."""

from datetime import timedelta

import pytest

from tests.support.amending import amend
from training.questions.services import answering
from training.study.models import Card, Mistake
from training.study.services import recall

PAGE = "/study/westwoud/recall/"
DAY = 86_400


@pytest.fixture
def deck(library, trainee, wall):
    station = library["westwoud"].station
    return lambda: recall.Deck.all_of(trainee, [station.current_edition()])[0]


@pytest.fixture
def answer(deck, trainee):
    def answered(turn, right=True):
        given = answering.best_answer(turn.item, recall.seed_of(trainee, turn)) if right else None
        return recall.review(trainee, deck().edition, turn.item.key, turn.reviews, given)

    return answered


def test_a_day_brings_ten_new_cards_of_every_kind(deck, answer, wall):
    while turn := deck().next_turn():
        answer(turn)
    keys = list(Card.objects.values_list("key", flat=True))
    assert len(keys) == recall.NEW_A_DAY
    assert {key.split(":")[0] for key in keys} == set(recall.generators.KINDS)
    assert deck().next_turn(more=True).reason == "new"
    wall.jump(30 * DAY)
    assert [turn.reason for turn in deck().waiting] == ["due"] * recall.NEW_A_DAY


def test_right_answers_stretch_the_gap_and_a_wrong_one_shrinks_it(deck, answer, wall):
    key, gaps = deck().next_turn().item.key, []
    for right in (True, True, True, False):
        gaps.append(answer(deck().turn(key), right).due - wall.now)
        wall.jump(gaps[-1].total_seconds())
    assert gaps[3] < timedelta(hours=1) < gaps[0] < gaps[1] < gaps[2]


def test_a_mistake_brings_its_cards_forward(begin, deck, answer, wall):
    for key, item in deck().items.items():
        if "T.trekker.2" in item.basis.parts:
            answer(deck().turn(key))
    assert deck().waiting == []
    wall.jump(60)
    hands = begin()
    hands.send("T reverse handel A1")
    hands.work("T")
    hands.finish()
    forward = deck().waiting
    assert [turn.reason for turn in forward] == ["mistake"] * recall.CARDS_A_MISTAKE
    assert all({"T.trekker.2", "T.handel.a1"} & set(turn.item.basis.parts) for turn in forward)
    assert "2 cards to go over" in hands.client.get("/").text
    for turn in forward:
        answer(turn)
    assert (deck().waiting, Mistake.objects.count()) == ([], 0)


def test_an_amendment_resets_just_the_cards_that_it_touches(deck, answer, library, wall):
    touched, spared = "find:T.handel.a1", "find:T.venster.15"
    for _ in range(3):
        wall.jump(20 * DAY)
        long, kept = (answer(deck().turn(key)).due - wall.now for key in (touched, spared))
    edit = ("apparatus.yaml", "needs: trekker 2 out\n", "needs: [trekker 2 out, trekker 14 in]\n")
    amend(library["westwoud"], "9001", "1960", edit)
    assert [(turn.item.key, turn.reason) for turn in deck().waiting] == [(touched, "amended")]
    assert answer(deck().next_turn()).due - wall.now < long / 5
    assert deck().waiting == []
    assert Card.objects.get(key=spared).due - wall.now == kept


def test_an_answer_sent_twice_counts_once(learner, deck, trainee):
    turn = deck().next_turn()
    best = answering.best_answer(turn.item, recall.seed_of(trainee, turn))
    sent = {"key": turn.item.key, "edition": deck().edition.pk, "reviews": 0, "answer": best}
    assert all("Correct</span>" in learner.post(PAGE, sent).text for _ in range(2))
    assert Card.objects.get().reviews == 1


@pytest.mark.parametrize(
    "wrong",
    [{"key": "frees:nothing"}, {"edition": 0}, {"reviews": 5}, {"answer": "99"}, {"key": ""}],
)
def test_an_answer_that_does_not_fit_is_refused(learner, deck, wrong):
    sent = {"key": deck().next_turn().item.key, "edition": deck().edition.pk, "reviews": 0}
    assert "banner error" in learner.post(PAGE, sent | wrong, follow=True).text
    assert not Card.objects.exists()


def card_of(deck, kind):
    key = next(key for key, item in deck().items.items() if item.type == kind)
    return {"key": key, "edition": deck().edition.pk, "reviews": 0}


@pytest.mark.parametrize("kind", ["single_choice", "multiple_choice", "point"])
def test_an_empty_answer_is_not_a_miss(deck, client_of, trainee, kind):
    card = card_of(deck, kind)
    page = client_of(trainee).post(PAGE, {**card, "answer": ""})
    assert "Give an answer first" in page.text
    assert (page.context["turn"].item.key, Card.objects.count()) == (card["key"], 0)
    client_of(trainee).post(PAGE, {**card, "pass": ""})
    assert Card.objects.get().reviews == 1


def test_an_ordering_left_as_shown_is_an_answer(deck, client_of, trainee):
    page = client_of(trainee).post(PAGE, {**card_of(deck, "ordering"), "answer": ""})
    assert page.context["answer"] == sorted(page.context["answer"])
    assert ("Not answered" in page.text, Card.objects.get().reviews) == (False, 1)
