import re

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import assert_accessible

pytestmark = pytest.mark.one_database

HERE = "/stations/westwoud/editions/1/"


def drawn(page, part):
    return page.locator(f'.part[data-part="{part}"]').first


def test_text_and_panel_point_at_each_other(open_page):
    page = open_page()
    page.goto(HERE)
    page.locator('.mention[data-part="T.trekker.8"]').first.hover()
    expect(drawn(page, "T.trekker.8")).to_have_class(re.compile("mentioned"))
    drawn(page, "T.handel.g3/4").locator(".grip").first.click()
    facts = page.get_by_role("complementary", name="The chosen part")
    expect(facts).to_contain_text("Handel G3/4")
    drawn(page, "T.trekker.8").locator(".grip").first.click()
    expect(facts).to_contain_text("not while handel B is reversed")
    assert_accessible(page)
    facts.get_by_role("link", name="Art. 7 Departure").click()
    expect(facts).to_be_hidden()
    expect(page.locator("#art-7")).to_be_in_viewport()


def test_a_procedure_plays_forwards_and_back(open_page):
    page = open_page()
    page.goto(f"{HERE}procedures/van-hoorn/")
    assert_accessible(page)
    page.get_by_role("link", name="Play I", exact=True).click()
    signal = drawn(page, "sein.a1")
    page.get_by_role("button", name="Reverse handel A1").click()
    expect(signal).to_have_attribute("data-state", re.compile("clear"))
    page.get_by_role("button", name="Step back").click()
    expect(signal).to_have_attribute("data-state", re.compile("stop"))
    page.keyboard.press("ArrowRight")
    expect(page.locator("[data-caption]")).to_have_text("T: reverse handel A1.")
    assert_accessible(page)
    page.get_by_role("button", name="Play", exact=True).click()
    expect(page.locator("[data-caption]")).not_to_have_text("T: reverse handel A1.")


def test_a_trainee_sees_an_amendment_on_the_schematic_and_signs(page):
    page.goto("/stations/koog-zaandijk/")
    page.get_by_role("link", name="Amendment sheet", exact=True).first.click()
    expect(page.locator("ins").first).to_be_visible()
    expect(drawn(page, "I.drukknop.sluit")).to_have_class(re.compile("added"))
    expect(drawn(page, "I.drukknop.sluit")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Sign: I have read this").click()
    expect(page.get_by_text("You have signed for")).to_be_visible()
    page.goto("/stations/koog-zaandijk/history/")
    assert_accessible(page)
    page.get_by_label("As in force on").fill("1965-12-31")
    page.get_by_role("button", name="Show").click()
    expect(page.get_by_text("superseded by abv 8857")).to_be_visible()


def test_the_proof_leads_to_the_articles_that_it_leans_on(open_page):
    page = open_page()
    page.goto(HERE)
    page.get_by_role("link", name="Proof", exact=True).click()
    expect(page.locator(".banner.success")).to_contain_text("Proved")
    assert_accessible(page)
    page.get_by_role("link", name="Art. 7", exact=True).first.click()
    expect(page.locator("#art-7")).to_be_in_viewport()
