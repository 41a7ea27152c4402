"""Exams in Chromium, against the real server, workers and broker."""

import re
import time
from datetime import timedelta

import pytest
from django.db.models import DateTimeField, F
from playwright.sync_api import expect

from project.accounts.models import User
from stations.models import Station
from tests.support import cast, exams
from tests.support.pages import working
from tests.support.pages.browsing import assert_accessible
from tests.support.pages.frame import Frame
from tests.support.stack import wait_for
from training.classes.services import operations as classes
from training.exams.models import Attempt, Exam, Pulse
from training.exams.services.rules import timing
from training.exams.services.setting import authoring
from training.runs.models import Grade, Run
from training.runs.services import operations as runs

SAVED = "All answers are saved."
OUTAGE = timedelta(minutes=2)
SIX_AT_ONCE = """(url) => Promise.all([1, 2, 3, 4, 5, 6].map(() => fetch(url, {
  method: "POST", headers: {"X-CSRFToken": window.csrfToken()},
}).then((response) => `${response.status} ${response.url}`)))"""

# Each part that a view turns to, and whether it had visibly changed since the last click.
NOTE_WHAT_IS_FOLLOWED = """async () => {
  const { run: { panel } } = await import(document.querySelector("script[src*='js/run/run']").src);
  const [show, follow, changed] = [panel.show.bind(panel), panel.follow.bind(panel), new Set()];
  addEventListener("pointerdown", () => changed.clear(), true);
  panel.show = (...news) => {
    const changes = show(...news);
    for (const { part } of changes) changed.add(part.id);
    return changes;
  };
  window.followed = [];
  panel.follow = (ids, ...rest) => {
    followed.push(...ids.map((id) => [id, changed.has(id)]));
    follow(ids, ...rest);
  };
}"""


def user(name):
    return User.objects.get(username=name)


def make_class(instructor, trainee):
    classroom = classes.create(user(instructor), "Autumn course")
    classes.join(user(trainee), classroom.code)
    return classroom


def make_exam(instructor, trainee, practical=False):
    edition = Station.objects.get(slug="westwoud").current_edition()
    items = [exams.CHOICE, exams.ESSAY, *[exams.task(edition)] * practical]
    classroom = make_class(instructor, trainee)
    settings = {"minutes": 20, "max_attempts": None}
    return exams.set_exam(user(instructor), classroom, items, edition, **settings).pk


def allow(instructor, trainee, exam_id, minutes):
    authoring.allow(user(instructor), exam_id, user(trainee).pk, extra_minutes=minutes)


def close_now(instructor, exam_id):
    opened = Attempt.objects.get(exam=exam_id).started_at
    authoring.change(user(instructor), exam_id, closes_at=opened - timing.GRACE / 2)


def skip(instructor, url):
    """The candidate cannot hurry the clock, but their instructor can."""
    runs.set_clock(user(instructor), url.split("/")[-2], skip=True)


def let_time_pass(exam_id, length):
    """Move back every moment that the stopped server has stored about this sitting."""
    attempts = Attempt.objects.filter(exam=exam_id)
    for rows in (Pulse.objects.all(), attempts, Run.objects.filter(response__attempt__in=attempts)):
        names = [each.name for each in rows.model._meta.fields if isinstance(each, DateTimeField)]
        rows.update(**{name: F(name) - length for name in names})


def stored(exam_id):
    attempt = Exam.objects.get(pk=exam_id).attempts.get()
    run = Run.objects.filter(response__attempt=attempt).first()
    return {
        "essay": attempt.responses.get(position=2).answer,
        "open": attempt.open,
        "credit": attempt.credit.total_seconds(),
        "grades": Grade.objects.filter(seat__run=run).count(),
        "run_time": run and run.time / 1000,
    }


def click(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()
    page.wait_for_load_state()


def write_questions(page):
    page.goto("/questions/new/short_answer/")
    page.get_by_label("Question text").fill("What works the points?")
    page.locator(".answer-rows .row-text > *").first.fill("handel")
    click(page, "Save and preview")
    page.goto("/questions/new/")
    page.locator(".card", has_text="Practical task").get_by_text("Westwoud").click()
    page.get_by_label("Question text").fill("Pass the train on.")
    page.get_by_label("Scenario").select_option("scenario:doorgaand-oost")
    click(page, "Save and preview")
    expect(page.get_by_text("As a trainee sees it")).to_be_visible()


@pytest.mark.one_database
def test_from_authoring_through_a_sitting_to_the_gradebook_and_a_regrade(open_page, stack):
    teacher, page = open_page(stack.new_user("instructor")), open_page(stack.new_user())
    stack.call(make_class, teacher.username, page.username)
    write_questions(teacher)
    click(teacher, "Exams", "link")
    click(teacher, "New exam for Autumn course", "link")
    teacher.get_by_label("Title").fill("Block working")
    teacher.get_by_label("Time limit in minutes").fill("30")
    click(teacher, "Save and add questions")
    click(teacher, "Add questions", "link")
    teacher.get_by_label("What works the points?").check()
    teacher.get_by_label("Pass the train on.").check()
    click(teacher, "Add the ticked questions")
    teacher.locator("[name=points]").first.fill("2")
    teacher.locator("[name=points]").first.blur()
    expect(teacher.locator("#exam-total")).to_contain_text("points: 3")
    click(teacher, "Publish to the class")

    page.goto("/exams/")
    click(page, "Block working", "link")
    click(page, "Start the exam")
    assert_accessible(page)
    page.get_by_label("Your answer").fill("Hendel")
    click(page, "Start the task")
    frame = Frame(page)
    page.evaluate(NOTE_WHAT_IS_FOLLOWED)
    assert not frame.attempt("T reverse handel A2")
    assert "rekker" not in frame.outcome.inner_text()
    while (line := stack.call(working.next_command, page.url)) is not None:
        if line:
            frame.do(line)
        else:
            stack.call(skip, teacher.username, page.url)
    followed = page.evaluate("followed")
    assert followed
    assert [part for part, had_changed in followed if not had_changed] == []
    frame.finish()
    expect(page.get_by_label("Your answer")).to_have_value("Hendel")
    click(page, "Hand in…")
    click(page, "Hand in")
    expect(page.locator(".verdict")).to_contain_text("Failed")

    click(teacher, "Gradebook", "link")
    gradebook = teacher.url
    click(teacher, "Attempt 1", "link")
    expect(teacher.locator(".exam-findings")).to_contain_text("Refused action")
    assert_accessible(teacher)
    teacher.get_by_role("link", name="What works the points?").click()
    click(teacher, "Edit", "link")
    teacher.locator(".answer-rows .row-text > *").first.fill("h*ndel")
    click(teacher, "Save and preview")
    teacher.goto(gradebook)
    click(teacher, "Regrade", "link")
    click(teacher, "See what would change")
    expect(teacher.get_by_text("1 of 1 results would change")).to_be_visible()
    page.reload()
    expect(page.locator(".verdict")).to_contain_text("Failed")
    teacher.get_by_label("Reason").fill("Either spelling is right")
    click(teacher, "Regrade now")
    expect(teacher.get_by_text("1 of 1 results have changed")).to_be_visible()
    click(teacher, "Gradebook", "link")
    expect(teacher.locator("tbody")).to_contain_text("Passed")
    page.reload()
    expect(page.locator(".verdict")).to_contain_text("Passed")


@pytest.fixture
def sitting(open_page, stack):
    """`sitting()` is a candidate's window on their paper, with `exam` and `instructor`."""

    def begun(practical=False):
        page = open_page(stack.new_user(password=cast.PASSWORD))
        page.instructor = stack.new_user("instructor")
        page.exam = stack.call(make_exam, page.instructor, page.username, practical)
        page.goto(f"/exams/{page.exam}/")
        page.get_by_role("button", name="Start the exam").dblclick()
        expect(page.locator("#paper-status")).to_have_text(SAVED)
        return page

    return begun


def test_requests_at_the_same_moment_make_one_attempt_one_run_and_one_result(open_page, stack):
    page = open_page(stack.new_user())
    exam = stack.call(make_exam, stack.new_user("instructor"), page.username, True)
    page.goto(f"/exams/{exam}/")

    def leads_to(url):
        (answer,) = set(page.evaluate(SIX_AT_ONCE, url))
        assert answer.startswith("200 ")
        return answer.removeprefix("200 ")

    paper = leads_to(f"/exams/{exam}/start/")
    assert "/runs/" in leads_to(f"{paper}tasks/3/")
    assert leads_to(f"{paper}submit/") == paper
    assert stack.call(stored, exam)["grades"] == 1


@pytest.mark.one_database
def test_answers_survive_a_lost_connection_a_reload_and_an_expired_login(sitting, stack):
    page = sitting()
    status, essay = page.locator("#paper-status"), page.get_by_label("Your answer")
    page.route("**/answers/**", lambda route: route.abort())
    page.get_by_label("Stop").check()
    essay.fill("So that it holds")
    expect(status).to_contain_text("Not saved yet")
    page.reload()
    expect(page.get_by_label("Stop")).to_be_checked()
    expect(essay).to_have_value("So that it holds")
    page.unroute("**/answers/**")
    expect(status).to_have_text(SAVED)
    assert stack.call(stored, page.exam)["essay"] == "So that it holds"

    page.context.clear_cookies()
    essay.fill("So that it holds the points")
    expect(status).to_contain_text("no longer signed in")
    page.locator("#paper-sign-in a").click()
    page.locator("[name=username]").fill(page.username)
    page.locator("[name=password]").fill(cast.PASSWORD)
    click(page, "Sign in")
    expect(essay).to_have_value("So that it holds the points")
    wait_for(lambda: stack.call(stored, page.exam)["essay"] == "So that it holds the points")


@pytest.mark.one_database
def test_handing_in_names_an_unfinished_task_and_says_when_it_did_not_get_through(sitting, stack):
    page = sitting(practical=True)
    page.set_viewport_size({"width": 1366, "height": 640})
    paper = page.url
    click(page, "Start the task")
    Frame(page)
    page.goto(paper)
    with page.expect_response("**/answers/3/"):
        page.get_by_label("Flag").last.click()
    page.context.set_offline(True)
    page.get_by_label("Stop").click()
    click(page, "Hand in…")
    expect(page.locator("#paper-open")).to_have_text("Not answered: 2")
    expect(page.locator("#paper-unfinished")).to_contain_text("not finished: 3.")
    expect(page.locator(".paper-numbers .answered")).to_have_count(1)
    click(page, "Hand in")
    expect(page.get_by_role("dialog").get_by_text("Not handed in.")).to_be_in_viewport()
    click(page, "Not now")
    page.context.set_offline(False)
    expect(page.locator("#paper-status")).to_have_text(SAVED)
    expect(page.locator("#paper-not-in")).to_be_in_viewport()
    assert stack.call(stored, page.exam)["open"]
    click(page, "Hand in…")
    click(page, "Hand in")
    wait_for(lambda: not stack.call(stored, page.exam)["open"])


@pytest.mark.one_database
def test_the_server_owns_the_clock(sitting, stack):
    page = sitting()
    page.clock.set_fixed_time("2099-01-01T00:00:00")
    page.reload()
    left = page.locator("#paper-left")
    expect(left).to_have_text(re.compile(r"^(19:|20:00)"))
    stack.call(allow, page.instructor, page.username, page.exam, 30)
    expect(left).to_have_text(re.compile(r"^4[89]:"))
    page.get_by_label("Your answer").fill("Written in 2099")
    wait_for(lambda: stack.call(stored, page.exam)["essay"])

    paper = page.url
    page.goto("/exams/")
    stack.call(allow, page.instructor, page.username, page.exam, 0)
    stack.call(close_now, page.instructor, page.exam)
    wait_for(lambda: not stack.call(stored, page.exam)["open"])
    page.goto(paper)
    expect(page.get_by_text("time was up")).to_be_visible()


def test_a_restart_costs_no_time_and_no_answer_and_moves_no_train(sitting, stack):
    page = sitting(practical=True)
    paper, began = page.url, time.monotonic()
    click(page, "Start the task")
    Frame(page)
    page.goto(paper)
    stack.stop()
    stopped = time.monotonic()
    try:
        page.get_by_label("Your answer").fill("Typed while the server was down")
        expect(page.locator("#paper-status")).to_contain_text("Not saved yet")
        stack.call(let_time_pass, page.exam, OUTAGE)
        down = time.monotonic() - stopped
    finally:
        stack.start()
    expect(page.locator("#paper-status")).to_have_text(SAVED)
    wait_for(lambda: stack.call(stored, page.exam)["credit"] >= down + OUTAGE.total_seconds())
    after = stack.call(stored, page.exam)
    assert (after["essay"], after["open"]) == ("Typed while the server was down", True)
    # A run may go on for as long as the gap between two visits.
    assert after["run_time"] < time.monotonic() - began - down + 5
