"""Answers go out as gzip, which browsers also accept over a classroom's plain HTTP.

The length of a compressed page can betray a secret in it to someone who can put text beside that
secret and have the page fetched many times (BREACH). So nothing is compressed for a request
that another site caused, nor on a page marked `shows_secrets`, and all else gets padding of a
random length. Django masks the CSRF token anew for each page.
"""

import re
import secrets
import struct
import zlib
from collections.abc import Callable, Sequence
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils.cache import patch_cache_control, patch_vary_headers

from project.web.cached_markup import Piece, SplicedResponse
from project.web.middleware import Handler

# Less fits in one packet anyway.
SMALLEST = 1200
LEVEL = 5
MOST_PADDING = 100
_TEXT = re.compile(r"text/(?!event-stream)|[^;]*(json|xml|javascript|openapi)")
_ACCEPTS = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))")
_HEAD_WITH_NAME = b"\x1f\x8b\x08\x08\x00\x00\x00\x00\x00\xff"
_LAST_BLOCK = b"\x03\x00"

View = TypeVar("View", bound=Callable[..., Any])


def shows_secrets(view: View) -> View:
    """Have neither us nor a proxy compress what this view answers."""

    @wraps(view)
    def marked(*args: Any, **kwargs: Any) -> Any:
        response = view(*args, **kwargs)
        patch_cache_control(response, no_transform=True)
        return response

    return cast(View, marked)


def compress(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if _is_compressible(response):
            patch_vary_headers(response, ["Accept-Encoding"])
            if _may_have_it_compressed(request):
                _compress(response)
        return response

    return middleware


def _is_compressible(response: HttpResponseBase) -> bool:
    # A static file has its length. What streams without one is passed on as it comes.
    length = len(response.content) if isinstance(response, HttpResponse) else 0
    return (
        (length or int(response.get("Content-Length", "0"))) >= SMALLEST
        and response.status_code != 206
        and _TEXT.match(response.get("Content-Type", "")) is not None
        and "Content-Encoding" not in response
        and "no-transform" not in response.get("Cache-Control", "")
    )


def _may_have_it_compressed(request: HttpRequest) -> bool:
    own = request.META.get("HTTP_SEC_FETCH_SITE", "none") in ("none", "same-origin")
    return (
        request.method != "HEAD"
        and _ACCEPTS.search(request.META.get("HTTP_ACCEPT_ENCODING", "")) is not None
        and (own or not request.COOKIES)
    )


def _compress(response: HttpResponseBase) -> None:
    if isinstance(response, HttpResponse):
        spliced = isinstance(response, SplicedResponse) and response.segments
        response.content = content = gzipped(spliced or [response.content])
    elif isinstance(response, StreamingHttpResponse):
        content = gzipped([_file(response.getvalue())])
        response.streaming_content = [content]
        response.headers.pop("Accept-Ranges")
    else:
        return
    # The tag is that of the plain file. Last-Modified serves for both.
    response.headers.pop("ETag")
    response["Content-Encoding"], response["Content-Length"] = "gzip", len(content)


_file = lru_cache(maxsize=128)(Piece)


def gzipped(segments: Sequence[bytes | Piece]) -> bytes:
    """One gzip stream, in which each cached piece stands as it was compressed the first time."""
    blocks = [_HEAD_WITH_NAME, b"x" * secrets.randbelow(MOST_PADDING), b"\0"]
    compressor, checksum, length = zlib.compressobj(LEVEL, wbits=-15), 0, 0
    for segment in segments:
        if isinstance(segment, Piece):
            blocks.append(segment.deflated)
            segment = segment.content
        else:
            # After a full flush nothing refers back, so other blocks can come in between.
            blocks += compressor.compress(segment), compressor.flush(zlib.Z_FULL_FLUSH)
        checksum, length = zlib.crc32(segment, checksum), length + len(segment)
    return b"".join([*blocks, _LAST_BLOCK, struct.pack("<II", checksum, length)])
