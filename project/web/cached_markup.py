"""Puts large, cached pieces of markup into a page after its template has been rendered.

Django copies what a tag gives at every level of nesting. For a megabyte of drawing inside a
question inside a loop, that costs more than the rest of the page together.
"""

import secrets
from collections.abc import Mapping
from contextvars import ContextVar
from functools import lru_cache
from itertools import chain
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe

# Secret, so that nobody's text can contain it.
_MARK = mark_safe(f"<!--{secrets.token_hex(16)}-->")
_pieces: ContextVar[list[bytes] | None] = ContextVar("pieces", default=None)
_encoded = lru_cache(maxsize=16)(str.encode)


def placeholder_for(markup: str) -> str:
    """What a tag should give for this safe markup. Outside `render` it is the markup itself."""
    if (pieces := _pieces.get()) is None:
        return markup
    pieces.append(_encoded(markup))
    return _MARK


def render(request: HttpRequest, template: str, context: Mapping[str, Any]) -> HttpResponse:
    pieces: list[bytes] = []
    token = _pieces.set(pieces)
    try:
        around = render_to_string(template, context, request).encode().split(_MARK.encode())
    finally:
        _pieces.reset(token)
    return HttpResponse(b"".join(chain(*zip(around, [*pieces, b""], strict=True))))
