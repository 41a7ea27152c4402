import pytest

from training.formats.detection import read_questions
from training.formats.errors import InputError
from training.formats.marking import mark
from training.formats.numbers import parse_number
from training.formats.presenting import best_response, match_options, shown_order

STEPS = "\na\nb\nc\nd\n"
THIRDS = "~%33.33333%a ~%33.33333%b ~%33.33333%c ~%-50%d"


def question(answers, settings="{}"):
    return read_questions(f"// seinhuis: {settings}\nQ?{{{answers}}}".encode()).questions[0]


@pytest.mark.parametrize(
    ("answers", "response", "fraction"),
    [
        ("=a ~%50%b ~%-25%c", 0, 1),
        ("=a ~%50%b ~%-25%c", 1, 0.5),
        ("=a ~%50%b ~%-25%c", 2, -0.25),
        ("=a ~%50%b ~%-25%c", None, 0),
        (THIRDS, [0, 1, 2], 1),
        (THIRDS, [0, 0, 0], 0.3333333),
        (THIRDS, [0, 1, 2, 3], 0.4999999),
        (THIRDS, [0, 3], 0),
        ("F", False, 1),
        ("F", True, 0),
        ("F", 1, 1),
        ("=Één sein", "  een\u00a0 SEIN ", 1),
        ("=blok venster", "blokvenster", 1),
        ("='s avonds", "\u2019s avonds", 1),
        ("=IJssel", "\u0133ssel", 1),
        ("=sein", "seinen", 0),
        ("=1 2", "12", 0),
        ("=a \\= b", "a ≠ b", 0),
        ("=handel =%50%*hef*boom", "de hefboom", 0.5),
        ("=ab*ba", "aba", 0),
        ("=%0%*niet* =*veilig*", "niet veilig", 0),
        ("=2\\*3", "2*3", 1),
        ("=2\\*3", "2x3", 0),
        ("=" + "*a" * 40 + "*b", "a" * 200, 0),
        ("#0.3:0.1", "0,4", 1),
        ("#0.3:0.1", 0.2, 1),
        ("#0.3:0.1", "0,41", 0),
        ("#0", 0, 1),
        ("#=700:0 =%50%700:50", "650", 0.5),
        ("#=700 ~%10%", "seven hundred", 0),
        ("=a -> 1 =b -> 2 =c -> 1 = -> 3", ["1", "3", "1"], 2 / 3),
        ("=a -> 1 =b -> 2", [None, "2"], 0.5),
        (f">4{STEPS}", [0, 2, 1, 3], 0.5),
        (f">4{STEPS}", [1, 2, 3, 0], 0),
        (f">4 ALL_OR_NOTHING{STEPS}", [0, 2, 1, 3], 0),
        (f">4 RELATIVE_NEXT_EXCLUDE_LAST{STEPS}", [1, 2, 3, 0], 2 / 3),
        (f">4 LONGEST_ORDERED_SUBSET{STEPS}", [1, 2, 3, 0], 0.75),
        (f">4 LONGEST_ORDERED_SUBSET{STEPS}", [3, 2, 1, 0], 0),
        (">3\nring\nwait\nring\n", [2, 1, 0], 1),
        ("", "Because.", None),
        ("", "  ", 0),
    ],
)
def test_fraction(answers, response, fraction):
    assert mark(question(answers), response).fraction == fraction


def test_case_counts_only_when_asked():
    strict = question("=NX", '{"case_sensitive": true}')
    assert [mark(strict, typed).fraction for typed in ("NX", "nx")] == [1, 0]


def test_units_convert():
    distance = question("#700", '{"units": {"m": 1, "km": "0.001"}}')
    typed = ("700", "700 m", "0,7km", "700 km", "700 yards")
    assert [mark(distance, text).fraction for text in typed] == [1, 1, 1, 0, 0]


def test_feedback_is_that_of_the_answer_and_of_the_outcome():
    asked = question("=a#Yes ~%50%b#Nearly", '{"partial_feedback": "Read on"}')
    assert mark(asked, 0).feedback == ("Yes",)
    assert mark(asked, 1).feedback == ("Nearly", "Read on")


@pytest.mark.parametrize(
    ("answers", "response"),
    [
        ("=a ~b", -1),
        ("=a ~b", 2),
        ("=a ~b", True),
        (THIRDS, 1),
        ("=a", ["a"]),
        ("=a -> 1 =b -> 2", ["1"]),
        (f">4{STEPS}", [0, 0, 1, 2]),
    ],
)
def test_a_response_of_the_wrong_shape_is_an_error_and_not_a_zero(answers, response):
    with pytest.raises(InputError, match="does not fit"):
        mark(question(answers), response)


@pytest.mark.parametrize("text", ["1234,5", "1.234,5", "1,234.5", "1 234,5", "+1.2345e3"])
def test_ways_to_write_a_number(text):
    assert parse_number(text) == 1234.5


@pytest.mark.parametrize("text", ["", "NaN", "inf", "1,2,3", "1 2", "1e999999", "1_000", "--1"])
def test_what_is_no_number(text):
    assert parse_number(text) is None


def test_the_best_response_earns_full_marks(samples):
    keyed = [q for q in read_questions(samples["bank.gift"]).questions if q.answers]
    assert [mark(q, best_response(q)).fraction for q in keyed] == [1] * 7


def test_steps_are_never_shown_in_the_right_order():
    orders = {tuple(shown_order(question(">3\na\nb\nc\n"), str(seed))) for seed in range(60)}
    assert len(orders) == 5
    assert (0, 1, 2) not in orders


def test_shuffling_follows_the_seed_and_the_setting():
    shuffled, fixed = question(THIRDS), question(THIRDS, '{"shuffle": false}')
    assert shown_order(shuffled, "a") == shown_order(shuffled, "a") != shown_order(shuffled, "b")
    assert shown_order(fixed, "a") == [0, 1, 2, 3]
    assert sorted(match_options(question("=a -> 1 =b -> 1 = -> 2"), "a")) == ["1", "2"]
