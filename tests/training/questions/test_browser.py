import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import assert_accessible

pytestmark = pytest.mark.one_database


@pytest.fixture
def page(open_page, stack):
    window = open_page(stack.new_user("instructor"))
    window.goto("/questions/new/")
    return window


def click(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()
    page.wait_for_load_state()


def test_steps_are_written_and_put_in_order(page):
    steps = ["Points", "Grendel", "Route", "Signal", "Block"]
    click(page, "Ordering", "link")
    page.get_by_label("Question text").fill("In which order?")
    click(page, "Add a row")
    for row, step in enumerate(steps):
        page.get_by_label("Step", exact=True).nth(row).fill(step)
    assert_accessible(page)
    click(page, "Save and preview")
    shown = page.locator(".question-steps li")
    expect(shown).to_have_count(5)
    shown.filter(has_text="Points").drag_to(shown.last)
    for place, step in enumerate(steps):
        while step not in shown.nth(place).inner_text():
            shown.filter(has_text=step).get_by_label("Move up").click()
    click(page, "Check the answer")
    expect(page.get_by_text("Mark: 1 out of 1")).to_be_visible()
    assert_accessible(page)


def test_a_part_is_chosen_and_pointed_at_on_the_frame(page):
    page.locator(".card", has_text="Point at a part").get_by_text("Westwoud").click()
    page.get_by_label("Question text").fill("Which control fixes the road to track I?")
    trekker = page.locator("[data-ready] .part[data-part='T.trekker.2'] .grip").first
    trekker.click()
    expect(page.locator("#chosen-targets")).to_have_text("T trekker 2")
    click(page, "Save and preview")
    expect(page.get_by_text("As a trainee sees it")).to_be_visible()
    trekker.click()
    expect(page.get_by_text("You have chosen: trekker 2")).to_be_visible()
    click(page, "Check the answer")
    expect(page.get_by_text("Mark: 1 out of 1")).to_be_visible()
