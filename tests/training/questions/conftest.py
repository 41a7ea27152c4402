from html.parser import HTMLParser
from pathlib import Path

import pytest

from training.exchange.formats import read_questions
from training.questions.items import Item


class _Fields(HTMLParser):
    """What a browser would post for a page's fields as they stand."""

    def __init__(self, page):
        super().__init__()
        self.values, self._open = {}, None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name = given.get("name")
        if tag == "input" and (
            given.get("type") not in ("checkbox", "radio") or "checked" in given
        ):
            self.values.setdefault(name, []).append(given.get("value", "on" * ("checked" in given)))
        elif tag in ("textarea", "select"):
            self._open = (tag, name)
        elif tag == "option" and "selected" in given:
            self.values.setdefault(self._open[1], []).append(given["value"])

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.values[self._open[1]] = [data.removeprefix("\n").replace("\n", "\r\n")]
            self._open = None


@pytest.fixture
def teacher(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def submit(teacher):
    """`submit(url, {name: value})` opens a form, changes those fields and posts it."""
    return lambda url, changes=(): teacher.post(
        url, {**_Fields(teacher.get(url).text).values, **dict(changes)}
    )


@pytest.fixture
def sample():
    return Path(__file__).parents[1] / "exchange/samples/bank.gift"


@pytest.fixture
def items(sample):
    """One of each written type, by type."""
    return {q.type.value: Item(wording=q) for q in read_questions(sample.read_bytes()).questions}
