"""From a whole ASGI request to a WSGI application, and back with its whole answer."""

import io
import sys
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

Environ = dict[str, Any]
Application = Callable[..., Any]
_FRAMING = ("CONTENT_LENGTH", "TRANSFER_ENCODING")


class Answer(NamedTuple):
    status: int
    headers: list[tuple[bytes, bytes]]
    body: bytes


def environ_of(scope: Mapping[str, Any]) -> Environ:
    """Only plain values, so that it can be sent to another process."""
    host, port = scope.get("server") or ("localhost", 80)
    environ = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": scope["path"].encode().decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "SERVER_NAME": host,
        "SERVER_PORT": str(port),
        "REMOTE_ADDR": (scope.get("client") or ("",))[0],
        "wsgi.url_scheme": scope.get("scheme", "http"),
    }
    for raw, value in scope["headers"]:
        name, text = raw.decode("latin-1").upper().replace("-", "_"), value.decode("latin-1")
        # With underscores, a visitor's header could pose as one that the proxy sets.
        if b"_" not in raw and name not in _FRAMING:
            key = name if name == "CONTENT_TYPE" else f"HTTP_{name}"
            joint = "; " if name == "COOKIE" else ","
            environ[key] = environ[key] + joint + text if key in environ else text
    return environ


def call(application: Application, environ: Environ, body: bytes) -> Answer:
    """The answer is collected, so that a slow reader holds no thread."""
    begun: list[Any] = []

    def start_response(status: str, headers: list[tuple[str, str]], error: object = None) -> None:
        begun[:] = status, headers

    # Django reads as far as the declared length, and a body that came in chunks has none.
    streams = {"CONTENT_LENGTH": str(len(body)), "wsgi.input": io.BytesIO(body)}
    response = application({**environ, **streams, "wsgi.errors": sys.stderr}, start_response)
    try:
        content = b"".join(response)
    finally:
        response.close()
    status, headers = begun
    pairs = [(name.lower().encode(), value.strip().encode("latin-1")) for name, value in headers]
    return Answer(int(status[:3]), pairs, content)
