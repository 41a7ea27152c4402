"""`{% load instruction %}`: a station's own words in a page. They need css/clauses.css."""

from collections import Counter

from django import template
from django.utils.safestring import SafeString, mark_safe

from stations.instruction.markup import mark_parts, render_clause
from stations.instruction.tables import Table, tables
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.language import language, said

register = template.Library()
register.filter(said)


@register.simple_tag
def clause_text(station: CompiledStation, clause_id: str, page: str = "") -> SafeString:
    return mark_safe(render_clause(station, clause_id, language(), page).html)


@register.simple_tag
def with_parts(station: CompiledStation, text: Text | str, post: str = "") -> SafeString:
    return mark_safe(mark_parts(station, said(text), post))


@register.filter
def clause_tables(station: CompiledStation, clause_id: str) -> list[Table]:
    return [table for table in tables(station, language()).values() if clause_id in table.clauses]


@register.filter
def clause_name(station: CompiledStation, clause_id: str) -> str:
    """ "Art. 4", or the title of a clause that has no number, or both if the number is bare."""
    if (clause := station.clauses.get(clause_id)) is None:
        return ""
    if clause.number[:1].isdigit():
        return f"{clause.number} {said(clause.title)}".strip()
    return clause.number or said(clause.title)


@register.filter
def main_post(station: CompiledStation) -> str:
    """The post with the most apparatus, which is the one to show first."""
    sizes = Counter(part.post for part in station.parts)
    return max(station.playable, key=sizes.__getitem__, default="")


@register.filter
def post_name(station: CompiledStation, code: str) -> str:
    post = station.spec.posts.get(code)
    return said(post.name) if post else code
