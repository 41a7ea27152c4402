"""How many queries a request takes, counted apart from the timing so as not to slow it."""

from typing import Any

from django.conf import settings
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext


def count(requests: list[tuple[str, str, dict[str, Any] | None]]) -> list[int]:
    """For each session, address and, if it is a POST, body."""
    return [_count(*request) for request in requests]


def _count(session: str, url: str, body: dict[str, Any] | None) -> int:
    client = Client(headers={"host": "localhost"})
    client.cookies[settings.SESSION_COOKIE_NAME] = session
    # The first time fills this process's caches, as in a server that has been running.
    for turn in range(2):
        with CaptureQueriesContext(connection) as queries:
            if body is None:
                response = client.get(url)
            else:
                response = client.post(url, {**body, "id": f"counted-{turn}"}, "application/json")
        if response.status_code != 200:
            raise RuntimeError(f"{url} answered {response.status_code}")
    return len(queries)
