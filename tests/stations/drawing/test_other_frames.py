"""Stations with several posts, and every kind of apparatus, worked in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import LAPTOP, assert_accessible
from tests.support.pages.working import next_command

pytestmark = pytest.mark.one_database

MOST_STEPS = 120
# Panning sideways is allowed, but not up or down.
UNREACHABLE = """() => [...document.querySelectorAll(".panel-frame:not([hidden]) .grip")]
  .filter((grip) => {
    const view = grip.closest(".panel-scroll");
    view.scrollLeft += grip.getBoundingClientRect().x - view.clientWidth / 2;
    const { x, y, width, height } = grip.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) !== grip;
  })
  .map((grip) => grip.dataset.label)"""


def follow_the_instruction(frame, stack):
    """Click what is due and skip the waits, until the work is done. Gives the commands."""
    clicked = []
    for _ in range(MOST_STEPS):
        command = stack.call(next_command, frame.page.url)
        if command is None:
            return clicked
        if command:
            frame.do(command)
            clicked.append(command)
        else:
            frame.skip()
    raise AssertionError(f"the work is not done after {clicked}")


@pytest.mark.parametrize(
    ("slug", "scenario", "posts", "among"),
    [
        ("koog-zaandijk", "t-naar-wormerveer", ["T", "I"], {"T announce I", "I push trekker 15"}),
        ("hembrug", "naar-amsterdam", [], {"Hmb half knop 1"}),
        ("hembrug", "schip", [], {"Hmb take sleutel B.Brug", "Hmb open brug"}),
        ("alkmaar", "t-van-heerhugowaard", ["T"], {"T reverse krukje 27R"}),
    ],
)
def test_a_procedure_is_clicked_through_to_a_pass(open_box, stack, slug, scenario, posts, among):
    frame = open_box(slug, scenario, posts, reduced_motion="reduce")
    assert among <= set(follow_the_instruction(frame, stack))
    frame.finish()
    expect(frame.page.locator(".stamp")).to_have_text("Passed")


def test_a_large_station_shows_every_control_of_each_post_on_a_laptop(open_box):
    page = open_box("alkmaar", "alle-posten", viewport=LAPTOP).page
    tabs = page.get_by_role("group", name="Posts").get_by_role("button")
    expect(tabs).to_have_count(4)
    for tab in tabs.all():
        tab.click()
        assert page.evaluate(UNREACHABLE) == []
        expect(page.locator(".cabin-mark.here")).to_be_in_viewport()
    page.get_by_role("button", name="Post T").click()
    for track in ("Ia", "7"):
        expect(page.locator(".names").get_by_text(track, exact=True)).to_be_in_viewport(ratio=0.9)
    assert_accessible(page)


def test_the_diagram_zooms_and_a_drag_pans_it_without_checking_a_part(open_box):
    frame = open_box("alkmaar", "t-van-heerhugowaard")
    page, signal = frame.page, frame.part("sein C2").locator(".grip")
    diagram = page.locator(".panel-diagram")
    small = signal.bounding_box()
    diagram.get_by_role("button", name="Zoom in").click()
    start = signal.bounding_box()
    assert start["width"] == pytest.approx(1.25 * small["width"], rel=0.02)
    page.mouse.move(start["x"] + 5, start["y"] + 5)
    page.mouse.down()
    page.mouse.move(start["x"] - 95, start["y"] + 5, steps=4)
    page.mouse.up()
    assert signal.bounding_box()["x"] == pytest.approx(start["x"] - 100, abs=2)
    frame.settle()
    expect(frame.outcome).to_be_empty()
    diagram.get_by_role("button", name="Show all of it").click()
    for end in diagram.locator(".place").all():
        expect(end).to_be_in_viewport(ratio=0.99)


def test_a_seal_breaks_only_on_purpose_and_a_long_press_holds_the_button(open_box):
    frame = open_box("alkmaar", "iv-spoor-iii")
    button = frame.part("IV noodknop 7").locator("[data-grip=main]")
    button.click()
    frame.settle()
    assert frame.shows("IV noodknop 7", "sealed")
    expect(frame.outcome).to_contain_text("Noodknop 7 is sealed")
    frame.page.get_by_role("button", name="Break the seal of noodknop 7").click()
    frame.expect("IV noodknop 7", "unsealed")
    button.hover()
    frame.page.mouse.down()
    frame.expect("IV noodknop 7", "held")
    frame.page.mouse.up()
    frame.settle()
    assert frame.shows("IV noodknop 7", "held")
    button.click()
    frame.expect("IV noodknop 7", "released")
