"""The inputs of exams, worked with real clicks and keys in a small window."""

import json
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import transaction
from playwright.sync_api import expect

from project.accounts.models import User
from stations.models import Station
from tests.support import exams
from tests.support.pages.browsing import assert_accessible
from tests.support.stack import wait_for
from training.classes.services import operations as classes
from training.exams.models import Allowance, Attempt, Slot
from training.exams.services import sitting
from training.exams.services.results import marking
from training.exams.services.rules import timing
from training.exams.services.setting import authoring, composing
from training.formats.marking import read_quantity
from training.questions.items import Item, Wording
from training.questions.services import bank

pytestmark = pytest.mark.one_database

SMALL = {"viewport": {"width": 1366, "height": 640}}
DISTANCE = Wording(
    type="numerical",
    text="How far before its signal does the distant stand?",
    answers=[{"text": "1200", "weight": 1}],
    units={"m": 1, "km": "0.001"},
)
STEPS = Wording(type="ordering", text="In order?", answers=[{"text": t} for t in ("Lock", "Clear")])


def user(name):
    return User.objects.get(username=name)


def make_exam(instructor, trainee):
    classroom = classes.create(user(instructor), "Autumn course")
    classes.join(user(trainee), classroom.code)
    items = [exams.CHOICE, Item(wording=DISTANCE), Item(wording=STEPS)]
    exam = exams.set_exam(user(instructor), classroom, items, minutes=20)
    composing.add_section(user(instructor), exam.pk, "Second")
    for title in ("Fourth", "Fifth"):
        bank.add(user(instructor), exams.written(f"::{title}::Why?{{}}"), ["Exam"])
    authoring.allow(user(instructor), exam.pk, user(trainee).pk, extra_minutes=20)
    return exam.pk


def order(exam_id):
    slots = Slot.objects.filter(section__exam=exam_id)
    return [f"{slot.section}:{str(slot)[:3].strip()}{'!' * slot.required}" for slot in slots]


def granted(exam_id):
    return Allowance.objects.values_list("extra_minutes", "extra_attempts").get(exam=exam_id)


def end(instructor, exam_id):
    attempt = Attempt.objects.get(exam=exam_id)
    return marking.end(user(instructor), attempt.pk, "The room closes").get_absolute_url()


def click(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()
    page.wait_for_load_state()


def type_in(field, text):
    field.click()
    field.page.keyboard.press("Control+A")
    field.page.keyboard.type(text)


@pytest.fixture
def teacher(open_page, stack):
    page = open_page(stack.new_user("instructor"), **SMALL)
    page.trainee = stack.new_user()
    page.exam = stack.call(make_exam, page.username, page.trainee)
    return page


def test_questions_are_ticked_dragged_and_moved_by_keyboard(teacher, stack):
    def becomes(expected):
        wait_for(lambda: stack.call(order, teacher.exam) == expected.split())

    teacher.goto(f"/exams/{teacher.exam}/questions/")
    teacher.get_by_role("link", name="Add questions").last.click()
    for title in ("Fifth", "Fourth"):
        teacher.get_by_label(title).click()
    click(teacher, "Add the ticked questions")
    becomes(":Arm :How :In Second:Fou Second:Fif")
    grips = teacher.locator("[data-grip]")
    grips.nth(2).scroll_into_view_if_needed()
    start, goal = grips.nth(2).bounding_box(), grips.first.bounding_box()
    teacher.mouse.move(start["x"] + 8, start["y"] + 8)
    teacher.mouse.down()
    teacher.mouse.move(goal["x"] + 8, goal["y"], steps=6)
    teacher.mouse.up()
    becomes(":In :Arm :How Second:Fou Second:Fif")
    for _press in range(4):
        teacher.keyboard.press("ArrowDown")
    becomes(":Arm :How Second:Fou Second:In Second:Fif")
    teacher.locator("[data-slot]").last.get_by_label("Move up").click()
    teacher.locator("[data-slot]").first.get_by_label("Required for a pass").click()
    becomes(":Arm! :How Second:Fou Second:Fif Second:In")
    assert_accessible(teacher)


def test_a_second_grant_starts_from_the_first_and_a_retyped_option_is_asked_about(teacher, stack):
    teacher.goto(f"/exams/{teacher.exam}/allowances/")
    teacher.get_by_label("Trainee").focus()
    teacher.keyboard.press("ArrowDown")
    expect(teacher.get_by_label("Extra minutes")).to_have_value("20")
    type_in(teacher.get_by_label("Extra attempts"), "1")
    click(teacher, "Save")
    assert stack.call(granted, teacher.exam) == (20, 1)

    teacher.goto(f"/exams/{teacher.exam}/questions/")
    click(teacher, "Arm", "link")
    click(teacher, "Edit", "link")
    type_in(teacher.get_by_label("Option", exact=True).first, "Achteruit")
    click(teacher, "Save and preview")
    expect(teacher.get_by_role("group", name="“Stop” → “Achteruit”")).to_be_in_viewport()
    assert_accessible(teacher)
    teacher.get_by_label("It is another option").click()
    click(teacher, "Save and preview")
    expect(teacher.get_by_text("The question has been saved.")).to_be_visible()


def test_answers_given_offline_arrive_late_and_the_attempt_is_reopened(teacher, open_page, stack):
    page = open_page(teacher.trainee, **SMALL)
    page.goto(f"/exams/{teacher.exam}/")
    click(page, "Start the exam")
    page.route("**/exams/attempts/*/*/**", lambda route: route.abort())
    page.get_by_label("Stop").click()
    box, reading = page.get_by_label("Your answer"), page.locator(".question-reading")
    for typed, said in [
        ("1.200", "Read as 1.2 m. A single point"),
        ("700 meter", "“meter”: this box does not take that unit"),
        ("far", "cannot be read"),
    ]:
        type_in(box, typed)
        expect(reading).to_contain_text(said)
    type_in(box, "1,2 km")
    expect(reading).to_have_text("Read as 1200 m.")
    expect(page.locator("#paper-status")).to_contain_text("no connection")
    expect(page.get_by_text("only if your instructor accepts it")).to_be_visible()
    click(page, "Hand in…")
    expect(page.locator("#paper-open")).to_have_text("Not answered: 3")
    expect(page.locator("#paper-unsaved")).to_contain_text("not saved yet: 1, 2.")

    page.goto("/exams/")
    page.unroute("**/exams/attempts/*/*/**")
    address = stack.call(end, teacher.username, teacher.exam)
    page.goto(address)
    expect(page.get_by_text("Not counted")).to_have_count(2)
    teacher.goto(address)
    type_in(teacher.get_by_label("Reason for accepting").first, "The wifi was out")
    click(teacher, "Accept this answer")
    expect(teacher.locator(".verdict")).to_contain_text("33.33%")
    teacher.get_by_text("Reopen this attempt").click()
    type_in(teacher.get_by_label("Minutes from now"), "5")
    type_in(teacher.get_by_label("Reason for reopening"), "The wifi was out")
    assert_accessible(teacher)
    click(teacher, "Reopen")

    page.reload()
    expect(page.locator("#paper-left")).to_have_text(re.compile("^0[45]:"))
    expect(reading).to_have_text("Read as 1200 m.")
    click(page, "Answer with this order")
    click(page, "Hand in…")
    expect(page.locator("#paper-open")).to_be_hidden()
    click(page, "Hand in")
    expect(page.locator(".verdict")).to_contain_text("66.67%")


def test_the_page_reads_a_number_as_the_server_does(open_page):
    numbers = ["1.200", "1,200", "1 200", "1.200,5", "1,200.5", "1.200.000", "1'200", "12 00"]
    numbers += [".5", "5.", "\u22123", "+3", "1e3", "1e300", "0x10", "1,2,3", "١٢", "1²", "", "x"]
    typed = [f"{number}{unit}" for number in numbers for unit in ("", " m", "km ", " ft")]
    page = open_page()
    page.goto("/")
    read = page.evaluate(
        """async ([typed, units]) => {
          const { quantity } = await import("/static/js/questions/numbers.js");
          return typed.map((each) => quantity(each, JSON.parse(units)));
        }""",
        [typed, json.dumps([[unit, str(factor)] for unit, factor in DISTANCE.units.items()])],
    )
    expected = [read_quantity(DISTANCE, each) for each in typed]
    assert read == [None if each is None else pytest.approx(float(each)) for each in expected]


def pointing_paper(instructor, trainee):
    classroom = classes.create(user(instructor), "Pointing")
    classes.join(user(trainee), classroom.code)
    edition = Station.objects.get(slug="westwoud").current_edition()
    items = [
        Item(wording=exams.written(f"Where is {part}?{{}}").wording, targets=(part,))
        for part in ("T.trekker.2", "T.trekker.3")
    ]
    exam = exams.set_exam(user(instructor), classroom, items, edition, minutes=20)
    return sitting.start(user(trainee), exam.pk).get_absolute_url()


def pointed_at(trainee):
    return [response.answer for response in user(trainee).attempts.get().responses.all()]


def test_two_pointing_questions_share_one_drawing_and_keep_their_own_answers(stack, open_page):
    page = open_page(stack.new_user(), **SMALL)
    sent = page.goto(stack.call(pointing_paper, stack.new_user("instructor"), page.username))
    assert sent.text().count('class="panel-paints"') == 1
    parts = ["T.trekker.2", "T.trekker.3"]
    for number, part in enumerate(parts, 1):
        page.locator(f'#q{number} [data-part="{part}"] .grip').first.click()
    wait_for(lambda: stack.call(pointed_at, page.username) == parts)
    page.reload()
    for number, part in enumerate(parts, 1):
        expect(page.locator(f"#q{number} .part.chosen")).to_have_attribute("data-part", part)


def keep_attempt_locked(trainee, locked):
    with transaction.atomic():
        timing.locked(user(trainee).attempts.all())
        locked.touch()
        wait_for(lambda: not locked.exists())


def credit_of(trainee):
    return user(trainee).attempts.get().credit.total_seconds()


def test_an_answer_that_the_server_keeps_waiting_earns_its_time_back(stack, open_page, tmp_path):
    page, locked = open_page(stack.new_user(), **SMALL), tmp_path / "locked"
    page.goto(stack.call(pointing_paper, stack.new_user("instructor"), page.username))
    with ThreadPoolExecutor(1) as beside:
        beside.submit(stack.call, keep_attempt_locked, page.username, locked)
        wait_for(locked.exists)
        with page.expect_request("**/answers/1/"):
            page.locator('#q1 [data-part="T.trekker.2"] .grip').first.click()
        page.wait_for_timeout(3000)
        locked.unlink()
    wait_for(lambda: stack.call(credit_of, page.username) >= 2)
