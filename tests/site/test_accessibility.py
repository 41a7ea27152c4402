"""Every page that somebody can open passes axe-core, and fits a tablet's width."""

import pytest
from django.urls import reverse

from tests.site import routes, showcase
from tests.site.audiences import ANONYMOUS, AUDIENCES
from tests.support.pages import browsing

pytestmark = pytest.mark.one_database

# Each page is opened by the first of these who may.
VISITORS = (ANONYMOUS, "trainee", "instructor", "editor", "administrator")
# Pages that differ by who looks, or by the state of what they show.
VARIANTS = [
    ("trainee", "home", None),
    ("instructor", "home", None),
    ("instructor", "classes:list", None),
    ("instructor", "exams:list", None),
    ("instructor", "runs:page", "run_id"),
    ("instructor", "runs:result", "finished_run_id"),
    ("trainee", "exams:attempt", "submitted_attempt_id"),
    ("instructor", "exams:attempt", "submitted_attempt_id"),
]
# The same on a dozen pages and slow to check, so left to the tests of the run page and the reader.
DRAWING = ".panel-scroll > svg > *"
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


def visits(values):
    for route in routes.all_routes():
        readers, _writers = AUDIENCES[route.name]
        if who := next((each for each in VISITORS if each in readers), None):
            yield who, route.address(values)
    for who, name, key in VARIANTS:
        yield who, reverse(name, args=[values[key]] if key else [])


def is_page(window, address):
    """Not a fragment, a file or JSON. Redirects lead to pages that have a visit of their own."""
    answer = window.request.get(address, max_redirects=0)
    return answer.ok and answer.body().lstrip().lower().startswith(b"<!doctype html")


def on_a_desktop(window):
    window.set_viewport_size(browsing.DESKTOP)
    return browsing.accessibility_faults(window, leaving_out=[DRAWING])


def on_a_tablet(window):
    window.set_viewport_size(browsing.TABLET)
    return ["is too wide for a tablet"] if window.evaluate(OVERFLOW) > 0 else []


def test_every_page_is_accessible(browser, new_stack):
    new_stack.environment["SEINHUIS_DEMO"] = "0"
    values = new_stack.start().call(showcase.build)
    windows = browsing.Windows(browser, new_stack)
    opened = {who: windows.open(None if who == ANONYMOUS else who) for who in VISITORS}
    pages = [(who, address) for who, address in visits(values) if is_page(opened[who], address)]
    for window in opened.values():
        window.add_init_script(browsing.AXE)
    faults = []
    for who, address in pages:
        window = opened[who]
        window.goto(address)
        # Resizing is slow, so each page begins at the size that the last one ended at.
        checks = [on_a_desktop, on_a_tablet]
        for check in checks if window.viewport_size == browsing.DESKTOP else reversed(checks):
            faults += [f"{address}: {fault}" for fault in check(window)]
    windows.close()
    assert not faults + windows.errors, "\n".join(faults + windows.errors)
    assert len(pages) > 90
