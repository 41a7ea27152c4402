"""`{% comparison result %}` shows what `stations.comparison.compare` found."""

import json
from typing import Any

from django import template
from django.utils.translation import gettext as _

from stations.comparison import Comparison
from stations.comparison.changes import Topic
from stations.comparison.clauses import ClauseChange
from stations.language import language

register = template.Library()


@register.inclusion_tag("reader/comparison/assets.html")
def comparison_assets() -> dict[str, Any]:
    return {}


@register.inclusion_tag("reader/comparison/whole.html")
def comparison(result: Comparison, page: str = "", drawn: bool = True) -> dict[str, Any]:
    """`page` is the address of the newer instruction, if its clauses are to be links."""
    titles = {
        Topic.APPARATUS: _("Apparatus"),
        Topic.LOCKING: _("Locking"),
        Topic.TRACK: _("Track layout"),
        Topic.PROCEDURES: _("Procedures"),
        Topic.PROOF: _("Promises and assumptions"),
        Topic.OTHER: _("Other changes"),
    }
    topics = [(titles[t], [c for c in result.changes if c.topic is t]) for t in Topic]
    marks = result.marks
    return {
        "result": result,
        "page": page,
        "topics": [(title, changes) for title, changes in topics if changes],
        "marks": json.dumps(marks) if drawn and any(marks.values()) else "",
        "anything_removed": bool(marks["removed"]),
    }


@register.inclusion_tag("reader/comparison/clause.html")
def clause_difference(change: ClauseChange) -> dict[str, Any]:
    """The reader's own language comes first, and the other is folded away unless it is alone."""
    own = language()[:2]
    wording = sorted(change.wording.items(), key=lambda item: item[0] != own)
    return {"change": change, "wording": wording, "own": own}
