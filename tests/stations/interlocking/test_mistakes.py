"""What an author is told about the usual slips, and on which line."""

import pytest

from stations.editing.services.starting import STARTER
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import StationError
from stations.interlocking.library import StationFolder

FOLDER = StationFolder.open(STARTER)
SLIPS = [
    ("length: 1500", "length: 1500 m", "write just a number", "schrijf alleen een getal"),
    ("speed: 80", "speed: 800", "at most 200 (found '800')", "ten hoogste 200"),
    ("a: [380, 70]", "a: [380]", "'a' is a value short", "een waarde te weinig"),
    ("playable: true", "playable: ja", "write true or false", "true of false"),
    ("works: signal", "works: sein", "choose from 'signal', 'points'", "kies uit 'signal'"),
    ("works: signal", "work: signal", "did you mean 'works'", "bedoelt u 'works'"),
    ("works: signal", "works:\xa0signal", "no-break space", "harde spatie"),
    ("works: signal", "\xa0\xa0works: signal", "no-break space", "harde spatie"),
    ("Passing a train}", "Passing a train, slowly}", "text with a comma", "tekst met een komma"),
    ("name: Post T", "name: Post: T", "put quotes around", "tussen aanhalingstekens"),
    ("signal: sein A", "signal: sein A1", "did you mean 'sein A'", "bedoelt u 'sein A'"),
    ("    to: O", "    to: Oo", "unknown place 'Oo'", "plaats 'Oo' is hier onbekend"),
    ("needs: overweg", "needs: (overweg", "closing bracket", "sluithaakje"),
]


@pytest.mark.parametrize(("old", "new", "english", "dutch"), SLIPS)
def test_a_slip_is_told_on_its_line_in_both_languages(old, new, english, dutch):
    files = FOLDER.files(FOLDER.edition())
    name = next(name for name in files if name.endswith(".yaml") and old in files[name])
    line = files[name].partition(old)[0].count("\n") + 1
    with pytest.raises(StationError) as raised:
        compile_station(files | {name: files[name].replace(old, new, 1)})
    first = raised.value.problems[0]
    assert (first.file, first.line) == (name, line)
    assert english in first.text.en
    assert dutch in first.text.nl


def test_a_missing_section_is_not_blamed_on_one_file():
    with pytest.raises(StationError, match="'layout' is missing from every file"):
        compile_station(FOLDER.files(FOLDER.edition()) | {"layout.yaml": ""})
