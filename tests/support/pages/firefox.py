"""A stock Firefox under Marionette, since Playwright drives only builds of its own."""

import os
import shutil
from contextlib import contextmanager

from marionette_driver import By, Wait, errors
from marionette_driver.marionette import Marionette

from tests.support.pages.browsing import LAPTOP, PATIENCE_MS
from tests.support.stack import free_port

PROGRAM = os.environ.get("FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")
_PREFERENCES = {
    "intl.accept_languages": "en-GB",
    # Moving pictures, and processes started ahead of need, only cost processor time.
    "ui.prefersReducedMotion": 1,
    "layout.frame_rate": 10,
    "dom.ipc.processPrelaunch.enabled": False,
    "fission.autostart": False,
}
_NOT_YET = (errors.NoSuchElementException, errors.StaleElementException)
_FAULTS = """return Services.console.getMessageArray()
  .filter((each) => each instanceof Ci.nsIScriptError && each.sourceName.startsWith(arguments[0]))
  .filter((each) => !(each.flags & (each.warningFlag | each.infoFlag)))
  .map((each) => each.message)"""


@contextmanager
def firefox(site, folder):
    """A window of a laptop's size. A script error or a breach of the security policy fails it."""
    driver = Marionette(
        bin=PROGRAM,
        app="fxdesktop",
        port=free_port(),
        headless=True,
        prefs=_PREFERENCES,
        workspace=str(folder),
        gecko_log=str(folder / "firefox.log"),
    )
    try:
        driver.start_session()
        window = Window(driver, site)
        yield window
        with driver.using_context(driver.CONTEXT_CHROME):
            faults = driver.execute_script(_FAULTS, [site])
        assert faults == []
    finally:
        driver.cleanup()


class Window:
    def __init__(self, driver, site):
        self.driver = driver
        self._site = site
        bars = self.evaluate("[outerWidth - innerWidth, outerHeight - innerHeight]")
        driver.set_window_rect(width=LAPTOP["width"] + bars[0], height=LAPTOP["height"] + bars[1])

    def go(self, path):
        self.driver.navigate(self._site + path)

    def evaluate(self, expression):
        return self.driver.execute_script(f"return {expression}", sandbox=None)

    def until(self, condition, what=""):
        wait = Wait(self.driver, PATIENCE_MS / 1000, 0.05, ignored_exceptions=_NOT_YET)
        return wait.until(lambda _: condition(), message=what)

    def find(self, selector, words=""):
        """The first match that is on show and has these words, once there is one."""

        def shown():
            found = self.driver.find_elements(By.CSS_SELECTOR, selector)
            return next(
                (each for each in found if each.is_displayed() and words in each.text), None
            )

        return self.until(shown, f"no {selector} says {words!r}")

    def click(self, selector, words=""):
        self.find(selector, words).click()

    def press(self, keys):
        """Type wherever the keyboard is."""
        self.driver.actions.sequence("key", "keyboard").send_keys(keys).perform()
