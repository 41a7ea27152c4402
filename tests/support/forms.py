"""The forms of a page, as a browser would send them untouched."""

from dataclasses import dataclass, field
from html.parser import HTMLParser


@dataclass
class Form:
    attributes: dict
    fields: dict = field(default_factory=dict)

    @property
    def posts(self):
        return self.attributes.get("method", "").lower() == "post"


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms, self.form, self.box, self.choice = [], None, None, None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append(form := Form(given))
            self.form = form
        elif self.form and tag == "option" and self.choice:
            if "selected" in given or self.choice not in self.form.fields:
                self.form.fields[self.choice] = given.get("value") or ""
        elif self.form and (name := given.get("name")):
            ticked = "checked" in given or given.get("type") not in ("radio", "checkbox")
            if tag == "input" and ticked and given.get("type") not in ("file", "submit"):
                self.form.fields[name] = given.get("value") or ("on" if "checked" in given else "")
            elif tag == "textarea":
                self.box, self.form.fields[name] = name, ""
            elif tag == "select":
                self.choice = name

    def handle_data(self, data):
        if self.box:
            self.form.fields[self.box] += data.removeprefix("\n")

    def handle_endtag(self, tag):
        self.box = None
        if tag == "form":
            self.form = None


def forms_of(html):
    reader = _Reader()
    reader.feed(html)
    return reader.forms


def fields_of(response, having):
    """Those of the first form that has this field."""
    return next(form.fields for form in forms_of(response.text) if having in form.fields)
