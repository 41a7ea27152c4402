from functools import cache

import pytest
from django.template import Context, Template
from hypothesis import given, settings
from hypothesis import strategies as st

from stations.comparison import compare
from stations.comparison.words import passages
from stations.instruction.plain import Block, blocks
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import find_folder, load_station
from tests.support.pages.source import unwrapped

A1_NEEDS = "needs: trekker 2 out\n"


@cache
def amended(name, old, new):
    folder = find_folder("westwoud")
    files = folder.files(folder.edition())
    assert old in files[name]
    return compile_station(files | {name: files[name].replace(old, new, 1)})


def against(*edit):
    return compare(load_station("westwoud"), amended(*edit))


def sentences(result, language="en"):
    return [change.text.get(language) for change in result.changes]


def test_a_new_lock_is_one_sentence_and_marks_its_lever():
    result = against("apparatus.yaml", A1_NEEDS, "needs: [trekker 2 out, handel 3 normal]\n")
    assert sentences(result) == [
        "New lock at post T: to reverse handel A1, handel 3 must be normal, and is then held so."
    ]
    assert "handel 3 moet normaal zijn" in sentences(result, "nl")[0]
    assert result.marks == {"added": [], "removed": [], "changed": ["T.handel.a1"]}
    assert sentences(compare(result.new, result.old))[0].startswith("Lock removed at post T")


def test_a_lock_that_stops_holding_is_noticed():
    old = "needs: [trekker 18 out or trekker 19 out, trekker 14 in]"
    new = "needs: trekker 18 out or trekker 19 out\n      only_if: trekker 14 in"
    [sentence] = sentences(against("apparatus.yaml", old, new))
    assert "one cannot pull trekker 14 while handel C is reversed" in sentence


@pytest.mark.parametrize(
    "edit",
    [
        ("apparatus.yaml", A1_NEEDS, "needs: [trekker 2 not in]\n"),
        ("text.yaml", "Four people work together. ", "Four people work\n      together. "),
    ],
)
def test_saying_the_same_in_another_way_is_no_change(edit):
    assert against(*edit).identical


def test_a_new_part_does_not_disturb_the_locks_after_it():
    result = against("apparatus.yaml", "    handel A1:", "    handel 9: {}\n    handel A1:")
    assert sentences(result) == ["Handel 9 at post T is new."]
    assert result.marks["added"] == ["T.handel.9"]
    assert compare(result.new, result.old).marks["removed"] == ["T.handel.9"]


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (("apparatus.yaml", "plate: A1/Av", "plate: A1"), "the plate changes from ‘A1/Av’ to ‘A1’"),
        (
            ("apparatus.yaml", "      does: relais D1 on\n", ""),
            "the effect was ‘relais D1 on’ and is dropped",
        ),
        (
            ("procedures.yaml", "      - {do: T check venster 8, shows: blocked}\n", ""),
            "loses a step for post T: check that venster 8 is blocked",
        ),
        (("procedures.yaml", ", minor: true", ""), "keeps its steps"),
        (("station.yaml", "name: Westwoud", "name: Oostwoud"), "to ‘Oostwoud’"),
    ],
)
def test_other_changes_are_told(edit, expected):
    assert expected in sentences(against(*edit))[0]


def test_text_differs_word_by_word_and_stays_text():
    result = against("text.yaml", "Four people work", "<b>Five</b> people work")
    [change] = result.clauses
    assert (change.clause.id, list(change.wording)) == ("art-1", ["en"])
    page = Template("{% load comparison %}{% comparison result %}")
    html = unwrapped(page.render(Context({"result": result})))
    assert "<del>Four</del><ins> &lt;b&gt;Five&lt;/b&gt;</ins> people work" in html


WORDS = st.lists(st.sampled_from(["de", "sein", "A1", "trekker", "8", "67.560", ","]), min_size=1)
TEXTS = st.lists(st.builds(Block, st.sampled_from(["item", "paragraph"]), WORDS.map(" ".join)))


@given(TEXTS, TEXTS)
@settings(deadline=None)
def test_both_texts_can_be_read_back_from_their_difference(old, new):
    runs = [run for passage in passages(old, new) for run in passage.runs]
    for text, left_out in ((old, "added"), (new, "removed")):
        read = " ".join(run.text for run in runs if run.change != left_out)
        assert read.split() == " ".join(block.text for block in text).split()


def test_a_real_amendment_marks_only_what_it_changed():
    result = compare(load_station("koog-zaandijk", "8541"), load_station("koog-zaandijk", "8857"))
    assert [change.clause.id for change in result.clauses] == ["art-5"]
    locking = [change.text.en for change in result.changes if change.topic == "locking"]
    assert locking == [
        "New lock at post I: to close the level crossing, lampje ‘sluiten’ must be lit."
    ]
    assert "I.drukknop.sluit" in result.marks["added"]
    assert result.marks["changed"] == ["overweg"]


PROMISE = "While venster 8 is blocked, trekker 8 stays out and sein B at stop."


def test_a_reworded_promise_is_quoted_and_a_weakened_one_says_how():
    result = against("promises.yaml", "sein B at stop.", "sein B on.")
    assert sentences(result) == [
        f"The promise ‘{PROMISE}’ now reads: ‘{PROMISE.replace('at stop', 'on')}’"
    ]
    assert "in het Engels anders verwoord" in sentences(result, "nl")[0]
    assert sentences(against("promises.yaml", "trekker 8 out and sein B", "sein B")) == [
        f"The promise ‘{PROMISE}’: what is kept changes from ‘trekker 8 out and sein B stop while "
        "venster 8 blocked’ to ‘sein B stop while venster 8 blocked’."
    ]


def test_an_assumption_that_comes_or_goes_is_named():
    entry = "assumptions:\n  - {clause: art-2, left_alone: wissel 3, text: T is careful.}\n"
    result = against("assumptions.yaml", "assumptions:\n", entry)
    assert sentences(result) == ["New assumption: ‘T is careful.’"]
    back = compare(result.new, result.old)
    assert sentences(back) == ["This assumption is dropped: ‘T is careful.’"]


def test_steps_keep_their_numbers_and_one_that_only_moves_up_is_unchanged():
    old = blocks("1. Close the barriers.\n2. Ring the bell twice.\n3. Clear the signal.")
    new = blocks("1. Close both barriers.\n2. Clear the signal.\n\n- A remark.")
    found = passages(old, new)
    assert [each.number for each in found] == [("same", "1"), ("removed", "2"), ("same", "2"), None]
    assert found[2].runs == [("same", "Clear the signal.")]
