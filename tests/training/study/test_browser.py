"""The study portal in Chromium, against the real server, worker and broker."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import assert_accessible
from tests.support.pages.frame import Frame

pytestmark = pytest.mark.one_database

CAUGHT_UP = """async () => {
  const { run } = await import(document.querySelector("script[src*='js/run/run']").src);
  const coach = () => document.getElementById("coach").dataset;
  while (run.queue.waiting || !(coach().version >= run.state.version)) {
    await new Promise((wake) => setTimeout(wake, 20));
  }
  return coach().command;
}"""


def coached(page, skip):
    """Each command that the coach shows, until it has nothing more to say."""
    for _ in range(200):
        if command := page.evaluate(CAUGHT_UP):
            yield command
        elif page.get_by_text("There is nothing more to do.").count():
            return
        else:
            skip()
    raise AssertionError("the coach never finishes")


def tab_to(page, target):
    behind = "node => node.compareDocumentPosition(document.activeElement) & 4"
    key = "Shift+Tab" if target.evaluate(behind) else "Tab"
    for _ in range(80):
        if target.evaluate("node => node === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError(f"the keyboard never reaches {target}")


def test_a_newcomer_takes_the_first_lesson(page):
    page.goto("/")
    assert_accessible(page)
    page.get_by_role("button", name="Start the first lesson").click()
    frame, refused = Frame(page), []
    expect(page.get_by_role("heading", name="The lever")).to_be_visible()
    expect(frame.part("T handel 1")).to_have_class(re.compile(r"\bhint\b"))
    assert_accessible(page)
    for command in coached(page, frame.skip):
        if not frame.attempt(command):
            refused.append(command)
            page.reload()
            expect(page.get_by_role("heading", name="The locking stopped you")).to_be_visible()
    assert refused == ["T reverse handel A1"]
    page.get_by_role("button", name="Finish and look back").click()
    expect(page.locator(".stamp")).to_have_text("Well done")
    page.get_by_role("link", name="Your path").click()
    expect(page.get_by_text("Done with guidance")).to_have_count(2)
    assert_accessible(page)


def test_a_failure_and_its_debrief(page):
    page.goto("/study/westwoud/failures/")
    assert_accessible(page)
    page.get_by_role("form", name="The sper fails").get_by_role("button", name="Practice").click()
    frame = Frame(page)
    frame.pause()
    frame.skip_until(lambda: frame.has_logged("Blokker"))
    frame.do("T check trekker 8", "T check venster 8", "T close overweg")
    frame.do("T reverse handel G1", "T pull trekker 3")
    ask = page.get_by_role("button", name="Give me a hint")
    ask.click()
    expect(page.locator("#coach")).to_contain_text("Wait until the level crossing is closed.")
    page.locator("#run-skip").press("n")
    expect(ask).to_be_focused()
    frame.skip_until("overweg", "closed")
    expect(page.locator("#coach-tips")).to_be_empty()
    frame.do("T reverse handel A2")
    frame.do("T check venster 14", "T announce Hks")
    frame.do("T reverse handel G3/4", "T pull trekker 19", "T reverse handel C")
    frame.skip_until(lambda: frame.train(3) == "gone")
    frame.do("T normal handel A2", "T push trekker 3", "T normal handel G1", "T operate venster 5")
    frame.do("T normal handel C", "T open overweg")
    assert not frame.attempt("T push trekker 19")
    page.get_by_role("button", name="Give me a hint").click()
    expect(page.locator("#coach")).to_contain_text("Failure: sper 19 is not working.")
    frame.do("T unseal sper 19", "T press sper 19", "T push trekker 19")
    frame.do("T normal handel G3/4", "T operate venster 15")
    assert frame.has_logged("break the seal of sper 19")
    frame.finish()

    expect(page.locator(".stamp")).to_have_text("Passed")
    badges = page.locator("#emergencies .badge")
    expect(badges).to_have_text(["Failure", "Seal broken", "Justified"])
    expect(page.locator("#hints li")).to_have_count(2)
    # The hint, the seal and the release fall at one moment: two rows, and the rest in a pile.
    expect(page.locator(".timeline-mark.pile").first).to_be_in_viewport()
    expect(page.get_by_label("Moment in the run")).to_be_in_viewport()
    lever = page.locator('#replay .part[data-part="T.handel.c"]').last
    page.get_by_label("Moment in the run").fill("200000")
    expect(lever).to_have_attribute("data-state", re.compile("reversed"))
    page.get_by_text("Your steps beside a model run").click()
    expect(page.locator('[data-verdict="extra"]')).to_contain_text("Push trekker 19")
    assert_accessible(page)
    page.get_by_label("Moment in the run").fill("200000")
    page.get_by_role("button", name="Try again from here").click()
    assert Frame(page).shows("T handel C", "reversed")


def test_a_whole_procedure_by_keyboard_alone(page):
    page.goto("/study/westwoud/")
    row = page.get_by_role("form", name="Departure for Hoogkarspel from track I")
    tab_to(page, row.get_by_role("button", name="Guided"))
    page.keyboard.press("Enter")
    frame = Frame(page)

    def skip():
        tab_to(page, page.locator("#run-skip"))
        page.keyboard.press("Enter")

    tab_to(page, page.locator("#run-skip"))
    for command in coached(page, skip):
        page.keyboard.press("n")
        page.keyboard.press("Enter")
        frame.settle()
        assert frame.outcome.get_attribute("data-tone") == "done", command
    tab_to(page, page.locator("#run-finish"))
    page.keyboard.press("Enter")
    expect(page.locator(".figure")).to_have_text("100")

    tab_to(page, page.get_by_label("Moment in the run"))
    page.keyboard.press("End")
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#replay-clock")).not_to_have_text("0:00:00")


def test_a_box_that_is_locked_up_offers_the_way_back(page):
    page.goto("/study/westwoud/")
    row = page.get_by_role("form", name="Departure for Hoogkarspel from track I")
    row.get_by_role("button", name="Practice").click()
    frame = Frame(page)
    frame.pause()
    frame.do("T pull trekker 14", "T operate venster 14")
    frame.skip()
    page.get_by_role("button", name="Give me a hint").click()
    page.get_by_role("button", name="Go back to before that step").click()
    expect(page.get_by_text("locked the box up: operate venster 14")).to_be_visible()
    assert Frame(page).shows("T venster 14", "free")


def test_a_card_is_answered_and_the_next_one_follows(page):
    page.goto("/study/westwoud/recall/")
    assert_accessible(page)
    page.get_by_role("radio").first.check()
    page.get_by_role("button", name="Check my answer").click()
    expect(page.get_by_text("This card comes back on")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name="Next card").click()
    expect(page.get_by_text("You have seen 1 of")).to_be_visible()


def hint_until(page, frame, verb):
    """Follow the hints that are asked for, up to the first with this verb."""
    for _ in range(60):
        with page.expect_response("**/hint/") as answer:
            page.get_by_role("button", name="Give me a hint").click()
        command = answer.value.json()["command"]
        if f" {verb} " in command:
            return expect(page.locator(".tip-clicks li")).to_have_count(2)
        frame.do(command) if command else frame.skip()
    raise AssertionError(f"no hint says {verb}")


@pytest.mark.parametrize("by", ["keyboard", "mouse"])
def test_a_knob_that_takes_two_clicks_is_reversed_by_following_the_hint(by, page):
    page.set_viewport_size({"width": 1366, "height": 640})
    page.goto("/runs/new/hembrug/")
    page.locator('form:has([value="naar-amsterdam"])').get_by_role("button", name="Start").click()
    frame = Frame(page)
    frame.pause()
    hint_until(page, frame, "reverse")
    expect(page.locator(".tip-clicks li").last).to_contain_text("click its right half")
    if by == "keyboard":
        for key in ("n", "Enter", "Enter"):
            page.keyboard.press(key)
    else:
        page.locator(".grip.coached").click()
        expect(page.locator(".tip-clicks .made")).to_have_count(1)
        page.locator(".grip.coached").click()
    frame.expect("Hmb knop 1", "reversed")
    expect(page.locator("#coach-tips")).to_be_empty()
    assert not frame.has_logged("Refused")


def test_a_route_is_set_by_enter_and_enter(page):
    page.set_viewport_size({"width": 1366, "height": 640})
    page.goto("/runs/new/zaandam/")
    page.locator('form:has([value="doorgaand-noord"])').get_by_role("button", name="Start").click()
    frame = Frame(page)
    frame.pause()
    hint_until(page, frame, "route")
    for key in ("n", "Enter", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#coach-tips")).to_be_empty()
    assert frame.has_logged("press eindknop")
    assert not frame.has_logged("Refused")
