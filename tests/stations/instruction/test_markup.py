import re

import pytest

from stations.instruction import glossary
from stations.instruction.markup import clauses_by_part, render_clause, render_markdown
from stations.interlocking.library import load_station


def rendered(source, language="en"):
    return render_markdown(load_station("westwoud"), source, language, "/page/")


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("Pull **trekker 8**.", ["T.trekker.8"]),
        ("Handel A1, then handel B1-2.", ["T.handel.a1", "T.handel.b"]),
        ("de seinen A1, A2 en Av", ["sein.a1", "sein.a2", "sein.av"]),
        ("blokvenster 15 and distant Dv", ["T.venster.15", "sein.dv"]),
        ("grendel 2/St2.", ["grendel.2/st2"]),
        ("handel A¹", ["T.handel.a1"]),
        ("venster 3 (Hks), venster 3 bij Hn", ["Hks.venster.3", "Hn.venster.3"]),
        ("Bkr operates venster 2. Hks operates venster 2.", ["Bkr.venster.2", "Hks.venster.2"]),
        ("[the hook](part:T.haak.b)", ["T.haak.b"]),
        ("trekker 99, relais A1, the signal b, `trekker 8`, [x](part:none)", []),
    ],
)
def test_parts_are_recognised(text, parts):
    result = rendered(text)
    assert list(result.parts) == parts
    assert re.findall(r'data-part="([^"]+)"', result.html) == parts


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "trekker 8 <img src=x onerror=alert(1)> venster",
        "[x](javascript:alert(1))",
        "![x](https://example.org/x.png)",
        '[x](<a" onclick="alert(1)>)',
        "[<b>x</b>](part:T.haak.b)",
        "| a |\n|--:|\n| b |",
    ],
)
def test_an_editors_text_never_becomes_markup(text):
    assert not re.search(r'<script|<img|<b>|href="javascript|" onclick|style=', rendered(text).html)


def test_a_term_is_explained_once_in_the_readers_language():
    text = "An enkelspoorvenster, and another enkelspoorvenster."
    assert rendered(text).html.count("data-gloss") == 1
    assert "(direction window)" in rendered(text).html
    assert "enkelsporig baanvak" in rendered(text, "nl").html


def test_articles_link_to_each_other():
    html = rendered("See art. 4, not art. 99, and [this](#seinen).").html
    assert re.findall(r'href="([^"]+)"', html) == ["/page/#art-4", "/page/#seinen"]


def test_the_clauses_that_mention_a_part():
    station = load_station("westwoud")
    assert clauses_by_part(station)["T.trekker.8"] == ["art-2", "art-4", "art-7"]
    assert "<ol>" in render_clause(station, "art-4", "nl").html


def test_no_spelling_belongs_to_two_terms():
    for entry in glossary.entries():
        assert {glossary.look_up(form) for form in (entry.term, *entry.forms)} == {entry}
