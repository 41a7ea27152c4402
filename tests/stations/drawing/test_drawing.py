import json
from collections import Counter

import pytest
from defusedxml.ElementTree import fromstring
from django.template import Context, Template
from django.utils import translation

from stations.drawing import draw, svg
from stations.interlocking.library import bundled_slugs, find_folder, load_station
from stations.interlocking.procedures.commands import ParsedCommand, parse_command

EDITIONS = [
    (slug, edition.abv)
    for slug in bundled_slugs()
    for edition in find_folder(slug).head.editions
    if not edition.lost
]
each_edition = pytest.mark.parametrize(("slug", "abv"), EDITIONS)


def parts_in(figure):
    return fromstring(f"<svg>{figure.svg}</svg>").findall(".//*[@data-part]")


def offers_in(figure):
    return [move for part in parts_in(figure) for move in json.loads(part.get("data-moves", "[]"))]


def rendered(station, arguments="", **context):
    template = Template(f"{{% load drawing %}}{{% panel station {arguments} %}}")
    return template.render(Context({"station": station, **context}))


@each_edition
def test_every_part_of_a_post_is_drawn_there_once(slug, abv):
    station = load_station(slug, abv)
    for post, frame in draw(station, "en").frames.items():
        own = [part.id for part in station.parts if part.post == post and not part.spec.hidden]
        drawn = Counter(part.get("data-part") for part in parts_in(frame))
        assert {part: drawn[part] for part in own} == dict.fromkeys(own, 1)


@each_edition
def test_every_signal_and_set_of_points_with_a_place_is_on_the_diagram(slug, abv):
    station = load_station(slug, abv)
    drawn = {part.get("data-part") for part in parts_in(draw(station, "en").diagram)}
    placed = {
        part.id
        for part in station.parts
        if part.kind in ("sein", "wissel") and part.spec.at and not part.spec.hidden
    }
    assert placed
    assert placed - drawn == set()


@each_edition
def test_a_post_offers_all_that_it_can_do_in_words_that_the_engine_reads(slug, abv):
    station = load_station(slug, abv)
    for post, frame in draw(station, "en").frames.items():
        offered = {str(parse_command(move["command"], station.parts)) for move in offers_in(frame)}
        possible = {
            str(parse_command(str(ParsedCommand.of(action, station.parts)), station.parts))
            for part in station.parts
            for action in part.actions
            if action.post == post and not part.spec.hidden
        }
        assert possible
        assert possible - offered == set()


def test_no_click_on_the_frame_breaks_a_seal():
    offers = offers_in(draw(load_station("westwoud"), "en").frames["T"])
    unsealing = [move["grips"] for move in offers if " unseal " in move["command"]]
    assert unsealing
    assert not any(unsealing)


def test_a_stations_wording_stays_text(shelf):
    shelf.edit("layout.yaml", "text: Zuidbroekerstraatweg", 'text: "<script>&x</script>"')
    shelf.edit("apparatus.yaml", "plate: A1/Av", "plate: '\"><b>'")
    page = rendered(load_station(str(shelf.folder)))
    assert "&lt;script&gt;&amp;x" in page
    assert "&quot;&gt;&lt;b&gt;" in page
    assert "<script>" not in page
    assert "<b>" not in page


def test_dutch_changes_the_words_but_not_the_decimal_point():
    station = load_station("westwoud")
    with translation.override("nl"):
        page = rendered(station)
    assert ">bediend<" in page
    assert ">blocked<" not in page
    assert f'viewBox="0 0 {draw(station, "nl").diagram.width} ' in page


def test_only_the_posts_asked_for_are_shown():
    station = load_station("westwoud")
    assert "T.handel.a1" in rendered(station)
    assert "T.handel.a1" not in rendered(station, "posts=posts", posts=[])


@pytest.mark.parametrize(
    ("words", "lines"),
    [
        ("to Hn", ["to Hn"]),
        ("From Hks to track II", ["From Hks", "to track II"]),
        ("Far too much to be said on one small enamel plate", []),
    ],
)
def test_a_plate_is_lettered_in_even_lines(words, lines):
    assert svg.wrap(words, 10, 76, 2) == lines
