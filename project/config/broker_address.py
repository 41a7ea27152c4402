"""Reads REDIS_URL once, and spells it out for redis-py and for Celery, whose dialects differ."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, urlencode, urlsplit

from django.core.exceptions import ImproperlyConfigured
from redis.connection import parse_url

_TLS = ("ssl_cert_reqs", "ssl_check_hostname", "ssl_ca_certs", "ssl_certfile", "ssl_keyfile")
_TUNING = (
    *("socket_timeout", "socket_connect_timeout", "socket_keepalive", "retry_on_timeout"),
    *("health_check_interval", "max_connections", "client_name"),
)
_PLACE = ("connection_class", "host", "port", "path", "db", "username", "password")


@dataclass(frozen=True)
class BrokerAddress:
    scheme: str
    server: str
    """A host with its port, or the path of a socket."""
    credentials: str
    database: int
    tls: dict[str, Any]
    tuning: dict[str, Any]

    @classmethod
    def read(cls, url: str) -> "BrokerAddress":
        """Read the address as redis-py does. Refuse what Celery could not be told as well."""
        if not url.startswith(("redis://", "rediss://", "unix://")):
            raise _refusal("must start with redis://, rediss:// or unix://")
        try:
            parts: dict[str, Any] = parse_url(url)  # type: ignore[no-untyped-call]
        except ValueError as error:
            # The error may quote a piece of the password.
            for option in ("db", *_TUNING, *_TLS):
                if f"Invalid value for '{option}'" in str(error):
                    raise _refusal(f"has an option {option} that cannot be read") from None
            raise _refusal(
                "has a port or an option that cannot be read. In a password, write / ? # "
                "as %2F %3F %23"
            ) from None
        scheme, _host, path, *_rest = urlsplit(url)
        known = {*_PLACE, *_TUNING, *(_TLS if scheme == "rediss" else ())}
        if unknown := sorted(parts.keys() - known):
            raise _refusal(f"has the option {unknown[0]}, which {scheme}:// does not take")
        if scheme == "unix" and (urlsplit(url).hostname or not path):
            raise _refusal("must look like unix:///path/to/the/socket")
        if parts.get("db", 0) < 0 or (scheme != "unix" and path.strip("/") and "db" not in parts):
            raise _refusal("must name its database by a number, as in redis://host:6379/0")
        return cls(
            scheme,
            quote(parts["path"]) if scheme == "unix" else _host_and_port(parts),
            _credentials(parts),
            parts.get("db", 0),
            _tls(parts) if scheme == "rediss" else {},
            {name: parts[name] for name in _TUNING if name in parts},
        )

    def for_redis(self) -> str:
        options = urlencode({"db": self.database, **self.tls, **self.tuning}, quote_via=quote)
        return f"{self.scheme}://{self.credentials}{self.server}?{options}"

    def for_celery(self) -> str:
        """Without `tuning`, which Celery takes as transport options."""
        if self.scheme == "unix":
            return f"redis+socket://{self.credentials}{self.server}?virtual_host={self.database}"
        options = f"?{urlencode(self.tls, quote_via=quote)}" if self.tls else ""
        return f"{self.scheme}://{self.credentials}{self.server}/{self.database}{options}"


def _host_and_port(parts: dict[str, Any]) -> str:
    host = parts.get("host", "localhost")
    return f"{f'[{host}]' if ':' in host else host}:{parts.get('port', 6379)}"


def _credentials(parts: dict[str, Any]) -> str:
    name, password = (quote(parts.get(each, ""), safe="") for each in ("username", "password"))
    return f"{name}:{password}@" if name or password else ""


def _tls(parts: dict[str, Any]) -> dict[str, Any]:
    """Unless it is told otherwise, Celery accepts any certificate."""
    given = {name: parts[name] for name in _TLS if name in parts}
    demand = given.get("ssl_cert_reqs", "required").lower().removeprefix("cert_")
    if demand not in ("required", "optional", "none"):
        raise _refusal("must have required, optional or none for ssl_cert_reqs")
    by_name = demand != "none" and given.get("ssl_check_hostname", True)
    return {**given, "ssl_cert_reqs": demand, "ssl_check_hostname": by_name}


def _refusal(text: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f"REDIS_URL {text}.")
