"""Chromium under Playwright, and axe-core's accessibility check."""

import os
import shutil
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

DESKTOP = {"width": 1366, "height": 768}
LAPTOP = {"width": 1366, "height": 640}
TABLET = {"width": 820, "height": 1180}
PHONE = {"width": 390, "height": 700}
PATIENCE_MS = 30_000
# A test's pages live too briefly to earn back what optimising their scripts costs.
_SCRIPTS = "--js-flags=--no-turbofan --no-flush-bytecode --min-semi-space-size=32 --single-threaded"
SWITCHES = ["--disable-gpu", "--in-process-gpu", "--disable-quic", _SCRIPTS]
_MUTE = """if (location.protocol === "http:") localStorage.setItem("seinhuis.muted", "1")"""
AXE = Axe().axe_script
_RUN_AXE = """async (exclude) => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const options = { runOnly, resultTypes: ["violations"], preload: false };
  return (await axe.run({ exclude }, options)).violations;
}"""


def system_chromium():
    """The browser's path, or None to use the one that Playwright installed."""
    names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=system_chromium(), args=SWITCHES)
        yield browser
        browser.close()


class Windows:
    def __init__(self, browser, stack, *, motion=False):
        """Still and silent without `motion`: a swinging arm alone takes a third of a core."""
        self._motion = motion
        self._browser = browser
        self._stack = stack
        self._contexts = []
        self.errors = []

    def open(self, username=None, **options):
        defaults = {"base_url": self._stack.url, "viewport": DESKTOP, "locale": "en-GB"}
        defaults["reduced_motion"] = "no-preference" if self._motion else "reduce"
        context = self._browser.new_context(**defaults | options)
        self._contexts.append(context)
        if not self._motion:
            context.add_init_script(_MUTE)
        if username:
            session = self._stack.session_of(username)
            context.add_cookies([{"name": "sessionid", "value": session, "url": self._stack.url}])
        page = context.new_page()
        page.username = username
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("console", self._note_breach)
        return page

    def close(self):
        for context in self._contexts:
            context.close()

    def _note_breach(self, message):
        if "Content Security Policy" in message.text:
            self.errors.append(message.text)


def click_and_type(field, text):
    """At the end of what is there. Unlike `fill()`, this fails if the field takes no click."""
    field.click()
    field.page.keyboard.press("Control+End")
    field.page.keyboard.type(text)


def accessibility_faults(page, leaving_out=()):
    """The serious and critical faults that axe-core finds against WCAG 2.2 AA."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE)
    return [
        f"{fault['id']}: {node['html'][:200]}\n{node.get('failureSummary', '')}"
        for fault in page.evaluate(_RUN_AXE, list(leaving_out))
        if fault["impact"] in {"serious", "critical"}
        for node in fault["nodes"]
    ]


def assert_accessible(page):
    faults = accessibility_faults(page)
    assert not faults, f"{page.url}\n" + "\n".join(faults)
