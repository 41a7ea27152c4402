"""An instructor adds and withdraws trains, and a trainee orders one past a failed signal."""

import pytest
from playwright.sync_api import expect

from tests.support.pages import working
from tests.support.pages.frame import Frame
from tests.training.desk.test_browser import enrol, press

pytestmark = pytest.mark.one_database

SMALL = {"viewport": {"width": 1366, "height": 640}}


def send_to_track_one(desk, number):
    desk.locator("summary", has_text="Extra train").click()
    field = desk.get_by_label("Train number")
    field.click(click_count=3)
    desk.keyboard.type(number)
    desk.get_by_label("Comes from").select_option(label="Hoorn")
    desk.get_by_label("Goes to").select_option("track I")
    press(desk, "Send the train")


def test_the_desk_refuses_a_train_with_no_room_and_withdraws_another(stack, open_page):
    desk, box = (
        open_page(stack.new_user("instructor"), **SMALL),
        open_page(stack.new_user(), **SMALL),
    )
    stack.call(enrol, desk.username, box.username)
    url = stack.call(working.start_paused, box.username, "westwoud", "stoptrein-oost")
    for page in (box, desk):
        page.goto(url)
        Frame(page)
    send_to_track_one(desk, "7")
    expect(box.locator('[data-authorise="7"]')).to_be_attached()
    send_to_track_one(desk, "8")
    expect(desk.get_by_text("Train 8 cannot be worked in")).to_be_in_viewport()
    press(desk, "Withdraw")
    expect(box.locator("#run-log")).to_contain_text("Train 7 has been withdrawn")
    expect(desk.get_by_role("button", name="Withdraw")).to_have_count(0)


def test_authorise_is_offered_only_at_the_posts_own_signal(stack, open_page):
    box = open_page(stack.new_user(), **SMALL)
    box.goto(stack.call(working.start_paused, box.username, "westwoud", "sein-weigert"))
    frame, order = Frame(box), box.locator('[data-authorise="1"]')
    expect(order).to_be_hidden()
    frame.skip_until(order.is_visible)
    assert frame.has_logged("stands at sein A1")
    frame.do("T authorise train 1")
    frame.finish()
    expect(box.locator('[data-code="release-misuse"]')).to_contain_text("route was secured; first")
