"""Each kind of input, worked with the mouse and the keys on a small laptop's screen.

The station editor's own is in tests/stations/editing/test_browser.py.
"""

import re

import pytest
from django.contrib.auth import get_user_model
from playwright.sync_api import expect

from stations.editing.services.starting import STARTER
from tests.support.cast import PASSWORD
from tests.support.editing import zip_of
from tests.support.pages.browsing import LAPTOP, click_and_type
from training.classes.services import operations
from training.exams.models import Exam

pytestmark = pytest.mark.one_database


@pytest.fixture
def window(open_page, stack):
    return lambda role=None: open_page(role and stack.new_user(role), viewport=LAPTOP)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def type_digits(field, keys):
    """A date's boxes are filled from the first. Their order is the browser's, so use 11-11."""
    field.click(position={"x": 15, "y": 15})
    for key in keys:
        field.page.keyboard.press(key)


def new_class(username):
    return operations.create(get_user_model().objects.get(username=username), "Evening").pk


def exam_of(class_id):
    exam = Exam.objects.get(classroom=class_id)
    settings = (exam.title, exam.intro, exam.minutes, exam.counting, exam.closed_book)
    return (*settings, exam.opens_at.date().isoformat())


def test_text_email_and_password(window, stack):
    class_id = stack.call(new_class, (teacher := window("instructor")).username)
    code = teacher.request.get(f"/api/v1/classes/{class_id}/").json()["code"]
    page, address = window(), f"{code.lower()}@example.org"
    page.goto(f"/join/{code}/")
    click_and_type(page.get_by_label("Full name"), "Één Cursist")
    click_and_type(page.get_by_label("Email address"), address)
    click_and_type(page.get_by_label("Choose a password"), PASSWORD)
    page.keyboard.press("Tab")
    page.keyboard.type(f"{PASSWORD}\n")
    # A newcomer lands in the lesson, where a low window folds the menu away.
    press(page, "Menu")
    expect(page.get_by_role("link", name="Één Cursist")).to_be_visible()
    press(page, "Sign out")
    click_and_type(page.get_by_label("User name or email address"), address)
    click_and_type(page.get_by_label("Password"), f"{PASSWORD}\n")
    expect(page.get_by_role("link", name="Één Cursist")).to_be_visible()


def test_textarea_number_select_checkbox_and_moment(window, stack):
    page = window("instructor")
    class_id = stack.call(new_class, page.username)
    page.goto(f"/classes/{class_id}/exams/new/")
    click_and_type(page.locator("[name=title]"), "Block working")
    click_and_type(page.locator("[name=intro]"), "Read first.\nThen answer.")
    type_digits(page.locator("[name=opens_at]"), [*"11112031", "Tab", *"1100a"])
    click_and_type(page.locator("[name=minutes]"), "29")
    page.keyboard.press("ArrowUp")
    choice = page.locator("[name=counting]")
    last = choice.locator("option").last.get_attribute("value")
    assert choice.input_value() != last
    choice.click()
    page.keyboard.press("End")
    page.keyboard.press("Enter")
    ticked = page.locator("[name=closed_book]").is_checked()
    page.locator("[name=closed_book]").click()
    with page.expect_navigation():
        press(page, "Save and add questions")
    expected = ("Block working", "Read first.\nThen answer.", 30, last, not ticked, "2031-11-11")
    assert stack.call(exam_of, class_id) == expected


def test_date_and_search(window):
    page = window()
    page.goto("/stations/koog-zaandijk/")
    type_digits(page.get_by_label("As in force on"), "11111965")
    press(page, "Show")
    expect(page.get_by_text("As in force on 11 November 1965: abv 8541")).to_be_visible()
    page.goto("/stations/")
    click_and_type(page.get_by_role("searchbox"), "ontspoorblok\n")
    expect(page.locator("main mark").first).to_have_text(re.compile("ontspoorblok", re.I))


def test_range(window):
    page = window()
    page.goto("/stations/westwoud/")
    page.get_by_role("link", name="Procedures").click()
    page.locator("a[href*='/play/']").first.click()
    slider = page.get_by_label("Place in the procedure")
    expect(slider).not_to_have_attribute("max", "0")
    step = page.locator("[aria-current=step]")
    slider.click()
    middle, words = int(slider.input_value()), step.inner_text()
    assert 0 < middle < int(slider.get_attribute("max"))
    page.keyboard.press("ArrowRight")
    expect(slider).to_have_value(str(middle + 1))
    expect(step).not_to_have_text(words, use_inner_text=True)


def test_file_and_radio(window, tmp_path):
    files = {path.name: path.read_text() for path in STARTER.glob("*.yaml")}
    (tmp_path / "station.zip").write_bytes(zip_of(files).read())
    page = window("editor")
    page.goto("/admin/stations/draft/import/")
    with page.expect_file_chooser() as chooser:
        page.get_by_label("A zip file").click()
    chooser.value.set_files(tmp_path / "station.zip")
    press(page, "Import the zip file")
    page.get_by_role("link", name="Check and publish").click()
    page.get_by_label("Another day").click()
    expect(page.get_by_label("Day", exact=True)).to_be_visible()
    page.keyboard.press("ArrowDown")
    expect(page.get_by_label("Year", exact=True)).to_be_visible()
    expect(page.get_by_label("Day", exact=True)).to_be_hidden()


def test_ordering_by_dragging_and_by_keys(window):
    page, steps = window("instructor"), ["Points", "Route", "Signal"]
    page.goto("/questions/new/")
    page.get_by_role("link", name="Ordering", exact=True).click()
    click_and_type(page.get_by_label("Question text"), "In which order?")
    for row, step in enumerate(steps):
        click_and_type(page.get_by_label("Step", exact=True).nth(row), step)
    press(page, "Save and preview")
    shown = page.locator(".question-steps li")
    for step in ("Route", "Points", "Signal"):
        below = {"x": 60, "y": shown.last.bounding_box()["height"] - 3}
        shown.filter(has_text=step).drag_to(shown.last, target_position=below)
    expect(shown).to_contain_text(["Route", "Points", "Signal"])
    shown.nth(1).get_by_label("Move up").press("Enter")
    expect(shown).to_contain_text(steps)
    press(page, "Check the answer")
    expect(page.get_by_text("Mark: 1 out of 1")).to_be_visible()
