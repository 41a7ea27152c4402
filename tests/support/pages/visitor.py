"""A signed-in script at a real server."""

import json
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from itertools import islice
from urllib.parse import urlencode

CSRF = "a" * 32


class Visitor:
    def __init__(self, port, session):
        self.port = port
        self._headers = {
            "Cookie": f"sessionid={session}; csrftoken={CSRF}",
            "X-CSRFToken": CSRF,
            "Accept": "application/json",
        }

    def ask(self, path, body=None, form=None, method=None):
        """The status, and the JSON, the address of a redirect, or the text."""
        headers, data = dict(self._headers), None
        if body is not None:
            headers["Content-Type"], data = "application/json", json.dumps(body)
        if form is not None:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
            data = urlencode(form, doseq=True)
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            connection.request(method or ("GET" if data is None else "POST"), path, data, headers)
            response = connection.getresponse()
            text = response.read().decode()
        finally:
            connection.close()
        if response.getheader("Content-Type") == "application/json":
            return response.status, json.loads(text)
        return response.status, response.getheader("Location", text)

    @contextmanager
    def stream(self, address):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request("GET", address, headers=self._headers)
            response = connection.getresponse()
            assert response.status == 200, response.read()
            yield response

    def first_message(self, stream):
        with self.stream(stream) as response:
            # The server's keepalive comes every 15 seconds.
            lines = islice(response, 10)
            return next(json.loads(line[5:]) for line in lines if line.startswith(b"data:"))
