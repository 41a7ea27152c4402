import json

import pytest
from django.template import Context, Template

from tests.support.pages.source import unwrapped
from training.formats.errors import InputError
from training.questions.items import Item, Wording
from training.questions.services import answering, showing

KEYED = ["single_choice", "multiple_choice", "true_false", "short_answer", "numerical"]
KEYED += ["matching", "ordering"]
SEEDS = [str(seed) for seed in range(20)]


def asked(item, seed="1", answer=None):
    template = Template('{% load questions %}{% question item seed "q" answer %}')
    return unwrapped(template.render(Context({"item": item, "seed": seed, "answer": answer})))


def choice(*options):
    answers = [{"text": text, "weight": weight} for text, weight in options]
    return Item(wording=Wording(type="single_choice", text="Which?", answers=answers))


@pytest.mark.parametrize("kind", KEYED)
def test_the_best_answer_earns_everything_and_a_blank_nothing(items, kind):
    for seed in SEEDS:
        best = answering.checked(items[kind], answering.best_answer(items[kind], seed))
        assert answering.mark(items[kind], seed, best).fraction == 1
        assert answering.carry_over(items[kind], items[kind], seed, best) == best
    assert answering.mark(items[kind], "1", answering.from_form(items[kind], [])).fraction == 0


@pytest.mark.parametrize("kind", ["single_choice", "multiple_choice", "matching", "ordering"])
def test_the_numbers_in_the_page_say_nothing_of_the_key(items, kind):
    assert len({str(answering.best_answer(items[kind], seed)) for seed in SEEDS}) > 2


def test_a_place_means_the_option_shown_there(items):
    item = items["single_choice"]
    for seed in SEEDS:
        place = showing.shown(item, seed, "en")["options"].index("Langzaam rijden")
        answer = answering.from_form(item, [str(place)])
        assert showing.in_words(item, seed, answer, "en") == ["Langzaam rijden"]
        assert f'value="{place}" checked><span>Langzaam' in asked(item, seed, answer)


def test_a_candidate_gets_no_feedback_title_or_accepted_answer(items):
    everything = "".join(asked(i) + json.dumps(showing.shown(i, "1", "en")) for i in items.values())
    for secret in ("Juist.", "Armsein", "hoofdsein", "hef*", "700", "Precies"):
        assert secret not in everything


@pytest.mark.parametrize(
    ("kind", "answer"),
    [
        ("single_choice", 3),
        ("single_choice", -1),
        ("single_choice", True),
        ("multiple_choice", "0"),
        ("ordering", [0, 0, 1]),
        ("matching", [0]),
        ("matching", [0, 9]),
        ("short_answer", ["handel"]),
        pytest.param("essay", "x" * 50_001, id="long"),
    ],
)
def test_an_answer_that_does_not_fit_is_an_error(items, kind, answer):
    with pytest.raises(InputError):
        answering.checked(items[kind], answer)


def test_an_essay_waits_for_the_instructor_and_stays_text(items):
    assert answering.mark(items["essay"], "1", "</textarea>").fraction is None
    assert "&lt;/textarea&gt;" in asked(items["essay"], answer="</textarea>")


def test_an_answer_follows_its_option_into_a_new_version():
    old = choice(("stop", 1), ("clear", 0), ("cuation", 0))
    reordered = choice(("extra", 0), ("clear", 1), ("stop", 0))
    respelt = choice(("stop", 0), ("clear", 0), ("caution", 1))
    for seed in SEEDS:
        stop, _clear, misspelt = (answering.answer_of(old, seed, row) for row in range(3))
        for new, answer, words in [(reordered, stop, "stop"), (respelt, misspelt, "caution")]:
            carried = answering.carry_over(old, new, seed, answer)
            assert showing.in_words(new, seed, carried, "en") == [words]
        with pytest.raises(InputError, match="differs too much"):
            answering.carry_over(old, choice(("stop", 1), ("clear", 0)), seed, misspelt)


def test_the_language_of_the_page_does_not_change_a_mark():
    def both(kind, english, dutch):
        en, nl = (Wording(type=kind, text="?", answers=each) for each in (english, dutch))
        return Item(wording=en, translations={"nl": nl})

    word = both("short_answer", [{"text": "lever", "weight": 1}], [{"text": "handel", "weight": 1}])
    pairs = both(
        "matching",
        [{"text": "1", "match": "one"}, {"text": "2", "match": "two"}],
        [{"text": "1", "match": "een"}, {"text": "2", "match": "twee"}],
    )
    best = answering.best_answer(pairs, "1")
    assert showing.in_words(pairs, "1", best, "nl") == ["1 → een", "2 → twee"]
    for language in ("nl", "en"):
        assert answering.mark(word, "1", "Handel", language).fraction == 1
        assert answering.mark(pairs, "1", best, language).fraction == 1


def test_a_failed_practical_task_earns_nothing():
    assert answering.practical_fraction(False, 65) == 0
    assert answering.practical_fraction(True, 90) == 0.9
