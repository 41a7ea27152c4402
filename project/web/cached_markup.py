"""Puts large, cached pieces of markup into a page after its template has been rendered.

Django copies what a tag gives at every level of nesting. For a megabyte of drawing inside a
question inside a loop, that costs more than the rest of the page together, and so would
compressing it each time.
"""

import secrets
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property, lru_cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe


class Piece:
    def __init__(self, content: bytes) -> None:
        self.content = content

    @cached_property
    def deflated(self) -> bytes:
        """As blocks that can stand anywhere in a gzip stream."""
        compressor = zlib.compressobj(9, wbits=-15, memLevel=9)
        return compressor.compress(self.content) + compressor.flush(zlib.Z_FULL_FLUSH)


class SplicedResponse(HttpResponse):
    def __init__(self, segments: list[bytes | Piece]) -> None:
        super().__init__(b"".join(s.content if isinstance(s, Piece) else s for s in segments))
        self.segments = segments


# Secret, so that nobody's text can contain it.
_MARK = mark_safe(f"<!--{secrets.token_hex(16)}-->")
_pieces: ContextVar[list[Piece] | None] = ContextVar("pieces", default=None)


def placeholder_for(markup: str | Piece) -> str:
    """What a tag should give for this safe markup. Outside `render` it is the markup itself."""
    if (pieces := _pieces.get()) is None:
        return mark_safe(markup.content.decode()) if isinstance(markup, Piece) else markup
    pieces.append(markup if isinstance(markup, Piece) else _piece_of(markup))
    return _MARK


def is_on_page(piece: Piece) -> bool:
    return piece in (_pieces.get() or ())


@contextmanager
def _collecting(pieces: list[Piece] | None) -> Iterator[None]:
    token = _pieces.set(pieces)
    try:
        yield
    finally:
        _pieces.reset(token)


@contextmanager
def in_full() -> Iterator[None]:
    """Give no placeholders inside, for markup that will itself be cached."""
    with _collecting(None):
        yield


def render(request: HttpRequest, template: str, context: Mapping[str, Any]) -> HttpResponse:
    pieces: list[Piece] = []
    with _collecting(pieces):
        first, *rest = render_to_string(template, context, request).encode().split(_MARK.encode())
    segments: list[bytes | Piece] = [first]
    for piece, after in zip(pieces, rest, strict=True):
        segments += piece, after
    return SplicedResponse(segments)


@lru_cache(maxsize=16)
def _piece_of(markup: str) -> Piece:
    return Piece(markup.encode())
