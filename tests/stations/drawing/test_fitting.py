"""The run page and the reader on a laptop, a tablet and a phone."""

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import LAPTOP, PHONE, TABLET, assert_accessible
from tests.support.pages.frame import Frame

pytestmark = pytest.mark.one_database

SMALLEST_CAPTION = """() => Math.min(...[...document.querySelectorAll(".panel-view text")]
  .filter((text) => text.getClientRects().length)
  .map((text) => parseFloat(getComputedStyle(text).fontSize) * Math.abs(text.getScreenCTM().d)))"""
COVERED = """() => [...document.querySelectorAll(".panel-view:not([hidden])")].some((view) => {
  const [a, b] = [...view.children].map((child) => child.getBoundingClientRect());
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
})"""
OVERHANG = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
SETTLED = """async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}"""


@pytest.mark.parametrize(("slug", "scenario"), [("alkmaar", "alle-posten"), ("zaandam", "dienst")])
def test_the_largest_stations_can_be_read_on_every_screen(open_box, slug, scenario):
    page = open_box(slug, scenario, viewport=LAPTOP, locale="nl-NL").page
    for size in (LAPTOP, TABLET, PHONE):
        page.set_viewport_size(size)
        page.evaluate(SETTLED)
        assert page.evaluate(SMALLEST_CAPTION) >= 10
        assert not page.evaluate(COVERED)
        assert page.evaluate(OVERHANG) == 0
        if slug == "zaandam":
            grip = page.locator('[data-part="T.eindknop.150"] .grip').bounding_box()
            assert min(grip["width"], grip["height"]) >= 24
            panel = page.locator(".frame-nx .panel-scroll")
            assert panel.evaluate("n => n.scrollHeight - n.clientHeight") <= 1


def test_the_diagram_follows_the_work_but_stays_where_a_person_has_put_it(open_box):
    frame = open_box("westwoud", "stoptrein-oost", viewport=PHONE)
    page = frame.page
    expect(frame.part("wissel 1")).not_to_be_in_viewport(ratio=0.99)
    frame.do("T reverse handel 1")
    expect(frame.part("wissel 1")).to_be_in_viewport(ratio=0.99)

    page.locator(".panel-diagram").hover()
    page.mouse.wheel(2000, 0)
    expect(frame.part("sein Dv")).to_be_in_viewport()
    page.locator("#run-pause").click()
    frame.skip_until(lambda: frame.train(1) == "running")
    page.wait_for_timeout(1500)
    expect(frame.part("sein Dv")).to_be_in_viewport()
    page.get_by_role("button", name="1", exact=True).last.click()
    expect(page.locator(".train .nose")).to_be_in_viewport()


def test_on_a_phone_the_coach_stays_in_view_and_the_menu_is_one_button(open_page, stack):
    page = open_page(stack.new_user(), viewport=PHONE, has_touch=True)
    page.goto("/study/westwoud/")
    row = page.get_by_role("form", name="Departure for Hoogkarspel from track I")
    row.get_by_role("button", name="Guided").tap()
    Frame(page)
    page.locator("#run-log").scroll_into_view_if_needed()
    expect(page.get_by_role("button", name="Take me there")).to_be_in_viewport(ratio=0.99)
    expect(page.locator(".tip-do").first).to_be_in_viewport(ratio=0.99)
    assert_accessible(page)
    expect(page.get_by_role("link", name="My runs")).to_be_hidden()
    page.get_by_role("button", name="Menu").tap()
    page.get_by_role("link", name="My runs").tap()
    expect(page.get_by_role("link", name="Carry on")).to_be_in_viewport(ratio=0.99)
    assert page.locator(".table-scroll").evaluate("n => n.scrollWidth - n.clientWidth") == 0

    page.goto("/")
    page.get_by_role("button", name="Start the first lesson").tap()
    expect(Frame(page).part("wissel 1")).to_be_in_viewport(ratio=0.99)

    page.goto("/stations/westwoud/")
    expect(page.locator(".clause h2").first).to_be_in_viewport()
    name = page.locator('.mention[data-part="T.handel.d2"]').last
    name.tap()
    expect(page.locator('.part[data-part="T.handel.d2"]')).to_be_in_viewport(ratio=0.9)
    away = page.get_by_role("button", name="Put the schematic away")
    assert (
        name.evaluate("n => n.closest('p, li').getBoundingClientRect().bottom")
        <= away.bounding_box()["y"]
    )
    name.tap()
    away.tap()
    expect(page.locator(".panel")).not_to_be_in_viewport()
    expect(name).to_be_in_viewport()


def test_f_reaches_the_frame_and_the_timetable_puts_trains_that_have_gone_last(open_box):
    frame = open_box("zaandam", "inhalen", ["Pk"], viewport=LAPTOP)
    page = frame.page
    page.keyboard.press("f")
    expect(page.locator(".panel-frame .grip:focus")).to_have_count(1)
    rows = page.locator("#run-timetable tbody tr")
    frame.skip_until(page.locator('#run-timetable [data-status="gone"]').count)
    expect(rows.last).to_have_attribute("data-status", "gone")
    expect(rows.first).not_to_have_attribute("data-status", "gone")
    page.set_viewport_size(LAPTOP | {"height": LAPTOP["height"] - 90})
    expect(page.locator("#run-log li").last).to_be_in_viewport(ratio=0.9)
