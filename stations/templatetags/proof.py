"""`{% load proof %}`: a proof's report in a page, and word to editors of one that has failed."""

from collections.abc import Sequence
from itertools import product
from typing import Any

from django import template

from stations.proof.report import GuardedRoute, Safeguard
from stations.services import proofs

register = template.Library()
Lack = tuple[GuardedRoute, list[Safeguard]]


@register.filter
def safeguards_of(routes: Sequence[GuardedRoute]) -> list[Safeguard]:
    return [each for route in routes for each in route.safeguards]


@register.filter
def lacking_by_kind(routes: Sequence[GuardedRoute]) -> list[tuple[str, list[Lack]]]:
    """For flanks and for overlaps, the routes that lack any."""
    found: dict[str, list[Lack]] = {"flank": [], "overlap": []}
    for (kind, lacking), route in product(found.items(), routes):
        if missing := [each for each in route.safeguards if each.kind == kind and not each.held]:
            lacking.append((route, missing))
    return [(kind, lacking) for kind, lacking in found.items() if lacking]


@register.filter
def count_held(safeguards: Sequence[Safeguard]) -> int:
    return sum(each.held for each in safeguards)


@register.filter
def is_editor(user: Any) -> bool:
    return bool(user.is_authenticated and user.has_role("editor"))


@register.inclusion_tag("editing/not_proved.html")
def editions_not_proved(slug: str = "") -> dict[str, Any]:
    return {"editions": proofs.not_proved(slug)}
