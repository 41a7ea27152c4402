"""Every caption of every station, measured from the drawing's geometry."""

import re
from itertools import combinations
from typing import NamedTuple

import pytest
from defusedxml.ElementTree import fromstring

from stations.drawing import draw, svg
from stations.drawing.svg import Box
from stations.interlocking.library import load_station
from tests.stations.drawing.test_drawing import each_edition

each_language = pytest.mark.parametrize("language", ["nl", "en"])


class Caption(NamedTuple):
    words: str
    box: Box
    size: float
    squeeze: float
    state_of: object
    """The part, if this is one of its states, which are shown one at a time."""


def captions_in(node, x=0, y=0, scale=1, part=None):
    for name, numbers in re.findall(r"(translate|scale)\((.*?)\)", node.get("transform", "")):
        across, down = map(float, numbers.split())
        if name == "translate":
            x, y = x + scale * across, y + scale * down
        else:
            scale *= down
    if node.tag == "text" and node.text:
        size = float(node.get("font-size"))
        natural = svg.text_width(node.text, size)
        width = float(node.get("textLength", natural))
        centre = x + scale * float(node.get("x")), y + scale * (float(node.get("y")) - 0.35 * size)
        box = Box.around(*centre, scale * width, scale * size * 0.9)
        state_of = part if "if" in node.get("class", "").split() else None
        yield Caption(node.text, box, scale * size, width / natural, state_of)
    for child in node:
        yield from captions_in(child, x, y, scale, node if node.get("data-part") else part)


def lettered_figures(station, language):
    drawing = draw(station, language)
    for figure in (drawing.diagram, *drawing.frames.values()):
        captions = list(captions_in(fromstring(f"<svg>{figure.svg}</svg>")))
        assert captions
        yield figure, captions


def overlapping(station, language):
    return [
        (one.words, other.words)
        for _, captions in lettered_figures(station, language)
        for one, other in combinations(captions, 2)
        if one.box.overlap(other.box)
        and (one.state_of is None or one.state_of is not other.state_of)
    ]


@each_edition
@each_language
def test_no_two_captions_overlap(slug, abv, language):
    pairs = overlapping(load_station(slug, abv), language)
    assert pairs == []


@each_edition
@each_language
def test_every_caption_is_whole_and_as_large_as_its_drawing_says(slug, abv, language):
    for figure, captions in lettered_figures(load_station(slug, abv), language):
        paper = Box(0, 0, figure.width, figure.height)
        assert [c.words for c in captions if c.size < figure.lettering] == []
        assert [c.words for c in captions if c.squeeze < 0.7] == []
        outside = (c for c in captions if paper.overlap(c.box) < 0.99 * c.box.overlap(c.box))
        assert [c.words for c in outside] == []
