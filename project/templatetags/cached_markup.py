"""`{% cached station edition.pk %}…{% endcached %}` renders a part of a page once.

It is kept for each language and for each value of its arguments, and must depend on nothing else.
"""

from collections import OrderedDict
from collections.abc import Hashable
from threading import Lock

from django import template
from django.template.base import FilterExpression, NodeList, Parser, Token
from django.utils.translation import get_language

from project.web import cached_markup
from project.web.cached_markup import Piece

KEPT = 12
register = template.Library()


class Cached(template.Node):
    def __init__(self, inside: NodeList, arguments: list[FilterExpression]) -> None:
        self.nodelist, self._arguments = inside, arguments
        self._kept: OrderedDict[Hashable, Piece] = OrderedDict()
        self._lock = Lock()

    def render(self, context: template.Context) -> str:
        key = (get_language(), *(argument.resolve(context) for argument in self._arguments))
        with self._lock:
            if key not in self._kept:
                with cached_markup.in_full():
                    self._kept[key] = Piece(self.nodelist.render(context).encode())
                if len(self._kept) > KEPT:
                    self._kept.popitem(last=False)
            self._kept.move_to_end(key)
            return cached_markup.placeholder_for(self._kept[key])


@register.tag
def cached(parser: Parser, token: Token) -> Cached:
    inside = parser.parse(["endcached"])
    parser.delete_first_token()
    return Cached(inside, [parser.compile_filter(each) for each in token.split_contents()[1:]])
