"""Homework from the instructor's tick to the replay of the trainee's slip."""

import re

import pytest
from django.contrib.auth import get_user_model
from playwright.sync_api import expect

from tests.support import school
from tests.support.pages.browsing import LAPTOP
from training.classes.services import operations as classes
from training.runs.models import Run
from training.runs.services import operations

pytestmark = pytest.mark.one_database


def new_class(instructor, trainee):
    people = get_user_model().objects
    classroom = classes.create(people.get(username=instructor), "Evening")
    classes.join(people.get(username=trainee), classroom.code)
    return classroom.pk


def work_with_a_slip(run_id):
    run = Run.objects.get(pk=run_id)
    user = run.seats.get().user
    operations.command(user, run.pk, "slip", "T reverse handel A1")
    school.work(user, run)
    operations.finish(user, run.pk)


def test_homework_is_set_done_and_looked_into(open_page, stack):
    teacher, pupil = (
        open_page(stack.new_user(role), viewport=LAPTOP) for role in ("instructor", "trainee")
    )
    teacher.goto(f"/classes/{stack.call(new_class, teacher.username, pupil.username)}/")
    for link in ("Homework", "Set homework", "Westwoud"):
        teacher.get_by_role("link", name=link, exact=True).click()
    teacher.get_by_role("group", name="Articles").get_by_label("Art. 4").click()
    teacher.get_by_role("group", name="Procedures").get_by_label("Arrival from Hoorn").click()
    teacher.get_by_label("Due on").click(position={"x": 15, "y": 15})
    teacher.keyboard.type("11112031")
    teacher.get_by_role("button", name="Set the ticked work").click()
    expect(teacher.get_by_text("0 of 1")).to_have_count(2)

    pupil.goto("/")
    to_do = pupil.get_by_role("list", name="To do")
    to_do.get_by_role("link", name="Art. 4").click()
    pupil.get_by_role("button", name="I have read this").click()
    to_do.get_by_role("button", name="Start").click()
    pupil.wait_for_url(re.compile("/runs/"))
    run_id = pupil.url.split("/")[-2]
    pupil.goto("about:blank")
    stack.call(work_with_a_slip, run_id)

    teacher.get_by_role("link", name="Progress").click()
    expect(teacher.get_by_text("Done", exact=True)).to_have_count(2)
    teacher.get_by_role("link", name="Commonest findings").click()
    teacher.get_by_role("row", name="Refused action").get_by_role("link").click()
    expect(teacher.locator("#replay-caption")).to_contain_text("A1")
    expect(teacher.locator("#replay-caption")).to_be_in_viewport()
