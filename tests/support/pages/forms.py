"""The forms of a page, as a browser would send them untouched."""

from dataclasses import dataclass, field
from html.parser import HTMLParser


@dataclass
class Form:
    attributes: dict
    values: dict = field(default_factory=dict)

    @property
    def posts(self):
        return self.attributes.get("method", "").lower() == "post"

    @property
    def fields(self):
        """One value for each name."""
        return {name: values[-1] for name, values in self.values.items()}


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms, self.values, self.box, self.choice = [], {}, None, {}

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, kind = given.get("name"), given.get("type")
        if tag == "form":
            self.forms.append(Form(given))
            self.values = self.forms[-1].values
        elif tag == "select":
            self.choice = given
        elif tag == "option" and (name := self.choice.get("name")):
            several = "multiple" in self.choice
            if "selected" in given or not (several or name in self.values):
                self.values[name] = [*self.values.get(name, []) * several, given.get("value", "")]
        elif tag == "textarea" and name:
            self.box, self.values[name] = name, [""]
        elif tag == "input" and name and kind not in ("file", "submit"):
            ticked = "checked" in given
            if ticked or kind not in ("radio", "checkbox"):
                self.values.setdefault(name, []).append(given.get("value", "on" * ticked))

    def handle_data(self, data):
        if self.box:
            self.values[self.box] = [data.removeprefix("\n").replace("\n", "\r\n")]

    def handle_endtag(self, tag):
        self.box = None
        if tag == "form":
            self.values = {}


def forms_of(html):
    reader = _Reader()
    reader.feed(html)
    return reader.forms


def fields_of(response, having):
    """Those of the first form that has this field."""
    return next(form.fields for form in forms_of(response.text) if having in form.fields)


def submitted(client, url, changes=()):
    """Open the page, change these fields of its forms and post them."""
    forms = forms_of(client.get(url).text)
    values = {name: each for form in forms for name, each in form.values.items()}
    return client.post(url, values | dict(changes))
