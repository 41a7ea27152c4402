"""`{% question %}` asks a question inside a form, and `{% review %}` shows how it was answered."""

import json
from functools import lru_cache
from typing import Any

from django import template
from django.template.loader import render_to_string

from project.accounts.models import User
from stations.interlocking.station import CompiledStation
from stations.language import language
from training.formats.presenting import AS_WRITTEN, letter
from training.questions.items import POINT, Item
from training.questions.models import MAX_REMEMBERED, Category, Question, Version
from training.questions.services import answering, showing

register = template.Library()
register.filter("letter", letter)


@register.inclusion_tag("questions/assets.html")
def question_assets() -> dict[str, Any]:
    return {}


@register.simple_tag
def question(
    item: Item,
    seed: str,
    name: str,
    answer: Any = None,
    station: CompiledStation | None = None,
    task_time: int | None = None,
) -> str:
    """Render a question. Every input has this `name`, which is unique on the page.

    `task_time`, in milliseconds, replaces a task's own minutes for a candidate with extra time.
    """
    data = showing.shown(item, str(seed), language())
    if task_time:
        minutes, seconds = divmod(task_time // 1000, 60)
        data["minutes"] = f"{minutes}:{seconds:02}" if seconds else minutes
    if item.targets and station:
        data["where"] = _where(item, station)
    if answer is None and item.type != POINT and len(key := json.dumps(data)) < MAX_REMEMBERED:
        return _blank(key, name, station, language())
    return _asked(data, name, answer, station)


@lru_cache(maxsize=1024)
def _blank(data: str, name: str, station: CompiledStation | None, code: str) -> str:
    """Render a question without an answer, from a cache.

    A class that starts an exam gets the same few questions, with options in a few orders.
    """
    return _asked(json.loads(data), name, None, station)


def _asked(data: dict[str, Any], name: str, answer: Any, station: CompiledStation | None) -> str:
    options = list(enumerate(data.get("options", ())))
    context = {**data, "name": name, "answer": answer, "options": options, "station": station}
    if data["type"] == "matching":
        given = answer or [None] * len(data["prompts"])
        context["rows"] = list(zip(data["prompts"], given, strict=True))
    elif data["type"] == "numerical":
        context["units_json"] = json.dumps(data["units"])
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
    station: CompiledStation | None = None,
    key: bool = True,
    text: bool = True,
    marked_as: tuple[Version, Any] | None = None,
) -> dict[str, Any]:
    """Render a marked question. Without `key`, only the question and the answer given.

    Those are always as the candidate saw them. The key may be that of a later version, which
    `marked_as` gives with the answer to it.
    """
    seed, code = str(seed), language()
    context = {
        "type": item.type,
        "text": item.worded(code).html() if text else "",
        "options": showing.shown(item, seed, code).get("options")
        if text and seed == AS_WRITTEN
        else (),
        "given": showing.in_words(item, seed, answer, code, station),
        "reading": showing.reading(item, answer, code),
    }
    if not key:
        return context
    if marked_as:
        item, answer = marked_as[0].item, marked_as[1]
    wording, mark = item.worded(code), answering.mark(item, seed, answer, code)
    feedback = filter(None, (*mark.feedback, wording.general_feedback))
    return context | {
        "fraction": mark.fraction,
        "feedback": [wording.html(each) for each in feedback],
        "key": showing.key_in_words(item, code, station),
    }


def _where(item: Item, station: CompiledStation) -> str:
    """A signal and its lever go by one name, so the candidate is told which of them is wanted."""
    indoors = {bool(station.parts[each].post) for each in item.targets if each in station.parts}
    return "" if len(indoors) != 1 else "frame" if indoors.pop() else "diagram"


@register.filter
def name_for(category: Category, reader: User) -> str:
    return category.name_for(reader)


@register.filter
def is_in_bank_of(question: Question, instructor: User) -> bool:
    return question.category.owner_id == instructor.pk
