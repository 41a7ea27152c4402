"""The "must not be reversed" rows that Alkmaar's tables show are the locks that its frames have."""

import pytest

from stations.interlocking.apparatus.frame import leaving_rest
from stations.interlocking.engine import Engine
from stations.interlocking.library import load_station

ROW = "must not be reversed: "
STATION = load_station("alkmaar")


def rows(procedure):
    """Each row's listed parts, with the first moves of the handles that its post turns next."""
    for row in procedure.steps:
        listed = row.text.en.removeprefix(ROW)
        if listed == row.text.en or listed.endswith("–"):
            continue
        names = listed.replace(",", "").replace("–", "..")
        later = [s for s in procedure.roles[row.post].steps if s.index > row.index and s.actions]
        turns = [s for s in later if s.part.kind in ("krukje", "knop")]
        turns = [s for s in turns if s.part.spec.works != "points"]
        handles = [s.command.refs[0] for s in turns if s.line == turns[0].line]
        moves = [move for ref in handles for move in leaving_rest(ref.part, ref.side)]
        yield STATION.parts.find(names, (row.post,)), moves


def turned(part, position):
    engine = Engine(STATION.model)
    engine.values[part.var.index] = part.var.values.index(position)
    return engine


def stands_in_the_way(part, position, moves):
    engine = turned(part, position)
    return any(part.id in term.parts for move in moves for term in engine.failing(move))


TABLED = [name for name, procedure in STATION.procedures.items() if any(rows(procedure))]


def test_every_surviving_column_has_such_rows():
    assert len(TABLED) == 9 + 11 + 5 + 4 + 1


@pytest.mark.parametrize("name", TABLED)
def test_a_row_bars_what_it_lists_and_only_that_side(name):
    for refs, moves in rows(STATION.procedures[name]):
        for ref in refs:
            if any(move.part == ref.part.id for move in moves):
                continue
            for position in ref.part.var.values[1:]:
                listed = not ref.side or position.endswith(f" {ref.side.lower()}")
                assert stands_in_the_way(ref.part, position, moves) == listed, (ref.name, position)
