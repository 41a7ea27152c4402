"""A station as SVG: its track diagram, and the apparatus of each post that can be played.

A drawing shows the state of rest. The browser shows any other by setting each part's state words.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from stations.drawing.diagram import draw_diagram
from stations.drawing.frame import draw_frame
from stations.drawing.nx import draw_panel
from stations.drawing.pen import Pen
from stations.drawing.svg import Figure
from stations.interlocking.station import CompiledStation

# How a post is drawn, by its `frame`. Any that is not listed is furnished by `draw_frame`.
FRAMES: dict[str, Callable[[Pen, str], Figure]] = {"nx": draw_panel}


@dataclass(frozen=True, slots=True)
class Drawing:
    diagram: Figure
    frames: dict[str, Figure]
    vocabulary: dict[str, dict[str, str]]


@lru_cache(maxsize=32)
def draw(station: CompiledStation, language: str) -> Drawing:
    pen = Pen(station, language)
    frames = {
        post: FRAMES.get(station.spec.posts[post].frame, draw_frame)(pen, post)
        for post in station.playable
    }
    return Drawing(draw_diagram(pen), frames, pen.vocabulary())
