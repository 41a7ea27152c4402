"""One signed-in visitor's requests, which Locust sends and times."""

import secrets
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection
from typing import Any

from locust import User
from locust.contrib.fasthttp import FastHttpSession
from locust.env import Environment
from locust.runners import LocalRunner

from benchmarks.harness.figures import say
from benchmarks.harness.server import HOST, Server

TIMEOUT_SECONDS = 60


class Load:
    """A Locust environment that keeps every sample, because its own percentiles are rounded."""

    def __init__(self, server: Server, *users: type[User]) -> None:
        self.server = server
        # A user who crashes is an error and stays away, rather than starting over.
        self.environment = Environment(user_classes=list(users), catch_exceptions=False)
        self.milliseconds: defaultdict[str, list[float]] = defaultdict(list)
        self.errors: Counter[str] = Counter()
        self.environment.events.request.add_listener(self._note)  # type: ignore[no-untyped-call]
        self.environment.events.user_error.add_listener(self._crashed)  # type: ignore[no-untyped-call]

    @contextmanager
    def running(self) -> Iterator[LocalRunner]:
        runner = self.environment.create_local_runner()
        try:
            yield runner
        finally:
            runner.quit()

    def fail(self, what: str) -> None:
        if what not in self.errors:
            say(f"error: {what}")
        self.errors[what] += 1

    def _note(self, name: str, response_time: float, exception: object, **rest: object) -> None:
        self.milliseconds[name].append(response_time)
        if exception:
            self.fail(f"{name}: {getattr(rest['response'], 'status_code', 0) or exception}")

    def _crashed(self, exception: Exception, **rest: object) -> None:
        self.fail(repr(exception))


class Browser:
    def __init__(self, load: Load, session: str | None) -> None:
        """With an empty session it is not signed in, and with None it has no cookie at all."""
        self.load = load
        self._client = FastHttpSession(
            load.server.url, load.environment.events.request, None, network_timeout=TIMEOUT_SECONDS
        )
        token = secrets.token_hex(16)
        self._headers = {"Cookie": f"sessionid={session}; csrftoken={token}", "X-CSRFToken": token}
        if session is None:
            self._headers = {}

    def get(self, name: str, url: str) -> Any:
        return self._send("GET", name, url)

    def post(self, name: str, url: str, body: object = None) -> Any:
        return self._send("POST", name, url, json=body)

    def submit(self, name: str, url: str, fields: dict[str, str]) -> Any:
        """Send a form, as from a page."""
        press = {"press": secrets.token_hex(8)}
        return self._send("POST", name, url, data=fields | press)

    def ask(self, name: str, url: str) -> Any:
        """A GET for which a refusal is no error."""
        return self._client.get(url, name=name, headers=self._headers, catch_response=True)

    def command(self, name: str, run_url: str, text: str) -> Any:
        return self.post(name, f"{run_url}commands/", {"id": secrets.token_hex(8), "text": text})

    def stream(self, url: str) -> Iterator[bytes]:
        """Its lines as they come. Locust's own reader would wait for a full buffer."""
        connection = HTTPConnection(HOST, self.load.server.port)
        try:
            connection.request("GET", url, headers=self._headers)
            response = connection.getresponse()
            if response.status == 200:
                yield from iter(response.readline, b"")
        finally:
            connection.close()

    def _send(self, method: str, name: str, url: str, **body: Any) -> Any:
        """A redirect is an error unless it answers a POST: it would lead to the sign-in form."""
        self._client.cookiejar.clear()
        response = self._client.request(
            method, url, name=name, headers={**self._headers}, allow_redirects=False, **body
        )
        if method == "GET" and 300 <= response.status_code < 400:
            self.load.fail(f"{name}: redirected")
        return response
