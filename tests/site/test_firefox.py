"""The main journey in Firefox: read, learn, pass a train, see the result and sit an exam."""

import pytest
from marionette_driver.keys import Keys

from tests.stations.drawing.test_run_page import SCROLLS
from tests.support.pages import firefox
from tests.training.exams.test_browser import SAVED, make_exam, stored

pytestmark = [
    pytest.mark.one_database,
    pytest.mark.skipif(
        not firefox.PROGRAM, reason="there is no Firefox: install firefox-esr, or set FIREFOX"
    ),
]

MOST_STEPS = 100
NEXT_COMMAND = """(async () => {
  const [run, coach] = ["run", "coach"].map((id) => document.getElementById(id).dataset);
  const latest = async () => (await (await fetch("state/")).json()).version;
  while (run.waiting !== "0" || !((await latest()) <= coach.version)) {
    await new Promise((wake) => setTimeout(wake, 50));
  }
  return document.querySelector(".tip-done") ? null : coach.command;
})()"""


def read(window):
    window.click('.mention[data-part="T.handel.a1"]')
    window.click('.mentioned[data-part="T.handel.a1"] .grip')
    window.find("#inspector", "trekker 2")


def take_the_lesson(window):
    """N finds each control, which is then worked by the mouse and by Enter in turn."""
    window.click(".menu a", "Study")
    window.click("button", "Start the first lesson")
    window.find(".tip-do")
    assert window.evaluate(f"({SCROLLS})()") == []
    for step in range(MOST_STEPS):
        command = window.evaluate(NEXT_COMMAND)
        if command is None:
            break
        if not command:
            window.click("#run-skip")
            continue
        window.press("n")
        if step % 2:
            window.press(Keys.ENTER)
        else:
            window.driver.get_active_element().click()
    window.click("button", "Finish and look back")
    window.find(".stamp", "WELL DONE")


def sit_the_exam(window):
    window.click(".menu a", "Exams")
    window.click(".card a")
    window.click("main button", "Start")
    window.click("#q1 [type=radio]")
    window.click("#q2 textarea")
    window.press(f"Because of the road.{Keys.TAB}")
    window.find('.answered[href="#q2"]')
    window.find("#paper-status", SAVED)
    window.click("[data-hand-in]")
    window.click("#paper-confirm .primary")


def test_from_reading_to_a_passed_train_and_an_exam(stack, tmp_path):
    trainee = stack.new_user()
    exam = stack.call(make_exam, stack.new_user("instructor"), trainee)
    with firefox.firefox(stack.url, tmp_path) as window:
        window.go("/stations/westwoud/")
        read(window)
        window.driver.add_cookie({"name": "sessionid", "value": stack.session_of(trainee)})
        window.go("/")
        take_the_lesson(window)
        sit_the_exam(window)
        window.until(lambda: not stack.call(stored, exam)["open"])
    assert stack.call(stored, exam)["essay"] == "Because of the road."
