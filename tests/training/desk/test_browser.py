"""Two trainees and their instructor in three browsers, against the real server and worker."""

import re

import pytest
from playwright.sync_api import expect

from project.accounts.models import User
from tests.support import school
from tests.support.pages.browsing import LAPTOP, assert_accessible, click_and_type
from tests.support.pages.frame import Frame
from tests.support.stack import wait_for
from training.classes.models import Classroom
from training.runs.models import Run
from training.runs.services.turn import states
from training.simulation.hints.advice import advise

pytestmark = pytest.mark.one_database

RUN = re.compile(r"/runs/[-0-9a-f]{36}/$")
VERSION = """async () => {
  const { run } = await import(document.querySelector('script[src*="run/run."]').src);
  return run.state.version;
}"""


def enrol(instructor, *trainees):
    classroom = Classroom.objects.create(name="Evening class")
    classroom.instructors.add(User.objects.get(username=instructor))
    for user in User.objects.filter(username__in=trainees):
        classroom.memberships.create(user=user)


def next_step(run_id):
    """The command that is due, nothing if all must wait, or None when the work is done."""
    simulation = states.simulation_of(Run.objects.get(pk=run_id))
    due = (advise(simulation, post)[0].command for post in simulation.played)
    return None if simulation.done else next(filter(None, due), "")


def grades(run_id):
    seats = Run.objects.get(pk=run_id).seats.all()
    return {seat.posts[0]: [each["code"] for each in seat.grade.findings] for seat in seats}


def work_to_the_end(username, run_id):
    school.work(User.objects.get(username=username), Run.objects.get(pk=run_id))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_two_browsers_work_koog_zaandijk_together(stack, open_page):
    host, guest = open_page(stack.new_user()), open_page(stack.new_user())
    host.goto("/together/")
    assert_accessible(host)
    host.get_by_label("Scenario").select_option("koog-zaandijk/doorgaand")
    press(host, "Open a lobby")
    press(host, "Take post T")
    guest.goto(host.locator("#link").inner_text())
    press(guest, "Take post I")
    expect(host.get_by_role("button", name="Free post I")).to_be_visible()
    assert_accessible(host)
    press(host, "Begin the run")
    for page in (host, guest):
        page.wait_for_url(RUN)
    frames, run_id = {"T": Frame(host), "I": Frame(guest)}, host.url.split("/")[-2]
    frames["T"].pause()
    expect(guest.locator("#run-notice")).to_have_text("Paused")

    assert not frames["I"].attempt("I reverse handel B1")
    while (line := stack.call(next_step, run_id)) is not None:
        frame = frames[line.split()[0] if line else "T"]
        wait_for(lambda: host.evaluate(VERSION) == guest.evaluate(VERSION))
        if line:
            frame.do(line)
        else:
            frame.skip()

    expect(guest.locator("#run-notice")).to_contain_text("The work is done")
    frames["T"].finish()
    expect(guest.get_by_role("heading", name="Who sat where")).to_be_visible()
    assert stack.call(grades, run_id) == {"T": [], "I": ["refused"]}


def test_a_refused_scenario_opens_at_its_first_mistake(stack, open_page):
    desk = open_page(stack.new_user("instructor"), viewport=LAPTOP)
    desk.goto("/desk/scenarios/")
    desk.get_by_role("link", name="Westwoud").click()
    click_and_type(desk.get_by_label("Name of the scenario"), "Squared")
    number = desk.get_by_label("Train number").first
    click_and_type(number, "1²")
    press(desk, "Check and save")
    expect(desk.locator(".errorlist").first).to_be_in_viewport(ratio=1)
    expect(number).to_be_focused()


def test_an_instructor_writes_a_scenario_and_steps_in(stack, open_page):
    desk, box = open_page(stack.new_user("instructor")), open_page(stack.new_user())
    stack.call(enrol, desk.username, box.username)
    desk.goto("/desk/scenarios/")
    desk.get_by_role("link", name="Westwoud").click()
    desk.get_by_label("Name of the scenario").fill("Late evening")
    desk.get_by_label("Evening class").check()
    press(desk, "Add a train")
    desk.get_by_label("Train number").last.fill("41")
    desk.get_by_label("Comes from").last.select_option(label="Hoorn")
    desk.get_by_label("Goes to").last.select_option(label="Hoogkarspel")
    assert_accessible(desk)
    press(desk, "Check and save")
    expect(desk.get_by_role("status")).to_contain_text("Saved.")
    desk.get_by_role("link", name="Live runs").click()

    box.goto("/runs/new/westwoud/")
    box.get_by_role("form", name="Late evening").get_by_role("button", name="Start").click()
    frame = Frame(box)
    press(desk, "Pause")
    expect(box.locator("#run-notice")).to_have_text("Paused by the instructor")
    assert_accessible(desk)
    desk.get_by_role("link", name="Watch").click()
    Frame(desk)
    desk.get_by_label("Comment on this moment").fill("Mind the barriers")
    press(desk, "Comment")
    expect(box.locator("#desk")).to_contain_text("Mind the barriers")
    box.get_by_text("Comments (1)").click()
    desk.get_by_label("Comment on this moment").fill("And the road")
    press(desk, "Comment")
    expect(box.get_by_text("Comments (2)")).to_be_visible()
    expect(box.locator(".desk-comments")).to_be_hidden()
    desk.get_by_label("Part that fails").select_option("sein A1")
    press(desk, "Make it fail")
    expect(desk.get_by_role("button", name="Repair")).to_be_visible()
    desk.get_by_text("Extra train").click()
    desk.get_by_label("Train number").fill("99")
    desk.get_by_label("Comes from").select_option(label="Hoogkarspel")
    desk.get_by_label("Goes to").select_option(label="Hoorn")
    assert_accessible(desk)
    press(desk, "Send the train")
    expect(box.locator("#run-timetable")).to_contain_text("99")
    press(desk, "Resume")
    expect(box.locator("#run-notice")).not_to_have_text("Paused by the instructor")
    frame.finish()
    expect(box.get_by_text("Mind the barriers").last).to_be_visible()
    expect(desk.get_by_role("heading", name="Comment on the timeline")).to_be_visible()


def test_back_does_not_take_a_left_post_and_one_click_earns_no_pass(stack, open_page):
    small = {"viewport": {"width": 1366, "height": 640}}
    host, guest = open_page(stack.new_user(), **small), open_page(stack.new_user(), **small)
    host.goto("/together/")
    host.get_by_label("Scenario").select_option("koog-zaandijk/doorgaand")
    press(host, "Open a lobby")
    press(host, "Take post T")
    guest.goto(host.locator("#link").inner_text())
    press(guest, "Take post I")
    press(host, "Begin the run")
    guest.wait_for_url(RUN)
    box, other = Frame(host), Frame(guest)
    box.pause()
    other.do("I check venster 14")
    assert not other.attempt("I reverse handel B1")
    expect(host.locator("#run-log")).to_contain_text("I: refused")
    other.finish()
    expect(host.locator("#run-log")).to_contain_text("Post I is now worked automatically")
    guest.go_back()
    guest.goto(host.url)
    expect(guest.get_by_role("heading", name="You have left your post")).to_be_visible()
    stack.call(work_to_the_end, host.username, host.url.split("/")[-2])
    expect(host.locator("#run-notice")).to_contain_text("The work is done")
    box.finish()
    expect(guest.locator(".stamp")).to_have_text("Too little own work")
    assert_accessible(guest)
