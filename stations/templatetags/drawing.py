"""`{% panel station %}` puts a station's drawing on a page, and `{% panel_assets %}` its script."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from hashlib import sha256
from typing import Any

from django import template
from django.template.loader import render_to_string
from django.utils.html import escape
from django.utils.safestring import mark_safe

from project.web import cached_markup
from project.web.cached_markup import Piece
from stations.drawing import draw
from stations.drawing.miniature import draw_miniature
from stations.drawing.svg import Figure
from stations.interlocking.journeys import find_task, journey_for
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import language, said

register = template.Library()
_TELLING = re.compile(r' data-(?:purpose|clause)="[^"]*"')


@register.inclusion_tag("drawing/assets.html")
def panel_assets() -> dict[str, Any]:
    return {}


@register.inclusion_tag("drawing/miniature.html")
def miniature(station: CompiledStation) -> dict[str, Any]:
    return {"station": station, "figure": draw_miniature(station)}


@register.simple_tag
def panel(
    station: CompiledStation,
    posts: Sequence[str] | None = None,
    mode: str = "view",
    parts: dict[str, str] | None = None,
    blind: bool = False,
) -> str:
    """`mode` is view, pick or work. `parts` gives state words to show instead of those of rest.

    A `blind` drawing does not say what each part is for, which in an exam would be a hint.
    """
    drawn = drawn_once(station, language(), None if posts is None else tuple(posts), blind)
    # The script fills an empty panel with a copy of the first that has the same drawing.
    repeated = cached_markup.is_on_page(drawn.inside)
    inside = "" if repeated else cached_markup.placeholder_for(drawn.inside)
    context = {"station": station, "mode": mode, "parts": json.dumps(parts or {})}
    return render_to_string("drawing/panel.html", context | {"drawn": drawn, "inside": inside})


@dataclass(frozen=True)
class Drawn:
    name: str
    vocabulary: str
    inside: Piece


@lru_cache(maxsize=48)
def drawn_once(
    station: CompiledStation, code: str, posts: tuple[str, ...] | None, blind: bool
) -> Drawn:
    drawing = draw(station, code)
    frames = [
        {
            "post": post,
            "name": said(station.spec.posts[post].name),
            "style": station.spec.posts[post].frame,
            "figure": _blinded(drawing.frames[post]) if blind else drawing.frames[post],
        }
        for post in (drawing.frames if posts is None else posts)
        if post in drawing.frames
    ]
    context = {
        "diagram": _blinded(drawing.diagram) if blind else drawing.diagram,
        "frames": frames,
    }
    inside = render_to_string("drawing/panel_inside.html", context).encode()
    vocabulary = escape(json.dumps(drawing.vocabulary))
    return Drawn(sha256(inside).hexdigest()[:12], vocabulary, Piece(inside))


def _blinded(figure: Figure) -> Figure:
    return replace(figure, svg=mark_safe(_TELLING.sub("", figure.svg)))


@register.simple_tag
def opening_clause(station: CompiledStation, scenario: ScenarioSpec, posts: Sequence[str]) -> str:
    """Where to open the instruction: at the first thing that these posts will have to do."""
    work = [(train.at, journey_for(station, train)) for train in scenario.trains[:1]]
    work += [(task.at, (find_task(station, task.procedure),)) for task in scenario.tasks[:1]]
    clauses = (
        step.source.clause
        for _, procedures in sorted(work, key=lambda item: item[0])
        for procedure in procedures
        for step in procedure.steps
        if step.post in posts and step.is_work
    )
    return next(clauses, "")
