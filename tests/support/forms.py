"""Posting a page's form as a browser would."""

from html.parser import HTMLParser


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


def submitted(client, url, changes=()):
    """Open the form, change these fields and post it."""
    return client.post(url, {**_Fields(client.get(url).text).values, **dict(changes)})
