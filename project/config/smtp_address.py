"""Reads SEINHUIS_SMTP, the one setting for mail."""

import re
from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured

Encryption = Literal["tls", "starttls", "none"]
_THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")
_ADDRESS = re.compile(r"[\w.+'-]+@[\w.-]+", re.ASCII)
_EXAMPLE = "smtp://name:password@mail.example.org?from=school@example.org"


@dataclass(frozen=True)
class SmtpAddress:
    host: str
    port: int
    encryption: Encryption
    sender: str
    username: str = ""
    password: str = field(default="", repr=False)

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"

    @classmethod
    def read(cls, url: str) -> "SmtpAddress | None":
        """None for an empty setting. No error quotes it, since it may hold a password."""
        if not url.strip():
            return None
        try:
            parts = urlsplit(url.strip())
            port = parts.port
        except ValueError:
            raise _refusal("cannot be read. In a password, write / ? # as %2F %3F %23") from None
        if parts.scheme not in ("smtp", "smtps") or not parts.hostname or parts.path.strip("/"):
            raise _refusal(f"must look like {_EXAMPLE}")
        options = dict(parse_qsl(parts.query.replace("+", "%2B"), keep_blank_values=True))
        if options.keys() - {"from", "tls"} or options.get("tls", "off") != "off":
            raise _refusal("takes only the options from=ADDRESS and tls=off")
        username, password = unquote(parts.username or ""), unquote(parts.password or "")
        if not (username + password).isascii():
            raise _refusal("must have a name and password in ASCII")
        sender = options.get("from", username)
        if not _ADDRESS.fullmatch(sender):
            raise _refusal("needs the sender's address, as in ?from=school@example.org")
        encryption = _encryption(parts, off="tls" in options)
        usual = {"tls": 465, "starttls": 587, "none": 25}[encryption]
        return cls(parts.hostname, port or usual, encryption, sender, username, password)


def _encryption(parts: SplitResult, *, off: bool) -> Encryption:
    if parts.scheme == "smtps":
        return "tls"
    return "none" if off or parts.hostname in _THIS_COMPUTER else "starttls"


def _refusal(text: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f"SEINHUIS_SMTP {text}.")
