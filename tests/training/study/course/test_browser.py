"""A chapter in Chromium, with the real server pausing the clock."""

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import LAPTOP, assert_accessible
from tests.support.pages.frame import Frame
from training.study.services.chapters import chapter_named

pytestmark = pytest.mark.one_database


def when_told(page, frame, command):
    expect(page.locator("#coach")).to_have_attribute("data-command", command)
    return frame.attempt(command)


def test_a_visitor_derails_a_train_and_then_meets_the_lock(open_page):
    page, chapter = open_page(viewport=LAPTOP), chapter_named("route-locking")
    up_to_the_trekker = ("T pull trekker 2", "T reverse handel A", "T normal handel A")
    page.goto(chapter.url)
    page.get_by_role("button", name="Cause the accident").click()
    frame = Frame(page, chapter.box(locked=False))
    for command in (*up_to_the_trekker, "T push trekker 2", "T reverse handel 1"):
        assert when_told(page, frame, command)
    expect(page.locator("#run-notice")).to_have_text("There has been an accident.")
    page.reload()
    expect(page.get_by_role("heading", name="That is the accident")).to_be_in_viewport()
    assert_accessible(page)
    page.get_by_role("button", name="What would prevent it?").click()
    expect(page.get_by_role("heading", name="Only the train lets go")).to_be_in_viewport()

    page.get_by_role("button", name="Meet the lock").click()
    frame = Frame(page, chapter.box())
    for command in up_to_the_trekker:
        assert when_told(page, frame, command)
    assert not when_told(page, frame, "T push trekker 2")
    expect(page.get_by_role("heading", name="White: the train is off")).to_be_visible()
    frame.do("T push trekker 2", "T reverse handel 1")
    page.get_by_role("button", name="Read on").click()

    question = page.locator("#question-release")
    for answer, reason in (("The first wheel", "Not so."), ("The last wheel", "Right.")):
        question.get_by_label(answer).check()
        question.get_by_role("button").click()
        expect(question.locator(".banner")).to_contain_text(reason)
        expect(question.locator(".banner")).to_be_in_viewport()
    assert_accessible(page)
