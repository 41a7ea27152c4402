"""A stranger's first minutes, and the kiosk inside another site."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect

from tests.support.pages.browsing import LAPTOP, assert_accessible
from tests.support.pages.frame import Frame

pytestmark = pytest.mark.one_database


@pytest.fixture
def museum(stack, tmp_path):
    """The address of a page that embeds the kiosk. To a browser, localhost is another site."""
    frame = f'<iframe src="{stack.url}/kiosk/" width="1340" height="610"></iframe>'
    (tmp_path / "index.html").write_text(frame)
    files = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), files) as server:
        Thread(target=server.serve_forever).start()
        yield f"http://localhost:{server.server_port}/"
        server.shutdown()


def test_one_button_leads_from_the_box_at_work_into_the_lesson(open_page):
    page = open_page(viewport=LAPTOP)
    page.goto("/")
    expect(page.locator("#showpiece")).to_be_in_viewport(ratio=1)
    expect(page.locator("#showpiece .train")).to_be_visible()
    line = page.locator("#showpiece [data-line]")
    still = line.inner_text()
    page.get_by_role("button", name="Play").click()
    expect(line).not_to_have_text(still)
    page.get_by_role("button", name="Pause").click()
    second_tab = page.context.new_page()
    second_tab.goto("/")
    page.get_by_role("button", name="Start the first lesson").dblclick()
    Frame(page).do("T reverse handel 1")
    second_tab.get_by_role("button", name="Start the first lesson").click()
    expect(second_tab).to_have_url(page.url)
    expect(second_tab.locator("#coach")).to_have_attribute("data-command", "T normal handel 1")


def test_the_kiosk_works_in_another_sites_frame_and_starts_afresh(open_page, museum):
    page = open_page(viewport=LAPTOP)
    page.goto("/kiosk/")
    assert_accessible(page)
    page.clock.install()
    page.goto(museum)
    kiosk = page.frame_locator("iframe")
    kiosk.get_by_role("button", name="Nederlands").click()
    kiosk.get_by_role("button", name="Begin de eerste les").click()
    run = kiosk.frame_locator("iframe")
    expect(run.locator("#coach")).to_have_attribute("data-command", "T reverse handel 1")
    run.locator('.part[data-name="handel 1"] .grip').first.click()
    expect(run.locator("#coach")).to_contain_text("Normaal en omgelegd")
    expect(run.locator("a[href]:not([href^='#'])")).to_have_count(0)
    assert page.context.cookies() == []

    page.clock.fast_forward(101_000)
    kiosk.get_by_role("dialog").get_by_role("button").click()
    page.clock.fast_forward(90_000)
    expect(run.locator("#coach")).to_be_visible()
    page.clock.fast_forward(31_000)
    expect(kiosk.get_by_role("button", name="Start the first lesson")).to_be_visible()
    expect(kiosk.locator("iframe")).to_have_count(0)
