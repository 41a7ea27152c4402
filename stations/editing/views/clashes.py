"""Clashes side by side, and the choices that an editor makes between them."""

import re
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import Any

from django.http import HttpRequest
from django.utils.translation import gettext as _

from stations.editing.forms import heading
from stations.editing.services import articles
from stations.editing.services.merging import Choice, Clash, Merged
from stations.editing.services.merging.clashes import BOTH, MINE, ORDER, OWN, THEIRS

_WORD = re.compile(r"\s+|\S+")
# Beyond this many words, comparing every one with every other takes too long.
_EXACT = 2000


def choices_in(request: HttpRequest) -> dict[str, Choice]:
    choices: dict[str, Choice] = {}
    for name, take in request.POST.dict().items():
        if name.startswith("take-") and (key := name.removeprefix("take-")).isalnum():
            text = request.POST.get(f"text-{key}", "") if take == OWN else ""
            choices[key] = {"take": str(take), "text": text}
    return choices


def rows(
    merged: Merged, edition: str, *, draft_is: str, earlier: Mapping[str, Choice] | None = None
) -> list[dict[str, Any]]:
    """With the draft on the left. `earlier` choices are offered again."""
    other = THEIRS if draft_is == MINE else MINE
    found = []
    for clash in merged.clashes:
        choice = clash.choice or (earlier or {}).get(clash.key) or {"take": "", "text": ""}
        sides = [
            _side(clash, draft_is, other, _("this draft")),
            _side(clash, other, draft_is, edition),
        ]
        start = clash.options[draft_is] or clash.options[other]
        found.append(
            {
                "clash": clash,
                "title": _title(clash, merged),
                "sides": sides,
                "both": clash.options.get(BOTH),
                "take": choice["take"],
                "text": choice["text"] if choice["take"] == OWN else start,
            }
        )
    return found


def _side(clash: Clash, take: str, other: str, name: str) -> dict[str, Any]:
    """As it was written, and its `outcome` if choosing it would give more than that."""
    text, outcome = clash.side(take), clash.options[take]
    return {
        "take": take,
        "name": name,
        "runs": _runs(text, clash.side(other) or clash.before),
        "outcome": _runs(outcome, text) if outcome.split() != text.split() else None,
    }


def _title(clash: Clash, merged: Merged) -> str:
    match clash.where:
        case ():
            return _("The whole file")
        case (*_path, last) if last == ORDER:
            in_text = clash.where[0] == articles.KEY
            return _("The order of the articles") if in_text else _("The order of the parts")
        case (articles.KEY, name):
            article = articles.articles_of(merged.files).get(name)
            if article and clash.namesakes and (number := article.clause.number):
                return _("Two new articles, both numbered %(number)s") % {"number": number}
            return _("The article “%(name)s”") % {
                "name": heading(article.clause) if article else name
            }
        case ("promises",):
            return _("The promises")
        case ("assumptions",):
            return _("The assumptions")
        case ("apparatus", post, part):
            return _("%(part)s at post %(post)s") % {"part": part, "post": post}
    return " / ".join(clash.where)


def _runs(text: str, other: str) -> Sequence[tuple[bool, str]]:
    """The text in pieces, each with whether the other lacks it."""
    words, others = _WORD.findall(text), other.split()
    places = [at for at, word in enumerate(words) if not word.isspace()]
    matcher = SequenceMatcher(None, [words[at] for at in places], others, len(others) > _EXACT)
    differs = [False] * len(words)
    for kind, start, stop, *_other in matcher.get_opcodes():
        if kind != "equal" and start < stop:
            for at in range(places[start], places[stop - 1] + 1):
                differs[at] = True
    pieces = groupby(zip(differs, words, strict=True), key=lambda pair: pair[0])
    return [(marked, "".join(word for _differs, word in run)) for marked, run in pieces]
