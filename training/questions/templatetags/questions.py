"""`{% question %}` asks a question inside a form, and `{% review %}` shows how it was answered."""

import json
from functools import lru_cache
from typing import Any

from django import template
from django.template.loader import render_to_string

from stations.interlocking.station import Station
from stations.language import language
from training.questions import answering, showing
from training.questions.items import POINT, Item
from training.questions.models import MAX_REMEMBERED

register = template.Library()


@register.inclusion_tag("questions/assets.html")
def question_assets() -> dict[str, Any]:
    return {}


@register.simple_tag
def question(
    item: Item, seed: str, name: str, answer: Any = None, station: Station | None = None
) -> str:
    """Every input has this `name`, which is unique on the page."""
    data = showing.shown(item, str(seed), language())
    if answer is None and item.type != POINT and len(key := json.dumps(data)) < MAX_REMEMBERED:
        return _blank(key, name, station, language())
    return _asked(data, name, answer, station)


@lru_cache(maxsize=1024)
def _blank(data: str, name: str, station: Station | None, code: str) -> str:
    """A class that starts an exam gets the same few questions, with options in a few orders."""
    return _asked(json.loads(data), name, None, station)


def _asked(data: dict[str, Any], name: str, answer: Any, station: Station | None) -> str:
    options = list(enumerate(data.get("options", ())))
    context = {**data, "name": name, "answer": answer, "options": options, "station": station}
    if data["type"] == "matching":
        given = answer or [None] * len(data["prompts"])
        context["rows"] = list(zip(data["prompts"], given, strict=True))
    elif data["type"] == "ordering" and answer:
        context["options"] = [options[place] for place in answer]
    elif data["type"] in ("single_choice", "true_false", "multiple_choice"):
        context["chosen"] = answer if isinstance(answer, list) else [answer]
    return render_to_string("questions/ask.html", context)


@register.inclusion_tag("questions/review.html")
def review(
    item: Item,
    seed: str,
    answer: Any = None,
    station: Station | None = None,
    key: bool = True,
    text: bool = True,
) -> dict[str, Any]:
    """Without `key`, only the question and the answer given."""
    seed, wording = str(seed), item.worded(language())
    given = showing.in_words(item, seed, answer, language())
    context = {
        "type": item.type,
        "text": wording.html() if text else "",
        "given": _named(item, station, given),
    }
    if not key:
        return context
    mark = answering.mark(item, seed, answer, language())
    feedback = filter(None, (*mark.feedback, wording.general_feedback))
    return context | {
        "fraction": mark.fraction,
        "feedback": [wording.html(each) for each in feedback],
        "key": _named(item, station, showing.key_in_words(item, language())),
    }


def _named(item: Item, station: Station | None, lines: list[str]) -> list[str]:
    if not item.targets or station is None:
        return lines
    return [station.parts[line].full_name if line in station.parts else line for line in lines]
