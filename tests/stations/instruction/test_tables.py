import re

import pytest

from stations.instruction.factoring import factor
from stations.instruction.lists import locking_table
from stations.instruction.tables import tables
from stations.interlocking.library import bundled_slugs, load_station


@pytest.mark.parametrize(
    ("columns", "words", "cells"),
    [
        ([["pull 2 now"], ["pull 3 now"], []], "pull … now", ["2", "3", ""]),
        ([["pull 2", "pull 4"], ["pull 3"]], "pull …", ["2, 4", "3"]),
        ([["pull 2", "pull 4"], []], "pull 2, 4", ["", ""]),
        ([["pull 2"], ["pull 2 twice"]], "pull …", ["2", "2 twice"]),
        ([["pull"], ["push"]], "…", ["pull", "push"]),
        ([["not 7, 9, 12"], ["not 8, 12"]], "not …", ["7, 9, 12", "8, 12"]),
        ([["to 2, left"], ["to 3, left"]], "to …, left", ["2", "3"]),
        ([["from 1 to 2"], ["from 3 to 4"]], "from … to …", ["1 · 2", "3 · 4"]),
        ([[], []], "", ["", ""]),
    ],
)
def test_a_row_has_the_shared_words_and_each_cell_the_rest(columns, words, cells):
    assert factor(columns) == (words, cells)


@pytest.mark.parametrize("language", ["nl", "en"])
@pytest.mark.parametrize("slug", bundled_slugs())
def test_no_word_of_any_step_is_lost_in_its_table(slug, language):
    for table in tables(load_station(slug), language).values():
        rows = {(row.line, row.post): row for own in table.posts.values() for row in own}
        for index, column in enumerate(table.columns):
            for step in column.steps:
                row = rows[step.line, step.post]
                shown = re.findall(r"\w+", f"{row.words} {row.cells[index].words}")
                assert set(re.findall(r"\w+", step.text.get(language))) <= set(shown)


def links(table, post, words):
    row = next(row for row in table.posts[post] if row.words == words)
    return [(link.post, link.number) for link in row.links]


def test_rows_keep_the_numbers_and_references_of_the_source():
    table = tables(load_station("alkmaar"), "en")["van-heerhugowaard"]
    assert table.headings[:2] == ["Ia/Ib", "Ia/IIb"]
    assert links(table, "T", "operate venster 31") == [("IV", "4")]


def test_without_printed_references_a_wait_leads_to_what_ends_it():
    table = tables(load_station("westwoud"), "en")["van-hoorn"]
    assert links(table, "T", "wait until Blokker announces a train") == [("Bkr", "2")]
    assert links(table, "Bkr", "announce the train to post T") == [("T", "1")]


def test_the_locking_table_gathers_like_conditions():
    [row] = [
        row for row in locking_table(load_station("westwoud"))["T"] if row.part.name == "handel B"
    ]
    conditions = [lock.condition for _, locks in row.moves for lock in locks]
    assert "trekker 2 and 3 must be normal" in [condition.en for condition in conditions]
    assert "trekker 2 en 3 moeten normaal zijn" in [condition.nl for condition in conditions]
