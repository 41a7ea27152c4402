"""The run page in Chromium, against the real server."""

import re

import pytest
from playwright.sync_api import expect

from stations.interlocking.part_kinds import Sound
from tests.support.pages.browsing import LAPTOP, TABLET, assert_accessible
from tests.support.pages.frame import Frame

pytestmark = [pytest.mark.one_database, pytest.mark.motion]

SCROLLS = """() => [document.documentElement, ...document.querySelectorAll(".panel-scroll")]
  .filter((n) => n.scrollWidth > n.clientWidth + 1 || n.scrollHeight > n.clientHeight + 1)
  .map((n) => n.parentElement?.className ?? "page")"""
COUNT_SOUNDS = """window.sounds = 0;
for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) {
  const { start } = prototype;
  prototype.start = function (...when) {
    window.sounds++;
    window.audio = this.context;
    start.apply(this, when);
  };
}"""
PLAY = """async (name) => {
  const { play } = await import("/static/js/run/sounds.js");
  window.sounds = 0;
  play(name);
  return window.sounds;
}"""


def grip(frame, name, which="main"):
    return frame.part(name).locator(f"[data-grip={which}]")


def test_a_locked_lever_says_what_holds_it_and_opens_the_clause(open_box):
    frame = open_box(viewport=LAPTOP)
    page = frame.page
    assert page.evaluate(SCROLLS) == []
    assert not frame.attempt("T reverse handel A1")
    assert frame.shows("T handel A1", "normal")
    expect(frame.outcome).to_contain_text("Cannot reverse handel A1")
    expect(frame.outcome).to_contain_text("Trekker 2 must be out")
    expect(frame.part("T trekker 2")).to_have_class(re.compile(r"\bholds\b"))
    frame.outcome.get_by_role("link").first.click()
    expect(page.locator("#run-book .cited")).to_be_focused()
    assert_accessible(page)
    frame.do("T check venster 8")
    expect(frame.outcome).to_have_text("Checked venster 8: blocked, red, sealed.")
    expect(page.locator(".part.holds")).to_have_count(0)


def test_the_keyboard_reaches_and_works_the_frame(open_box):
    frame = open_box()
    page, keys = frame.page, frame.page.keyboard
    page.get_by_role("button", name="Post T").focus()
    keys.press("Tab")
    keys.type("19")
    expect(grip(frame, "T trekker 19")).to_be_focused()
    keys.press("ArrowLeft")
    expect(page.locator(":focus")).to_have_accessible_name("trekker 18: in")
    keys.press("c")
    expect(frame.outcome).to_contain_text("Checked trekker 18")
    grip(frame, "T handel 1").focus()
    keys.press("Enter")
    expect(page.locator(":focus")).to_have_accessible_name("handel 1: reversed")
    keys.press("a")
    keys.press("Tab")
    keys.press("Enter")
    frame.expect("T handel 1", "normal")
    keys.press("Escape")
    expect(grip(frame, "T handel 1")).to_be_focused()


def test_a_dutch_tablet_shows_it_all_and_works_by_touch(open_box):
    frame = open_box(viewport=TABLET, has_touch=True, locale="nl-NL")
    assert frame.page.evaluate(SCROLLS) == []
    grip(frame, "T handel 1").tap()
    frame.expect("wissel 1", "-")
    grip(frame, "T venster 8", "look").tap()
    expect(frame.outcome).to_contain_text("Venster 8 gecontroleerd: bediend")
    assert_accessible(frame.page)


def test_clicks_made_without_a_connection_arrive_in_order_and_survive_a_reload(open_box):
    frame = open_box()
    page = frame.page
    page.route("**/commands/", lambda route: route.abort())
    for name in ("T handel 1", "T handel G1", "T trekker 2", "T handel 3", "T handel 3"):
        grip(frame, name).click()
    expect(page.locator("#run")).to_have_attribute("data-waiting", "5")
    expect(page.locator("#run-notice")).to_contain_text("Still to be sent: 5")
    page.unroute("**/commands/")
    frame.settle()
    page.reload()
    frame = Frame(page)
    assert frame.shows("T trekker 2", "out")
    assert frame.shows("wissel 1", "locked")
    assert frame.shows("T handel 3", "normal")


def test_a_train_glides_on_between_updates(open_box):
    frame = open_box()
    page = frame.page
    frame.skip_until(lambda: frame.train(1) == "running")
    page.reload()
    page.locator("#run-pause").click()
    Frame(page).expect("sein A1", "stop")
    page.evaluate("import('/static/js/run/run.js').then(({run}) => run.feed.stop())")
    page.wait_for_function(
        """() => {
          const place = document.querySelector(".train .nose")?.getAttribute("transform");
          return (window.places ??= new Set()).add(place).size > 20;
        }"""
    )
    expect(page.locator(".train .number")).to_have_text("1")


def test_a_bell_is_heard_unless_muted_and_always_seen(open_box):
    frame = open_box()
    page = frame.page
    page.evaluate(f"() => {{ {COUNT_SOUNDS} }}")
    frame.do("T reverse handel 1")
    page.wait_for_function("() => window.sounds > 0")
    page.wait_for_function("() => window.audio.state === 'suspended'")
    for sound in Sound:
        assert page.evaluate(PLAY, sound.value) > 0, sound
    page.wait_for_function("() => window.audio.state === 'running'")
    page.get_by_role("button", name="Mute").click()
    page.evaluate("() => { window.sounds = 0; }")
    frame.skip_until(page.locator("#run-bell").is_visible)
    assert frame.has_logged(page.locator("#run-bell").inner_text())
    assert page.evaluate("() => window.sounds") == 0
