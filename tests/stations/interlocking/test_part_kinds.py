"""Every kind of apparatus is complete: it compiles, is drawn, and has words in both languages."""

import json
import pickle
import re
from dataclasses import replace

import pytest

from stations.drawing import draw, fittings, handles
from stations.interlocking import vocabulary
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import bundled_slugs, find_folder, load_station
from stations.interlocking.part_kinds import Mount, PartKind, Sound
from tests.support.stack import ROOT

# One of each kind that no bundled station shows. They are added to Westwoud.
SPECIMENS = """
apparatus:
  T:
    relais specimen: {hidden: false, follows: never}
"""
# Neither is ever named in a station file, a refusal or a drawing.
INTERNAL = [kind for kind in PartKind if kind.traits.mount is Mount.NOWHERE]
each_kind = pytest.mark.parametrize("kind", [kind for kind in PartKind if kind not in INTERNAL])


@pytest.fixture(scope="module")
def stations():
    folder = find_folder("westwoud")
    extended = compile_station(folder.files(folder.edition()) | {"specimens.yaml": SPECIMENS})
    return [extended, *map(load_station, bundled_slugs())]


def parts_of(kind, stations):
    parts = [part for station in stations for part in station.parts if part.kind is kind]
    assert parts, f"add a {kind} to SPECIMENS"
    return parts


def own_states(part):
    """Without the bookkeeping that a block system or an NX panel hangs on a window or rail."""
    added = [part.extra[role] for role in ("section", "lock") if role in part.extra]
    return set(part.states).difference(*(var.values for var in added)) | set(part.var.values)


@each_kind
def test_it_is_drawn_in_a_shape_of_its_own(kind, stations):
    drawings = [draw(station, "en") for station in stations]
    figures = [f.svg for each in drawings for f in (each.diagram, *each.frames.values())]
    mark = 'class="track-name' if kind is PartKind.TRACK else f'data-kind="{kind}"'
    assert any(mark in figure for figure in figures)
    shapes = {Mount.WALL: fittings.SHAPES, Mount.HANDLE_ROW: handles.SHAPES}
    assert kind in shapes.get(kind.traits.mount, PartKind)


@each_kind
def test_its_states_and_verbs_have_words(kind, stations):
    parts = parts_of(kind, stations)
    states = {word.split()[0] for part in parts for word in own_states(part)}
    assert states - set(vocabulary.STATES) == set()
    assert {action.verb for part in parts for action in part.actions} <= set(vocabulary.VERBS)


@each_kind
def test_the_reference_names_it(kind):
    assert re.search(rf"`{kind}\b", (ROOT / "docs" / "station-format.md").read_text())


def test_the_drawing_tells_the_page_how_a_part_sounds_and_whether_to_point_it_out(stations):
    drawing = draw(stations[0], "en")
    tags = re.findall(r"<g [^>]*data-kind[^>]*>", "".join(f.svg for f in drawing.frames.values()))
    parts = [dict(re.findall(r'data-([\w-]+)="([^"]*)"', tag)) for tag in tags]
    told = {part["kind"]: (part.get("sound"), "draws-attention" in part) for part in parts}
    assert told["handel"] == ("lever", False)
    assert told["venster"] == ("window", True)
    assert told["relais"] == (None, False)


@pytest.mark.parametrize("sound", Sound)
def test_the_page_can_make_every_sound(sound):
    script = (ROOT / "static/js/run/sounds.js").read_text()
    assert re.search(rf"^  {sound}[(:]", script, re.MULTILINE)


def test_the_kinds_that_are_drawn_nowhere_are_hidden(stations):
    assert all(part.spec.hidden for kind in INTERNAL for part in parts_of(kind, stations))


def test_a_kind_passes_for_its_word(stations):
    kind = PartKind.SEIN
    assert (f"{kind}", repr(kind), json.dumps(kind)) == ("sein", "'sein'", '"sein"')
    assert {"sein": 1}[kind] == 1
    assert pickle.loads(pickle.dumps(kind)) is kind
    assert replace(parts_of(kind, stations)[0], kind="sein").kind is kind
