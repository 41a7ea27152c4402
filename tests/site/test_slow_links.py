"""Double clicks and polls in a browser, when the answers are slow to come."""

import re

import pytest
from django.contrib.auth import get_user_model
from playwright.sync_api import expect

from stations.models import Draft, Station
from tests.support.pages.browsing import LAPTOP
from training.classes.models import Classroom
from training.classes.services import operations
from training.runs.services import starting

pytestmark = pytest.mark.one_database


def slow_down(page, milliseconds):
    link = page.context.new_cdp_session(page)
    link.send("Network.enable")
    conditions = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
    link.send("Network.emulateNetworkConditions", conditions | {"latency": milliseconds})


def posts_of(page):
    sent = []
    page.on("request", lambda request: request.method == "POST" and sent.append(request))
    return sent


def made_by(username):
    classes = Classroom.objects.filter(instructors__username=username)
    return classes.count() + Draft.objects.filter(changed_by__username=username).count()


def start_a_run(instructor, trainee):
    instructor, trainee = (get_user_model().objects.get(username=n) for n in (instructor, trainee))
    operations.join(trainee, operations.create(instructor, "Evening").code)
    edition = Station.objects.get(slug="westwoud").current_edition()
    return starting.start(trainee, edition, "stoptrein-oost", paused=True).get_absolute_url()


def test_a_double_click_makes_one_draft_and_going_back_another(open_page, stack):
    page = open_page(stack.new_user("editor"), viewport=LAPTOP)
    page.goto("/admin/")
    slow_down(page, 400)
    sent, button = (
        posts_of(page),
        page.get_by_role("button", name=re.compile("Start a draft.*Westwoud")),
    )
    button.dblclick(delay=60)
    expect(page.get_by_role("link", name="Check and publish")).to_be_visible()
    assert (len(sent), stack.call(made_by, page.username)) == (2, 1)
    page.go_back()
    button.click()
    expect(page.get_by_role("link", name="Check and publish")).to_be_visible()
    assert stack.call(made_by, page.username) == 2


def test_a_press_of_htmx_is_repeated_only_by_a_double_click(open_page, stack):
    desk = open_page(stack.new_user("instructor"), viewport=LAPTOP)
    stack.call(start_a_run, desk.username, stack.new_user())
    desk.goto("/desk/")
    slow_down(desk, 400)
    sent = posts_of(desk)
    desk.get_by_role("button", name="Pause all").dblclick(delay=60)
    for button, badge in (("Resume all", 1), ("Pause all", 0)):
        expect(desk.get_by_text("Paused by the instructor")).to_have_count(badge)
        desk.get_by_role("button", name=button).click()
    expect(desk.get_by_text("Paused by the instructor")).to_have_count(1)
    presses = [request.headers["x-press"] for request in sent]
    assert (presses[0], len(set(presses))) == (presses[1], 3)
    expect(desk.locator("#request-error")).to_be_hidden()


def test_the_desk_updates_when_an_answer_takes_longer_than_a_poll(open_page, stack):
    desk = open_page(stack.new_user("instructor"), viewport=LAPTOP)
    desk.goto("/desk/")
    slow_down(desk, 4500)
    stack.call(start_a_run, desk.username, stack.new_user())
    expect(desk.get_by_role("link", name="Watch")).to_be_visible()
    expect(desk.locator("#request-error")).to_be_hidden()
    desk.route("**/desk/", lambda route: route.abort())
    desk.get_by_role("button", name="Pause all").click()
    expect(desk.locator("#request-error")).to_contain_text("did not answer")
