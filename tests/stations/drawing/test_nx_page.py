"""The NX panel in Chromium, against the real server."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import assert_accessible

pytestmark = pytest.mark.one_database


def test_a_route_is_set_cancelled_and_run_over(open_box):
    frame = open_box("zaandam", "doorgaand-noord")
    frame.do("T push beginknop 128")
    frame.expect("T eindknop 148", "offered")
    assert not frame.shows("T eindknop 178", "offered")
    frame.do("T push eindknop 148")
    frame.expect("wissel 125", "moving")
    frame.expect("rail 3", "locked")
    frame.do("T push beginknop 140")
    assert not frame.attempt("T push eindknop Asd-RS")
    expect(frame.outcome).to_contain_text("route from sein 128 is locked in the opposite direction")
    expect(frame.part("T beginknop 128")).to_have_class(re.compile(r"\bholds\b"))
    assert_accessible(frame.page)

    frame.do("T pull beginknop 128")
    assert not frame.shows("rail 3", "locked")
    frame.do("T push beginknop 128", "T push eindknop 150")
    frame.do("T route 150 up", "T route 178")
    frame.expect("lampje vertrek", "on")
    frame.expect("T beginknop 128", "red")
    frame.skip_until("T beginknop 128", "yellow")
    frame.skip_until("rail 2", "occupied")
    frame.expect("sein 128", "stop")
    frame.skip_until(lambda: frame.train(1) == "gone")
    assert not frame.shows("rail 2", "locked")
    assert frame.shows("T beginknop 150", "yellow")
    frame.finish()
    expect(frame.page.locator(".stamp")).to_have_text("Passed")
