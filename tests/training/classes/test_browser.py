import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import assert_accessible

pytestmark = pytest.mark.one_database


def test_from_a_pasted_list_to_a_trainee_signed_in(open_page, stack):
    page = open_page(stack.new_user("instructor"))
    page.goto("/classes/")
    page.get_by_label("Name of the class").fill("Evening class")
    page.get_by_role("button", name="Make the class").click()
    page.get_by_role("link", name="Import a class list").click()
    file = page.get_by_label("File")
    file.set_input_files({"name": "big.csv", "mimeType": "text/csv", "buffer": bytes(5_300_000)})
    page.get_by_role("button", name="Preview").click()
    assert "larger than 5.0" in file.evaluate("input => input.validationMessage")
    file.set_input_files([])
    page.get_by_label("Or paste the text").fill(f"Één Cursist\tof-{page.username}@example.org")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_text("New account, with an invitation link: 1")).to_be_visible()
    page.get_by_role("button", name="Import these trainees").click(click_count=3)

    trainee = open_page()
    trainee.goto(page.locator("code[id^=link]").inner_text())
    for label in ("Choose a password", "The same password again"):
        trainee.get_by_label(label).fill("grendel-krukje-77")
    trainee.get_by_role("button", name="Set the password").click()
    trainee.get_by_role("link", name="Classes").click()
    expect(trainee.get_by_text("Evening class")).to_be_visible()

    page.get_by_role("link", name="Trainees", exact=True).click()
    expect(page.get_by_role("link", name="Password link")).to_be_visible()
    assert_accessible(page)
