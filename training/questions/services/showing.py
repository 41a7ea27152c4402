"""A question as a candidate may see it, and what a review adds to that."""

from typing import Any

from stations.interlocking.station import CompiledStation
from training.formats.marking import read_quantity
from training.formats.markup import to_plain
from training.formats.presenting import shown_order
from training.questions.items import PRACTICAL, Item, Wording
from training.questions.services import answering

_TRUTH = {"en": ("True", "False"), "nl": ("Waar", "Onwaar")}


def shown(item: Item, seed: str, language: str) -> dict[str, Any]:
    """JSON that holds no key, feedback, title or scenario. `text` and `options` are safe HTML.

    A matching question has `prompts` in HTML, and its options are plain text.
    """
    wording, order = item.worded(language), shown_order(item.wording, seed)
    data: dict[str, Any] = {"type": item.type, "text": wording.html()}
    if item.type == "true_false":
        data["options"] = list(_TRUTH.get(language[:2], _TRUTH["en"]))
    elif item.type == "matching":
        options = answering.option_order(item.wording, seed)
        data["prompts"] = [wording.html(wording.pairs[index].text) for index in order]
        data["options"] = [wording.answers[index].match for index in options]
    elif item.type in ("single_choice", "multiple_choice", "ordering"):
        data["options"] = [wording.html(wording.answers[index].text) for index in order]
    elif item.type == "numerical":
        data["units"] = [[unit, f"{factor:f}"] for unit, factor in wording.units.items()]
    elif item.practical:
        data |= {"posts": list(item.practical.scenario.posts), "minutes": item.practical.minutes}
    return data


def in_words(
    item: Item, seed: str, answer: object, language: str, station: CompiledStation | None = None
) -> list[str]:
    """An answer as lines of plain text. A part is given by its id, or with its station by name."""
    response, wording = answering.response_of(item, seed, answer), item.worded(language)
    if response is None or item.type == PRACTICAL:
        return []
    if item.targets:
        return [_part(response, station)]
    if item.type == "true_false":
        return [shown(item, seed, language)["options"][response]]
    if item.type == "matching":
        pairs = zip(item.wording.answers, wording.answers, strict=True)
        said = {first.match: second.match for first, second in pairs}
        return [
            f"{_plain(wording, pair.text)} → {said[match]}"
            for pair, match in zip(wording.pairs, response, strict=True)
            if match
        ]
    if isinstance(response, str):
        return [response]
    indexes = response if isinstance(response, list) else [response]
    return [_plain(wording, wording.answers[index].text) for index in indexes]


def reading(item: Item, answer: object, language: str) -> str | None:
    """How a numerical answer is read: in the answer's own unit. None if it is not a number."""
    wording = item.worded(language)
    value = read_quantity(wording, answer) if isinstance(answer, str) else None
    if item.type != "numerical" or value is None:
        return None
    number = f"{value.normalize():f}".replace(".", "," if language.startswith("nl") else ".")
    own = next((unit for unit, factor in wording.units.items() if factor == 1), "")
    return f"{number} {own}".strip()


def key_in_words(item: Item, language: str, station: CompiledStation | None = None) -> list[str]:
    if item.targets:
        return [_part(target, station) for target in item.targets]
    alone = Item(wording=item.worded(language))
    return in_words(alone, "", answering.best_answer(alone, ""), language)


def _part(part_id: str, station: CompiledStation | None) -> str:
    return station.parts[part_id].full_name if station and part_id in station.parts else part_id


def _plain(wording: Wording, text: str) -> str:
    return to_plain(text, wording.format)
