"""Westwoud in Chromium, against the real server, worker and broker."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import assert_accessible
from tests.support.pages.frame import Frame
from tests.support.stack import wait_for
from training.runs.models import Run
from training.runs.services.turn import states
from training.simulation.view import view

HALF_A_DOZEN_AT_ONCE = """(url) => Promise.all([1, 2, 3, 4, 5, 6].map((n) => fetch(url, {
  method: "POST",
  headers: {"X-CSRFToken": window.csrfToken(), Accept: "application/json"},
  body: JSON.stringify({id: `id-${n % 2}`, text: "T check venster 8"}),
}).then((response) => response.status)))"""


def stored(run_id):
    """Read inside the server's database, so that looking is no request to the run."""
    run = Run.objects.get(pk=run_id)
    return {**view(states.simulation_of(run)), "commands": run.commands.count()}


def start(page, scenario, button="Start"):
    page.goto("/runs/new/westwoud/")
    page.get_by_role("form", name=scenario).get_by_role("button", name=button).click()
    return Frame(page)


def run_id(page):
    return page.url.split("/")[-2]


def signal_through(frame, barriers):
    frame.pause()
    frame.skip_until(lambda: frame.has_logged("Blokker announces"))
    frame.do("T check trekker 8", "T check venster 8")
    if barriers:
        frame.do("T close overweg")
        frame.skip_until("overweg", "closed")
    frame.do("T reverse handel G1", "T pull trekker 3", "T reverse handel A2")
    frame.do("T check venster 14", "T announce Hks")
    frame.do("T reverse handel G3/4", "T pull trekker 19", "T reverse handel C")
    frame.skip_until(lambda: frame.train(3) == "gone")
    frame.do("T normal handel A2", "T push trekker 3", "T normal handel G1", "T operate venster 5")
    frame.do("T normal handel C", "T push trekker 19", "T normal handel G3/4")
    frame.do("T operate venster 15")
    if barriers:
        frame.do("T open overweg")
    frame.finish()


@pytest.mark.one_database
def test_a_train_clicked_through_passes(page):
    page.goto("/")
    assert_accessible(page)
    card = page.get_by_role("listitem").filter(has=page.get_by_role("heading", name="Westwoud"))
    card.get_by_role("link", name="Work this station").click()
    assert_accessible(page)
    signal_through(start(page, "A through train to Hoogkarspel"), barriers=True)
    expect(page.locator(".stamp")).to_have_text("Passed")
    page.get_by_role("link", name="My runs").click()
    expect(page.get_by_role("row", name="A through train")).to_contain_text("Passed")
    assert_accessible(page)


@pytest.mark.one_database
def test_forgetting_the_barriers_fails_and_leads_to_the_clause(page):
    signal_through(start(page, "A through train to Hoogkarspel"), barriers=False)
    expect(page.locator(".stamp")).to_have_text("Failed")
    assert_accessible(page)
    finding = page.locator(".findings > li").filter(has_text="critical")
    expect(finding).to_have_attribute("data-code", "crossing-open")
    finding.get_by_role("link", name="General rules").click()
    expect(page.locator(":target")).to_contain_text(re.compile("barriers", re.I))


def test_the_worker_alone_moves_the_train(page, stack):
    frame = start(page, "A through train to Hoogkarspel")
    frame.pause()
    frame.skip_until(lambda: frame.train(3) == "running")
    page.get_by_label("Speed").select_option("20")
    page.locator("#run-pause").click()
    frame.settle()
    run = run_id(page)
    page.goto("about:blank")

    def head():
        (train,) = stack.call(stored, run)["trains"]
        return train["lanes"], train["head"]

    left_at = head()
    wait_for(lambda: head() != left_at)


def test_the_workers_changes_reach_the_page_over_the_stream(page):
    with page.expect_response(lambda response: response.url.endswith("/state/")):
        frame = start(page, "A through train to Hoogkarspel", "Watch")
    page.route("**/state/", lambda route: route.abort())
    page.get_by_label("Speed").select_option("20")
    frame.expect("overweg", "closed")


def test_commands_sent_at_once_are_each_applied_once(page, stack):
    start(page, "A through train to Hoogkarspel")
    assert page.evaluate(HALF_A_DOZEN_AT_ONCE, f"{page.url}commands/") == [200] * 6
    assert stack.call(stored, run_id(page))["commands"] == 2
